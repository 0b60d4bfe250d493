using PrecisionDeming.Agreement;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Rounded;

namespace PrecisionDeming;

/// <summary>The differences Y − X, with Bland and Altman's limits of agreement.</summary>
/// <remarks>These limits are flat. Where the scatter grows, <see cref="LineInference.AgreementAt"/> follows it.</remarks>
public sealed class Differences
{
    /// <summary>The limits of agreement are meant to hold this share of the differences, whatever the confidence.</summary>
    internal const double Coverage = 0.95;

    private readonly PairedSamples _samples;
    private readonly double[] _values;
    private readonly bool _inPercent;

    /// <summary>Differences that are closer than this are equal as decimals.</summary>
    private readonly double _resolution;

    private Differences(PairedSamples samples, double[] values, bool inPercent, double resolution, double confidence)
    {
        (_samples, _values, _inPercent, _resolution) = (samples, values, inPercent, resolution);
        int n = values.Length;
        double mean = Statistics.Mean(values), sd = Statistics.Sd(values), z = Distribution.NormalMultiplier(Coverage);
        SingleSd = Sd = sd > resolution ? sd : 0;
        double t = Distribution.StudentMultiplier(Require.Confidence(confidence), n - 1);
        double limitError = Sd * Math.Sqrt(1.0 / n + z * z / (2 * (n - 1)));
        Median = OrderStatistics.Median(values.AsSpan().ToArray());
        Mean = Estimate.Symmetric(mean, Sd / Math.Sqrt(n), t);
        LowerLimit = Estimate.Symmetric(mean - z * Sd, limitError, t);
        UpperLimit = Estimate.Symmetric(mean + z * Sd, limitError, t);

        // methods.md#replicates
        var (x, y) = (AveragedAway(samples.XReadings), AveragedAway(samples.YReadings));
        if (x.Df + y.Df > 0)
        {
            SingleSd = Math.Sqrt(Sd * Sd + x.Variance + y.Variance);
            static double Part(double variance, double df) => df > 0 ? variance * variance / df : 0;
            double parts = Part(Sd * Sd, n - 1) + Part(x.Variance, x.Df) + Part(y.Variance, y.Df);
            double error = SingleSd > 0 ? Math.Sqrt(Sd * Sd / n + z * z * parts / (2 * SingleSd * SingleSd)) : 0;
            SingleLowerLimit = Estimate.Symmetric(mean - z * SingleSd, error, t);
            SingleUpperLimit = Estimate.Symmetric(mean + z * SingleSd, error, t);
        }
    }

    /// <summary>Each sample's difference.</summary>
    public IReadOnlyList<double> Values => _values.AsReadOnly();

    /// <summary>The mean difference.</summary>
    public Estimate Mean { get; }

    /// <summary>The median difference.</summary>
    public double Median { get; }

    /// <summary>The SD of the differences.</summary>
    public double Sd { get; }

    /// <summary>
    /// The lower 95% limit of agreement, mean − 1.96 SD, with its own confidence limits. With replicates it is for their means.
    /// </summary>
    public Estimate LowerLimit { get; }

    /// <summary>The upper 95% limit of agreement.</summary>
    public Estimate UpperLimit { get; }

    /// <summary>
    /// The lower limit for single readings, given <see cref="PairedSamples.WithReplicateVariances"/>; otherwise null.
    /// </summary>
    public Estimate? SingleLowerLimit { get; }

    /// <summary>The upper limit for single readings, likewise.</summary>
    public Estimate? SingleUpperLimit { get; }

    /// <summary>The SD of the difference of single readings.</summary>
    internal double SingleSd { get; }

    /// <summary>The SD that rounding alone gives a typical difference.</summary>
    internal double RoundingSd => OrderStatistics.Median([.. Enumerable.Range(0, _values.Length).Select(RoundingSdOf)]);

    /// <summary>A few rounded differences may all be equal, which does not show that there is no scatter.</summary>
    internal double SdWithRounding => Math.Max(Sd, RoundingSd);

    /// <summary>Y − X in the measurand's unit. <paramref name="confidence"/> is a fraction.</summary>
    /// <exception cref="FitException">There are fewer than 5 samples, or a reading is not finite.</exception>
    public static Differences Absolute(PairedSamples samples, double confidence = 0.95) =>
        Absolute(samples, confidence, Admission.MinSamples);

    /// <summary>Y − X as a percentage of the pair's mean; null when some pair's mean is not above 0.</summary>
    /// <exception cref="FitException">There are fewer than 5 samples, or a reading is not finite.</exception>
    public static Differences? Percent(PairedSamples samples, double confidence = 0.95) =>
        Percent(samples, confidence, Admission.MinSamples);

    /// <summary>
    /// Rosner's generalised ESD test. It counts outliers by the last significant step, so it finds those that mask each other.
    /// A difference that rounding alone can give is no outlier.
    /// </summary>
    /// <exception cref="FitException">There are fewer than 10 samples.</exception>
    public OutlierSearch FindOutliers(OutlierOptions? options = null)
    {
        // An SD from the median deviation, which the outliers themselves cannot inflate.
        double sd = OrderStatistics.Median([.. _values.Select(value => Math.Abs(value - Median))]) / Distribution.NormalQuantile(
            0.75);
        return FindOutliers(options ?? new(), Rounding.AreCoarse(_values.Length, RoundingSdOf, _ => sd));
    }

    internal static Differences Absolute(PairedSamples samples, double confidence, int needed)
    {
        double[] values = Each(samples, needed, (x, y) => y - x);
        double largest = Extent.Of(samples.XReadings.Values).Union(Extent.Of(samples.YReadings.Values)).LargestMagnitude;
        return new(samples, values, inPercent: false, Extent.Resolution * largest, confidence);
    }

    internal static Differences? Percent(PairedSamples samples, double confidence, int needed)
    {
        double[] values = Each(samples, needed, (x, y) => x + y > 0 ? 200 * (y - x) / (x + y) : double.NaN);
        return Array.Exists(values, double.IsNaN)
            ? null
            : new(samples, values, inPercent: true, 100 * Extent.Resolution, confidence);
    }

    internal OutlierSearch FindOutliers(OutlierOptions options, bool areCoarse) =>
        ExtremeDeviates.Search(_values, _resolution, options, areCoarse ? RoundingSdOf : null);

    private static double[] Each(PairedSamples samples, int needed, Func<double, double, double> difference)
    {
        ArgumentNullException.ThrowIfNull(samples);
        Admission.RequireUsable(samples, "An analysis of differences", needed);
        double[] values = new double[samples.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = difference(samples.XReadings.Values[i], samples.YReadings.Values[i]);
        }

        return values;
    }

    /// <summary>What one unit of a sample's readings is among the differences.</summary>
    private double Scale(int index) =>
        _inPercent ? 200 / (_samples.XReadings.Values[index] + _samples.YReadings.Values[index]) : 1;

    private double RoundingSdOf(int index) =>
        Scale(index) * Rounding.SdOf(_samples.XReadings.StepAt(index), _samples.YReadings.StepAt(index));

    /// <summary>The part of a method's pooled variance within samples that taking their means removed.</summary>
    private (double Variance, double Df) AveragedAway(Readings readings)
    {
        double squares = 0, df = 0;
        for (int i = 0; readings is { Counts: { } counts, Variances: { } variances } && i < counts.Length; i++)
        {
            squares += (counts[i] - 1) * variances[i] * Scale(i) * Scale(i);
            df += counts[i] - 1;
        }

        return (df > 0 ? readings.AveragedShare * squares / df : 0, df);
    }
}
