using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>The uncertainty of a fitted line: its coefficients, and its prediction and bias at any concentration.</summary>
public abstract class LineInference
{
    private LevelAgreement? _agreement;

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

    internal LineFit Fit { get; }

    /// <summary>How these limits were asked for, so that another view of the data can get its own alike.</summary>
    internal InferenceOptions Options { get; private set; } = new();

    /// <summary>The number of runs that the limits rest on; null when they rest on single samples.</summary>
    internal int? RunCount { get; private protected init; }

    private protected abstract LineCovariance? Uncertainty { get; }

    private protected int DegreesOfFreedom => RunCount - 1 ?? Fit.Method.DegreesOfFreedom(Fit.Samples.Count);

    /// <summary>α + β·level: what Y is expected to read where X reads <paramref name="level"/>.</summary>
    /// <remarks>Limits from ranks do not extend to a prediction, so there the first call runs a bootstrap.</remarks>
    /// <exception cref="FitException">That bootstrap failed.</exception>
    public Estimate PredictionAt(double level) => Predict(Require.Finite(level));

    /// <summary>α + (β − 1)·level, in the measurand's unit. Positive means that Y reads high.</summary>
    public Estimate BiasAt(double level) => PredictionAt(level).AsBiasAt(level);

    /// <summary>The bias as a percentage of |level|; null at 0.</summary>
    public Estimate? PercentBiasAt(double level) => BiasAt(level).AsPercentOf(level);

    /// <summary>
    /// The 95% limits of agreement at a level: where Y − X of one sample is expected, whatever the confidence. They follow the
    /// scatter, and are for single readings unless replicates came without their variances.
    /// </summary>
    public (double Lower, double Upper) AgreementAt(double level) => AgreementAbout(level, BiasAt(level));

    /// <summary>
    /// Judges the bias at each level, by a curve if the relation bends, and checks the verdict against outliers, range and λ.
    /// </summary>
    public Judgement Judge(JudgementOptions options, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new(new LineModel(this), options, new(null, cancellationToken));
    }

    internal (double Lower, double Upper) AgreementAbout(double level, Estimate bias) =>
        (_agreement ??= new(Fit)).At(level, bias);

    internal static LineInference Create(LineFit fit, InferenceOptions options, Work work)
    {
        LineInference inference = Choose(fit, options, work);
        inference.Options = options;
        return inference;
    }

    private protected abstract Estimate Predict(double level);

    private static LineInference Choose(LineFit fit, InferenceOptions options, Work work)
    {
        IReadOnlyList<IntervalMethod> supported = fit.Samples.Runs is null
            ? fit.Method.IntervalMethods
            : fit.Method.IntervalMethodsForRuns;
        IntervalMethod method = options.Method ?? supported[0];
        if (!supported.Contains(method))
        {
            throw new NotSupportedException(
                $"The method {fit.Method.Name} has no {method} limits. It has {string.Join(", ", supported)}.");
        }

        if (fit.Samples.Runs is { } runs)
        {
            return RunGroups.Infer(fit, runs, method, options, work);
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
}
