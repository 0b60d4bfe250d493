namespace PrecisionDeming.Studies;

/// <summary>Which columns of a precision study hold what, the claims, and the form to fit. Null is found by its header.</summary>
internal sealed record PrecisionTable
{
    public string? Mean { get; init; }

    public string? Sd { get; init; }

    public string? Variance { get; init; }

    /// <summary>In percent.</summary>
    public string? Cv { get; init; }

    /// <summary>A column, or one number for all levels.</summary>
    public string? ReadingCount { get; init; }

    /// <summary>A column, or one number for all levels.</summary>
    public string? DegreesOfFreedom { get; init; }

    /// <summary>Columns of raw replicates.</summary>
    public IReadOnlyList<string> Replicates { get; init; } = [];

    /// <summary>Columns that each hold the readings of one level.</summary>
    public IReadOnlyList<string> LevelColumns { get; init; } = [];

    /// <summary>One for all levels, or one for each in rising order.</summary>
    public IReadOnlyList<PrecisionClaim> ClaimedRepeatability { get; init; } = [];

    /// <summary>One for all levels, or one for each in rising order.</summary>
    public IReadOnlyList<PrecisionClaim> ClaimedWithinLab { get; init; } = [];

    /// <summary>A form by its name; null ranks them all.</summary>
    public string? Model { get; init; }
}
