namespace PrecisionDeming.Input;

/// <summary>Gathers the readings of one level, altogether and run by run.</summary>
internal static class LevelReadings
{
    public static PrecisionRow Of(
        Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, IReadOnlyList<int> rows, string? id)
    {
        var (count, mean, variance) = Gather(table, method, numbers, rows);
        return new(rows.Count > 0 ? table.RowNumber(rows[0]) : 0, id, mean, variance, count - 1);
    }

    /// <summary>The runs that a column names or, without one, that each column of readings is.</summary>
    public static (int Count, double Mean, double Variance)[] Runs(
        Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, IEnumerable<int> rows, Column? run)
    {
        var runs = run is null
            ? method.Readings.Select(column => Gather(table, method with { Readings = [column] }, numbers, rows))
            : rows.Where(row => Gather(table, method, numbers, [row]).Count > 0).GroupBy(Name, StringComparer.OrdinalIgnoreCase)
                .Select(same => Gather(table, method, numbers, same));
        return [.. runs.Where(each => each.Count > 0)];

        string Name(int row) =>
            RunColumns.Name(table.Cell(row, run)) is [_, ..] name ? name.ToString() : throw RunColumns.Blank(table, row, run);
    }

    private static (int Count, double Mean, double Variance) Gather(
        Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, IEnumerable<int> rows)
    {
        int[] all = [.. rows];
        return new MethodCells(table, method, numbers).Read(all, new int[all.Length], 1).Moments(0);
    }
}
