namespace PrecisionDeming.Input;

/// <summary>
/// Which columns hold what, each by name or else by number. What is left out is found where that is plain. Each property
/// means what the one of its name does in a study's definition.
/// </summary>
internal sealed record Layout
{
    public string? X { get; init; }

    /// <summary>Every new method: the first, and any further ones.</summary>
    public IReadOnlyList<string> Y { get; init; } = [];

    public IReadOnlyList<string> XReplicates { get; init; } = [];

    public IReadOnlyList<string> YReplicates { get; init; } = [];

    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<string> FurtherValues { get; init; } = [];

    public IReadOnlyList<string> Replicates { get; init; } = [];

    public IReadOnlyList<string> LevelColumns { get; init; } = [];

    public IReadOnlyList<string> FurtherId { get; init; } = [];

    public IReadOnlyList<string> FurtherBy { get; init; } = [];

    public IReadOnlyList<string> FurtherInstrument { get; init; } = [];

    public IReadOnlyList<string> FurtherYId { get; init; } = [];

    public IReadOnlyList<string> FurtherYBy { get; init; } = [];

    public IReadOnlyList<string> FurtherYInstrument { get; init; } = [];

    public IReadOnlyList<string> Missing { get; init; } = [];

    public IReadOnlyList<string> Below { get; init; } = [];

    public IReadOnlyList<NamePair> Same { get; init; } = [];

    public string? Id { get; init; }

    public string? Instrument { get; init; }

    public string? Value { get; init; }

    public string? By { get; init; }

    public string? RunColumn { get; init; }

    public string? XSd { get; init; }

    public string? YSd { get; init; }

    public string? YId { get; init; }

    public string? YValue { get; init; }

    public string? YInstrument { get; init; }

    public string? YBy { get; init; }

    public string? Mean { get; init; }

    public string? Sd { get; init; }

    public string? Variance { get; init; }

    public string? Cv { get; init; }

    public string? ReadingCount { get; init; }

    public string? DegreesOfFreedom { get; init; }

    public IReadOnlyList<RowCondition> Where { get; init; } = [];

    public IReadOnlyList<ExclusionRequest> Exclusions { get; init; } = [];

    /// <summary>What another file calls a name of the first.</summary>
    public string? Partner(string? name) =>
        Same.FirstOrDefault(names => name is not null && Vocabulary.SameName(names.X, name))?.Y ?? name;

    /// <summary>For a file after the first, in which a condition on an analyte also holds for its other names.</summary>
    public IReadOnlyList<RowCondition> WhereWithPartners() =>
    [
        .. Where,
        .. from condition in Where
           from names in Same
           where Vocabulary.SameName(names.X, condition.Value)
           select condition with { Value = names.Y },
    ];

    public Column? IdIn(Table table) => table.FindKey(Id, FurtherId, Term.Id);

    public Column? ByIn(Table table) => table.FindKey(By, FurtherBy, Term.By);

    public Column? InstrumentIn(Table table) => table.FindKey(Instrument, FurtherInstrument, Term.Instrument);
}

/// <summary>
/// <c>Target</c> is <c>ID</c>, <c>row=N</c> or <c>row=Sheet!N</c>. Without a <c>Reason</c>, one may follow it after a colon.
/// </summary>
internal sealed record ExclusionRequest(string Target, string? Reason = null);

/// <summary>The first file's name for an analyte, and another file's.</summary>
internal sealed record NamePair(string X, string Y);
