using PrecisionDeming.Regression;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Diagnostics;

/// <summary>
/// methods.md#large-calibrations: takes the place of a median of slopes in clean studies like <paramref name="fit"/>. It is
/// the Deming line under the variances that they are drawn with, which has a closed form in any units.
/// </summary>
internal sealed class StandInSolver(LineFit fit) : LineSolver
{
    private readonly ResidualShape _shape = fit.Diagnose()?.Shape ?? default;
    private readonly double[] _g = new double[fit.Samples.Count];
    private readonly double[] _h = new double[fit.Samples.Count];

    public override Solution Solve(SampleColumns samples)
    {
        var (x, y) = samples.RequireSpread();
        var (line, lambda) = (fit.Solution.Line, RegressionMethod.EqualShares(fit.Slope));
        for (int i = 0; i < samples.Count; i++)
        {
            // Half-way to the line, the level is independent of the residual, so the weights do not bias the slope.
            double level = samples.X[i] + 0.5 * lambda * line.Slope * line.Residual(samples.X[i], samples.Y[i]);
            double variance = _shape.VarianceAt(level);
            (_g[i], _h[i]) = (lambda * variance * samples.XFactor[i], variance * samples.YFactor[i]);
        }

        var origin = new Origin(x.Anchor, y.Anchor);
        return fit.Solution with { Line = origin.ToLine(WeightedSums.ClosedForm(samples, _g, _h, origin, line.Slope)) };
    }
}
