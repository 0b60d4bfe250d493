using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks;

/// <summary>The bias at a level in one view of the data.</summary>
internal sealed record LevelView(double Level, Estimate Bias, Verdict? Verdict);

/// <summary>Whatever gives a bias with limits at any level: a line, or the mean difference. The checks know it only so.</summary>
internal abstract class BiasModel
{
    public abstract PairedSamples Samples { get; }

    /// <summary>The number of runs that the limits rest on; null when they rest on single samples.</summary>
    public abstract int? RunCount { get; }

    /// <summary>Each sample's residual over its SD; null when there are none.</summary>
    public abstract IReadOnlyList<double>? ScaledResiduals { get; }

    public abstract Estimate BiasAt(double level);

    /// <summary>The same analysis of other samples.</summary>
    /// <exception cref="FitException">They give no answer.</exception>
    public abstract BiasModel For(PairedSamples samples, Work work);

    /// <summary>
    /// The test of the model's shape, without the given outliers or, where none were sought, without gross ones.
    /// </summary>
    public abstract Straightness? Straightness(IReadOnlyList<int>? outliers, Work work);
}

/// <summary>A fitted line with its limits.</summary>
internal sealed class LineModel(LineInference inference) : BiasModel
{
    public LineFit Fit => inference.Fit;

    public LineInference Inference => inference;

    public override PairedSamples Samples => Fit.Samples;

    public override int? RunCount => inference.RunCount;

    public override IReadOnlyList<double>? ScaledResiduals => Fit.Diagnose()?.ScaledResiduals;

    public override Estimate BiasAt(double level) => inference.BiasAt(level);

    public override BiasModel For(PairedSamples samples, Work work) => By(Fit.Method, samples, work);

    /// <summary>Another method gets its limits as this one does, if it can.</summary>
    public LineModel By(RegressionMethod method, PairedSamples samples, Work work)
    {
        InferenceOptions options = inference.Options;
        bool can = options.Method is { } wanted && method.IntervalMethods.Contains(wanted)
            && (samples.Runs is null || wanted != IntervalMethod.Analytic);
        LineFit fit = Deming.Fit(samples, method, work.Cancellation);
        return new(fit.Infer(can ? options : options with { Method = null }, null, work.Cancellation));
    }

    public override Straightness? Straightness(IReadOnlyList<int>? outliers, Work work) =>
        Checks.Straightness.Of(Fit, outliers, inference.Confidence, work);
}
