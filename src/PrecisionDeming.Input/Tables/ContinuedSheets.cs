namespace PrecisionDeming.Input;

/// <summary>Reads a table that continues on further sheets as one where that is asked, and otherwise offers to.</summary>
internal static class ContinuedSheets
{
    private static readonly HashSet<string> Further = Vocabulary.Words("# cont continued page part fortsetzung suite");

    public static List<Table> Join(List<Table> tables, bool isAsked, GridBuilder limits)
    {
        List<List<Table>> chains = [];
        foreach (var table in tables)
        {
            // Rows without a header can continue only the sheet right before them.
            var chain = IsBare(table)
                ? chains.Find(each => each[^1] == tables.ElementAtOrDefault(tables.IndexOf(table) - 1) && Fits(each[0], table))
                : chains.FindLast(each => Places(each[0], table) is not null);
            chains.AddRange(chain is null ? [chain = []] : []);
            chain.Add(table);
        }

        if (isAsked)
        {
            return chains.ConvertAll(chain => chain is [var only] ? only : Joined(chain, limits.Fresh()));
        }

        foreach (var chain in chains.Where(chain => chain.Count > 1))
        {
            Offer(chain[0], chain[1..]);
        }

        return tables;
    }

    private static void Offer(Table first, List<Table> others)
    {
        string remedy = $"If {Wording.List(others.Select(table => table.Sheet!).Prepend(first.Sheet!))} are one table, give "
            + $"{Term.JoinSheets}.";
        if (!IsBare(first) && others.Find(IsBare) is { } bare)
        {
            first.Remarks.Doubt("sheet-continues", $"Sheet {Wording.Quote(bare.Sheet)} has no header, and its columns are like "
                + $"those of the sheet before it. {remedy}");
        }
        else if (Stem(first) == Stem(others[0]) && !Ids(first).Intersect(Ids(others[0])).Any())
        {
            first.Remarks.Note(remedy);
        }

        static string Stem(Table table) => string.Concat(Names.Shape(table.Sheet).Split(' ').Except(Further));

        static IEnumerable<string> Ids(Table table) => table.Kinds.Label([]) is { } id
            ? table.SampleRows().Select(row => table.Text(row, id)).OfType<string>()
            : [];
    }

    private static bool IsBare(Table table) =>
        table.HeaderRow is null || table.Remarks.Warnings.Exists(warning => warning.Code == "numeric-header");

    // Numbers stand in the same columns, and nothing stands in any other.
    private static bool Fits(Table first, Table next) => first.Blocks is null && Numeric(first) is [_, ..] numeric
        && numeric.SequenceEqual(Numeric(next))
        && next.Columns.All(column => first.Columns.Any(own => own.Index == column.Index));

    private static int[] Numeric(Table table)
    {
        int[] rows = table.SampleRows();
        return [.. from column in table.Columns
                   where 2 * rows.Count(row => Vocabulary.IsResultLike(table.Cell(row, column))) > rows.Length
                   select column.Index];
    }

    // For each of the first table's columns, its place under the same header in the next; null where the headers differ.
    private static int[]? Places(Table first, Table next)
    {
        List<Column> free = [.. next.Columns];
        int[] places = new int[first.Columns[^1].Index + 1];
        Array.Fill(places, int.MaxValue);
        foreach (var column in first.Columns)
        {
            if (free.Find(other => Vocabulary.SameName(other.Name, column.Name) && !Units.Differ(other.Unit, column.Unit))
                is not { IsMade: false } same)
            {
                return null;
            }

            places[column.Index] = same.Index;
            free.Remove(same);
        }

        return free.Count == 0 && first.RowCount > 0 ? places : null;
    }

    private static Table Joined(List<Table> chain, GridBuilder builder)
    {
        var first = chain[0];
        var remarks = new Remarks();
        List<MergedCells> merged = [];
        int last = 0;
        foreach (var table in chain)
        {
            var grid = table.Grid;
            int[]? places = table == first || IsBare(table) ? null : Places(first, table);
            int start = places is null ? 0 : grid.RowCount - table.RowCount;
            if (start == grid.RowCount)
            {
                continue;
            }

            int shift = table == first ? 0 : last + 1 - grid.Number(start);
            for (int row = start; row < grid.RowCount; row++)
            {
                foreach (int column in places ?? Enumerable.Range(0, grid.Width(row)))
                {
                    builder.Add(grid.Cell(row, column), grid.IsStoredNumber(row, column));
                }

                builder.EndRow(last = grid.Number(row) + shift);
            }

            merged.AddRange(table.Merged.Where(cells => cells.FirstRow >= grid.Number(start)).Select(cells => new MergedCells(
                places is null ? cells.Column : Array.IndexOf(places, cells.Column),
                cells.FirstRow + shift, cells.LastRow + shift)));
            remarks.Warnings.AddRange(
                table.Remarks.Warnings.Where(warning => warning.Code != "numeric-header").Except(remarks.Warnings).ToList());
            if (table != first)
            {
                remarks.Note($"The table continues on sheet {Wording.Quote(table.Sheet)}, whose rows {grid.Number(start)} to "
                    + $"{last - shift} are numbered {grid.Number(start) + shift} to {last} here.");
            }
        }

        var joined = TableBuilder.Build(builder.Finish(), first.Source with { IsJoined = true }, remarks, merged);
        remarks.Notes.InsertRange(0, first.Remarks.Notes.Except(remarks.Notes).ToList());
        return joined;
    }
}
