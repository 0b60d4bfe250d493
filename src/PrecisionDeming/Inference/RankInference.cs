using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Inference;

/// <summary>Limits from the ranks of the pairwise slopes, with the bootstrap for what ranks cannot give.</summary>
internal sealed class RankInference(LineFit fit, InferenceOptions options, RankLimits limits, Work work)
    : LineInference(fit, IntervalMethod.Analytic, options.Confidence)
{
    private readonly Lazy<BootstrapInference> _bootstrap = new(() => new(fit, IntervalMethod.Bootstrap, options, work));

    /// <summary>The median of Y − bX falls as b rises only while no X is negative.</summary>
    public override Estimate Intercept => Extent.Of(Fit.Columns.Xs).Min < 0
        ? Predict(0)
        : new(Fit.Intercept, null, limits.InterceptLower, limits.InterceptUpper);

    public override Estimate Slope => new(Fit.Slope, null, limits.SlopeLower, limits.SlopeUpper);

    public override IReadOnlyList<FitWarning> Warnings =>
        !HasLimits ? [PrecisionDeming.Warnings.TooFewForLimits] : _bootstrap.IsValueCreated ? _bootstrap.Value.Warnings : [];

    internal override Resampling? Resampling => _bootstrap.IsValueCreated ? _bootstrap.Value.Resampling : null;

    private protected override LineCovariance? Uncertainty => null;

    private bool HasLimits => limits is { SlopeLower: not null, SlopeUpper: not null };

    /// <summary>
    /// Where the ranks say that the slope has no bound, a bootstrap of the same few samples would only hide it.
    /// </summary>
    private protected override Estimate Predict(double level) =>
        HasLimits ? _bootstrap.Value.PredictionAt(level) : new(Fit.Predict(level), null, null, null);
}
