namespace PrecisionDeming.Input;

/// <summary>Which columns hold what, each by name or else by number. What is left out is found where that is plain.</summary>
internal sealed record PairLayout
{
    /// <summary>The comparative method's column or, in a long table, its instrument.</summary>
    public string? X { get; init; }

    /// <summary>The candidates' columns or instruments; each gives a study of its own.</summary>
    public IReadOnlyList<string> Y { get; init; } = [];

    /// <summary>Further replicate columns of X.</summary>
    public IReadOnlyList<string> XReplicates { get; init; } = [];

    /// <summary>Further replicate columns of the one candidate.</summary>
    public IReadOnlyList<string> YReplicates { get; init; } = [];

    /// <summary>The sample column. Rows of one group that share an id are replicates.</summary>
    public string? Id { get; init; }

    /// <summary>The column of a long table that names each row's instrument.</summary>
    public string? Instrument { get; init; }

    /// <summary>The column of a long table that holds the results.</summary>
    public string? Value { get; init; }

    /// <summary>More such columns; each gives studies of its own.</summary>
    public IReadOnlyList<string> FurtherValues { get; init; } = [];

    /// <summary>The column each of whose values gives a study.</summary>
    public string? By { get; init; }

    /// <summary>The column with each sample's day, run or lot.</summary>
    public string? RunColumn { get; init; }

    /// <summary>The column with the SD of each X reading.</summary>
    public string? XSd { get; init; }

    /// <summary>The column with the SD of each Y reading.</summary>
    public string? YSd { get; init; }

    /// <summary>The sample column of the second file, where it is named otherwise.</summary>
    public string? YId { get; init; }

    /// <summary>Its column of results, likewise.</summary>
    public string? YValue { get; init; }

    /// <summary>Its instrument column, likewise.</summary>
    public string? YInstrument { get; init; }

    /// <summary>Its group column, likewise.</summary>
    public string? YBy { get; init; }

    /// <summary>What the rows to use must meet.</summary>
    public IReadOnlyList<RowCondition> Where { get; init; } = [];

    /// <summary>Samples to leave out.</summary>
    public IReadOnlyList<ExclusionRequest> Exclusions { get; init; } = [];
}

/// <summary>
/// <c>Target</c> is <c>ID</c>, <c>row=N</c> or <c>row=Sheet!N</c>. Without a <c>Reason</c>, one may follow it after a colon.
/// </summary>
internal sealed record ExclusionRequest(string Target, string? Reason = null);
