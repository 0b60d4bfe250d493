namespace PrecisionDeming.Studies.Results;

/// <summary>The result of <c>simulate</c>.</summary>
internal sealed record SimulationResult : RunResult
{
    public required IReadOnlyList<ScenarioResult> Scenarios { get; init; }

    /// <summary>About the profiles that the scenario was given.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>One scenario. <c>Confidence</c> is in percent; the profiles are written as formulas.</summary>
internal sealed record ScenarioResult
{
    public required string Name { get; init; }

    public required int N { get; init; }

    public required int Runs { get; init; }

    public required int Seed { get; init; }

    public required ValueRange Range { get; init; }

    /// <summary>"geometric" or "even".</summary>
    public required string Spacing { get; init; }

    public required double TrueIntercept { get; init; }

    public required double TrueSlope { get; init; }

    public required string XProfile { get; init; }

    public required string YProfile { get; init; }

    public required IReadOnlyList<double> DecisionLevels { get; init; }

    public required double Confidence { get; init; }

    public required double MeanCorrelation { get; init; }

    public required IReadOnlyList<SimulatedMethod> Methods { get; init; }

    /// <summary>Present when the assay is rounded, bent or run over days.</summary>
    public AssayResult? Assay { get; init; }

    /// <summary>Present when the outlier test was studied.</summary>
    public OutlierRates? Outliers { get; init; }
}

/// <summary><c>Levels</c> are the predictions at the decision levels. The summaries are null when every run failed.</summary>
internal sealed record SimulatedMethod(
    string Method,
    double? Lambda,
    int Failures,
    Performance? Intercept,
    Performance? Slope,
    IReadOnlyList<Performance> Levels,
    ProfileSpread? Sigma,
    ProfileSpread? Kappa)
{
    /// <summary>Present when each study got the whole analysis.</summary>
    public AnalysisRates? Rates { get; init; }
}

/// <summary>How the assay departs from the model; 0 is not at all.</summary>
internal sealed record AssayResult(
    double Step, double BendPercent, double HumpPercent, int Days, double DayCvPercent, bool RunsNamed);

/// <summary>
/// Percentages of the studies that gave a fit. <c>CoveredOverLambda</c> is for the widest limits over λ, and
/// <c>WithinAgreement</c> the share of single differences inside the limits of agreement; each is for its worst level.
/// </summary>
internal sealed record AnalysisRates(
    int Failures, double? LineAcceptable, double? Acceptable, double? AcceptableAndRobust, double Curved, double NotNormal,
    double Outlier, double RoundingWarning, double? CoveredOverLambda, double? WithinAgreement);

/// <summary>Efficiency (against the known-profile fit) and coverage are in percent; coverage is null unless asked for.</summary>
internal sealed record Performance(double Truth, double Bias, double Rmse, double? Efficiency, double? Coverage, Spread Spread);

/// <summary>The likelihood's σ̂ or κ̂, uncorrected. <c>Truth</c> is Y's value, when Y's true profile has one.</summary>
internal sealed record ProfileSpread(double? Truth, Spread Spread);

/// <summary>What a box plot needs. The whiskers end at the last values within 1.5 interquartile ranges of the box.</summary>
internal sealed record Spread(
    double Mean, double Sd, double Min, double LowerWhisker, double Q1, double Median, double Q3, double UpperWhisker,
    double Max);

/// <summary>
/// Percentages of the studies. With planted outliers (each of <c>Size</c> residual SDs) a study counts when all of them
/// are found; with none it counts when anything is, so the rates are false alarms.
/// </summary>
internal sealed record OutlierRates(int Planted, double? Size, int Failures, double Flagged, double Confirmed);
