using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web.Study;

/// <summary>The page's words: every setting is a field, or a column's role. The page takes its labels from here too.</summary>
internal sealed class PageHost : Host
{
    public static PageHost Instance { get; } = new();

    public static IReadOnlyDictionary<string, string> Labels { get; } = new Dictionary<string, string>
    {
        // The roles of columns.
        ["X"] = "X, established",
        ["Y"] = "Y, new",
        ["FurtherY"] = "Another new method",
        ["XReplicates"] = "Replicates of X",
        ["YReplicates"] = "Replicates of Y",
        ["Columns"] = "An instrument's results",
        ["Id"] = "Sample id",
        ["Instrument"] = "Instrument name",
        ["Value"] = "Result",
        ["FurtherValues"] = "Further results",
        ["By"] = "Analyte or group",
        ["RunColumn"] = "Day or run",
        ["XSd"] = "SD of each X",
        ["YSd"] = "SD of each Y",
        ["YId"] = "Sample id, second file",
        ["YInstrument"] = "Instrument name, second file",
        ["YValue"] = "Result, second file",
        ["YBy"] = "Analyte or group, second file",
        ["Mean"] = "Mean",
        ["Sd"] = "SD",
        ["Variance"] = "Variance",
        ["Cv"] = "CV, %",
        ["ReadingCount"] = "Number of readings",
        ["DegreesOfFreedom"] = "Degrees of freedom",
        ["Replicates"] = "A replicate",
        ["LevelColumns"] = "One level's readings",

        // Which results are used, and how they are read.
        ["Exclusions"] = "Exclusion",
        ["Corrections"] = "Correction",
        ["Where"] = "Rows to use",
        ["Between"] = "Range to use",
        ["XFactor"] = "Multiply X by",
        ["YFactor"] = "Multiply Y by",
        ["Log"] = "Log scale",
        ["Sheet"] = "Sheet",
        ["YSheet"] = "Sheet of the second file",
        ["Cells"] = "Block of cells",
        ["Encoding"] = "Encoding",
        ["Delimiter"] = "Between cells",
        ["DecimalMark"] = "Decimal mark",

        // What is acceptable.
        ["Levels"] = "Decision levels",
        ["AllowableBias"] = "Allowable bias",
        ["AllowableError"] = "Allowable total error",
        ["WithinPercent"] = "Share within it, %",
        ["Reference"] = "Reference instrument",
        ["Analyses"] = "Limits for each analyte",
        ["Name"] = "Analysis",
        ["SettingsFile"] = "File of limits",

        // The analysis.
        ["Method"] = "Method",
        ["Lambda"] = "Variance ratio λ",
        ["XProfile"] = "Precision of X",
        ["YProfile"] = "Precision of Y",
        ["Model"] = "Form of the profile",
        ["ConfidencePercent"] = "Confidence, %",
        ["IntervalMethod"] = "Confidence limits by",
        ["Resamples"] = "Resamples",
        ["Seed"] = "Seed",
        ["OutlierTest"] = "Outlier test",
        ["MaxOutliers"] = "Most outliers",
        ["OutlierThreshold"] = "Flag below P",
        ["Calibration"] = "Calibrated P",
        ["EsdOn"] = "ESD test of",

        // A plan.
        ["Range"] = "Range of the samples",
        ["Intercept"] = "True intercept",
        ["Slope"] = "True slope",
        ["HalfWidth"] = "Margin of the bias",
        ["ChancePercent"] = "Chance of passing, %",
        ["Runs"] = "Simulated studies",

        // The report.
        ["Title"] = "Title",
        ["Analyte"] = "Analyte",
        ["Unit"] = "Unit",
        ["Analyst"] = "Analyst",
        ["Signatures"] = "Signature lines",
        ["Laboratory"] = "Laboratory",
        ["Specimen"] = "Specimen type",
        ["Dates"] = "Study dates",
        ["XAnalyser"] = "Instrument of X",
        ["XSerial"] = "Serial number of X",
        ["XLot"] = "Reagent lot of X",
        ["YAnalyser"] = "Instrument of Y",
        ["YSerial"] = "Serial number of Y",
        ["YLot"] = "Reagent lot of Y",
        ["LimitSource"] = "Source of the limits",
        ["Comments"] = "Comments",
        ["Appendix"] = "Technical appendix",
    };

    public override bool HasPlainNames => true;

    public override string Name(string setting, string? value = null)
    {
        value = setting == nameof(StudyDefinition.Method) ? StudyMethod.Named(value)?.Title ?? value : value;
        return $"“{Labels.GetValueOrDefault(setting, setting)}{(value is null ? "" : $": {value.Trim('"')}")}”";
    }

    public override string Say(Hint hint) => hint switch
    {
        Hint.MakeProfile => " Make one under “Precision”, and download it as JSON.",
        Hint.ProfileFromTable => " Open the table under “Precision”, say what its columns hold, and give the JSON download here.",
        Hint.UseProfile => " To use it in a comparison, download it as JSON and give that file as the precision of X or Y.",
        Hint.TwoInstruments => " Two are compared under “Two methods”.",
        Hint.AllPlots => $" For all the plots of one study, choose its rows with {Name(nameof(StudyDefinition.Where))}.",
        _ => " The Excel download gives it all in full.",
    };
}
