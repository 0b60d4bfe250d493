namespace PrecisionDeming.Input;

/// <summary>Cells of one column that a workbook merges, with the rows as a spreadsheet numbers them.</summary>
internal sealed record MergedCells(int Column, int FirstRow, int LastRow);

/// <summary>Gives each row the id, group or instrument written once for a block of rows; never a result.</summary>
internal static class FillDown
{
    private const int SampleRows = 200;

    /// <param name="table">The table as it was read.</param>
    /// <param name="id">The id column, if rows that share an id are one sample.</param>
    /// <param name="keys">The columns that tell one sample's rows apart, such as its instrument and group.</param>
    /// <param name="remarks">Takes a note of each column that was filled.</param>
    public static Table Apply(Table table, Column? id, Column?[] keys, Remarks remarks)
    {
        foreach (var column in Column.Spread(keys.Append(id)))
        {
            if (table.Merged.Count > 0 && FromMerges(table, column) is { } sources)
            {
                table = table.Filled(column, sources);
                remarks.Note($"A merged cell of {column.Quoted} holds for each row that it spans.");
            }
        }

        Column[] parts = [.. Column.Spread([id])];
        return parts.Aggregate(table, (filled, part) => Carry(filled, part, [.. keys, .. parts.Except([part])], remarks));
    }

    /// <summary>Gives each row the run that is written once for a block of rows.</summary>
    public static Table Runs(Table table, Column? run, Column?[] keys, Remarks remarks)
    {
        table = Apply(table, null, [run], remarks);
        if (run is not null && IsSparse(table, run) && FromBlocks(table, run, keys) is { } firsts)
        {
            table = table.Filled(run, firsts);
            remarks.Note($"{run.Quoted} stands on the first row of each run only, and was carried down to the rows under it.");
        }

        return table;
    }

    private static Table Carry(Table table, Column id, Column?[] keys, Remarks remarks)
    {
        if (IsSparse(table, id) && FromBlocks(table, id, keys) is { } firsts)
        {
            table = table.Filled(id, firsts);
            remarks.Note($"{id.Quoted} stands on the first row of each sample only, and was carried down to the rows under it.");
        }

        return table;
    }

    private static int[]? FromMerges(Table table, Column column)
    {
        int[]? sources = null;
        int next = 0;
        foreach (var cells in table.Merged.Where(cells => cells.Column == column.Index).OrderBy(cells => cells.FirstRow))
        {
            if (table.RowWithNumber(cells.FirstRow) is { } first && first >= next)
            {
                sources ??= [.. Enumerable.Range(0, table.RowCount)];
                for (next = first; next < table.RowCount && table.RowNumber(next) <= cells.LastRow; next++)
                {
                    sources[next] = first;
                }
            }
        }

        return sources;
    }

    private static bool IsSparse(Table table, Column id)
    {
        int rows = Math.Min(SampleRows, table.RowCount), blank = 0;
        for (int row = 0; row < rows; row++)
        {
            blank += table.Cell(row, id).IsEmpty ? 1 : 0;
        }

        return 3 * blank >= rows && !table.Cell(0, id).IsEmpty;
    }

    // A block longer than the usual one may hide a sample whose id was forgotten, unless each row has keys of its own.
    private static int[]? FromBlocks(Table table, Column id, Column?[] keys)
    {
        var blocks = new List<(int First, int Length)>();
        for (int row = 0; row < table.RowCount; row++)
        {
            if (!table.Cell(row, id).IsEmpty)
            {
                blocks.Add((row, 1));
            }
            else if (blocks[^1] is var (first, length) && table.RowNumber(row) == table.RowNumber(first) + length)
            {
                blocks[^1] = (first, length + 1);
            }
        }

        if (blocks.Count < 2 || 4 * blocks.Count(block => block.Length > 1) < 3 * blocks.Count)
        {
            return null;
        }

        int usual = blocks.CountBy(block => block.Length).MaxBy(pair => (pair.Value, -pair.Key)).Key;
        int[] sources = [.. Enumerable.Range(0, table.RowCount)];
        foreach (var (first, length) in blocks)
        {
            if (length <= usual || Enumerable.Range(first, length).DistinctBy(Key).Count() == length)
            {
                Array.Fill(sources, first, first, length);
            }
        }

        return sources;

        string Key(int row) => string.Join('\n', keys.Select(key => table.Text(row, key)));
    }
}
