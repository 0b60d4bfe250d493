using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>What the verdict rests on. A check that does not apply is null.</summary>
internal sealed record ChecksResult(
    StraightnessResult? Straightness, CheckResult? Ties, CheckResult? Lambda, CheckResult? Outliers, CheckResult? Exclusions,
    CheckResult? Range, CheckResult? Reading, CheckResult? Runs)
{
    /// <summary>Those that apply, the gravest first.</summary>
    [JsonIgnore]
    public IReadOnlyList<CheckResult> All { get; init; } = [];
}

/// <summary><c>Holds</c> is null without a verdict. <c>DecisionLevels</c> has the bias in this view, where it has one.</summary>
internal record CheckResult(
    [property: JsonIgnore] string Name, bool? Holds, string Message, IReadOnlyList<LevelBias> DecisionLevels);

/// <summary><c>OutliersLeftOut</c> counts the samples that the test went without.</summary>
internal sealed record StraightnessResult : CheckResult
{
    public StraightnessResult(CheckResult check, double p, int outliersLeftOut)
        : base(check) => (P, OutliersLeftOut) = (p, outliersLeftOut);

    public double P { get; }

    public int OutliersLeftOut { get; }

    [JsonIgnore]
    public bool IsRejected { get; init; }
}

internal sealed record LevelBias(double Level, Estimate Bias, Verdict? Verdict);

/// <summary>What would settle an inconclusive verdict. Both counts are null when more would not.</summary>
internal sealed record OutlookResult(int? MoreSamples, int? MoreRuns, string Message);

/// <summary>The finest step on which each method's readings lie. <c>Coarse</c>: it is not small against the scatter.</summary>
internal sealed record ResolutionResult(double? X, double? Y, bool? Coarse);

/// <summary>The runs that the limits allow for.</summary>
internal sealed record RunsResult(string Column, int Count);
