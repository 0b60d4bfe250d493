using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>
/// The result of <c>fit</c> (one analysis for each set of samples) or of <c>compare</c> (one for each method too).
/// </summary>
internal sealed record ComparisonResult : ResultToSign
{
    public required IReadOnlyList<AnalysisResult> Analyses { get; init; }

    /// <summary>For <c>compare</c>, one for each set of samples; null for <c>fit</c>.</summary>
    public IReadOnlyList<Recommendation>? Recommendations { get; init; }

    public override Standing Standing => Recommendations is null ? Together : Together.AsRivals();

    public override IReadOnlyList<JudgedAnalysis> Parts() => Analyses;

    public override ResultToSign With(Func<JudgedAnalysis, JudgedAnalysis> change) =>
        this with { Analyses = [.. Analyses.Select(change).Cast<AnalysisResult>()] };
}

/// <summary>
/// Which method suits the samples called <c>Name</c>, and why in one sentence. <c>Method</c> is null when none does.
/// </summary>
internal sealed record Recommendation(string Name, string? Method, string Reason);

/// <summary>One method applied to one set of samples.</summary>
internal sealed record AnalysisResult : JudgedAnalysis
{
    public required string X { get; init; }

    public required string Y { get; init; }

    /// <summary>The headers of each method's further columns of replicates.</summary>
    [JsonIgnore]
    public (string[] X, string[] Y) FurtherColumns { get; init; } = ([], []);

    /// <summary>
    /// Whether the analysis is of log₁₀ of the results. All but the levels and <see cref="Between"/> are then in log₁₀.
    /// </summary>
    public bool Log { get; init; }

    /// <summary>The unit on the scale of the analysis.</summary>
    [JsonIgnore]
    public string? ScaleUnit => Log ? $"log10 {Unit}".TrimEnd() : Unit;

    /// <summary>Whether slow parts were left out, so that there is no verdict yet.</summary>
    [JsonIgnore]
    public bool IsDraft { get; init; }

    /// <summary>The method's name.</summary>
    public required string Method { get; init; }

    [JsonIgnore]
    public StudyMethod Described => StudyMethod.Named(Method) ?? throw new InvalidOperationException($"No method is {Method}.");

    /// <summary>Variance of X over variance of Y; null for methods without one.</summary>
    public double? Lambda { get; init; }

    /// <summary>"default", "given" or "replicates".</summary>
    public string? LambdaSource { get; init; }

    /// <summary>λ's direction in words, as other tools use its inverse.</summary>
    public string? LambdaMeaning => Lambda is null ? null : "variance of X over variance of Y";

    /// <summary>"jackknife", "linear-jackknife", "bootstrap", "bca" or "analytic".</summary>
    public string? IntervalMethod { get; init; }

    /// <summary>
    /// Present when any limit comes from resampling, as those of the slope-median methods do at decision levels.
    /// </summary>
    public BootstrapResult? Bootstrap { get; init; }

    public required int Seed { get; init; }

    /// <summary>The range that the samples were narrowed to.</summary>
    public ValueRange? Between { get; init; }

    public ResolutionResult? Resolution { get; init; }

    public ValueRange? XRange { get; init; }

    public ValueRange? YRange { get; init; }

    public double? Pearson { get; init; }

    public double? Spearman { get; init; }

    /// <summary>Levels from the range of the samples, where an allowable bias has none. Nothing is judged at them.</summary>
    public IReadOnlyList<double>? OfferedLevels { get; init; }

    public ReferenceIntervalResult? ReferenceInterval { get; init; }

    /// <summary>Null where the relation bends, or Y does not rise with X.</summary>
    public CorrectionResult? Correction { get; init; }

    /// <summary>Lin's coefficient.</summary>
    public Estimate? ConcordanceCorrelation { get; init; }

    public ChainResult? Chain { get; init; }

    /// <summary>Whether this is the analysis of all groups together.</summary>
    public bool Pooled { get; init; }

    /// <summary>Whether the relation bends, so that the bias comes from the samples near each level.</summary>
    [JsonIgnore]
    public bool IsLocal { get; init; }

    /// <summary>Whether the equivalents come from a curve, because the relation bends.</summary>
    [JsonIgnore]
    public bool IsConvertedByCurve { get; init; }

