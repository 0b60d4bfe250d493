namespace PrecisionDeming.Input;

/// <summary>Turns a table that has a column for each sample and a row for each method.</summary>
internal static class SamplesAcross
{
    private const int MostRows = 300;
    private const int FewestSamples = 5;

    /// <summary>The file as it is, unless only its turned tables have the columns that are looked for.</summary>
    public static InputFile Orient(InputFile file, bool isNamed, Action<Table> find)
    {
        Table[] small = [.. file.Tables.Where(table => table.Grid.RowCount <= MostRows && table.MisalignedRows.Count == 0
            && table.Columns.Count > Math.Max(FewestSamples, isNamed ? 0 : 2 * table.Grid.RowCount))];
        if (small.Length == 0 || file.Tables.Any(table => table.RowCount > 0 && Fault(table) is not { LacksColumns: true }))
        {
            return file;
        }

        var turned = small.ToDictionary(table => table, table => Turn(table, isNamed))
            .Where(pair => pair.Value.RowCount >= FewestSamples && Fault(pair.Value) is null).ToDictionary();
        return file with { Tables = [.. file.Tables.Select(table => turned.GetValueOrDefault(table, table))] };

        InputException? Fault(Table table)
        {
            try
            {
                find(table);
                return null;
            }
            catch (InputException error)
            {
                return error;
            }
        }
    }

    private static Table Turn(Table table, bool isNamed)
    {
        var grid = table.Grid;
        var builder = new GridBuilder(table.Source.File, new(), CancellationToken.None);
        int width = table.Columns[^1].Index + 1;
        for (int column = 0; column < width; column++)
        {
            for (int row = 0; row < grid.RowCount; row++)
            {
                builder.Add(grid.Cell(row, column), grid.IsStoredNumber(row, column));
            }

            builder.EndRow(column + 1);
        }

        var remarks = new Remarks();
        remarks.Warnings.AddRange(table.Remarks.Warnings.Where(
            warning => warning.NotCompared is not null || warning.Code is "encoding-guessed" or "hidden-rows"));
        remarks.Notes.AddRange(
            table.Source.Cells is null ? [] : [$"Only the block of {table.Source.CellsTerm} was read."]);
        remarks.Note("The samples lie across, so the table was turned: what is called a row is a column of the file, from 1.");
        if (!isNamed)
        {
            remarks.Doubt(
                "column-guessed", $"Each column was taken as a sample. Name the rows with {Term.X} and {Term.Y} to be sure.");
        }

        return TableBuilder.Build(builder.Finish(), table.Source with { IsTurned = true, Units = null }, remarks, []);
    }
}
