using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>
/// The trimmed cells of the rows that are not blank, packed in blocks so that no cell needs a string of its own.
/// </summary>
internal sealed class Grid(Grid.Block[] blocks, int rowCount)
{
    /// <summary>Of the smallest comparison, which has three samples.</summary>
    public const int FewestResults = 6;

    public const int BlockRows = 1024;

    public int RowCount => rowCount;

    private Block FirstBlock => blocks[0];

    /// <summary>The row as a spreadsheet numbers it.</summary>
    public int Number(int row) => blocks[row / BlockRows].Numbers[row % BlockRows];

    /// <summary>How many cells the row has, blank ones included.</summary>
    public int Width(int row)
    {
        int[] starts = blocks[row / BlockRows].RowStarts;
        return starts[(row % BlockRows) + 1] - starts[row % BlockRows];
    }

    /// <summary>The cell's text; empty beyond the end of the row.</summary>
    public ReadOnlySpan<char> Cell(int row, int column)
    {
        var block = blocks[row / BlockRows];
        int cell = block.IndexOf(row % BlockRows, column);
        return cell < 0 ? default : block.Text.AsSpan(block.CellStarts[cell]..block.CellStarts[cell + 1]);
    }

    /// <summary>The columns in which the row is not blank.</summary>
    public int[] Filled(int row) => [.. Enumerable.Range(0, Width(row)).Where(column => !Cell(row, column).IsEmpty)];

    /// <summary>
    /// Whether these rows could hold a comparison: side by side, or in a long table with a sample and a method beside each result.
    /// </summary>
    public bool HasPairs(IEnumerable<int> rows)
    {
        int Results(int row) => Filled(row).Count(column => Vocabulary.IsResultLike(Cell(row, column)));
        int Usable(int row) => Results(row) is var results && (results > 1 || Filled(row).Length > 2) ? Math.Min(results, 2) : 0;
        return rows.SelectMany(row => Enumerable.Range(0, Usable(row))).Take(FewestResults).Count() == FewestResults;
    }

    /// <summary>Whether two rows read the same, letter case aside.</summary>
    public bool AreAlike(int row, int other)
    {
        for (int column = 0; column < Math.Max(Width(row), Width(other)); column++)
        {
            if (!Cell(row, column).Equals(Cell(other, column), StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The cell for a message. A stored number has the 15 digits that a spreadsheet shows.</summary>
    public string Shown(int row, int column) =>
        IsStoredNumber(row, column) && double.TryParse(Cell(row, column), CultureInfo.InvariantCulture, out double value)
            ? value.ToString("G15", CultureInfo.InvariantCulture)
            : Cell(row, column).ToString();

    /// <summary>Whether a workbook stored the cell as a number, so that its point is certainly a decimal point.</summary>
    public bool IsStoredNumber(int row, int column)
    {
        var block = blocks[row / BlockRows];
        return block.StoredNumbers is { } stored && block.IndexOf(row % BlockRows, column) is >= 0 and int cell && stored[cell];
    }

    /// <summary>A copy in which one cell holds other text. Only its block is copied.</summary>
    public Grid With(int row, int column, string text)
    {
        var builder = new GridBuilder("The correction", new(), CancellationToken.None);
        int first = row - (row % BlockRows);
        for (int each = first; each < Math.Min(first + BlockRows, rowCount); each++)
        {
            for (int cell = 0; cell < Math.Max(Width(each), each == row ? column + 1 : 0); cell++)
            {
                bool isReplaced = each == row && cell == column;
                builder.Add(isReplaced ? text : Cell(each, cell), !isReplaced && IsStoredNumber(each, cell));
            }

            builder.EndRow(Number(each), keepsBlank: true);
        }

        Block[] copy = [.. blocks];
        copy[row / BlockRows] = builder.Finish().FirstBlock;
        return new(copy, rowCount);
    }

    internal sealed record Block(char[] Text, int[] CellStarts, int[] RowStarts, int[] Numbers, bool[]? StoredNumbers)
    {
        public int IndexOf(int row, int column) => column < RowStarts[row + 1] - RowStarts[row] ? RowStarts[row] + column : -1;
    }
}
