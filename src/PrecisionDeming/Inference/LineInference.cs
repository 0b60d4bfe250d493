using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>The uncertainty of a fitted line: its coefficients, and its prediction and bias at any concentration.</summary>
public abstract class LineInference
{
    private protected LineInference(LineFit fit, IntervalMethod method, double confidence) =>
        (Fit, Method, Confidence) = (fit, method, confidence);

    /// <summary>Where the limits of the coefficients come from.</summary>
    public IntervalMethod Method { get; }

    /// <summary>The confidence of all limits, as a fraction.</summary>
    public double Confidence { get; }

    /// <summary>Whether the jackknife took its linear-time form, as it does above 2,000 samples.</summary>
    public bool IsLinearTime { get; internal init; }

    /// <summary>α.</summary>
    public virtual Estimate Intercept => PredictionAt(0);

    /// <summary>β.</summary>
    public abstract Estimate Slope { get; }

    /// <summary>The covariance of α and β; null for limits from ranks.</summary>
    public double? Covariance => Uncertainty?.Covariance;

    /// <summary>
    /// P of the joint test of α = 0 and β = 1; null without a covariance. A large P does not show agreement, as a small or noisy
    /// study cannot reject anything: judge the bias against an <see cref="AllowableBias"/> for that.
    /// </summary>
    public double? IdentityP => Uncertainty?.DistanceFromIdentity(Fit.Solution.Line) is { } distance
        ? Distribution.F2UpperP(distance / 2, DegreesOfFreedom)
        : null;

    /// <summary>What a reader of these limits must know.</summary>
    public virtual IReadOnlyList<FitWarning> Warnings => [];

    /// <summary>The resamples behind these limits, once any have been drawn.</summary>
    internal virtual Resampling? Resampling => null;

    private protected LineFit Fit { get; }

    private protected abstract LineCovariance? Uncertainty { get; }

    private protected int DegreesOfFreedom => Fit.Method.DegreesOfFreedom(Fit.Samples.Count);

    /// <summary>α + β·level: what Y is expected to read where X reads <paramref name="level"/>.</summary>
    /// <remarks>Limits from ranks do not extend to a prediction, so there the first call runs a bootstrap.</remarks>
    /// <exception cref="FitException">That bootstrap failed.</exception>
    public Estimate PredictionAt(double level) => Predict(Require.Finite(level));

    /// <summary>α + (β − 1)·level, in the measurand's unit. Positive means that Y reads high.</summary>
    public Estimate BiasAt(double level) => PredictionAt(level).AsBiasAt(level);

    /// <summary>The bias as a percentage of |level|; null at 0.</summary>
    public Estimate? PercentBiasAt(double level) => BiasAt(level).AsPercentOf(level);

    internal static LineInference Create(LineFit fit, InferenceOptions options, Work work)
    {
        IReadOnlyList<IntervalMethod> supported = fit.Method.IntervalMethods;
        IntervalMethod method = options.Method ?? supported[0];
        if (!supported.Contains(method))
        {
            throw new NotSupportedException(
                $"The method {fit.Method.Name} has no {method} limits. It has {string.Join(", ", supported)}.");
        }

        if (fit.IsExact)
        {
            return new CovarianceInference(fit, method, options.Confidence, default);
        }

        if (method == IntervalMethod.Jackknife)
        {
            LeaveOneOut refits = fit.LeaveOneOut(work);
            return new CovarianceInference(fit, method, options.Confidence, refits.Covariance)
            {
                IsLinearTime = refits.IsLinearTime,
            };
        }

        return method == IntervalMethod.Analytic
            ? fit.Method.AnalyticInference(fit, options, work)
            : new BootstrapInference(fit, method, options, work);
    }

    private protected abstract Estimate Predict(double level);
}
