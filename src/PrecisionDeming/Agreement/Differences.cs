using PrecisionDeming.Agreement;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming;

/// <summary>The differences Y − X, with Bland and Altman's limits of agreement.</summary>
public sealed class Differences
{
    /// <summary>The limits of agreement are meant to hold this share of the differences, whatever the confidence.</summary>
    private const double Coverage = 0.95;

    private readonly double[] _values;

    /// <summary>Differences that are closer than this are equal as decimals.</summary>
    private readonly double _resolution;

    private Differences(double[] values, double resolution, double confidence)
    {
        (_values, _resolution) = (values, resolution);
        int n = values.Length;
        double mean = Statistics.Mean(values), sd = Statistics.Sd(values), z = Distribution.NormalMultiplier(Coverage);
        Sd = sd > resolution ? sd : 0;
        double t = Distribution.StudentMultiplier(Require.Confidence(confidence), n - 1);
        double limitError = Sd * Math.Sqrt(1.0 / n + z * z / (2 * (n - 1)));
        Median = OrderStatistics.Median(values.AsSpan().ToArray());
        Mean = Estimate.Symmetric(mean, Sd / Math.Sqrt(n), t);
        LowerLimit = Estimate.Symmetric(mean - z * Sd, limitError, t);
        UpperLimit = Estimate.Symmetric(mean + z * Sd, limitError, t);
    }

    /// <summary>Each sample's difference.</summary>
    public IReadOnlyList<double> Values => _values.AsReadOnly();

    /// <summary>The mean difference.</summary>
    public Estimate Mean { get; }

    /// <summary>The median difference.</summary>
    public double Median { get; }

    /// <summary>The SD of the differences.</summary>
    public double Sd { get; }

    /// <summary>The lower 95% limit of agreement, mean − 1.96 SD, with its own confidence limits.</summary>
    public Estimate LowerLimit { get; }

    /// <summary>The upper 95% limit of agreement.</summary>
    public Estimate UpperLimit { get; }

    /// <summary>Y − X in the measurand's unit. <paramref name="confidence"/> is a fraction.</summary>
    /// <exception cref="FitException">There are fewer than 5 samples, or a reading is not finite.</exception>
    public static Differences Absolute(PairedSamples samples, double confidence = 0.95)
    {
        double[] values = Each(samples, (x, y) => y - x);
        double largest = Extent.Of(samples.XReadings.Values).Union(Extent.Of(samples.YReadings.Values)).LargestMagnitude;
        return new(values, Extent.Resolution * largest, confidence);
    }

    /// <summary>Y − X as a percentage of the pair's mean; null when some pair's mean is not above 0.</summary>
    /// <exception cref="FitException">There are fewer than 5 samples, or a reading is not finite.</exception>
    public static Differences? Percent(PairedSamples samples, double confidence = 0.95)
    {
        double[] values = Each(samples, (x, y) => x + y > 0 ? 200 * (y - x) / (x + y) : double.NaN);
        return Array.Exists(values, double.IsNaN) ? null : new(values, 100 * Extent.Resolution, confidence);
    }

    /// <summary>
    /// Rosner's generalised ESD test. It counts outliers by the last significant step, so it finds those that mask each other.
    /// </summary>
    /// <exception cref="FitException">There are fewer than 10 samples.</exception>
    public OutlierSearch FindOutliers(OutlierOptions? options = null) =>
        ExtremeDeviates.Search(_values, _resolution, options ?? new());

    private static double[] Each(PairedSamples samples, Func<double, double, double> difference)
    {
        ArgumentNullException.ThrowIfNull(samples);
        Admission.RequireUsable(samples, "An analysis of differences");
        double[] values = new double[samples.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = difference(samples.XReadings.Values[i], samples.YReadings.Values[i]);
        }

        return values;
    }
}
