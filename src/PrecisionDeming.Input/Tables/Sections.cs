namespace PrecisionDeming.Input;

/// <summary>Finds the columns that the user named in a file of several sections, such as an instrument's log.</summary>
internal sealed class Sections(Grid grid, IReadOnlyList<string> named)
{
    private const int TellingRows = 5;

    /// <summary>A table for each part. Where none has the columns, it is made of those sections of a part that do.</summary>
    public static List<Table> Build(List<TableCells> parts, IReadOnlyList<string> named, GridBuilder builder)
    {
        // Sections of other widths may keep the whole from being a table at all.
        List<Lazy<Table>> wholes = parts.ConvertAll(part => new Lazy<Table>(part.Build));
        bool isFound = named.Count == 0 || wholes.Exists(whole => HasColumns(whole, named));
        return [.. parts.Zip(
            wholes, (part, whole) => (isFound ? null : new Sections(part.Grid, named).Cut(part, builder)) ?? whole.Value)];
    }

    private static bool HasColumns(Lazy<Table> whole, IReadOnlyList<string> named)
    {
        try
        {
            return named.All(name => whole.Value.TryFind(name, Term.X) is not null);
        }
        catch (InputException)
        {
            // The table was built, and has one of the names twice.
            return whole.IsValueCreated;
        }
    }

    private Table? Cut(TableCells part, GridBuilder limits)
    {
        var builder = limits.Fresh();
        List<string> spans = [];
        HashSet<int> others = [.. Enumerable.Range(0, grid.RowCount)];
        for (int row = 0, end = 0; row < grid.RowCount; row++)
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            if (!IsHeader(row))
            {
                continue;
            }

            // Its title comes with it, as that may name a block.
            int first = row > end && grid.Filled(row - 1).Length == 1 ? row - 1 : row, header = row;
            for (end = row + 1; end < grid.RowCount && !StartsAnother(end, header); end++)
            {
            }

            for (row = first; row < end; row++)
            {
                builder.Copy(grid, row, grid.Number(row));
                others.Remove(row);
            }

            spans.Add($"{grid.Number(first)} to {grid.Number(--row)}");
        }

        if (spans.Count == 0)
        {
            return null;
        }

        var remarks = part.Remarks.Copy();
        string aside = $"The columns that were named are in rows {Wording.Cut(string.Join(", ", spans))}, which leaves aside "
            + $"{Wording.Count(others.Count, "row")} of other sections.";
        remarks.Note(aside);
        if (grid.HasPairs(others))
        {
            remarks.Skip(PartKind.Block, $"the other sections of {part.Source.Place}", part.Source.File, aside);
        }

        var table = new Lazy<Table>((part with { Grid = builder.Finish(), Remarks = remarks }).Build);
        return HasColumns(table, named) ? table.Value : null;
    }

    // It has all the names, and a result under one of them.
    private bool IsHeader(int row)
    {
        List<int> places = [];
        foreach (string name in named)
        {
            int place = 0;
            for (; place < grid.Width(row) && !Answers(grid.Cell(row, place), name); place++)
            {
            }

            if (place == grid.Width(row))
            {
                return false;
            }

            places.Add(place);
        }

        return grid.Filled(row).Except(places).ToArray() is var others && 2 * Results(row, others) <= others.Length
            && Enumerable.Range(row + 1, Math.Min(TellingRows, grid.RowCount - row - 1)).Any(below => Results(below, places) > 0);
    }

    private static bool Answers(ReadOnlySpan<char> cell, string name) => !cell.IsEmpty
        && char.ToUpperInvariant(cell[0]) == char.ToUpperInvariant(name.TrimStart().FirstOrDefault())
        && (Vocabulary.SameName(cell.ToString(), name) || Vocabulary.SameName(Suffixes.SplitHeader(cell.ToString()).Name, name));

    // After a blank row or a title, a header of other names. What is less plain stays in the table, to be listed or warned of.
    private bool StartsAnother(int row, int header)
    {
        if (Results(row, grid.Filled(row)) > 0 || row == header + 1)
        {
            return false;
        }

        bool isTitled = grid.Filled(row).Length == 1 && row + 1 < grid.RowCount;
        int head = isTitled ? row + 1 : row;
        int[] cells = grid.Filled(head);
        bool afterGap = grid.Number(row) - grid.Number(row - 1) > 1;
        bool hasHeaderWord = cells.Any(column => HeaderWords.IsKnown(grid.Cell(head, column).ToString()));
        return (afterGap || isTitled) && cells.Length > 1 && Results(head, cells) == 0 && !IsHeader(head)
            && !Names.HasDigit(grid.Cell(head, cells[0]))
            && !cells.Any(column => Vocabulary.IsNoNumber(grid.Cell(head, column)) && grid.Cell(head, column) is not "#")
            && ((afterGap && isTitled) || hasHeaderWord || cells.Length > grid.Filled(header).Length);
    }

    private int Results(int row, IEnumerable<int> columns) =>
        columns.Count(column => Vocabulary.IsResultLike(grid.Cell(row, column)));
}
