using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>The result of comparing three or more instruments: one comparison for each sheet and group.</summary>
internal sealed record InstrumentsResult : ResultToSign
{
    public required IReadOnlyList<InstrumentComparison> Comparisons { get; init; }

    public override IReadOnlyList<JudgedAnalysis> Parts() => Comparisons;

    public override ResultToSign With(Func<JudgedAnalysis, JudgedAnalysis> change) =>
        this with { Comparisons = [.. Comparisons.Select(change).Cast<InstrumentComparison>()] };
}

/// <summary>Without a reference, its total error counts samples, each by the spread of its readings.</summary>
internal sealed record InstrumentComparison : JudgedAnalysis
{
    /// <summary>The instrument that the others are judged against; null when every pair is judged.</summary>
    public string? Reference { get; init; }

    /// <summary>The range of the consensus.</summary>
    public ValueRange? Range { get; init; }

    /// <summary>The lowest correlation between two instruments, over the samples that both have.</summary>
    [JsonIgnore]
    public double? LeastPearson { get; init; }

    /// <summary>The one instrument that stands apart from the rest, if one does.</summary>
    public string? StandsApart { get; init; }

    public IReadOnlyList<InstrumentResult> Instruments { get; init; } = [];

    public IReadOnlyList<PairResult> Pairs { get; init; } = [];

    public IReadOnlyList<WildResult> WildReadings { get; init; } = [];

    /// <summary>Present when a report needs them.</summary>
    [JsonIgnore]
    public InstrumentSamples? Samples { get; init; }

    internal override bool HasLevels => Pairs is [{ DecisionLevels: [_, ..] }, ..];

    internal override IReadOnlyList<string?>? SampleIds => Samples?.Id;

    protected override Standing StandingOfBias() => Standings.OfPairs(this);
}

/// <summary>An instrument's line against the consensus. The SD of one reading at x is √(σ² + κ²x²).</summary>
internal sealed record InstrumentResult(
    string Name, int N, Estimate Intercept, Estimate Slope, SigmaKappa Profile, IReadOnlyList<InstrumentLevel> DecisionLevels)
{
    /// <summary>The CV at the highest consensus.</summary>
    [JsonIgnore]
    public double? TopCvPercent { get; init; }

    /// <summary>Its bias against the consensus across the range.</summary>
    [JsonIgnore]
    public IReadOnlyList<InstrumentLevel> Line { get; init; } = [];

    [JsonIgnore]
    public IReadOnlyList<PrecisionPoint> Precision { get; init; } = [];
}

internal sealed record InstrumentLevel(double Level, Estimate Bias, Estimate? PercentBias);

/// <summary>The bias is what <c>Y</c> reads less what <c>X</c> reads.</summary>
internal sealed record PairResult(string X, string Y, Verdict? Verdict, IReadOnlyList<PairLevel> DecisionLevels);

internal sealed record PairLevel(
    double Level, Estimate Bias, Estimate? PercentBias, double? Allowable, Verdict? Verdict, Verdict? LineVerdict)
{
    /// <inheritdoc cref="LevelResult.Basis"/>
    public string Basis { get; init; } = "line";

    /// <inheritdoc cref="LevelResult.JudgedBias"/>
    public Estimate JudgedBias { get; init; } = Bias;

    public Estimate? JudgedPercentBias => JudgedBias.AsPercentOf(Level);
}

/// <summary>
/// <c>P</c> is the chance of so wild a reading anywhere in a clean study. <c>Rivals</c> may be at fault in its place.
/// </summary>
internal sealed record WildResult(
    int Row, string? Id, string Instrument, double Reading, double Expected, double Z, double P, IReadOnlyList<string> Rivals);

/// <summary>Each sample's consensus, and for each instrument its readings and their distance from that. A gap is NaN.</summary>
internal sealed record InstrumentSamples(
    IReadOnlyList<string> Names, IReadOnlyList<int> Row, IReadOnlyList<string?> Id, IReadOnlyList<double> Consensus,
    IReadOnlyList<double[]> Readings, IReadOnlyList<double[]> Differences, IReadOnlyList<double[]> PercentDifferences);
