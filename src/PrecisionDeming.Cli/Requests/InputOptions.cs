using System.Globalization;
using System.Text.RegularExpressions;
using PrecisionDeming.Studies;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say how a file is read.</summary>
internal static partial class InputOptions
{
    public static readonly OptionSpec X = new(
        "--x", "column", "The established method: a column's name, number or letter. Not needed with two result columns.",
        nameof(StudyDefinition.X));
    public static readonly OptionSpec Y = new(
        "--y", "column", "The new method. Repeat it for one analysis each.", nameof(StudyDefinition.Y))
    { Repeats = true };
    public static readonly OptionSpec XReplicate = new(
        "--x-replicate", "column", "A further replicate column of X.", nameof(StudyDefinition.XReplicates))
    { Repeats = true };
    public static readonly OptionSpec YReplicate = new(
        "--y-replicate", "column", "A further replicate column of Y.", nameof(StudyDefinition.YReplicates))
    { Repeats = true };
    public static readonly OptionSpec Id = new(
        "--id", "column", "The sample column. Rows that share an id are replicates.", nameof(StudyDefinition.Id));
    public static readonly OptionSpec Instrument = new(
        "--instrument", "column", "In a long table, the column that names each row's instrument.",
        nameof(StudyDefinition.Instrument));
    public static readonly OptionSpec Value = new(
        "--value", "column", "In a long table or two files, the column of results.", nameof(StudyDefinition.Value))
    { Repeats = true };
    public static readonly OptionSpec By = new(
        "--by", "column", "One analysis for each value of this column.", nameof(StudyDefinition.By));
    public static readonly OptionSpec Run = new(
        "--run", "column", "The day, run or lot of each sample, whose shifts are then allowed for.",
        nameof(StudyDefinition.RunColumn));
    public static readonly OptionSpec Where = new(
        "--where", "column=value", "Use only such rows; with != all others.", nameof(StudyDefinition.Where))
    { Repeats = true };
    public static readonly OptionSpec Cells = new(
        "--cells", "block", "Read only this block, header included, such as A1:E41.", nameof(StudyDefinition.Cells));
    public static readonly OptionSpec XFactor = new(
        "--x-factor", "number", "Multiply the results of X, to convert their unit.", nameof(StudyDefinition.XFactor));
    public static readonly OptionSpec YFactor = new(
        "--y-factor", "number", "Multiply the results of Y, likewise.", nameof(StudyDefinition.YFactor));
    public static readonly OptionSpec YId = new(
        "--y-id", "column", "--id for the second file, where it differs.", nameof(StudyDefinition.YId));
    public static readonly OptionSpec YInstrument = new(
        "--y-instrument", "column", "--instrument for the second file.", nameof(StudyDefinition.YInstrument));
    public static readonly OptionSpec YValue = new(
        "--y-value", "column", "--value for the second file.", nameof(StudyDefinition.YValue));
    public static readonly OptionSpec YBy = new("--y-by", "column", "--by for the second file.", nameof(StudyDefinition.YBy));
    public static readonly OptionSpec YSheet = new(
        "--y-sheet", "name", "--sheet for the second file.", nameof(StudyDefinition.YSheet));
    public static readonly OptionSpec XSd = new(
        "--x-sd", "column", "The column with the SD of each X reading.", nameof(StudyDefinition.XSd));
    public static readonly OptionSpec YSd = new(
        "--y-sd", "column", "The column with the SD of each Y reading.", nameof(StudyDefinition.YSd));
    public static readonly OptionSpec Exclude = new(
        "--exclude", "id[:reason]", "Leave a sample out, on the record. row=N names a row.", nameof(StudyDefinition.Exclusions))
    { Repeats = true };
    public static readonly OptionSpec Correct = new(
        "--correct", "row:column=value[:reason]", "Replace one cell, on the record.", nameof(StudyDefinition.Corrections))
    { Repeats = true };
    public static readonly OptionSpec Sheet = new(
        "--sheet", "name", "The sheet of a workbook. Default: every sheet that holds the columns.",
        nameof(StudyDefinition.Sheet));
    public static readonly OptionSpec Encoding = new(
        "--encoding", "name", "The text's encoding, such as windows-1250. Default: detected.", nameof(StudyDefinition.Encoding));
    public static readonly OptionSpec Delimiter = new(
        "--delimiter", "name", "comma, semicolon, tab, bar, space or a symbol. Default: detected.",
        nameof(StudyDefinition.Delimiter));
    public static readonly OptionSpec Decimal = new(
        "--decimal", "mark", "point or comma. Default: detected.", nameof(StudyDefinition.DecimalMark));

