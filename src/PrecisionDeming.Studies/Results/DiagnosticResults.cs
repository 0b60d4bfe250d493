namespace PrecisionDeming.Studies.Results;

/// <summary>
/// <c>ScaledSd</c> exists with given profiles only, where it should be 1, and <c>Profile</c> is then fitted to the scaled
/// residuals: a large constant-SD P says that the given profiles have the right shape. <c>CusumP</c> is Passing-Bablok's.
/// </summary>
internal sealed record ResidualsResult(
    Estimate? ScaledSd, double? ShapiroWilkP, double? QqrP, double? CurvatureP, double? CusumP, ResidualProfileResult Profile)
{
    /// <summary>The finding of the two tests of normality, once rounding is allowed for.</summary>
    public bool? LooksNormal { get; init; }
}

internal sealed record ResidualProfileResult(double Sigma, double Kappa, double ConstantSdP, double? ConstantCvP);

/// <summary>Y − X. <c>Percent</c> is of the pair's mean, and null when a pair's mean is not above 0.</summary>
internal sealed record DifferencesResult(DifferenceResult Absolute, DifferenceResult? Percent)
{
    /// <summary>What the limits of <c>Absolute</c> and <c>Percent</c> are for.</summary>
    public string LimitsFor => Single is null ? "single-readings" : "means";

    /// <summary>With replicates, the limits for single readings.</summary>
    public SingleResult? Single { get; init; }

    /// <summary>
    /// "absolute" or "percent": the scale on which flat limits hold across the range. Null when they hold on neither.
    /// </summary>
    public string? Even { get; init; }
}

/// <summary>The limits are the 95% limits of agreement.</summary>
internal sealed record DifferenceResult(Estimate Mean, Estimate LowerLimit, Estimate UpperLimit, double Median, double Sd);

/// <summary>The search for outliers. Nothing is removed from the main fit.</summary>
internal sealed record OutliersResult
{
    /// <summary>"screen" or "esd".</summary>
    public required string Method { get; init; }

    /// <summary>What was tested: "residuals", "absolute-differences" or "percent-differences".</summary>
    public required string TestedOn { get; init; }

    public required int MaxOutliers { get; init; }

    public required double Threshold { get; init; }

    /// <summary>Null when nothing was flagged, and for the ESD test.</summary>
    public CalibrationResult? Calibration { get; init; }

    public required IReadOnlyList<ForwardResult> Forward { get; init; }

    public required IReadOnlyList<ReincludedResult> Reincluded { get; init; }

    public required IReadOnlyList<FlaggedResult> Flagged { get; init; }

    /// <summary>The fit without the flagged samples; null when none is flagged.</summary>
    public RefitResult? Refit { get; init; }
}

/// <summary>
/// <c>Status</c> is "done", "off" (by request), "too-large" or "failed" (most
/// simulated studies gave no fit). A sample is confirmed when its calibrated P is at most <c>Threshold</c>.
/// </summary>
internal sealed record CalibrationResult(string Status, int Simulations, double Threshold);

internal sealed record ForwardResult(int Row, string? Id, double Z);

internal sealed record ReincludedResult(int Row, string? Id, double Z, double BonferroniP);

/// <summary>
/// <c>Confirmed</c> is null when there is no calibrated P. <c>Z</c> is infinite when the other samples lie on a line.
/// </summary>
internal sealed record FlaggedResult(int Row, string? Id, double Z, double BonferroniP, double? CalibratedP, bool? Confirmed)
{
    /// <summary>Whether it only lies off the line, where the relation bends, and is no outlier of the curve.</summary>
    public bool OnCurve { get; init; }
}

internal sealed record RefitResult(
    int N, Estimate Intercept, Estimate Slope, FittedProfileResult? Profile, IReadOnlyList<LevelResult> DecisionLevels,
    Verdict? Verdict);
