namespace PrecisionDeming.Input;

/// <summary>Collects cells into grids, one after another, and holds the whole file to its limits.</summary>
internal sealed class GridBuilder(string name, ReadCaps limits, CancellationToken cancellation)
{
    private readonly List<Grid.Block> _blocks = [];
    private readonly List<char> _text = [];
    private readonly List<int> _cellStarts = [0];
    private readonly List<int> _rowStarts = [0];
    private readonly List<int> _numbers = [];
    private readonly List<bool> _storedNumbers = [];
    private long _allRows, _allCells, _allCharacters;

    public int RowCount => (_blocks.Count * Grid.BlockRows) + _numbers.Count;

    /// <summary>The file's name.</summary>
    public string Name => name;

    public int MostColumns => limits.Columns;

    public CancellationToken Cancellation => cancellation;

    /// <summary>A builder for another view of the same cells, which must not count twice.</summary>
    public GridBuilder Fresh() => new(name, limits, cancellation);

    /// <summary>Refuses at once a block that would pass a limit, as a few bytes of a workbook can ask for.</summary>
    public void Expect(long rows, long columns)
    {
        Check(columns, limits.Columns, "columns");
        Check(_allRows + rows, limits.Rows, "rows");
        Span(_allCells + (rows * columns));
    }

    public void Span(long cells) => Check(cells, limits.Cells, "cells");

    /// <summary>Holds a markup file to the limit on nesting, and lets a long walk through it be stopped.</summary>
    public void Nest(int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        Check(depth, limits.Depth, "levels of nesting");
    }

    public void Add(ReadOnlySpan<char> cell, bool storedNumber = false)
    {
        cell = Trim(cell);
        Check(cell.Length, limits.CellLength, "characters in one cell");
        Check(++_allCells, limits.Cells, "cells");

        // A workbook can repeat one long shared string in every cell.
        Check(_allCharacters += cell.Length, Math.Max(limits.Bytes, limits.UnpackedBytes), "characters");
        if (_cellStarts.Count - _rowStarts[^1] > limits.Columns)
        {
            // Spreadsheets pad rows with blank cells as far as anything was ever formatted.
            Check(cell.IsEmpty ? 0 : long.MaxValue, limits.Columns, "columns");
            return;
        }

        _text.AddRange(cell);
        _cellStarts.Add(_text.Count);
        _storedNumbers.Add(storedNumber);
    }

    /// <summary>Adds a row of another grid under the given number.</summary>
    public void Copy(Grid grid, int row, int number)
    {
        for (int column = 0; column < grid.Width(row); column++)
        {
            Add(grid.Cell(row, column), grid.IsStoredNumber(row, column));
        }

        EndRow(number);
    }

    /// <summary>Ends the row, and says whether it was kept: a blank one is not, unless that is asked.</summary>
    public bool EndRow(int number, bool keepsBlank = false)
    {
        cancellation.ThrowIfCancellationRequested();
        Check(++_allRows, limits.Rows, "rows");
        int first = _rowStarts[^1];
        if (!keepsBlank && _cellStarts[first] == _text.Count)
        {
            _cellStarts.RemoveRange(first + 1, _storedNumbers.Count - first);
            _storedNumbers.RemoveRange(first, _storedNumbers.Count - first);
            return false;
        }

        _rowStarts.Add(_storedNumbers.Count);
        _numbers.Add(number);
        if (_numbers.Count == Grid.BlockRows)
        {
            EndBlock();
        }

        return true;
    }

    public Grid Finish()
    {
        int rows = RowCount;
        EndBlock();
        var grid = new Grid([.. _blocks], rows);
        _blocks.Clear();
        return grid;
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell is [> ' ' and < '\u007F', .., > ' ' and < '\u007F'] ? cell : cell.Trim().Trim("\uFEFF\u200B\u200E\u200F").Trim();

    private void Check(long count, long limit, string things)
    {
        if (count > limit)
        {
            throw ReadCaps.Exceeded(name, limit, things);
        }
    }

    private void EndBlock()
    {
        bool[]? stored = _storedNumbers.Contains(true) ? [.. _storedNumbers] : null;
        _blocks.Add(new([.. _text], [.. _cellStarts], [.. _rowStarts], [.. _numbers], stored));
        _text.Clear();
        _numbers.Clear();
        _storedNumbers.Clear();
        _cellStarts.RemoveRange(1, _cellStarts.Count - 1);
        _rowStarts.RemoveRange(1, _rowStarts.Count - 1);
    }
}
