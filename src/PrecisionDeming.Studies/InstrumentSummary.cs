namespace PrecisionDeming.Studies;

/// <summary>The headline figures of three or more instruments on one set of samples. What does not exist is null.</summary>
public sealed class InstrumentSummary
{
    private readonly InstrumentComparison _result;

    internal InstrumentSummary(InstrumentComparison result) => _result = result;

    /// <summary>Its sheet and group, or the instruments' names.</summary>
    public string Name => _result.Name;

    /// <inheritdoc cref="AnalysisSummary.SampleCount"/>
    public int SampleCount => _result.N;

    /// <inheritdoc cref="AnalysisSummary.Failure"/>
    public Notice? Failure => _result.Failure;

    /// <summary>Each pair that was judged.</summary>
    public IReadOnlyList<PairSummary> Pairs => [.. _result.Pairs.Select(pair => new PairSummary(pair))];

    /// <summary>The verdict of the worst pair; null without levels and an allowable bias.</summary>
    public Verdict? Verdict => _result.Verdict;

    /// <summary>The one instrument that stands apart from the rest, if one does.</summary>
    public string? StandsApart => _result.StandsApart;

    /// <summary>The verdicts on each pair and on single results together, and what they rest on.</summary>
    public Standing Standing => field ??= _result.Standing;

    /// <inheritdoc cref="Standing.IsAcceptableAndRobust"/>
    public bool IsAcceptableAndRobust => Standing.IsAcceptableAndRobust;

    /// <inheritdoc cref="AnalysisSummary.Reservations"/>
    public IReadOnlyList<string> Reservations => Standing.Reservations;

    /// <inheritdoc cref="AnalysisSummary.Excluded"/>
    public IReadOnlyList<ExcludedRow> Excluded => [.. _result.Excluded];

    /// <inheritdoc cref="AnalysisSummary.Warnings"/>
    public IReadOnlyList<Notice> Warnings => [.. _result.Warnings];
}

/// <summary>What one instrument, Y, reads less what another, X, reads.</summary>
public sealed class PairSummary
{
    internal PairSummary(PairResult pair) => (X, Y, Levels) =
        (pair.X, pair.Y,
            [.. pair.DecisionLevels.Select(
                level => new LevelSummary(level.Level, level.Bias, level.JudgedBias, level.Verdict, null))]);

    /// <summary>The first instrument, or the reference.</summary>
    public string X { get; }

    /// <summary>The second.</summary>
    public string Y { get; }

    /// <summary>The bias at each decision level.</summary>
    public IReadOnlyList<LevelSummary> Levels { get; }
}
