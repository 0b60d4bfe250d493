namespace PrecisionDeming.Input;

/// <summary>Takes one method's readings from the cells of a table.</summary>
internal sealed class MethodCells(Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers)
{
    private readonly NumberColumn[] _results = [.. method.Readings.Select(column => numbers[column])];
    private readonly NumberColumn? _sd = method.Sd is null ? null : numbers[method.Sd];

    /// <summary><paramref name="sampleOf"/> has the sample of each of the rows, or -1 for a row that is none.</summary>
    public MethodReadings Read(IReadOnlyList<int> rows, int[] sampleOf, int samples)
    {
        bool IsOwn(int i) => sampleOf[i] >= 0 && method.Owns(table, rows[i]);
        int[] starts = new int[samples + 1];
        for (int i = 0; i < rows.Count; i++)
        {
            starts[sampleOf[i] + 1] += IsOwn(i) ? _results.Length : 0;
        }

        for (int sample = 0; sample < samples; sample++)
        {
            starts[sample + 1] += starts[sample];
        }

        var (all, next, (lowest, highest)) = (new Reading[starts[^1]], starts[..^1], Range(rows));
        for (int i = 0; i < rows.Count; i++)
        {
            int row = rows[i];
            foreach (NumberColumn column in IsOwn(i) ? _results : [])
            {
                bool mayBeLimit = double.IsNaN(column.Values[row]) && lowest <= highest;
                all[next[sampleOf[i]]++] = Fault(row, column) is null
                    ? new(row, column.Values[row])
                    : new(row, double.NaN, Limit: mayBeLimit ? column.Known(row, lowest, highest) : null);
            }
        }

        return new(table, method, all, starts) { StatedSds = _sd?.Values };
    }

    /// <summary>
    /// Whether the row gave a number. Adds the cells that kept it from giving more to <paramref name="faults"/>.
    /// </summary>
    public bool Inspect(int row, List<NumberColumn> faults)
    {
        bool gave = false;
        foreach (NumberColumn column in method.Owns(table, row) ? _results : [])
        {
            NumberColumn? fault = Fault(row, column);
            gave |= fault is null;
            if (fault is not null && !faults.Contains(fault))
            {
                faults.Add(fault);
            }
        }

        return gave;
    }

    /// <summary>The column whose cell keeps this result from being used: its own, or that of its SD.</summary>
    private NumberColumn? Fault(int row, NumberColumn column) =>
        double.IsNaN(column.Values[row]) ? column : _sd is not null && double.IsNaN(_sd.Values[row]) ? _sd : null;

    private (double Lowest, double Highest) Range(IReadOnlyList<int> rows)
    {
        var (lowest, highest) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (NumberColumn column in _results)
        {
            foreach (int row in rows.Where(row => Fault(row, column) is null && method.Owns(table, row)))
            {
                (lowest, highest) = (Math.Min(lowest, column.Values[row]), Math.Max(highest, column.Values[row]));
            }
        }

        return (lowest, highest);
    }
}
