using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using static System.FormattableString;

namespace PrecisionDeming;

/// <summary>The wording of every warning, with the rules that more than one method shares.</summary>
internal static class Warnings
{
    public const string NotUniqueCode = "fit-not-unique";
    public static FitWarning ExactLine { get; } = new(
        "exact-line",
        "Every sample lies exactly on the line, so its standard errors are 0 and there are no residuals to examine. "
        + "Real measurements scatter: check that one column was not copied or calculated from the other.");

    public static FitWarning NegativeAssociation { get; } = new(
        "negative-association", "Y falls as X rises. Two methods for one measurand should rise together: check the columns.");

    public static FitWarning TooFewForLimits { get; } = new(
        "too-few-for-limits",
        "There are too few distinct samples, or resamples, for limits at this confidence, "
        + "so those that do not exist are left out.");

    public static FitWarning WeakAssociation(double pearson) => new(
        "weak-association",
        Invariant($"The correlation of X and Y is only {pearson:F2}, so the slope depends strongly on what the method assumes ")
        + "about their errors. Use samples across a wider range, and look for gross outliers.");

    public static FitWarning TwoMinima(Line best, Line rival) => new(
        "two-minima",
        Invariant($"Another precision profile fits these data almost as well, and gives slope {rival.Slope:G4} and intercept ")
        + Invariant($"{rival.Intercept:G4} against {best.Slope:G4} and {best.Intercept:G4}. ")
        + "More samples, or known profiles, would decide between them.");

    public static FitWarning NotUnique(Line taken, Line other) => new(
        NotUniqueCode,
        "Some errors are large against their readings, and these samples, or all but one of them, fit more than one line "
        + Invariant($"(slopes {taken.Slope:G4} and {other.Slope:G4}). Do not rely on the line or its limits: ")
        + "look for a typing error or a mixed-up sample.");

    public static FitWarning ProfileFloor(double floor) => new(
        "profile-floor",
        Invariant($"A reading is 0 or negative, so the profile's constant part (σ/κ) was held at its floor of {floor:G6}. ")
        + "Without the floor the line would be dragged through that one sample.");

    public static FitWarning FailedResamples(int failed, int resamples) => new(
        "failed-resamples",
        Invariant($"{failed} of {resamples} bootstrap resamples gave no fit. The limits rest on the others."));

    public static FitWarning ResidualSd(double sd) => new(
        "residual-sd", Invariant($"The scaled residuals have an SD of {sd:G3}, where the given precision predicts 1."));

    public static FitWarning AllFlagged(int count) => new(
        "all-flagged", Invariant(
            $"The search was for at most {count} outlier{(count == 1 ? "" : "s")} and flagged as many, so there may be more."));

    public static IEnumerable<FitWarning> SlopeFarFromOne(LineFit fit) => Math.Abs(fit.Slope) is >= 0.5 and <= 2 ? [] :
    [
        new(
            "slope-far-from-one",
            Invariant($"The slope is {fit.Slope:G4}, and this method presumes that X and Y are in one unit. ")
            + "If they are not, convert one of them or give each method its own profile."),
    ];

    /// <summary>
    /// Linnet's weights are right where the line is identity; this asks how far it strays at the ends of the range.
    /// </summary>
    public static IEnumerable<FitWarning> LinnetFarFromIdentity(LineFit fit)
    {
        const double Tolerated = 1.25;
        var x = Extent.Of(fit.Columns.Xs);
        bool IsNear(double level) => fit.Predict(level) / level is >= 1 / Tolerated and <= Tolerated;
        return IsNear(x.Min) && IsNear(x.Max) ? [] :
        [
            new(
                "linnet-far-from-identity",
                "The line is far from identity at one end of the range, and there Linnet's weights bias it. "
                + "The constant-CV and Rocke-Lorenzato methods do not have this bias."),
        ];
    }

    /// <summary>
    /// methods.md#rounded-results: a fitted SD below what rounding alone gives is an accident of ties. The limits bear that,
    /// unless it hands the line's low end to a few samples.
    /// </summary>
    public static IEnumerable<FitWarning> Rounding(LineFit fit)
    {
        const double Few = 3;
        double lowest = Extent.Of(fit.Columns.Xs).Union(Extent.Of(fit.Columns.Ys)).SmallestMagnitude;
        double step = fit.Samples.YReadings.Resolution?.At(lowest) ?? 0;
        if (fit.Profile?.OfY.SdAt(lowest) is not { } sd || sd >= step / Math.Sqrt(12))
        {
            return [];
        }

        IReadOnlyList<double> weights = fit.PerSample(i => 1 / fit.Latent.ResidualVariance(i, fit.Slope));
        return Math.Pow(weights.Sum(), 2) / weights.Sum(weight => weight * weight) >= Few ? [] :
        [
            new(
                "rounding",
                Invariant(
                    $"The fitted SD at {lowest:G6} is {sd:G2}, less than rounding to {step:G3} alone would give. One or two ")
                + "samples there then hold the line, and its limits near that level may be too narrow. Report more digits, "
                + "or give known profiles."),
        ];
    }
}
