using PrecisionDeming.Numerics;

namespace PrecisionDeming.Inference;

/// <summary>Limits of estimate ± t standard errors.</summary>
internal sealed class CovarianceInference : LineInference
{
    private readonly LineCovariance _covariance;
    private readonly double _multiplier;

    public CovarianceInference(LineFit fit, IntervalMethod method, double confidence, LineCovariance covariance, int? runs = null)
        : base(fit, method, confidence)
    {
        RunCount = runs;
        (_covariance, _multiplier) = (covariance, Distribution.StudentMultiplier(confidence, DegreesOfFreedom));
    }

    public override Estimate Slope => Estimate.Symmetric(Fit.Slope, Math.Sqrt(_covariance.SlopeVariance), _multiplier);

    public override IReadOnlyList<FitWarning> Warnings =>
        Drawn is { Failed: > 0 } ? [PrecisionDeming.Warnings.FailedResamples(Drawn.Failed, Drawn.Requested)] : [];

    /// <summary>The resamples that the covariance comes from, if it comes from any.</summary>
    public Resampling? Drawn { get; init; }

    internal override Resampling? Resampling => Drawn;

    private protected override LineCovariance? Uncertainty => _covariance;

    private protected override Estimate Predict(double level) =>
        Estimate.Symmetric(Fit.Predict(level), _covariance.SdAt(level), _multiplier);
}
