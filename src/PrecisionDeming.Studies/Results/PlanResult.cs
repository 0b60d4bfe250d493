namespace PrecisionDeming.Studies.Results;

/// <summary>The result of <c>plan</c>. Percentages run from 0 to 100.</summary>
internal sealed record PlanResult : RunResult
{
    /// <summary>The samples needed; null when no study up to <see cref="MaxN"/> reaches the goal.</summary>
    public required int? N { get; init; }

    /// <summary>
    /// The samples that give the same chance of a verdict that is also robust; null without an allowable bias, or when no size
    /// that was tried does.
    /// </summary>
    public int? RobustN { get; init; }

    /// <summary>Simulations with every check, in rising order of size. The first is at <see cref="N"/>.</summary>
    public IReadOnlyList<PlanRobustness> RobustChecks { get; init; } = [];

    public required int MaxN { get; init; }

    /// <summary>The goal as a phrase: "a half-width of at most 0.5 at 12".</summary>
    public required string Goal { get; init; }

    /// <summary>What the plan takes for true, each a whole sentence.</summary>
    public required IReadOnlyList<string> Assumptions { get; init; }

    public required string Method { get; init; }

    public required double Confidence { get; init; }

    /// <summary>Full simulations, limits included, in rising order of size. One of them is at <see cref="N"/>.</summary>
    public required IReadOnlyList<PlanCheck> Checks { get; init; }

    public Notice? Failure { get; init; }

    public IReadOnlyList<ExcludedRow> Excluded { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary><c>AcceptableChance</c> is for all levels together, and null without an allowable bias.</summary>
internal sealed record PlanCheck(int N, int Runs, int Failures, double? AcceptableChance, IReadOnlyList<PlanLevel> Levels);

/// <summary><c>HalfWidth</c> is the mean over the simulated studies; nine in ten stay under <c>HalfWidth90</c>.</summary>
internal sealed record PlanLevel(double Level, double HalfWidth, double HalfWidth90);

internal sealed record PlanRobustness(int N, double RobustChance);
