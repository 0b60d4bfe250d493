namespace PrecisionDeming.Input;

/// <summary>The cells of one sheet, and how many of its rows with content are hidden.</summary>
internal sealed record Sheet(Grid Grid, int HiddenRows, IReadOnlyList<MergedCells> Merged);

/// <summary>A sheet that a workbook offers. <c>Read</c> can be called only until the next one is asked for.</summary>
internal sealed record SheetEntry(string Name, bool IsHidden, Func<Sheet> Read);

/// <summary>Collects the cells of a sheet by their places, so that blank rows and cells cost nothing.</summary>
internal sealed class SheetBuilder(GridBuilder grid)
{
    private readonly List<MergedCells> _merged = [];
    private int _width, _lastRow, _hiddenRows;

    /// <summary>Cells come from left to right, and columns count from 0.</summary>
    public void Put(int column, ShownCell cell)
    {
        if (string.IsNullOrWhiteSpace(cell.Text))
        {
            return;
        }

        grid.Expect(0, column + 1L);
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

    public Sheet Finish() => new(grid.Finish(), _hiddenRows, _merged);
}
