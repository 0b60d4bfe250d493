namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// What only the user can settle, and should before seeing a verdict. <c>Kind</c> is "groups" for rows that differ in a column
/// and would be pooled, or "ids" for ids that repeat. <c>Values</c> are the first few of the column.
/// </summary>
internal sealed record Question(string Kind, int File, string Column, string Name, string[] Values)
{
    private const int MostValues = 6;

    // A column that names groups has each name several times; one of comments or times does not.
    private const int RowsToAValue = 3;

    /// <summary><paramref name="rows"/> are those in use, and <paramref name="unused"/> the columns without a role.</summary>
    public static IEnumerable<Question> Of(Table table, int file, PairColumns found, IEnumerable<Column> unused, int[] rows)
    {
        string? Key(int row, Column? column) => table.Text(row, column)?.ToUpperInvariant();
        bool Varies(IEnumerable<int> among, Column column) =>
            among.Select(row => Key(row, column)).OfType<string>().Distinct().Skip(1).Any();
        Question About(string kind, Column column, IEnumerable<int> among) => new(
            kind, file, table.KeyOf(column), column.Name,
            [.. among.Select(row => table.Text(row, column)).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase)
                .Take(MostValues)]);

        var groups = rows.ToLookup(row => Key(row, found.By));
        var repeats = rows.Where(row => Key(row, found.Id) is not null)
            .GroupBy(row => (Key(row, found.Id), Key(row, found.By), Key(row, found.X.Instrument)))
            .Where(same => same.Skip(1).Any()).ToList();
        foreach (Column column in unused.OrderByDescending(table.Kinds.NamesGroups))
        {
            bool isPooled = table.Kinds.NamesGroups(column)
                ? groups.Any(group => Varies(group, column))
                : !HeaderWords.IsDesign(column.Name) && !ReplicateHeaders.CountsReplicates(column)
                    && 2 * repeats.Count(same => Varies(same, column)) > repeats.Count
                    && RowsToAValue * rows.DistinctBy(row => Key(row, column)).Count() <= rows.Length;
            if (isPooled)
            {
                yield return About("groups", column, rows);
            }
        }

        int[] repeated = found is { Merges: false, Id: { } id } && HeaderWords.IsId(id.Name)
            ? [.. repeats.Select(same => same.First()).Where(row => !Names.IsPlaceholder(table.Cell(row, id)))]
            : [];
        if (repeated.Length > 0)
        {
            yield return About("ids", found.Id!, repeated);
        }
    }
}
