namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// Pasted text as the reader splits it, for a grid to edit. Blank rows are kept, so that rows keep their numbers.
/// The first <c>HeadRows</c> rows are titles and headers.
/// </summary>
internal sealed record PastedCells(string Delimiter, string[][] Rows, int HeadRows)
{
    /// <summary>False where spaces part the cells and some rows do not fit: written with tabs, those would seem to.</summary>
    public bool IsEditable { get; init; }

    /// <summary>How many tables the file has, of which this is the first.</summary>
    public int TableCount { get; init; }

    public static PastedCells Of(StudyFile file, RunContext context) => context.Host.Run(() =>
    {
        var tables = context.ReadTable(file, ReadOptions.Default).Tables;
        Table table = tables[0];
        Grid grid = table.Grid;
        string[][] rows = new string[grid.Number(grid.RowCount - 1)][];
        Array.Fill(rows, []);
        for (int row = 0; row < grid.RowCount; row++)
        {
            rows[grid.Number(row) - 1] =
                [.. Enumerable.Range(0, grid.Width(row)).Select(cell => grid.Cell(row, cell).ToString())];
        }

        string delimiter = table.Source.Delimiter?.Name switch { "comma" => ",", "semicolon" => ";", _ => "\t" };
        return new PastedCells(delimiter, rows, table.RowCount > 0 ? table.RowNumber(0) - 1 : rows.Length)
        {
            IsEditable = table.Source.Delimiter is not { IsSpace: true } || table.MisalignedRows.Count == 0,
            TableCount = tables.Count,
        };
    });
}
