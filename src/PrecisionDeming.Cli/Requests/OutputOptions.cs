using PrecisionDeming.Studies;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say where a result goes and how it is labelled.</summary>
internal static class OutputOptions
{
    public static readonly OptionSpec Format = new("--format", "format", "text or json, on standard output. Default: text.");
    public static readonly OptionSpec Report = new(
        "--report", "file", "Also write a .html, .pdf, .xlsx, .csv or .json report.")
    { Repeats = true };
    public static readonly OptionSpec Plots = new("--plots", "folder", "Also write the plots as SVG files.");
    public static readonly OptionSpec Save = new(
        "--save", "file", "Also write the study, with its data, as a .deming file. It then serves in place of a data file.");

    public static readonly OptionSpec Verbose = new("--verbose", null, "Add the technical detail to the text.");
    public static readonly OptionSpec Samples = new("--samples", null, "Add each sample's residuals and influence.");
    public static readonly OptionSpec Title = new("--title", "text", "The report's title.", nameof(ReportDetails.Title));
    public static readonly OptionSpec Analyte = new("--analyte", "text", "What was measured.", nameof(ReportDetails.Analyte));
    public static readonly OptionSpec Unit = new(
        "--unit", "text", "The unit of the results. Default: the file's, if it gives one.", nameof(StudyDefinition.Unit));
    public static readonly OptionSpec Analyst = new("--analyst", "text", "Who did the analysis.", nameof(ReportDetails.Analyst));
    public static readonly OptionSpec Signature = new(
        "--signature", "role", "Add a signature line for this role to the report.", nameof(ReportDetails.Signatures))
    { Repeats = true };

    public static OptionSpec[] Common => [Format, Report, Verbose, Title, Analyst, Signature];

    /// <summary>Those that change no result, and so stay out of the command that reproduces one.</summary>
    public static OptionSpec[] Destinations => [Format, Report, Plots, Save, Verbose, Samples];

    public static ReportDetails Details(Arguments arguments, ReportDetails details) => details with
    {
        Title = arguments.Text(Title) ?? details.Title,
        Analyte = arguments.Text(Analyte) ?? details.Analyte,
        Analyst = arguments.Text(Analyst) ?? details.Analyst,
        Signatures = arguments.AllOrNull(Signature) ?? details.Signatures,
    };
}
