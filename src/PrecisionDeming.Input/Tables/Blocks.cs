namespace PrecisionDeming.Input;

/// <summary>The blocks of a table whose header comes again under other titles, as for each compound of an LC-MS/MS run.</summary>
/// <param name="Column">The made column that holds each row's title.</param>
/// <param name="Rows">The grid's rows of data, without the titles and headers between them.</param>
/// <param name="Titles">The title over each of those rows.</param>
internal sealed record Blocks(Column Column, int[] Rows, string[] Titles)
{
    /// <summary>Null where there are none. Otherwise their column is added to <paramref name="columns"/>.</summary>
    public static Blocks? Find(Grid grid, HeaderRows header, List<Column> columns, Remarks remarks)
    {
        if (header is not { Main: { } main, IsGuess: false })
        {
            return null;
        }

        List<int> mains = [main];
        for (int row = header.FirstData + 1; row < grid.RowCount; row++)
        {
            if (grid.AreAlike(row, main))
            {
                mains.Add(row);
            }
        }

        int[] tops = [.. mains.Select(row => header.Upper is { } upper && grid.AreAlike(row - 1, upper) ? row - 1 : row)];
        if (mains.Count == 1 || new BlockTitles(grid, header).Find(tops) is not { } lines)
        {
            return null;
        }

        var (label, titles) = BlockTitles.Shorten([.. lines.Select(line => line.Text)]);
        List<int> rows = [];
        List<string> over = [];
        for (int block = 0; block < mains.Count; block++)
        {
            int first = mains[block] + 1, end = block + 1 < mains.Count ? lines[block + 1].Row : grid.RowCount;
            if (header.Units is { } units && first < end && grid.Filled(first).SequenceEqual(grid.Filled(units))
                && !grid.Filled(first).Any(column => Vocabulary.IsResultLike(grid.Cell(first, column))))
            {
                DropOtherUnits(grid, units, first++, columns);
            }

            rows.AddRange(Enumerable.Range(first, Math.Max(0, end - first)));
            over.AddRange(Enumerable.Repeat(titles[block], rows.Count - over.Count));
        }

        bool IsFree(string name) => name != "" && !columns.Exists(column => column.AnswersTo(name));
        string name = IsFree("Block") ? "Block" : "Block title";
        columns.Add(new(columns[^1].Index + 1, name, null, IsFree(label) ? [name, label] : [name]) { IsMade = true });
        remarks.Note($"The header stands under {Wording.Count(mains.Count, "title")}, which are read as a column "
            + $"{columns[^1].Quoted}: {Wording.List(titles.Distinct())}.");
        return new(columns[^1], [.. rows], [.. over]);
    }

    /// <summary>The table's groups: the user's, and its blocks unless something else keeps them apart.</summary>
    /// <param name="table">The table.</param>
    /// <param name="by">The user's group column.</param>
    /// <param name="id">The column that names the samples.</param>
    /// <param name="others">The columns of instruments and runs.</param>
    /// <param name="where">The user's conditions.</param>
    /// <param name="remarks">Takes a warning where blocks are read as one table.</param>
    public static Column? Groups(Table table, Column? by, Column? id, Column?[] others, RowConditions where, Remarks remarks)
    {
        if (table.Blocks is not var (column, _, titles) || Column.Spread([by, id, .. others]).Contains(column))
        {
            return by;
        }

        int[] rows = [.. Enumerable.Range(0, table.RowCount).Where(row => where.Reason(table, row) is null)];
        int Spanning(Column? key) => rows.GroupBy(row => table.Text(row, key), row => titles[row])
            .Count(same => (key is null || same.Key is not null) && same.Distinct().Skip(1).Any());
        if (Spanning(Column.Key([by, .. others])) == 0)
        {
            return by;
        }

        // "Day 1" and "Day 2" over other samples are one study, where "Compound 1" and "Compound 2" over the same are two.
        if (titles.Distinct().DistinctBy(title => Names.Shape(title)).Count() == 1
            && (id is null || 2 * Spanning(id) <= rows.DistinctBy(row => table.Text(row, id)).Count()))
        {
            remarks.Doubt("repeated-header", "The titles of the blocks differ only in their numbers, so the rows were read as "
                + $"one table. If they are separate studies, give {Term.By} {column.Quoted}.");
            return by;
        }

        remarks.Note("Each block is a group of its own.");
        return Column.Key([by, column]);
    }

    // A column has one unit, so it has none where the blocks give it several.
    private static void DropOtherUnits(Grid grid, int units, int others, List<Column> columns)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            bool same = grid.Cell(units, columns[i].Index).SequenceEqual(grid.Cell(others, columns[i].Index));
            columns[i] = same ? columns[i] : columns[i] with { Unit = null };
        }
    }
}
