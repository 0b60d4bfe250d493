namespace PrecisionDeming.Input;

/// <summary>Replaces single cells of a file that was read. The file itself is never changed.</summary>
internal static class CellCorrections
{
    /// <summary>The file with the cell replaced, and the header and former content of that cell.</summary>
    public static (InputFile File, string Column, string Was) Apply(
        InputFile file, string? sheet, int rowNumber, string columnName, string value)
    {
        Table table = TableOf(file, sheet, columnName);
        Column column = table.Find(columnName, Term.Corrections);
        int row = table.RowWithNumber(rowNumber) ?? throw Refusal(
            $"Row {rowNumber} of {table.Source.Place} holds no results to correct. Number the row as a spreadsheet does.");
        if (column.IsMade)
        {
            throw Refusal($"{column.Quoted} holds the titles of the blocks, and has no cells to correct. Change the file.");
        }

        if (table.MisalignedRows.Contains(row))
        {
            throw Refusal(
                $"The cells of row {rowNumber} of {table.Source.Place} do not match the columns. Mend that row in the file.");
        }

        Table[] tables = [.. file.Tables.Select(each => each == table ? table.Corrected(row, column, value) : each)];
        Array.ForEach(tables, each => each.Siblings = tables);
        return (file with { Tables = tables }, column.Name, table.Shown(row, column));
    }

    private static Table TableOf(InputFile file, string? sheet, string column)
    {
        Table[] named = [.. file.Tables.Where(table => sheet is null || Vocabulary.SameName(table.Sheet ?? "", sheet))];
        Table[] holding = named.Length > 1
            ? [.. named.Where(table => table.TryFind(column, Term.Corrections) is not null)]
            : named;
        return holding is [var only] ? only : throw Refusal(
            named.Length == 0 ? $"No sheet {Wording.Quote(sheet)} of {Wording.File(file.Name)} was read. Check the correction."
            : holding.Length == 0 ? $"No sheet of {Wording.File(file.Name)} has a column {Wording.Quote(column)} to correct."
            : $"Several sheets of {Wording.File(file.Name)} have a column {Wording.Quote(column)}. Name the sheet to correct.");
    }

    private static InputException Refusal(string message) => new(message, Term.Corrections);
}
