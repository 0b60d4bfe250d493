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
    internal PairedSamples(Readings x, Readings y, int[]? runs = null)
    {
        if (x.Values.Length != y.Values.Length)
        {
            throw new ArgumentException(
                $"X has {x.Values.Length} readings and Y has {y.Values.Length}; they must be paired.", nameof(y));
        }

        (XReadings, YReadings, Runs) = (x, y, runs);
    }

    /// <summary>The number of samples.</summary>
    public int Count => XReadings.Values.Length;

    /// <summary>The readings of the established (predicate, comparative) method.</summary>
    public IReadOnlyList<double> X => XReadings.Values.AsReadOnly();

    /// <summary>The readings of the new (candidate, test) method.</summary>
    public IReadOnlyList<double> Y => YReadings.Values.AsReadOnly();

    internal Readings XReadings { get; }

    internal Readings YReadings { get; }

    /// <summary>Each sample's run; null when the samples are independent.</summary>
    internal int[]? Runs { get; }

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
            XReadings.WithCounts(OnePerSample(x, nameof(x))), YReadings.WithCounts(OnePerSample(y, nameof(y))), Runs);
    }

    /// <summary>
    /// Gives the variance of each sample's replicates, after their counts. Limits of agreement can then be for single readings.
    /// </summary>
    /// <param name="x">A variance for each sample, 0 where it was read once; or empty for single readings.</param>
    /// <param name="y">The same for Y.</param>
    public PairedSamples WithReplicateVariances(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Readings With(Readings readings, double[]? variances, string name) =>
            variances is null || (readings.Counts is not null && Array.TrueForAll(variances, v => v >= 0 && double.IsFinite(v)))
                ? readings with { Variances = variances }
                : throw new ArgumentException("Give the replicate counts first, and variances that are 0 or more.", name);
        return new(
            With(XReadings, OnePerSample(x, nameof(x)), nameof(x)), With(YReadings, OnePerSample(y, nameof(y)), nameof(y)), Runs);
    }

    /// <summary>Gives each sample the SD of a single reading, for <see cref="RegressionMethod.KnownProfiles"/>.</summary>
    /// <param name="x">An SD for each sample, or empty when a profile describes X.</param>
    /// <param name="y">The same for Y.</param>
    public PairedSamples WithStandardDeviations(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        new(XReadings with { Sds = OnePerSample(x, nameof(x)) }, YReadings with { Sds = OnePerSample(y, nameof(y)) }, Runs);

    /// <summary>
    /// Says in which day, run or lot each sample was measured. Limits then allow for shifts between runs, and need three runs.
    /// </summary>
    /// <param name="runs">Any number for each sample, the same within a run; or empty for independent samples.</param>
    public PairedSamples WithRuns(ReadOnlySpan<int> runs) => new(XReadings, YReadings, OnePerSample(runs, nameof(runs)));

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

        return new(XReadings.Without(dropped), YReadings.Without(dropped), Readings.Keep(Runs, dropped));
    }

    private T[]? OnePerSample<T>(ReadOnlySpan<T> values, string name) =>
        values.IsEmpty ? null
        : values.Length == Count ? values.ToArray()
        : throw new ArgumentException($"There are {Count} samples but {values.Length} values.", name);
}
