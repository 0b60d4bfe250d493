using PrecisionDeming.Agreement;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>How many single results lie within the allowable total error.</summary>
/// <remarks>
/// A result is within when |Y − X| is at most the limit at X. One exactly at the limit, as a decimal, is within.
/// </remarks>
public sealed class TotalError
{
    internal const double DefaultPercent = 95;

    /// <summary>methods.md#total-error. <paramref name="readings"/> gives the single readings of a sample's Y.</summary>
    internal TotalError(
        PairedSamples samples, Func<int, double[]>? readings, AllowableBias allowable, double requiredPercent, double confidence)
    {
        double[] x = samples.XReadings.Values, indices = new double[x.Length];
        var outside = new List<int>();
        for (int i = 0; i < x.Length; i++)
        {
            double limit = allowable.At(x[i]), worst = 0;
            int missed = 0;
            foreach (double y in readings is null ? [samples.YReadings.Values[i]] : readings(i).AsSpan())
            {
                double difference = Require.Finite(y) - x[i];
                missed += IsWithin(x[i], y, allowable) ? 0 : 1;
                worst = Math.Abs(difference) > Math.Abs(worst) ? difference : worst;
                Count++;
            }

            indices[i] = worst == 0 ? 0 : worst / limit;
            Within -= missed;
            if (missed > 0)
            {
                outside.Add(i);
            }
        }

        Within += Count;
        (ErrorIndices, Outside) = (indices.AsReadOnly(), outside.AsReadOnly());
        PercentWithin = Shares.Wilson(Within, Count, confidence) ?? throw Failures.TooFewSamples(0, 1, "Total error");
        Verdict = VerdictOf(Within, Count, requiredPercent);
    }

    /// <summary>The number of results that were judged.</summary>
    public int Count { get; }

    /// <summary>The number within the limit.</summary>
    public int Within { get; }

    /// <summary>The same in percent, with Wilson's limits.</summary>
    public Estimate PercentWithin { get; }

    /// <summary>Acceptable when at least the required share is within, and otherwise unacceptable.</summary>
    public Verdict Verdict { get; }

    /// <summary>Each sample's Y − X over its limit, so that ±1 is the limit. It is infinite where the limit is 0.</summary>
    public IReadOnlyList<double> ErrorIndices { get; }

    /// <summary>The zero-based indices of the samples that are not within.</summary>
    public IReadOnlyList<int> Outside { get; }

    /// <summary>Judges each sample's Y against its X.</summary>
    /// <param name="samples">Single readings of Y.</param>
    /// <param name="allowable">The allowable total error.</param>
    /// <param name="requiredPercent">The share of the results that must be within.</param>
    /// <param name="confidence">For the limits of the share, as a fraction.</param>
    /// <exception cref="FitException">There are no samples.</exception>
    public static TotalError Of(
        PairedSamples samples, AllowableBias allowable, double requiredPercent = DefaultPercent, double confidence = 0.95)
    {
        ArgumentNullException.ThrowIfNull(samples);
        ArgumentNullException.ThrowIfNull(allowable);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Require.Positive(requiredPercent), 100, nameof(requiredPercent));
        return new(samples, null, allowable, requiredPercent, Require.Confidence(confidence));
    }

    /// <summary>The nearest values that two bounds allow, where even those are too far apart; otherwise null.</summary>
    internal static (double X, double Y)? CertainlyOutside(Interval x, Interval y, AllowableBias allowable) =>
        !x.IsOpen && !y.IsOpen && x.Nearest(y.Nearest(x.Nearest(0))) is var a && y.Nearest(a) is var b
        && double.IsFinite(a - b) && !IsWithin(a, b, allowable) ? (a, b) : null;

    internal static bool IsWithin(double x, double y, AllowableBias allowable) =>
        Math.Abs(y - x) <= allowable.At(x) + Extent.Resolution * Math.Max(Math.Abs(x), Math.Abs(y));

    internal static Verdict VerdictOf(int within, int count, double requiredPercent) =>
        100.0 * within >= requiredPercent * count * (1 - Extent.Resolution)
            ? Verdict.Acceptable
            : Verdict.Unacceptable;
}
