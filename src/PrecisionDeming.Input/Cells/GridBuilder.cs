namespace PrecisionDeming.Input;

/// <summary>Collects cells into grids, one after another, and holds the whole file to its limits.</summary>
internal sealed class GridBuilder(string name, ReadLimits limits, CancellationToken cancellation)
{
    private readonly List<Grid.Block> blocks = [];
    private readonly List<char> text = [];
    private readonly List<int> cellStarts = [0];
    private readonly List<int> rowStarts = [0];
    private readonly List<int> numbers = [];
    private readonly List<bool> storedNumbers = [];
    private long allRows, allCells, allCharacters;

    public int RowCount => (blocks.Count * Grid.BlockRows) + numbers.Count;

    public void Add(ReadOnlySpan<char> cell, bool storedNumber = false)
    {
        cell = Trim(cell);
        Check(cell.Length, limits.CellLength, "characters in one cell");
        Check(++allCells, limits.Cells, "cells");

        // A workbook can repeat one long shared string in every cell.
        Check(allCharacters += cell.Length, Math.Max(limits.Bytes, limits.UnpackedBytes), "characters");
        if (cellStarts.Count - rowStarts[^1] > limits.Columns)
        {
            // Spreadsheets pad rows with blank cells as far as anything was ever formatted.
            Check(cell.IsEmpty ? 0 : long.MaxValue, limits.Columns, "columns");
            return;
        }

        text.AddRange(cell);
        cellStarts.Add(text.Count);
        storedNumbers.Add(storedNumber);
    }

    /// <summary>Ends the row, and says whether it was kept: a blank one is not.</summary>
    public bool EndRow(int number)
    {
        cancellation.ThrowIfCancellationRequested();
        Check(++allRows, limits.Rows, "rows");
        int first = rowStarts[^1];
        if (cellStarts[first] == text.Count)
        {
            cellStarts.RemoveRange(first + 1, storedNumbers.Count - first);
            storedNumbers.RemoveRange(first, storedNumbers.Count - first);
            return false;
        }

        rowStarts.Add(storedNumbers.Count);
        numbers.Add(number);
        if (numbers.Count == Grid.BlockRows)
        {
            EndBlock();
        }

        return true;
    }

    public Grid Finish()
    {
        int rows = RowCount;
        EndBlock();
        var grid = new Grid([.. blocks], rows);
        blocks.Clear();
        return grid;
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and < '\u007F', .., > ' ' and < '\u007F'] ? cell : cell.Trim().Trim("\uFEFF\u200B\u200E\u200F").Trim();

    private void Check(long count, long limit, string things)
    {
        if (count > limit)
        {
            throw ReadLimits.Exceeded(name, limit, things);
        }
    }

    private void EndBlock()
    {
        bool[]? stored = storedNumbers.Contains(true) ? [.. storedNumbers] : null;
        blocks.Add(new([.. text], [.. cellStarts], [.. rowStarts], [.. numbers], stored));
        text.Clear();
        numbers.Clear();
        storedNumbers.Clear();
        cellStarts.RemoveRange(1, cellStarts.Count - 1);
        rowStarts.RemoveRange(1, rowStarts.Count - 1);
    }
}
