using PrecisionDeming.Agreement;

namespace PrecisionDeming.Checks;

/// <summary>What the file holds besides the samples that were fitted. Values are on the scale of the analysis.</summary>
internal sealed record FileEvidence
{
    /// <summary>The warnings that doubt which rows, columns or units belong.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Each sample's run, by a column that looks like one but that the user did not name.</summary>
    public (string Column, int[] Of)? LikelyRuns { get; init; }

    /// <summary>Each method's own runs, where they cut across the named or likely ones.</summary>
    public IReadOnlyList<int[]> CrossingRuns { get; init; } = [];

    public IReadOnlyList<Grouping> Groupings { get; init; } = [];

    public IReadOnlyList<UnusedPair> Unused { get; init; } = [];
}

/// <summary>A column without a role, and the readings paired within each of its values, which <c>Names</c> lists.</summary>
internal sealed record Grouping(string Column, IReadOnlyList<string> Names, IReadOnlyList<(int Group, double X, double Y)> Pairs)
{
    /// <summary>Each pair's run, where the limits allow for runs.</summary>
    public int[]? Runs { get; init; }
}

/// <summary>A pair with a result that is a bound or cannot be read, and so is in no fit.</summary>
/// <param name="Row">Its row in the file.</param>
/// <param name="Label">The sample with both its results, as they were typed.</param>
/// <param name="X">Where X lies; anywhere, if it cannot be read.</param>
/// <param name="Y">The same for Y.</param>
internal sealed record UnusedPair(int Row, string Label, Interval X, Interval Y)
{
    public bool IsUnreadable => X.IsOpen || Y.IsOpen;
}
