namespace PrecisionDeming.Input;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its place from 0; users count from 1, as a spreadsheet does.</param>
/// <param name="Name">Its header, or "Column 2" where it has none.</param>
/// <param name="Unit">From the units row or the end of the header.</param>
/// <param name="Aliases">Shorter names that it also answers to: each line of a two-row header, the name without its unit.</param>
internal sealed record Column(int Index, string Name, string? Unit, IReadOnlyList<string> Aliases)
{
    /// <summary>What stands between the parts of a key.</summary>
    public const string Joint = " / ";

    /// <summary>The file has no such cells: they are the titles of its blocks, or a key of several columns.</summary>
    public bool IsMade { get; init; }

    /// <summary>The columns whose cells together make this key; null for any other column.</summary>
    public IReadOnlyList<Column>? Parts { get; private init; }

    public bool IsNamed => Aliases.Count > 0;

    /// <summary>The words for its header when a message names the column.</summary>
    public string Quoted => Wording.Quote(Name);

    /// <summary>The key that these columns make together, which is none of the table's columns; one is its own key.</summary>
    public static Column? Key(IEnumerable<Column?> columns) => Spread(columns).Distinct().ToArray() switch
    {
        [] => null,
        [var only] => only,
        var parts => new(int.MaxValue, string.Join(Joint, parts.Select(part => part.Name)), null, [])
        {
            IsMade = true,
            Parts = parts,
        },
    };

    /// <summary>The columns, with each key's parts in its place.</summary>
    public static IEnumerable<Column> Spread(IEnumerable<Column?> columns) =>
        columns.OfType<Column>().SelectMany(column => column.Parts ?? [column]);

    public bool AnswersTo(string name) => Aliases.Append(Name).Any(alias => Vocabulary.SameName(alias, name));
}
