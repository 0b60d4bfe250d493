using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say how samples are analysed.</summary>
internal static class AnalysisOptions
{
    public static readonly OptionSpec Method = new(
        "--method", "name", MethodHelp(StudyMethod.All), nameof(StudyDefinition.Method));
    public static readonly OptionSpec Lambda = new(
        "--lambda", "ratio", "Variance of X over variance of Y. Default: from replicates of both, else 1.",
        nameof(StudyDefinition.Lambda));
    public static readonly OptionSpec XProfile = new(
        "--x-profile", "profile", "X's precision: rl:sigma=0.5,kappa=0.03 and the like, a file, or replicates.",
        nameof(StudyDefinition.XProfile));
    public static readonly OptionSpec YProfile = new(
        "--y-profile", "profile", "Y's precision, likewise.", nameof(StudyDefinition.YProfile));
    public static readonly OptionSpec Level = new(
        "--level", "value", "A medical decision level.", nameof(StudyDefinition.Levels))
    { Repeats = true };
    public static readonly OptionSpec AllowableBias = new(
        "--allowable-bias", "limit", "2 or 10%; with both, the greater counts.", nameof(StudyDefinition.AllowableBias))
    { Repeats = true };
    public static readonly OptionSpec AllowableError = new(
        "--allowable-error", "limit", "The total error allowed for a single result: 2 or 15%; with both, the greater counts.",
        nameof(StudyDefinition.AllowableError))
    { Repeats = true };

    public static readonly OptionSpec Within = new(
        "--within", "percent", "The share of results that must meet --allowable-error. Default: 95.",
        nameof(StudyDefinition.WithinPercent));

    public static readonly OptionSpec Between = new(
        "--between", "low:high", "Use only the samples whose mean of X and Y lies in this range.",
        nameof(StudyDefinition.Between));

    public static readonly OptionSpec Log = new(
        "--log", null, "Analyse log10 of the results. The bias and allowable amounts are then in log10.",
        nameof(StudyDefinition.Log));

    public static readonly OptionSpec Settings = new(
        "--settings", "file", "A table of each analysis's unit, levels, allowable bias, λ and profiles.",
        nameof(StudyDefinition.SettingsFile));
    public static readonly OptionSpec RequireAcceptable = new(
        "--require-acceptable", null, "Exit with code 4 unless every verdict is acceptable.");
    public static readonly OptionSpec RequireRobust = new(
        "--require-robust", null, "Exit with code 4 unless every verdict is acceptable and robust.");

    public static readonly OptionSpec Confidence = new(
        "--confidence", "percent", "The confidence of all limits. Default: 95.", nameof(StudyDefinition.ConfidencePercent));
    public static readonly OptionSpec Ci = new(
        "--ci", "means", "jackknife, bootstrap, bca or analytic. Default: the method's usual one.",
        nameof(StudyDefinition.IntervalMethod));
    public static readonly OptionSpec Resamples = new(
        "--resamples", "count", "Bootstrap resamples. Default: 1999.", nameof(StudyDefinition.Resamples));
    public static readonly OptionSpec Seed = new(
        "--seed", "number", "The seed of resamples and simulations. Default: 1.", nameof(StudyDefinition.Seed));
    public static readonly OptionSpec Outliers = new(
        "--outliers", "test", "screen, esd or none. Default: the method's usual one.", nameof(StudyDefinition.OutlierTest));
    public static readonly OptionSpec MaxOutliers = new(
        "--max-outliers", "count", "The most outliers to look for. Default: 5% of the samples, at most 25.",
        nameof(StudyDefinition.MaxOutliers));
    public static readonly OptionSpec OutlierThreshold = new(
        "--outlier-threshold", "p", "The P below which a sample is flagged. Default: 0.01.",
        nameof(StudyDefinition.OutlierThreshold));
    public static readonly OptionSpec Calibration = new(
        "--calibration", "when", "The screen's calibrated P: auto (unless too large), always or never.",
        nameof(StudyDefinition.Calibration));
    public static readonly OptionSpec EsdOn = new(
        "--esd-on", "differences", "absolute or percent. Default: whichever is steadier across the range.",
        nameof(StudyDefinition.EsdOn));
    public static readonly OptionSpec Model = new(
        "--model", "form", "sd, cv, rl, linear-sd, power or sadler. Default: all, ranked.", nameof(PrecisionTable.Model));

    public static readonly OptionSpec Reference = new(
        "--reference", "name", "Judge the others against this instrument, in place of every pair.",
        nameof(StudyDefinition.Reference));

    public static OptionSpec[] OfVerdicts => [Level, AllowableBias, AllowableError, Within, Settings];

    public static OptionSpec[] OfInference => [Confidence, Ci, Resamples, Seed];

    public static OptionSpec[] OfOutliers => [Outliers, MaxOutliers, OutlierThreshold, Calibration, EsdOn];

    public static VarianceRatio? ReadLambda(Arguments arguments) =>
        arguments.Number(Lambda, "a ratio of variances above 0, such as 1 or 0.25", ratio =>
            InferenceSettings.Lambda(ratio) is not null) is { } value
            ? InferenceSettings.Lambda(value)
            : null;

    public static string MethodHelp(IReadOnlyList<StudyMethod> methods) =>
        $"{string.Join(", ", methods)}. Default: rl, or known with profiles.";

    public static StudyMethod? ReadMethod(Arguments arguments) => ReadMethod(arguments, Method, StudyMethod.All);

    public static StudyMethod? ReadMethod(Arguments arguments, OptionSpec option, IReadOnlyList<StudyMethod> methods) =>
        arguments.Has(option) ? StudyMethod.Named(arguments.Choice(option, [.. methods.Select(method => method.Name)])) : null;
}
