namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say where a result goes and how it is labelled.</summary>
internal static class OutputOptions
{
    public static readonly OptionSpec Format = new("--format", "format", "text or json, on standard output. Default: text.");
    public static readonly OptionSpec Report =
        new("--report", "file", "Also write a .html, .pdf, .xlsx, .csv or .json report.") { Repeats = true };
    public static readonly OptionSpec Plots = new("--plots", "folder", "Also write the plots as SVG files.");
    public static readonly OptionSpec Verbose = new("--verbose", null, "Add the technical detail to the text.");
    public static readonly OptionSpec Samples = new("--samples", null, "Add each sample's residuals and influence.");
    public static readonly OptionSpec Title = new("--title", "text", "The report's title.");
    public static readonly OptionSpec Analyte = new("--analyte", "text", "What was measured.");
    public static readonly OptionSpec Unit = new(
        "--unit", "text", "The unit of the results. Default: the file's, if it gives one.");
    public static readonly OptionSpec Analyst = new("--analyst", "text", "Who did the analysis.");
    public static readonly OptionSpec Signature =
        new("--signature", "role", "Add a signature line for this role to the report.") { Repeats = true };

    public static OptionSpec[] Common => [Format, Report, Verbose, Title, Analyst, Signature];

    /// <summary>Those that change no result, and so stay out of the command that reproduces one.</summary>
    public static OptionSpec[] Destinations => [Format, Report, Plots, Verbose, Samples];
}
