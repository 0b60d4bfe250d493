namespace PrecisionDeming.Input;

/// <summary>One method's readings of each sample, with the table that they stand in.</summary>
/// <param name="Table">The table.</param>
/// <param name="Columns">Where in it they are.</param>
/// <param name="All">The readings, by sample and then in the order of the file.</param>
/// <param name="Starts">Where each sample's readings start, and lastly where they end.</param>
internal sealed record MethodReadings(Table Table, MethodColumns Columns, Reading[] All, int[] Starts)
{
    public string Name { get; init; } = Columns.Name;

    /// <summary>The unit that the file states.</summary>
    public string? Unit { get; init; }

    /// <summary>Which of the study's files the table is in, from 0.</summary>
    public int File { get; init; }

    /// <summary>That file's name, where the study has several.</summary>
    public string? FileName { get; init; }

    public Column? Id { get; init; }

    /// <summary>The column of runs, if the user named one and the table has it.</summary>
    public Column? Run { get; init; }

    /// <summary>The table's columns that have no role.</summary>
    public IReadOnlyList<Column> Others { get; init; } = [];

    /// <summary>For each row of the table, the SD of a reading, if the method has a column for that.</summary>
    public double[]? StatedSds { get; init; }

    public int Samples => Picked?.Length ?? Starts.Length - 1;

    public bool IsReplicated => Enumerable.Range(0, Samples).Any(sample => Count(sample) > 1);

    private int[]? Picked { get; init; }

    public ArraySegment<Reading> this[int sample] =>
        (Picked?[sample] ?? sample) is >= 0 and int at ? new(All, Starts[at], Starts[at + 1] - Starts[at]) : new(All, 0, 0);

    /// <summary>The samples of several parts of one table, one part after another.</summary>
    public static MethodReadings Join(IReadOnlyList<MethodReadings> parts)
    {
        var (all, starts) = (new List<Reading>(), new List<int> { 0 });
        foreach (MethodReadings part in parts)
        {
            for (int sample = 0; sample < part.Samples; sample++)
            {
                all.AddRange(part[sample]);
                starts.Add(all.Count);
            }
        }

        return parts[0] with { All = [.. all], Starts = [.. starts], Picked = null };
    }

    /// <summary>These samples, numbered anew. One that is -1 has no readings.</summary>
    public MethodReadings Pick(int[] samples) => this with
    {
        Picked = Picked is null ? samples : Array.ConvertAll(samples, sample => sample < 0 ? -1 : Picked[sample]),
    };

    /// <summary>On another scale, by a rising function.</summary>
    public MethodReadings Mapped(Func<double, double> scale) => this with
    {
        All = Array.ConvertAll(All, each => new Reading(each.Row, scale(each.Value), each.Limit?.Mapped(scale))),
        StatedSds = StatedSds?.Select(scale).ToArray(),
    };

    /// <summary>How many of a sample's readings are numbers, with their mean (NaN without any) and variance.</summary>
    public (int Count, double Mean, double Variance) Moments(int sample)
    {
        var (count, mean, squares) = (0, 0.0, 0.0);
        foreach (Reading reading in this[sample].AsSpan())
        {
            if (reading.IsNumber)
            {
                // Welford's update: identical readings give a variance of exactly 0.
                double step = reading.Value - mean;
                mean += step / ++count;
                squares += step * (reading.Value - mean);
            }
        }

        return (count, count > 0 ? mean : double.NaN, count > 1 ? squares / (count - 1) : 0);
    }

    public int Count(int sample) => Moments(sample).Count;

    public double Mean(int sample) => Moments(sample).Mean;

    public double Variance(int sample) => Moments(sample).Variance;

    public double[] Numbers(int sample) => [.. this[sample].Where(each => each.IsNumber).Select(each => each.Value)];

    /// <summary>What each of a sample's readings says, but for those that are missing.</summary>
    public Bounds[] Known(int sample) => [.. this[sample].Select(each => each.Known).OfType<Bounds>()];

    public IEnumerable<int> Rows(int sample) => this[sample].Select(each => each.Row).Distinct();

    /// <summary>
    /// The stated SD of one reading. One that is not positive is passed on, so that the fit refuses it by name.
    /// </summary>
    public double Sd(int sample)
    {
        double[] all = [.. this[sample].Where(each => each.IsNumber).Select(each => StatedSds?[each.Row] ?? 0)];
        return all.Length == 1 || all.Min() <= 0 ? all.Min() : Math.Sqrt(all.Average(sd => sd * sd));
    }

    public T[] Each<T>(Func<int, T> ofSample) => [.. Enumerable.Range(0, Samples).Select(ofSample)];
}
