using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Bends;

/// <summary>methods.md#straightness: the test of a model's shape, and the bias that a more flexible one gives.</summary>
/// <param name="P">Small when the model's shape is wrong.</param>
/// <param name="BiasAt">The bias at a level by the more flexible shape, with limits at a given confidence.</param>
/// <param name="LeftOut">How many outliers it leaves out.</param>
internal sealed record Straightness(double P, Func<double, double, Estimate> BiasAt, int LeftOut)
{
    public const double Significance = 0.05;

    public bool IsRejected => P < Significance;

    /// <summary>Whether the model is one mean difference, against which a sloping line is tested.</summary>
    public bool IsTrend { get; init; }

    /// <summary>Null when the samples lie on the line, or are too few to show a bend.</summary>
    public static Straightness? Of(LineFit fit, IReadOnlyList<int>? outliers, Work work)
    {
        Straightness? Without(IReadOnlyList<int> left) => left.Count == 0
            ? Of(fit, 0)
            : FitException.OrNull(() => Deming.Fit(fit.Samples.Without(left), fit.Method, work.Cancellation)) is { } rest
                ? Of(rest, left.Count)
                : Of(fit, 0);
        Straightness? found = Without(outliers ?? []);
        return outliers is null && found is { IsRejected: true } && OutlierScreen.GrossErrors(fit, work) is [_, ..] gross
            ? Without(gross)
            : found;
    }

    private static Straightness? Of(LineFit fit, int leftOut)
    {
        if (fit.Diagnose() is not { } diagnostics)
        {
            return null;
        }

        // Weights that the residuals contradict would make the test reject straight lines.
        var variances = new RealVariances(fit, diagnostics.Shape);
        bool weightsHold = diagnostics.Supports(fit.Method);
        double[] positions = new double[fit.Samples.Count], weights = new double[positions.Length];
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = fit.TrueValue(i);
            double variance = weightsHold ? variances.OfResidual(i) : Math.Pow(fit.Scatter.SdAt(fit.Columns.X[i]), 2);
            weights[i] = 1 / (fit.Rounding.IsCoarse ? Math.Max(variance, Math.Pow(fit.Rounding.Sd(i), 2)) : variance);
        }

        return ResidualCurve.Bend(positions, fit.RawResiduals(), weights) is { P: >= 0 } curve
            ? new(curve.P, (level, confidence) => curve.At(level, confidence).Shifted(fit.Predict(level) - level), leftOut)
            : null;
    }
}
