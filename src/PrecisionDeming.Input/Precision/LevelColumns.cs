namespace PrecisionDeming.Input;

/// <summary>A precision experiment with a column for each level and a row for each day or run.</summary>
internal static class LevelColumns
{
    private const int FewestReadings = 3;
    private const double LargestCv = 0.3;

    /// <summary>The levels, if each column is tight and lies clear of the others; else null.</summary>
    public static PrecisionRow[]? Read(
        Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, List<int> rows)
    {
        var levels = new List<PrecisionRow>();
        foreach (var column in method.Readings)
        {
            var readings = new Replicates(table, method with { Readings = [column] }, numbers, 1);
            rows.ForEach(row => readings.Add(row, 0));
            if (readings.Counts[0] < FewestReadings || Math.Sqrt(readings.Variance(0)) > LargestCv * Math.Abs(readings.Means[0]))
            {
                return null;
            }

            levels.Add(new(
                table.RowNumber(rows[0]), column.Name, readings.Means[0], readings.Variance(0), readings.Counts[0] - 1));
        }

        PrecisionRow[] rising = [.. levels.OrderBy(level => level.Mean)];
        return rising.Zip(rising.Skip(1), AreApart).All(apart => apart) ? [.. levels] : null;
    }

    // The share of the mean keeps coarsely rounded replicates, whose SD can be 0, from passing as levels.
    private static bool AreApart(PrecisionRow low, PrecisionRow high) =>
        high.Mean - low.Mean > Math.Max(3 * (Math.Sqrt(low.Variance) + Math.Sqrt(high.Variance)), 0.03 * Math.Abs(high.Mean));
}
