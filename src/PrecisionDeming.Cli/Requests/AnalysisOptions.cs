using PrecisionDeming.Numerics;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that say how samples are analysed.</summary>
internal static class AnalysisOptions
{
    public static readonly OptionSpec Method = new(
        "--method", "name", $"{string.Join(", ", Methods.Names)}. Default: rl, or known with profiles.");
    public static readonly OptionSpec Lambda = new(
        "--lambda", "ratio", "Variance of X over variance of Y. Default: from replicates of both, else 1.");
    public static readonly OptionSpec XProfile = new(
        "--x-profile", "profile", "X's precision: rl:sigma=0.5,kappa=0.03 and the like, a file, or replicates.");
    public static readonly OptionSpec YProfile = new("--y-profile", "profile", "Y's precision, likewise.");
    public static readonly OptionSpec Level = new("--level", "value", "A medical decision level.") { Repeats = true };
    public static readonly OptionSpec AllowableBias =
        new("--allowable-bias", "limit", "2 or 10%; with both, the greater counts.") { Repeats = true };
    public static readonly OptionSpec Settings = new(
        "--settings", "file", "A table of each analysis's unit, levels, allowable bias, λ and profiles.");
    public static readonly OptionSpec RequireAcceptable = new(
        "--require-acceptable", null, "Exit with code 4 unless every verdict is acceptable.");
    public static readonly OptionSpec Confidence = new("--confidence", "percent", "The confidence of all limits. Default: 95.");
    public static readonly OptionSpec Ci = new(
        "--ci", "means", "jackknife, bootstrap, bca or analytic. Default: the method's usual one.");
    public static readonly OptionSpec Resamples = new("--resamples", "count", "Bootstrap resamples. Default: 1999.");
    public static readonly OptionSpec Seed = new("--seed", "number", "The seed of resamples and simulations. Default: 1.");
    public static readonly OptionSpec Outliers = new(
        "--outliers", "test", "screen, esd or none. Default: the method's usual one.");
    public static readonly OptionSpec MaxOutliers = new(
        "--max-outliers", "count", "The most outliers to look for. Default: 5% of the samples, at most 25.");
    public static readonly OptionSpec OutlierThreshold = new(
        "--outlier-threshold", "p", "The P below which a sample is flagged. Default: 0.01.");
    public static readonly OptionSpec Calibration = new(
        "--calibration", "when", "The screen's calibrated P: auto (unless too large), always or never.");
    public static readonly OptionSpec EsdOn = new(
        "--esd-on", "differences", "absolute or percent. Default: whichever is steadier across the range.");
    public static readonly OptionSpec Model = new(
        "--model", "form", "sd, cv, rl, linear-sd, power or sadler. Default: all, ranked.");

    public static OptionSpec[] OfInference => [Confidence, Ci, Resamples, Seed];

    public static OptionSpec[] OfOutliers => [Outliers, MaxOutliers, OutlierThreshold, Calibration, EsdOn];

    public static VarianceRatio? ReadLambda(Arguments arguments) =>
        arguments.Number(Lambda, "a ratio of variances above 0, such as 1 or 0.25", VarianceRatio.IsValid) is { } value
            ? VarianceRatio.FromVariances(value, 1)
            : null;

    public static InferenceOptions ReadInference(Arguments arguments)
    {
        var defaults = new InferenceOptions();
        return new()
        {
            Method = arguments.Choice(Ci, Methods.IntervalNames) is { } name ? Methods.IntervalNamed(name) : null,
            Confidence = Math.Min(arguments.Fraction(Confidence, 50, 99.9999) ?? defaults.Confidence, 0.999999),
            Resamples = arguments.Whole(Resamples, InferenceOptions.MinResamples, InferenceOptions.MaxResamples)
                ?? defaults.Resamples,
            Seed = arguments.Whole(Seed, 0, int.MaxValue) ?? RandomStream.DefaultSeed,
        };
    }

    /// <summary>The confidence as the user typed it, without the error of dividing by 100 and multiplying again.</summary>
    public static double Percent(this InferenceOptions options) => Math.Round(100 * options.Confidence, 10);
}