    public static readonly OptionSpec Mean = new(
        "--mean", "column", "In a summary table, each level's mean. Default: found by its header.", nameof(PrecisionTable.Mean));
    public static readonly OptionSpec Sd = new("--sd", "column", "Each level's SD.", nameof(PrecisionTable.Sd));
    public static readonly OptionSpec Variance = new(
        "--variance", "column", "Each level's variance.", nameof(PrecisionTable.Variance));
    public static readonly OptionSpec Cv = new("--cv", "column", "Each level's CV, in percent.", nameof(PrecisionTable.Cv));
    public static readonly OptionSpec Count = new(
        "--n", "column", "Each level's number of readings, or one number for all.", nameof(PrecisionTable.ReadingCount));
    public static readonly OptionSpec Df = new(
        "--df", "column", "Each level's degrees of freedom, or one number for all.", nameof(PrecisionTable.DegreesOfFreedom));
    public static readonly OptionSpec Replicate = new(
        "--replicate", "column", "A column of raw replicates.", nameof(PrecisionTable.Replicates))
    { Repeats = true };
    public static readonly OptionSpec LevelColumn = new(
        "--level-column", "column", "A column with the readings of one level.", nameof(PrecisionTable.LevelColumns))
    { Repeats = true };

    public static readonly OptionSpec Column = new(
        "--column", "column", "An instrument's column, or its name in a long table. Default: all.",
        nameof(StudyDefinition.Columns))
    { Repeats = true };

    public static readonly OptionSpec Like = new(
        "--like", "file", "Take the settings of a saved study, less its exclusions, corrections, dates and comments.");

    public static OptionSpec[] OfFile => [Sheet, Cells, Encoding, Delimiter, Decimal];

    public static OptionSpec[] OfPairs =>
        [X, Y, Id, XReplicate, YReplicate, Instrument, Value, Exclude, Correct, Where, XFactor, YFactor];

    public static OptionSpec[] OfSecondFile => [YId, YInstrument, YValue, YBy, YSheet];

    public static OptionSpec[] OfPrecision =>
        [Mean, Sd, Variance, Cv, Count, Df, Replicate, LevelColumn, Id, Value, Instrument, X, Run, By, Where];

    public static List<RowFilter>? ReadFilters(Arguments arguments) => arguments.AllOrNull(Where)?.ConvertAll(text =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            [[_, .., '!'] column, var value] => RowFilter.IsNot(column[..^1].TrimEnd(), value),
            [[.., not ('!' or '<' or '>')] column, [] or [not '=', ..]] parts => RowFilter.Is(column, parts[1]),
            _ => throw Where.Refuse(text, "COLUMN=VALUE or COLUMN!=VALUE"),
        });

    public static IEnumerable<Correction> ReadCorrections(Arguments arguments) => arguments.All(Correct).Select(text =>
        CorrectionSyntax().Match(text) is { Success: true, Groups: var parts }
            ? new Correction(
                int.Parse(parts["row"].Value, CultureInfo.InvariantCulture), parts["column"].Value, parts["value"].Value,
                parts["reason"].Value)
            {
                File = parts["file"].Success ? parts["file"].Value : null,
                Sheet = parts["sheet"].Success ? parts["sheet"].Value : null,
            }
            : throw Correct.Refuse(text, "ROW:COLUMN=VALUE:REASON, such as \"12:New=5.4:typing error\""));

    public static char? ReadDelimiter(Arguments arguments) => arguments.Text(Delimiter)?.ToLowerInvariant() switch
    {
        null => null,
        "tab" or "\\t" => '\t',
        "comma" => ',',
        "semicolon" => ';',
        "bar" or "pipe" => '|',
        "space" => ' ',
        [var single] => single,
        var other => throw Delimiter.Refuse(other, "tab, comma, semicolon, bar, space or one symbol"),
    };

    public static char? ReadDecimal(Arguments arguments) => arguments.Text(Decimal)?.Trim().ToLowerInvariant() switch
    {
        null => null,
        "point" or "dot" or "." => '.',
        "comma" or "," => ',',
        var other => throw Decimal.Refuse(other, "point or comma"),
    };

    [GeneratedRegex(
        @"^(\[(?<file>.+?)\])?((?<sheet>[^:]+)!)?(?<row>[0-9]{1,9}):(?<column>[^=]+)=(?<value>[^:]*)(:(?<reason>.*))?$",
        RegexOptions.Singleline)]
    private static partial Regex CorrectionSyntax();
}
