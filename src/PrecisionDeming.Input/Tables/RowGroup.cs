namespace PrecisionDeming.Input;

/// <summary>The rows that share a value of the group column; without one, all rows.</summary>
/// <param name="Name">The value.</param>
/// <param name="Rows">The table's rows, in order.</param>
/// <param name="Strays">The rows of no group, which the first group lists.</param>
internal sealed record RowGroup(string? Name, List<int> Rows, List<UnusedRow> Strays)
{
    public const int MostGroups = 10_000;

    /// <summary>Rows that belong to no group are listed with the first one, so that each is accounted for once.</summary>
    public static List<RowGroup> Split(Table table, Column? by, Column? id, RowScreen screen, Remarks remarks)
    {
        if (by is null)
        {
            return [new(null, [.. Enumerable.Range(0, table.RowCount)], [])];
        }

        var groups = new List<RowGroup>();
        var known = new Dictionary<string, List<int>>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        var strays = new List<UnusedRow>();
        int blank = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            var name = table.Cell(row, by);
            string? reason = screen.Reason(row);
            if (known.TryGetValue(name, out var rows))
            {
                rows.Add(row);
            }
            else if (!name.IsEmpty && known.TryGetValue(Names.Tidy(name.ToString()), out rows))
            {
                (known[name] = rows).Add(row);
            }
            else if (reason is not null || name.IsEmpty)
            {
                blank += reason is null ? 1 : 0;
                reason ??= $"{Wording.Cut(by.Name)} is blank, so the row is in no group";
                strays.Add(UnusedRow.Whole(table, row, id, reason));
            }
            else
            {
                groups.Add(new(name.ToString(), known[name] = known[Names.Tidy(name.ToString())] = [row], []));
            }

            if (groups.Count > MostGroups)
            {
                throw new InputException(
                    $"Column {by.Quoted} has more than {MostGroups} values, the limit for {Term.By}.", Term.By);
            }
        }

        if (blank > 0)
        {
            remarks.Doubt("blank-group", $"{by.Quoted} is blank in {Wording.Count(blank, "row")}, left out and listed with the "
                + "first group. Fill in the group on every row.");
        }

        if (groups.Count == 0)
        {
            throw new InputException($"Column {by.Quoted} names no groups.", Term.By);
        }

        // A control that precedes its analyte's first sample is still that analyte's.
        foreach (var stray in strays)
        {
            int row = table.RowWithNumber(stray.Row)!.Value;
            if (screen.IsFiltered(row) && known.TryGetValue(table.Cell(row, by), out var rows))
            {
                rows.Add(row);
            }
            else
            {
                groups[0].Strays.Add(stray);
            }
        }

        groups.ForEach(group => group.Rows.Sort());
        return groups;
    }

    /// <summary>The entries with the group's strays, in row order.</summary>
    public List<UnusedRow> WithStrays(List<UnusedRow> unused) =>
        Strays.Count == 0 ? unused : [.. unused.Concat(Strays).OrderBy(entry => entry.Row)];
}
