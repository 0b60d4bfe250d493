namespace PrecisionDeming.Input;

/// <summary>Which columns hold what where several instruments are compared. What is left out is found if plain.</summary>
internal sealed record InstrumentLayout
{
    /// <summary>
    /// The instruments' columns or, in a long table, their names. With a file for each instrument, the column of results:
    /// one name for all files, or one for each.
    /// </summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <inheritdoc cref="PairLayout.Id"/>
    public string? Id { get; init; }

    /// <inheritdoc cref="PairLayout.Instrument"/>
    public string? Instrument { get; init; }

    /// <summary>The column of results, in a long table or in each instrument's file.</summary>
    public string? Value { get; init; }

    /// <inheritdoc cref="PairLayout.By"/>
    public string? By { get; init; }

    /// <inheritdoc cref="PairLayout.Where"/>
    public IReadOnlyList<RowCondition> Where { get; init; } = [];

    /// <inheritdoc cref="PairLayout.Exclusions"/>
    public IReadOnlyList<ExclusionRequest> Exclusions { get; init; } = [];
}
