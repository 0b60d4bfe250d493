using System.Diagnostics.CodeAnalysis;
using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;

namespace PrecisionDeming;

/// <summary>One method's readings, with the replicates behind each and the SD of a single one where those are known.</summary>
internal sealed record Readings(double[] Values, int[]? Counts = null, double[]? Sds = null)
{
    private Lazy<Resolution?>? _resolution;

    /// <summary>The variance of each sample's replicates, 0 for a single reading; null where they are not known.</summary>
    public double[]? Variances { get; init; }

    /// <summary>A subset keeps the step of the readings that it came from.</summary>
    public Resolution? Resolution => LazyResolution.Value;

    /// <summary>The share of a single reading's variance that the means are without: 1 less the mean of 1/r.</summary>
    public double AveragedShare => Counts is null ? 0 : 1 - Counts.Average(count => 1.0 / count);

    private Lazy<Resolution?> LazyResolution => _resolution ??= new(() => Resolution.Of(this));

    public static Readings Unrounded(double[] values, int[]? counts) => new(values, counts) { _resolution = new(() => null) };

    /// <summary>The step whose rounding has the variance that rounding gives this sample's mean; 0 for none.</summary>
    public double StepAt(int index) => (Resolution?.At(Values[index]) ?? 0) / Math.Sqrt(Counts?[index] ?? 1);

    public Readings WithCounts(int[]? counts) =>
        this with { Counts = counts, Variances = null, _resolution = counts is null ? LazyResolution : null };

    /// <summary>These readings, which are the logarithms of <paramref name="original"/>, with the steps that those had.</summary>
    public Readings AsLogsOf(Readings original) =>
        this with { _resolution = new(() => original.Resolution?.InLogs(Resolution.Of(this))) };

    public Readings Without(bool[] dropped) => new(Keep(Values, dropped), Keep(Counts, dropped), Keep(Sds, dropped))
    {
        Variances = Keep(Variances, dropped),
        _resolution = LazyResolution,
    };

    /// <summary>A level for each sample that was measured more than once.</summary>
    public PrecisionLevel[] Levels() => Counts is null || Variances is null ? [] :
    [
        .. Enumerable.Range(0, Values.Length)
            .Where(i => Counts[i] > 1)
            .Select(i => PrecisionLevel.FromVariance(Values[i], Variances[i], Counts[i] - 1)),
    ];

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

    [return: NotNullIfNotNull(nameof(values))]
    public static T[]? Keep<T>(T[]? values, bool[] dropped)
    {
        if (values is null)
        {
            return null;
        }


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