    /// <summary>Its samples and settings, where a chain needs them.</summary>
    internal Analysis.PreparedData? Data { get; init; }

    /// <summary>What Y reads at any position, likewise.</summary>
    [JsonIgnore]
    public Func<double, Estimate>? Predict { get; init; }

    public Estimate? Intercept { get; init; }

    public Estimate? Slope { get; init; }

    public double? Covariance { get; init; }

    /// <summary>P of the joint test of intercept 0 and slope 1. A large value does not show agreement.</summary>
    public double? IdentityP { get; init; }

    public FittedProfileResult? Profile { get; init; }

    public GivenProfilesResult? GivenProfiles { get; init; }

    public IReadOnlyList<LevelResult> DecisionLevels { get; init; } = [];

    public ResidualsResult? Residuals { get; init; }

    public DifferencesResult? Differences { get; init; }

    public OutliersResult? Outliers { get; init; }

    /// <summary>Present when a report or <c>--samples</c> needs it.</summary>
    [JsonIgnore]
    public SampleValues? SampleValues { get; init; }

    /// <summary>Present when a report needs it.</summary>
    [JsonIgnore]
    public Curves? Curves { get; init; }

    internal override bool HasLevels => DecisionLevels.Count > 0;

    internal override IReadOnlyList<string?>? SampleIds => SampleValues?.Id;

    protected override Standing StandingOfBias() =>
        Standings.AtLevels(Name, this, DecisionLevels.Select(at => (at.Level, at.Verdict)));
}

internal sealed record BootstrapResult(int Resamples, int Failed);

internal sealed record AllowableResult(double? Absolute, double? Percent);

/// <summary>The line at one concentration. <c>Allowable</c> is in the measurand's unit; there is no percent bias at 0.</summary>
internal sealed record LevelResult(
    double Level, Estimate Predicted, Estimate Bias, Estimate? PercentBias, double? Allowable, Verdict? Verdict)
{
    public Verdict? LineVerdict { get; init; }

    /// <summary>What the verdict is given on: "line", "mean", or "local" for the samples near the level.</summary>
    public string Basis { get; init; } = "line";

    /// <summary>The bias by that.</summary>
    public Estimate JudgedBias => Judged.Bias;

    public Estimate? JudgedPercentBias => Judged.PercentBias;

    /// <summary>The same level by the curve, where the relation bends.</summary>
    internal LevelResult? Local { get; init; }

    /// <summary>This level, with the figures that its verdict is given on.</summary>
    internal LevelResult Judged => Local is not { } near ? this : this with
    {
        Predicted = near.Predicted,
        Bias = near.Bias,
        PercentBias = near.PercentBias,
        Ratio = near.Ratio,
        Local = null,
    };

    /// <summary>Y over X, where the analysis is of logarithms.</summary>
    public Estimate? Ratio { get; init; }

    /// <summary>What Y reads here, in the unit of the results, and by the curve where the relation bends.</summary>
    public Estimate? Equivalent { get; init; }

    /// <summary>In a chain, the bias against the first lot.</summary>
    public Estimate? CumulativeBias { get; init; }

    public Estimate? CumulativePercentBias { get; init; }

    public Verdict? CumulativeVerdict { get; init; }

    internal double? AllowableDrift { get; init; }

    public AgreementResult? Agreement { get; init; }

    public ConcordanceResult? Concordance { get; init; }

    /// <summary>The level on the scale of the analysis.</summary>
    [JsonIgnore]
    public double Position { get; init; } = Level;

    /// <summary>The allowable total error here, for a plot.</summary>
    [JsonIgnore]
    public double? AllowableError { get; init; }
}

/// <summary>
/// The profile of Y that the fit estimated: as the likelihood gives it, and times √2, which is the real SD. With given
/// profiles only −2 log likelihood exists.
/// </summary>
internal sealed record FittedProfileResult(LikelihoodResult Likelihood, SigmaKappa? Corrected);

internal sealed record LikelihoodResult(double? Sigma, double? Kappa, double? Minus2LogLikelihood);

internal sealed record SigmaKappa(double Sigma, double Kappa);

internal sealed record GivenProfilesResult(GivenProfile X, GivenProfile Y);

/// <summary><c>Source</c> is a phrase such as "fitted to precision.csv". <c>Formula</c> is null for a column of SDs.</summary>
internal sealed record GivenProfile(string Source, string? Formula);
