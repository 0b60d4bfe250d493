namespace PrecisionDeming.Input;

/// <summary>Gathers one method's readings into a mean and a variance for each sample.</summary>
internal sealed class Replicates(Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, int samples)
{
    private readonly NumberColumn[] _readings = [.. method.Readings.Select(column => numbers[column])];
    private readonly NumberColumn? _sd = method.Sd is null ? null : numbers[method.Sd];
    private readonly double[] _sds = new double[method.Sd is null ? 0 : samples];
    private double[]? _squares;
    private double _lowest = double.PositiveInfinity, _highest = double.NegativeInfinity;

    public MethodColumns Method => method;

    public int[] Counts { get; } = new int[samples];

    public double[] Means { get; } = new double[samples];

    public double Variance(int sample) => Counts[sample] > 1 ? _squares![sample] / (Counts[sample] - 1) : 0;

    public bool HasReplicates(int[] among) => _squares is not null && Array.Exists(among, sample => Counts[sample] > 1);

    public double Sd(int sample) => _sds[sample];

    public void Add(int row, int sample)
    {
        foreach (var column in _readings)
        {
            if (!IsUsable(row, column))
            {
                continue;
            }

            // Welford's update: identical readings give a variance of exactly 0.
            double value = column.Values[row], step = value - Means[sample];
            int count = ++Counts[sample];
            Means[sample] += step / count;
            (_lowest, _highest) = (Math.Min(_lowest, value), Math.Max(_highest, value));
            if (count > 1)
            {
                (_squares ??= new double[samples])[sample] += step * (value - Means[sample]);
            }

            if (_sd is not null)
            {
                _sds[sample] = PoolSd(_sds[sample], _sd.Values[row], count);
            }
        }
    }

    /// <summary>
    /// Whether the row gave a reading. Adds the cells that kept it from giving more to <paramref name="faults"/>.
    /// </summary>
    public bool Inspect(int row, List<NumberColumn> faults)
    {
        if (!method.Owns(table, row))
        {
            return false;
        }

        bool gave = false;
        foreach (var column in _readings)
        {
            var fault = IsUsable(row, column) ? null : double.IsNaN(column.Values[row]) ? column : _sd;
            gave |= fault is null;
            if (fault is not null && !faults.Contains(fault))
            {
                faults.Add(fault);
            }
        }

        return gave;
    }

    /// <summary>The single readings of these samples, given their rows.</summary>
    public double[][] Singles(int[] among, SampleRows rows)
    {
        double[][] singles = Array.ConvertAll(among, sample => new double[Counts[sample]]);
        int[] filled = new int[among.Length];
        foreach (var (place, row) in rows.All)
        {
            foreach (var column in _readings)
            {
                if (IsUsable(row, column))
                {
                    singles[place][filled[place]++] = column.Values[row];
                }
            }
        }

        return singles;
    }

    /// <summary>What each of its cells in these rows says, but for those that mean no result.</summary>
    public IEnumerable<Bounds> In(IEnumerable<int> rows) =>
        from row in rows
        where method.Owns(table, row)
        from column in _readings
        let reading = IsUsable(row, column) ? Bounds.Exactly(column.Values[row])
            : double.IsNaN(column.Values[row]) && _lowest <= _highest ? column.Known(row, _lowest, _highest)
            : null
        where reading is not null
        select reading.Value;

    /// <summary>The sum and the number of a row's readings.</summary>
    public double Sum(int row, out int count)
    {
        double sum = count = 0;
        foreach (var column in _readings)
        {
            (sum, count) = IsUsable(row, column) ? (sum + column.Values[row], count + 1) : (sum, count);
        }

        return sum;
    }

    /// <summary>Whether any of its cells in these rows holds something.</summary>
    public bool HasCells(IEnumerable<int> rows) =>
        rows.Any(row => method.Owns(table, row) && Array.Exists(_readings, column => !column.IsBlank(row)));

    // An SD that is not positive is passed on, not squared away, so that the fit refuses it by name.
    private static double PoolSd(double pooled, double next, int count) =>
        count == 1 ? next
        : pooled <= 0 || next <= 0 ? Math.Min(pooled, next)
        : Math.Sqrt(((pooled * pooled * (count - 1)) + (next * next)) / count);

    private bool IsUsable(int row, NumberColumn column) =>
        !double.IsNaN(column.Values[row]) && (_sd is null || !double.IsNaN(_sd.Values[row])) && method.Owns(table, row);
}
