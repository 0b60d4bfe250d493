namespace PrecisionDeming.Input;

/// <summary>The cells of one sheet, and how many of its rows with content are hidden.</summary>
internal sealed record Sheet(Grid Grid, int HiddenRows, IReadOnlyList<MergedCells> Merged)
{
    /// <summary>It has more columns than the limit, so its cells were not kept.</summary>
    public bool IsTooWide { get; init; }

    /// <summary>The unit that a format gives the numbers of a column, where the cells could not keep it.</summary>
    public IReadOnlyDictionary<int, string>? Units { get; init; }
}

/// <summary>A sheet that a workbook offers. <c>Read</c> can be called only until the next one is asked for.</summary>
internal sealed record SheetEntry(string Name, bool IsHidden, Func<Sheet> Read);

/// <summary>Collects the cells of a sheet by their places, so that blank rows and cells cost nothing.</summary>
internal sealed class SheetBuilder(GridBuilder grid)
{
    private readonly List<MergedCells> _merged = [];
    private readonly Dictionary<(int Column, string Word), int> _words = [];
    private int _width, _lastRow, _hiddenRows;
    private bool _isTooWide;

    /// <summary>Cells come from left to right, and columns count from 0.</summary>
    public void Put(int column, ShownCell cell)
    {
        if (string.IsNullOrWhiteSpace(cell.Text) || (_isTooWide |= column >= grid.MostColumns))
        {
            return;
        }

        if (column < _width)
        {
            throw new InvalidDataException();
        }

        for (; _width < column; _width++)
        {
            grid.Add("");
        }

        grid.Add(cell.Text, cell.IsStoredNumber);
        _width++;
        if (cell.Word is { } word)
        {
            _words[(column, word)] = _words.GetValueOrDefault((column, word)) + 1;
        }
    }

    public void EndRow(int number, bool isHidden)
    {
        if (_width > 0)
        {
            (_lastRow, _width) = (number > _lastRow ? number : throw new InvalidDataException(), 0);
            _hiddenRows += grid.EndRow(number) && isHidden ? 1 : 0;
        }
    }

    public void Merge(int column, int firstRow, int lastRow)
    {
        if (lastRow > firstRow)
        {
            _merged.Add(new(column, firstRow, lastRow));
        }
    }

    /// <param name="hidesZeros">The sheet is set to show nothing in a cell whose value is 0.</param>
    public Sheet Finish(bool hidesZeros = false)
    {
        var cells = grid.Finish();

        // A word after a few numbers may void them, as "clot" does. After most numbers of a column it is their unit.
        var units = _words.GroupBy(pair => pair.Key.Column).Select(words => words.MaxBy(pair => pair.Value))
            .Where(pair => 2 * pair.Value > Numbers(pair.Key.Column))
            .ToDictionary(pair => pair.Key.Column, pair => pair.Key.Word);
        return new(hidesZeros || units.Count > 0 ? Without(cells, units, hidesZeros) : cells, _hiddenRows, _merged)
        {
            IsTooWide = _isTooWide,
            Units = units,
        };

        int Numbers(int column) => Enumerable.Range(0, cells.RowCount).Count(row => cells.IsStoredNumber(row, column));
    }

    private Grid Without(Grid cells, Dictionary<int, string> units, bool zeros)
    {
        var copy = grid.Fresh();
        for (int row = 0; row < cells.RowCount; row++)
        {
            for (int column = 0; column < cells.Width(row); column++)
            {
                var cell = cells.Cell(row, column);
                bool stored = cells.IsStoredNumber(row, column);
                if (stored && units.TryGetValue(column, out string? unit) && cell[(cell.IndexOf(' ') + 1)..].SequenceEqual(unit))
                {
                    cell = cell[..^unit.Length];
                }

                bool hidden = stored && zeros && NumberText.Parse(cell.TrimEnd()).Value == 0;
                copy.Add(hidden ? "" : cell, stored && !hidden);
            }

            copy.EndRow(cells.Number(row));
        }

        return copy.Finish();
    }
}
