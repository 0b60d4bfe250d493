namespace PrecisionDeming.Studies.Results;

/// <summary>Where the limits come from. One that the user gave in figures is null.</summary>
internal sealed record LimitSources(LimitSource? Bias, LimitSource? TotalError);

/// <summary><c>Kind</c> is "clia" or "biological-variation".</summary>
internal sealed record LimitSource(string Kind)
{
    /// <summary>The regulation's name for the analyte that was matched.</summary>
    public string? Analyte { get; init; }

    /// <summary>Of 42 CFR, such as "493.931".</summary>
    public string? Section { get; init; }

    /// <summary>The limit in the regulation's own unit, such as "8% or 6 mg/dL".</summary>
    public string? Published { get; init; }

    public string? Caution { get; init; }

    /// <summary>The within-subject CV, in percent.</summary>
    public double? Cvi { get; init; }

    /// <summary>The between-subject CV, in percent.</summary>
    public double? Cvg { get; init; }
}

/// <summary>What Y reads at the limits of X's <c>Given</c> interval, in the unit of the results.</summary>
internal sealed record ReferenceIntervalResult(ValueRange Given, Estimate Lower, Estimate Upper);

/// <summary>
/// Intercept + slope·Y is on X's scale. <c>TotalError</c> is null without an allowable one, or if a refit failed.
/// </summary>
internal sealed record CorrectionResult(double Intercept, double Slope, CorrectedError? TotalError);

/// <summary>Single results against the allowable total error, each corrected by the fit without it.</summary>
internal sealed record CorrectedError(int N, int Within, Estimate PercentWithin, Verdict Verdict);

/// <summary>An analysis as one change of lot. <c>Change</c> counts from 1 in the chain that <c>Series</c> names.</summary>
/// <param name="Series">The sheet or method that tells this chain from others of the run; empty where it is the only one.</param>
/// <param name="Change">Its place in the chain.</param>
/// <param name="Verdict">The worst on the cumulative bias at the levels; null without any limit.</param>
internal sealed record ChainResult(string Series, int Change, Verdict? Verdict)
{
    /// <summary>Why the drift could not be judged, where it could not.</summary>
    internal string? Lack { get; init; }

    /// <summary>The first earlier change whose figures fail a check, as the drift takes them in.</summary>
    internal string? RestsOn { get; init; }
}

/// <summary>A level's SDs against the manufacturer's claims. One that was not claimed is null.</summary>
internal sealed record LevelClaims(ClaimResult? Repeatability, ClaimResult? WithinLab);

/// <summary>All in SDs. The claim is verified when the observed SD is at most the limit.</summary>
internal sealed record ClaimResult(double Claim, double Observed, double Limit, double Df)
{
    public bool Verified => Observed <= Limit;

    internal Verdict Verdict => Verified ? Verdict.Acceptable : Verdict.Unacceptable;

    /// <summary>The CV that was claimed, where the claim was given so.</summary>
    public double? ClaimedCvPercent { get; init; }
}
