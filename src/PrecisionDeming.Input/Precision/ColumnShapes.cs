namespace PrecisionDeming.Input;

/// <summary>What the numbers of columns side by side say about whether they are levels, runs or replicates.</summary>
internal sealed class ColumnShapes(Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, List<int> rows)
{
    private const double LargestCv = 0.3;
    private const double FarApart = 1.25;

    private readonly PrecisionRow[] _columns =
        [.. method.Readings.Select(column => LevelReadings.Of(table, method with { Readings = [column] }, numbers, rows, null))];

    /// <summary>Whether each column lies clear of the others.</summary>
    public bool AreApart => _columns.OrderBy(level => level.Mean).ToArray() is var rising
        && rising.Zip(rising.Skip(1), IsClearOf).All(apart => apart);

    public bool AreClose => _columns.Max(level => Math.Abs(level.Mean)) <= FarApart * _columns.Min(level => Math.Abs(level.Mean));

    /// <summary>Whether rows are high or low in all columns together, as different samples are.</summary>
    public bool RowsDiffer
    {
        get
        {
            double[][] shares = [.. rows
                .Select(row => method.Readings.Select((column, i) => (numbers[column].Values[row] / _columns[i].Mean) - 1))
                .Select(row => row.ToArray()).Where(row => Array.TrueForAll(row, double.IsFinite))];
            double down = shares.Length - 1, across = down * (_columns.Length - 1);
            double between = shares.Sum(row => row.Length * Math.Pow(row.Average(), 2));
            double within = shares.Sum(row => row.Sum(share => share * share)) - between;

            // About the 99th percentile of F: a guess at a layout needs no more.
            double chance = 1 + (3.3 * Math.Sqrt((2 / down) + (2 / across)) * (1 + (2 / Math.Sqrt(across))));
            return between / down > chance * within / across;
        }
    }

    /// <summary>Replicates scatter about each other. One far higher in nearly every row is another level, or no result.</summary>
    public static bool AreFarApart(IEnumerable<double> one, IEnumerable<double> other, int fewest)
    {
        double[] ratios = [.. one.Zip(other, (a, b) => Math.Abs(a / b)).Where(ratio => !double.IsNaN(ratio))];
        int apart = Math.Max(ratios.Count(ratio => ratio > FarApart), ratios.Count(ratio => ratio < 1 / FarApart));
        return ratios.Length >= fewest && apart > 0.8 * ratios.Length;
    }

    /// <summary>Whether each column has this many readings, and they could be those of one material.</summary>
    public bool AreTight(int fewest) => Array.TrueForAll(
        _columns, level => level.Df + 1 >= fewest && Math.Sqrt(level.Variance) <= LargestCv * Math.Abs(level.Mean));

    // The share of the mean keeps coarsely rounded replicates, whose SD can be 0, from passing as levels.
    private static bool IsClearOf(PrecisionRow low, PrecisionRow high) =>
        high.Mean - low.Mean > Math.Max(3 * (Math.Sqrt(low.Variance) + Math.Sqrt(high.Variance)), 0.03 * Math.Abs(high.Mean));
}
