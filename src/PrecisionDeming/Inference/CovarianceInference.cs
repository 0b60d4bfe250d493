using PrecisionDeming.Numerics;

namespace PrecisionDeming.Inference;

/// <summary>Limits of estimate ± t standard errors.</summary>
internal sealed class CovarianceInference : LineInference
{
    private readonly LineCovariance _covariance;
    private readonly double _multiplier;

    public CovarianceInference(LineFit fit, IntervalMethod method, double confidence, LineCovariance covariance)
        : base(fit, method, confidence) =>
        (_covariance, _multiplier) = (covariance, Distribution.StudentMultiplier(confidence, DegreesOfFreedom));

    public override Estimate Slope => Estimate.Symmetric(Fit.Slope, Math.Sqrt(_covariance.SlopeVariance), _multiplier);

    private protected override LineCovariance? Uncertainty => _covariance;

    private protected override Estimate Predict(double level) =>
        Estimate.Symmetric(Fit.Predict(level), _covariance.SdAt(level), _multiplier);
}
