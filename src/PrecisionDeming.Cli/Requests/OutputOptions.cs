using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Analysis;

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

    public static readonly OptionSpec Laboratory = new(
        "--laboratory", "text", "The laboratory.", nameof(ReportDetails.Laboratory));

    public static readonly OptionSpec Specimen = new(
        "--specimen", "text", "The type of specimen, such as serum.", nameof(ReportDetails.Specimen));

    public static readonly OptionSpec Dates = new(
        "--dates", "text", "When the samples were measured.", nameof(ReportDetails.Dates));

    public static readonly OptionSpec XAnalyser = new(
        "--x-analyser", "text", "The established method's instrument.", nameof(ReportDetails.XAnalyser));

    public static readonly OptionSpec XSerial = new(
        "--x-serial", "text", "The serial number of the established method's instrument.", nameof(ReportDetails.XSerial));

    public static readonly OptionSpec XLot = new(
        "--x-lot", "text", "The established method's reagent lot.", nameof(ReportDetails.XLot));

    public static readonly OptionSpec YAnalyser = new(
        "--y-analyser", "text", "The new method's instrument.", nameof(ReportDetails.YAnalyser));

    public static readonly OptionSpec YSerial = new(
        "--y-serial", "text", "The serial number of the new method's instrument.", nameof(ReportDetails.YSerial));

    public static readonly OptionSpec YLot = new(
        "--y-lot", "text", "The new method's reagent lot.", nameof(ReportDetails.YLot));

    public static readonly OptionSpec LimitSource = new(
        "--limit-source", "text", "Where the allowable limits come from.", nameof(ReportDetails.LimitSource));

    public static readonly OptionSpec Comments = new(
        "--comments", "text", "Comments on this study.", nameof(ReportDetails.Comments));

    public static readonly OptionSpec Appendix = new(
        "--appendix", null, "Add residuals, influence and the outlier trace to a PDF or HTML report.",
        nameof(ReportDetails.Appendix));

    /// <summary>What page one of a comparison says, for signing.</summary>
    public static OptionSpec[] OfSigning => [Laboratory, Specimen, Dates, LimitSource, Comments];

    public static OptionSpec[] OfTwoMethods => [XAnalyser, XSerial, XLot, YAnalyser, YSerial, YLot, Appendix];

    public static OptionSpec[] Common => [Format, Report, Verbose, Title, Analyst, Signature];

    /// <summary>Those that change no result, and so stay out of the command that reproduces one.</summary>
    public static OptionSpec[] Destinations => [Format, Report, Plots, Save, Verbose, Samples];

    /// <summary>A warning for each option that nothing written by this run can show.</summary>
    public static List<Notice> Ignored(Arguments arguments)
    {
        List<Notice> warnings = [];
        bool isJson = arguments.Choice(Format, "text", "json") == "json", isKept = arguments.Has(Report) || arguments.Has(Save);
        void Warn(OptionSpec option, bool isIdle, string reason)
        {
            if (isIdle && arguments.Has(option))
            {
                warnings.Add(IgnoredSettings.Warning(option.Name, reason));
            }
        }

        Warn(Verbose, isJson, "JSON always holds the detail");
        Warn(Signature, !isKept && !isJson, "only a report has lines to sign");
        Warn(Appendix, !isKept, "only a report has an appendix");
        return warnings;
    }

    public static ReportDetails Details(Arguments arguments, ReportDetails details) => details with
    {
        Title = arguments.Text(Title) ?? details.Title,
        Analyte = arguments.Text(Analyte) ?? details.Analyte,
        Analyst = arguments.Text(Analyst) ?? details.Analyst,
        Signatures = arguments.AllOrNull(Signature) ?? details.Signatures,
        Laboratory = arguments.Text(Laboratory) ?? details.Laboratory,
        Specimen = arguments.Text(Specimen) ?? details.Specimen,
        Dates = arguments.Text(Dates) ?? details.Dates,
        XAnalyser = arguments.Text(XAnalyser) ?? details.XAnalyser,
        XSerial = arguments.Text(XSerial) ?? details.XSerial,
        XLot = arguments.Text(XLot) ?? details.XLot,
        YAnalyser = arguments.Text(YAnalyser) ?? details.YAnalyser,
        YSerial = arguments.Text(YSerial) ?? details.YSerial,
        YLot = arguments.Text(YLot) ?? details.YLot,
        LimitSource = arguments.Text(LimitSource) ?? details.LimitSource,
        Comments = arguments.Text(Comments) ?? details.Comments,
        Appendix = arguments.Has(Appendix) || details.Appendix,
    };
}
