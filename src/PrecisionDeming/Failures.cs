using static System.FormattableString;

namespace PrecisionDeming;

/// <summary>The wording of every failure.</summary>
internal static class Failures
{
    public static FitException TooFewSamples(int count, int needed, string purpose) => Of(
        FailureReason.TooFewSamples,
        Invariant($"{purpose} needs at least {needed} usable samples, and there {(count == 1 ? "is" : "are")} {count}."));

    public static FitException NotFinite(int index, string axis, double value) => Of(
        FailureReason.NotFinite,
        index,
        sample => Invariant(
            $"{axis} is {value} for {sample}. Every reading must be a finite number below 1e50; correct it or leave it out."));

    public static FitException TooSmall(string axis, double largest) => Of(
        FailureReason.NotFinite,
        Invariant($"The largest {axis} is {largest:G3}, too small to compute with. Use a smaller unit."));

    public static FitException NoSpread(string axis, double value) => Of(
        FailureReason.NoSpread,
        Invariant($"Every {axis} is {value:G12}: there is no spread to fit a line to. Use samples across the measuring range."));

    public static FitException NoAssociation(double pearson) => Of(
        FailureReason.NoAssociation,
        Invariant($"X and Y show no association (correlation {pearson:F2}), so no slope can be estimated. ")
        + "Check that the columns are the right ones and that each row pairs the readings of one sample.");

    public static FitException NoSlope() => Of(
        FailureReason.NoAssociation,
        "The samples show no association that gives a finite slope. Use samples across a wider range.");

    public static FitException ReadingNotPositive(int index, string axis, double value, string method) => Of(
        FailureReason.ReadingNotPositive,
        index,
        sample => Invariant($"{axis} is {value:G12} for {sample}, and {method} needs readings above 0. ")
            + "The Rocke-Lorenzato method allows zero and negative readings.");

    public static FitException VarianceNotPositive(int index, string axis, double level, double variance) => Of(
        FailureReason.VarianceNotPositive,
        index,
        sample => Invariant($"The variance of {axis} is {variance:G4} at {level:G6}, for {sample}. ")
            + "It must be positive: give a profile that stays above 0 there, or leave the sample out.");

    public static FitException ScenarioVariance(string axis, double level, double variance) => Of(
        FailureReason.VarianceNotPositive,
        Invariant(
            $"The variance of {axis} is {variance:G4} at {level:G6}. Give a profile that is positive over the whole range."));

    public static FitException SdNotPositive(int index, string axis, double sd) => Of(
        FailureReason.VarianceNotPositive,
        index,
        sample => Invariant(
            $"The SD of {axis} is {sd:G6} for {sample}. It must be positive: correct it or leave the sample out."));

    public static FitException NoConvergence() => Of(
        FailureReason.NoConvergence,
        "The fit did not converge. Look for gross outliers or a curved relation, or use Passing-Bablok regression.");

    public static FitException RefitFailed(int index, FitFailure cause) => Of(
        FailureReason.RefitFailed,
        index,
        sample => $"The line has no limits, because there is no fit without {sample}. {cause.Describe("another sample")}");

    public static FitException TooFewRuns(int count, int needed) => Of(
        FailureReason.TooFewSamples,
        Invariant($"Limits that allow for runs need at least {needed} runs, and there {(count == 1 ? "is" : "are")} {count}. ")
        + "Measure on more days, or do not name the runs.");

    public static FitException RunRefitFailed() => Of(
        FailureReason.RefitFailed,
        "The line has no limits, because without one of the runs there is no fit. Spread each run's samples over the range.");

    public static FitException ScreenFailed(FitFailure cause) => Of(
        FailureReason.RefitFailed,
        $"The outlier screen stopped, because the samples that it retained give no fit. {cause.Describe("one of them")}");

    public static FitException ResamplesFailed(int failed, int resamples) => Of(
        FailureReason.RefitFailed,
        Invariant($"The line has no bootstrap limits, because {failed} of {resamples} resamples gave no fit. ")
        + "Use more distinct samples.");

    public static FitException TooFewLevels(int levels, int parameters) => Of(
        FailureReason.TooFewSamples,
        Invariant($"This form has {parameters} parameter{(parameters == 1 ? "" : "s")}, ")
        + Invariant($"too many for {levels} level{(levels == 1 ? "" : "s")}."));

    public static FitException NoVariation() => Of(
        FailureReason.VarianceNotPositive,
        "Every set of replicates is identical, so there is no variance to fit. Report more digits.");

    public static FitException CvAtZero() => Of(
        FailureReason.ReadingNotPositive, "A constant CV needs every level's mean to be above 0.");

    public static FitException ProfileNotConverged() => Of(
        FailureReason.NoConvergence, "The fit of this form did not converge: the levels do not determine its parameters.");

    private static FitException Of(FailureReason reason, string message) => new(new FitFailure(reason, message));

    private static FitException Of(FailureReason reason, int index, Func<string, string> describe) =>
        new(new FitFailure(reason, index, describe));
}
