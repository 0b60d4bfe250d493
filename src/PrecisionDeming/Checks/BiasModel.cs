using PrecisionDeming.Bends;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks;

/// <summary>The bias at a level in one view of the data.</summary>
internal sealed record LevelView(double Level, Estimate Bias, Verdict? Verdict);

/// <summary>What a verdict on the bias is given on.</summary>
internal enum Basis
{
    Line,
    Mean,
    Local,
}

/// <summary>How the samples of a view differ from the study's own.</summary>
internal enum Variation
{
    WithoutOutliers,
    WithExcluded,
    ByRuns,
}

/// <summary>Whatever gives a bias with limits at any level. The checks know it only so.</summary>
internal abstract class BiasModel
{
    public abstract Basis Basis { get; }

    public abstract PairedSamples Samples { get; }

    /// <summary>A fraction.</summary>
    public abstract double Confidence { get; }

    /// <summary>The number of runs that the limits rest on; null when they rest on single samples.</summary>
    public abstract int? RunCount { get; }

    /// <summary>The straight line through the samples; null where they give none.</summary>
    public abstract LineFit? Line { get; }

    /// <summary>Each sample's residual over its SD; null when there are none.</summary>
    public virtual IReadOnlyList<double>? ScaledResiduals =>
        [.. Samples.XReadings.Values.Zip(Samples.YReadings.Values, Deviation)];

    /// <summary>Where the samples lie, on the scale of the levels.</summary>
    public virtual double[] Positions => Samples.XReadings.Values;

    /// <summary>What X reads at a level. Among several instruments, a level is on the scale of their consensus.</summary>
    public virtual double OnX(double level) => level;

    public abstract Estimate BiasAt(double level);

    /// <summary>What Y is expected to read where X reads so much.</summary>
    public abstract double Expected(double x);

    /// <summary>The SD of Y about that.</summary>
    public abstract double SdAt(double x);

    /// <summary>A pair's residual over its SD. An exact fit leaves the last digits for an SD.</summary>
    public double Deviation(double x, double y) => (y - Expected(x)) / ScatterAt(x);

    public double ScatterAt(double x) => Math.Max(SdAt(x), 1e-9 * Math.Max(Math.Abs(x), Extent.Resolution));

    /// <summary>The same analysis of other samples.</summary>
    /// <exception cref="FitException">They give no answer.</exception>
    public abstract BiasModel For(Variation variation, PairedSamples samples, Work work);

    /// <summary>
    /// The test of the model's shape, without the given outliers or, where none were sought, without gross ones.
    /// </summary>
    public virtual Straightness? TestShape(IReadOnlyList<int>? outliers, Work work) =>
        Line is { } line ? Straightness.Of(line, outliers, work) : null;
}

/// <summary>A fitted line with its limits.</summary>
internal sealed class LineModel(LineInference inference) : BiasModel
{
    public LineInference Inference => inference;

    public override Basis Basis => Basis.Line;

    public override LineFit Line => inference.Fit;

    public override PairedSamples Samples => Line.Samples;

    public override double Confidence => inference.Confidence;

    public override int? RunCount => inference.RunCount;

    public override IReadOnlyList<double>? ScaledResiduals => Line.Diagnose()?.ScaledResiduals;

    public override Estimate BiasAt(double level) => inference.BiasAt(level);

    public override double Expected(double x) => Line.Predict(x);

    public override double SdAt(double x) => Line.ScatterAt(x);

    public override BiasModel For(Variation variation, PairedSamples samples, Work work) => By(Line.Method, samples, work);

    /// <summary>Another method gets its limits as this one does, if it can.</summary>
    public LineModel By(RegressionMethod method, PairedSamples samples, Work work)
    {
        InferenceOptions options = inference.Options;
        bool can = options.Method is { } wanted && method.IntervalMethods.Contains(wanted)
            && (samples.Runs is null || wanted != IntervalMethod.Analytic);
        LineFit fit = Deming.Fit(samples, method, work.Cancellation);
        return new(fit.Infer(can ? options : options with { Method = null }, null, work.Cancellation));
    }
}

/// <summary>The curve that takes the place of a straight model where the relation bends.</summary>
internal sealed class CurveModel(BiasCurve curve, BiasModel straight) : BiasModel
{
    public BiasCurve Curve => curve;

    public override Basis Basis => Basis.Local;

    public override LineFit? Line => straight.Line;

    public override PairedSamples Samples => curve.Samples;

    public override double Confidence => straight.Confidence;

    public override int? RunCount => straight.RunCount;

    public override double[] Positions =>
        (straight.OnX(0), straight.OnX(1) - straight.OnX(0)) is var (origin, unit) && (origin, unit) != (0, 1)
            ? Array.ConvertAll(base.Positions, x => (x - origin) / unit)
            : base.Positions;

    public override double OnX(double level) => straight.OnX(level);

    public override Estimate BiasAt(double level) => curve.BiasAt(OnX(level));

    public override double Expected(double x) => curve.Expected(x);

    public override double SdAt(double x) => curve.SdAt(x);

    public override BiasModel For(Variation variation, PairedSamples samples, Work work) =>
        new CurveModel(curve.For(samples), straight);
}
