using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>Samples measured by both methods: X by the established one, Y by the new one. Immutable.</summary>
public sealed class PairedSamples
{
    /// <summary>Copies the readings. Where a sample was measured several times, give the mean.</summary>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public PairedSamples(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
        : this(new Readings(x.ToArray()), new Readings(y.ToArray()))
    {
    }

    /// <summary>Takes the arrays as they are: the caller must not change them afterwards.</summary>
    internal PairedSamples(Readings x, Readings y)
    {
        if (x.Values.Length != y.Values.Length)
        {
            throw new ArgumentException(
                $"X has {x.Values.Length} readings and Y has {y.Values.Length}; they must be paired.", nameof(y));
        }

        (XReadings, YReadings) = (x, y);
    }

    /// <summary>The number of samples.</summary>
    public int Count => XReadings.Values.Length;

    /// <summary>The readings of the established (predicate, comparative) method.</summary>
    public IReadOnlyList<double> X => XReadings.Values.AsReadOnly();

    /// <summary>The readings of the new (candidate, test) method.</summary>
    public IReadOnlyList<double> Y => YReadings.Values.AsReadOnly();

    internal Readings XReadings { get; }

    internal Readings YReadings { get; }

    /// <summary>
    /// Says how many replicates each reading is the mean of. A mean of r has 1/r of a single reading's variance.
    /// </summary>
    /// <param name="x">A count for each sample, or empty for single readings.</param>
    /// <param name="y">The same for Y.</param>
    public PairedSamples WithReplicateCounts(ReadOnlySpan<int> x, ReadOnlySpan<int> y)
    {
        if (x.ContainsAnyExceptInRange(1, int.MaxValue) || y.ContainsAnyExceptInRange(1, int.MaxValue))
        {
            throw new ArgumentException("Every replicate count must be 1 or more.");
        }

        return new(
            XReadings with { Counts = OnePerSample(x, nameof(x)) }, YReadings with { Counts = OnePerSample(y, nameof(y)) });
    }

    /// <summary>Gives each sample the SD of a single reading, for <see cref="RegressionMethod.KnownProfiles"/>.</summary>
    /// <param name="x">An SD for each sample, or empty when a profile describes X.</param>
    /// <param name="y">The same for Y.</param>
    public PairedSamples WithStandardDeviations(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        new(XReadings with { Sds = OnePerSample(x, nameof(x)) }, YReadings with { Sds = OnePerSample(y, nameof(y)) });

    /// <summary>The samples that remain when those at the given zero-based indices are left out.</summary>
    public PairedSamples Without(IEnumerable<int> indices)
    {
        ArgumentNullException.ThrowIfNull(indices);
        bool[] dropped = new bool[Count];
        foreach (int index in indices)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index, nameof(indices));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count, nameof(indices));
            dropped[index] = true;
        }

        return new(XReadings.Without(dropped), YReadings.Without(dropped));
    }

    private T[]? OnePerSample<T>(ReadOnlySpan<T> values, string name) =>
        values.IsEmpty ? null
        : values.Length == Count ? values.ToArray()
        : throw new ArgumentException($"There are {Count} samples but {values.Length} values.", name);
}

/// <summary>One method's readings, with the replicates behind each and the SD of a single one where those are known.</summary>
internal sealed record Readings(double[] Values, int[]? Counts = null, double[]? Sds = null)
{
    public Readings Without(bool[] dropped) =>
        new(Keep(Values, dropped), Counts is null ? null : Keep(Counts, dropped), Sds is null ? null : Keep(Sds, dropped));

    /// <summary>
    /// What each sample's variance is multiplied by: 1/r, times its own SD² when <paramref name="useSds"/> is set.
    /// </summary>
    public void WriteVarianceFactors(double[] factors, bool useSds, string axis)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            double sd = useSds && Sds is not null ? Sds[i] : 1;
            factors[i] = sd > 0 && double.IsNormal(sd * sd)
                ? sd * sd / (Counts?[i] ?? 1)
                : throw Failures.SdNotPositive(i, axis, sd);
        }

        Lanes.Pad(factors, Values.Length);
    }

    private static T[] Keep<T>(T[] values, bool[] dropped)
    {
        var kept = new T[dropped.AsSpan().Count(false)];
        for (int from = 0, to = 0; from < values.Length; from++)
        {
            if (!dropped[from])
            {
                kept[to++] = values[from];
            }
        }

        return kept;
    }
}
