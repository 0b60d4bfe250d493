using PrecisionDeming.Bends;
using PrecisionDeming.Checks;
using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

/// <summary>methods.md#the-mean-difference: one bias for the whole range, where that is too narrow for a line.</summary>
internal sealed class MeanDifference : BiasModel
{
    public const int MinSamples = 3;

    private readonly Estimate _mean;
    private readonly Lazy<LineFit?> _line;

    /// <param name="samples">The samples.</param>
    /// <param name="confidence">A fraction.</param>
    /// <param name="inPercent">Null takes the scale on which the differences are steadier.</param>
    /// <exception cref="FitException">There are too few samples or runs, or a reading is not finite.</exception>
    public MeanDifference(PairedSamples samples, double confidence, bool? inPercent = null)
    {
        (Samples, Confidence) = (samples, confidence);
        Absolute = Differences.Absolute(samples, confidence, MinSamples);
        Percent = Differences.Percent(samples, confidence, MinSamples);
        Used = Percent is not null && (inPercent ?? IsSteadier(Percent)) ? Percent : Absolute;
        var (error, df) = (Used.SdWithRounding / Math.Sqrt(samples.Count), samples.Count - 1);
        if (samples.Runs is { } runs)
        {
            (double byRuns, int count) = RunGroups.ErrorOfMean(Used.Values, runs);
            (error, df, RunCount) = (Math.Max(byRuns, Used.RoundingSd / Math.Sqrt(samples.Count)), count - 1, count);
        }

        _mean = Estimate.Symmetric(Used.Mean.Value, error, Distribution.StudentMultiplier(confidence, df));
        _line = new(() => FitException.OrNull(() => Deming.Fit(samples, RegressionMethod.RockeLorenzato()))
            is { Slope: > 0 } fit
            && !Regression.Admission.IsWeak(fit.Pearson, samples.Count) ? fit : null);
    }

    public Differences Absolute { get; }

    public Differences? Percent { get; }

    /// <summary>The one of those two that the bias comes from.</summary>
    public Differences Used { get; }

    public bool IsInPercent => Used != Absolute;

    public override Basis Basis => Basis.Mean;

    public override double Confidence { get; }

    /// <summary>Null also where the range is too narrow for a line to mean much.</summary>
    public override LineFit? Line => _line.Value;

    public override PairedSamples Samples { get; }

    public override int? RunCount { get; }

    public override IReadOnlyList<double>? ScaledResiduals => Used.Sd > 0 ? Used.Values : null;

    /// <summary>
    /// Y/X for a difference in percent of the pair's mean. No ratio gives 200%, so from there on it is infinite.
    /// </summary>
    public static double Ratio(double percent) => percent < 200 ? (200 + percent) / (200 - percent) : double.PositiveInfinity;

    public override Estimate BiasAt(double level) => BiasOf(_mean, level);

    public override double Expected(double x) => x + BiasOf(_mean.Value, x);

    public override double SdAt(double x) => Used.SdWithRounding * PerUnit((x + Expected(x)) / 2);

    /// <summary>Where the difference of one more pair of single readings is expected.</summary>
    public (double Lower, double Upper) AgreementAt(double level)
    {
        double sd = Math.Max(Used.SingleSd, Used.RoundingSd), error = _mean.StandardError ?? 0;
        double reach = Distribution.StudentMultiplier(Differences.Coverage, Samples.Count - 1) * double.Hypot(sd, error);
        return (BiasOf(_mean.Value - reach, level), BiasOf(_mean.Value + reach, level));
    }

    public override BiasModel For(Variation variation, PairedSamples samples, Work work) =>
        new MeanDifference(samples, Confidence, IsInPercent);

    public override Straightness? TestShape(IReadOnlyList<int>? outliers, Work work)
    {
        int[] kept = [.. Enumerable.Range(0, Samples.Count).Except(outliers ?? [])];
        IReadOnlyList<double> values = Used.Values;
        double[] weights = [.. kept.Select(_ => 1.0)];
        return Used.Sd > 0
            && ResidualCurve.Trend([.. kept.Select(PairMean)], [.. kept.Select(i => values[i])], weights) is { P: >= 0 } line
            ? new(line.P, (level, confidence) => BiasOf(line.At(level, confidence), level), outliers?.Count ?? 0)
            {
                IsTrend = true,
            }
            : null;
    }

    private double PairMean(int index) => (Samples.XReadings.Values[index] + Samples.YReadings.Values[index]) / 2;

    private double PerUnit(double level) => IsInPercent ? Math.Abs(level) / 100 : 1;

    /// <summary>Y − X where X reads <paramref name="level"/>, for a difference on the scale that is used.</summary>
    private double BiasOf(double difference, double level) =>
        IsInPercent ? Math.Abs(level) * (Ratio(difference) - 1) : difference;

    private Estimate BiasOf(Estimate difference, double level)
    {
        double? Limit(double? end) => end is { } own && BiasOf(own, level) is var bias && double.IsFinite(bias) ? bias : null;
        double steepness = IsInPercent ? PerUnit(level) / Math.Pow(1 - difference.Value / 200, 2) : 1;
        return new(
            BiasOf(difference.Value, level), steepness * difference.StandardError, Limit(difference.Lower),
            Limit(difference.Upper));
    }

    /// <summary>By the likelihoods. On a narrow range they all but tie, and the plain difference is the easier to read.</summary>
    private bool IsSteadier(Differences percent)
    {
        const double Margin = 2;
        double logMeans = Enumerable.Range(0, Samples.Count).Sum(i => Math.Log(PairMean(i) / 100));
        return 2 * (Samples.Count * Math.Log(Absolute.SdWithRounding / percent.SdWithRounding) - logMeans) > Margin;
    }
}
