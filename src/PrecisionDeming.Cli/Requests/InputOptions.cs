using PrecisionDeming.Input;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say how a file is read.</summary>
internal static class InputOptions
{
    public static readonly OptionSpec X = new(
        "--x", "column", "The established method: a column's name or number. Not needed with two result columns.");
    public static readonly OptionSpec Y =
        new("--y", "column", "The new method. Repeat it for one analysis each.") { Repeats = true };
    public static readonly OptionSpec XReplicate =
        new("--x-replicate", "column", "A further replicate column of X.") { Repeats = true };
    public static readonly OptionSpec YReplicate =
        new("--y-replicate", "column", "A further replicate column of Y.") { Repeats = true };
    public static readonly OptionSpec Id = new("--id", "column", "The sample column. Rows that share an id are replicates.");
    public static readonly OptionSpec Instrument = new(
        "--instrument", "column", "In a long table, the column whose values --x and --y name.");
    public static readonly OptionSpec Value = new("--value", "column", "In a long table, the column of results.");
    public static readonly OptionSpec By = new("--by", "column", "One analysis for each value of this column.");
    public static readonly OptionSpec XSd = new("--x-sd", "column", "The column with the SD of each X reading.");
    public static readonly OptionSpec YSd = new("--y-sd", "column", "The column with the SD of each Y reading.");
    public static readonly OptionSpec Exclude =
        new("--exclude", "id[:reason]", "Leave a sample out, on the record. row=N names a row.") { Repeats = true };
    public static readonly OptionSpec Sheet = new(
        "--sheet", "name", "The sheet of a workbook. Default: every sheet that holds the columns.");
    public static readonly OptionSpec Encoding = new(
        "--encoding", "name", "The text's encoding, such as windows-1250. Default: detected.");
    public static readonly OptionSpec Delimiter = new(
        "--delimiter", "name", "comma, semicolon, tab, bar, space or a symbol. Default: detected.");
    public static readonly OptionSpec Decimal = new("--decimal", "mark", "point or comma. Default: detected.");

    public static readonly OptionSpec Mean = new(
        "--mean", "column", "In a summary table, each level's mean. Default: found by its header.");
    public static readonly OptionSpec Sd = new("--sd", "column", "Each level's SD.");
    public static readonly OptionSpec Variance = new("--variance", "column", "Each level's variance.");
    public static readonly OptionSpec Cv = new("--cv", "column", "Each level's CV, in percent.");
    public static readonly OptionSpec Count = new("--n", "column", "Each level's number of readings, or one number for all.");
    public static readonly OptionSpec Df = new("--df", "column", "Each level's degrees of freedom, or one number for all.");
    public static readonly OptionSpec Replicate = new("--replicate", "column", "A column of raw replicates.") { Repeats = true };

    public static OptionSpec[] OfFile => [Sheet, Encoding, Delimiter, Decimal];

    public static OptionSpec[] OfPairs => [X, Y, Id, XReplicate, YReplicate, Instrument, Value, Exclude];

    public static OptionSpec[] OfPrecision => [Mean, Sd, Variance, Cv, Count, Df, Replicate, Id, Value, Instrument, X];

    public static ReadOptions Reading(Arguments arguments) => new()
    {
        Sheet = arguments.Text(Sheet),
        Encoding = arguments.Text(Encoding),
        Delimiter = ReadOptions.ParseDelimiter(arguments.Text(Delimiter)),
        Decimal = ReadOptions.ParseDecimal(arguments.Text(Decimal)),
    };

    public static StudyLayout Studies(Arguments arguments) => new()
    {
        X = arguments.Text(X),
        Y = arguments.All(Y),
        XReplicates = arguments.All(XReplicate),
        YReplicates = arguments.All(YReplicate),
        Id = arguments.Text(Id),
        Instrument = arguments.Text(Instrument),
        Value = arguments.Text(Value),
        By = arguments.Text(By),
        XSd = arguments.Text(XSd),
        YSd = arguments.Text(YSd),
        Exclusions = arguments.All(Exclude),
    };

    public static PrecisionLayout Precision(Arguments arguments) => new()
    {
        Mean = arguments.Text(Mean),
        Sd = arguments.Text(Sd),
        Variance = arguments.Text(Variance),
        Cv = arguments.Text(Cv),
        N = arguments.Text(Count),
        Df = arguments.Text(Df),
        Replicates = arguments.All(Replicate),
        Id = arguments.Text(Id),
        Value = arguments.Text(Value),
        Instrument = arguments.Text(Instrument),
        X = arguments.Text(X),
    };
}
