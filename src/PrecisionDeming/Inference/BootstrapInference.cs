using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Inference;

/// <summary>methods.md#the-bootstrap: percentile and BCa limits (Efron 1987).</summary>
internal sealed class BootstrapInference : LineInference
{
    private readonly Resampling _resampling;
    private readonly LineCovariance _covariance;
    private readonly Line[]? _deletions;

    public BootstrapInference(LineFit fit, IntervalMethod method, InferenceOptions options, Work work)
        : base(fit, method, options.Confidence)
    {
        _resampling = Resampling.Draw(fit, options.Resamples, options.Seed, work);
        _covariance = LineCovariance.Of(_resampling.Lines, 1.0 / (_resampling.Lines.Length - 1));
        _deletions = method == IntervalMethod.BootstrapBca ? Resampling.Deletions(fit, work.Quiet) : null;
    }

    public override Estimate Slope => Summarise(line => line.Slope, Math.Sqrt(_covariance.SlopeVariance));

    public override IReadOnlyList<FitWarning> Warnings =>
    [
        .. _resampling.Failed > 0
            ? [PrecisionDeming.Warnings.FailedResamples(_resampling.Failed, _resampling.Requested)]
            : Array.Empty<FitWarning>(),
        .. HasLimits ? Array.Empty<FitWarning>() : [PrecisionDeming.Warnings.TooFewForLimits],
    ];

    internal override Resampling Resampling => _resampling;

    private protected override LineCovariance? Uncertainty => _covariance;

    private double Tail => (1 - Confidence) / 2;

    /// <summary>A limit beyond the most extreme resample cannot be estimated.</summary>
    private bool HasLimits => Tail * (_resampling.Lines.Length + 1) >= 1 - 1e-9;

    private protected override Estimate Predict(double level) => Summarise(line => line.At(level), _covariance.SdAt(level));

    private Estimate Summarise(Func<Line, double> quantity, double standardError)
    {
        double estimate = quantity(Fit.Solution.Line);
        if (!HasLimits)
        {
            return new(estimate, standardError, null, null);
        }

        double[] values = [.. _resampling.Lines.Select(quantity)];
        Array.Sort(values);
        double lower = Tail, upper = 1 - Tail;
        if (_deletions is not null)
        {
            double tie = 1e-8 * standardError;
            double bias = MedianBias(values, estimate, tie), acceleration = Acceleration([.. _deletions.Select(quantity)], tie);
            (lower, upper) = (Adjust(lower, bias, acceleration), Adjust(upper, bias, acceleration));
        }

        return new(estimate, standardError, Statistics.Quantile(values, lower), Statistics.Quantile(values, upper));
    }

    /// <summary>z₀. A median of slopes often repeats exactly, so ties count half.</summary>
    private static double MedianBias(double[] values, double estimate, double tie)
    {
        double below = values.Sum(value => value < estimate - tie ? 1 : value <= estimate + tie ? 0.5 : 0);
        return Distribution.NormalQuantile(Math.Clamp(below, 0.5, values.Length - 0.5) / values.Length);
    }

    private static double Acceleration(double[] deletions, double tie)
    {
        double mean = Statistics.Mean(deletions), squares = 0, cubes = 0;
        foreach (double value in deletions)
        {
            squares += Math.Pow(mean - value, 2);
            cubes += Math.Pow(mean - value, 3);
        }

        return Math.Sqrt(squares) > tie ? cubes / (6 * Math.Pow(squares, 1.5)) : 0;
    }

    private static double Adjust(double p, double bias, double acceleration)
    {
        double z = bias + Distribution.NormalQuantile(p), stretch = 1 - acceleration * z;
        return stretch > 0 ? Distribution.NormalCdf(bias + z / stretch) : z > 0 ? 1 : 0;
    }
}
