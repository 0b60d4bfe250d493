using System.Text.Json.Serialization;
using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Results;

/// <summary>
/// What the verdict rests on, by the names of the checks and the gravest first. One that does not apply is null.
/// </summary>
internal sealed class ChecksResult : OrderedDictionary<string, CheckResult?>
{
    /// <summary>Those that apply.</summary>
    public IEnumerable<CheckResult> All => Values.OfType<CheckResult>();

    public IEnumerable<string> Failures => All.Where(check => check.Holds == false).Select(check => check.Message);

    public CheckResult? Straightness => TryGetValue("straightness", out CheckResult? check) ? check : null;

    /// <summary>Why each of the others does not apply.</summary>
    public OrderedDictionary<string, string> Reasons { get; } = [];
}

/// <summary><c>Holds</c> is null without a verdict. <c>DecisionLevels</c> has the bias in this view, where it has one.</summary>
internal sealed record CheckResult(
    [property: JsonIgnore] string? View, bool? Holds, string Message, IReadOnlyList<LevelBias> DecisionLevels)
{
    public double? P { get; init; }

    /// <summary>The samples that the test of straightness went without.</summary>
    public int? OutliersLeftOut { get; init; }

    public string? Column { get; init; }

    /// <summary>The value of that column that is furthest off.</summary>
    public string? Group { get; init; }

    /// <summary>The samples that speak against the verdict, and are in no fit.</summary>
    public IReadOnlyList<FaultySample>? Samples { get; init; }

    internal Check? Kind { get; init; }

    /// <summary>The settings that would settle the check, if one were given <see cref="Column"/>.</summary>
    internal IReadOnlyList<Setting> Steps { get; init; } = [];

    /// <summary>Whether it speaks against the figures, with or without a verdict on them.</summary>
    internal bool Fails { get; init; }

    /// <summary>Whether the test of straightness found a bend, or a trend.</summary>
    internal bool IsRejected => P < Bends.Straightness.Significance;
}

/// <summary>
/// Both results as they were typed. <c>Unreadable</c> is the one that cannot be read; null where they are discordant.
/// </summary>
internal sealed record FaultySample(int Row, string? Id, string X, string Y, string? Unreadable);

internal sealed record LevelBias(double Level, Estimate Bias, Verdict? Verdict);

/// <summary>What would settle an inconclusive verdict. Both counts are null when more would not.</summary>
internal sealed record OutlookResult(int? MoreSamples, int? MoreRuns, string Message, Verdict Leans);

/// <summary>The finest step on which each method's readings lie. <c>Coarse</c>: it is not small against the scatter.</summary>
internal sealed record ResolutionResult(double? X, double? Y, bool? Coarse);

/// <summary>The runs that the limits allow for.</summary>
internal sealed record RunsResult(string Column, int Count);
