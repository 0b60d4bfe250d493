namespace PrecisionDeming.Input;

/// <summary>A block of cells such as A1:E41. Columns count from 0, and rows as a spreadsheet numbers them.</summary>
internal sealed record CellRange(int FirstColumn, int FirstRow, int LastColumn, int LastRow)
{
    private const int Letters = 26;

    /// <summary>Null for what is no block. A side that is left out, as in B:D, 3:41 or A3:E, is open.</summary>
    public static CellRange? Parse(string text) =>
        text.Replace("$", "", StringComparison.Ordinal).Split(':', StringSplitOptions.TrimEntries) is [var from, var to]
        && Corner(from, 0, 1) is var (left, top) && Corner(to, int.MaxValue, int.MaxValue) is var (right, bottom)
        && left <= right && top <= bottom
            ? new(left, top, right, bottom)
            : null;

    /// <summary>The column that one to three letters name; else null.</summary>
    public static int? ColumnOf(ReadOnlySpan<char> letters)
    {
        int column = 0;
        foreach (char letter in letters)
        {
            if (!char.IsAsciiLetter(letter) || letters.Length > 3)
            {
                return null;
            }

            column = (Letters * column) + (char.ToUpperInvariant(letter) - 'A' + 1);
        }

        return column > 0 ? column - 1 : null;
    }

    /// <summary>The grid with all else blank, so that columns keep their letters and rows their numbers.</summary>
    public Grid Crop(Grid grid, GridBuilder builder, bool isDelimited, Term setting, Remarks remarks)
    {
        int[] rows =
            [.. Enumerable.Range(0, grid.RowCount).Where(row => grid.Number(row) >= FirstRow && grid.Number(row) <= LastRow)];
        remarks.Note($"Only the block of {setting} was read"
            + (rows.Length < grid.RowCount ? $", which leaves aside {Wording.Count(grid.RowCount - rows.Length, "row")}." : "."));

        // Cells beyond the usual width are kept, as they show that a delimiter inside a value has shifted the row.
        int usual = isDelimited && rows.Length > 0
            ? Math.Max(grid.Width(rows[0]), rows.CountBy(grid.Width).MaxBy(pair => pair.Value).Key)
            : int.MaxValue;
        foreach (int row in rows)
        {
            for (int column = 0; column < grid.Width(row); column++)
            {
                bool inside = (column >= FirstColumn && column <= LastColumn) || column >= usual;
                builder.Add(inside ? grid.Cell(row, column) : "", inside && grid.IsStoredNumber(row, column));
            }

            builder.EndRow(grid.Number(row));
        }

        return builder.Finish();
    }

    private static (int Column, int Row)? Corner(string text, int column, int row)
    {
        var letters = text.AsSpan().TrimEnd("0123456789");
        var digits = text.AsSpan(letters.Length);
        int? across = letters.IsEmpty ? column : ColumnOf(letters);
        int? down = digits.IsEmpty ? row : Vocabulary.Position(digits.ToString(), int.MaxValue) + 1;
        return text == "" || across is null || down is null ? null : (across.Value, down.Value);
    }
}
