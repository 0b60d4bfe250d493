using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Slopes;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression;

/// <summary>
/// A method that takes a median of the pairwise slopes. The jackknife is not consistent for a median, so it has none.
/// </summary>
internal sealed class MedianMethod(string name, SlopeRule rule) : RegressionMethod(name, null)
{
    public override IReadOnlyList<IntervalMethod> IntervalMethods => rule == SlopeRule.Equivariant
        ? [IntervalMethod.Bootstrap, IntervalMethod.BootstrapBca]
        : [IntervalMethod.Analytic, IntervalMethod.Bootstrap, IntervalMethod.BootstrapBca];

    internal override ErrorKnowledge Knowledge => ErrorKnowledge.None;

    internal override double RelativeCost => 10;

    internal override bool TakesXAsExact => rule == SlopeRule.TheilSen;

    /// <summary>Besides coarse data, those with so many samples exactly on the line that the median cannot leave it.</summary>
    internal override bool SticksAtTies(LineFit fit)
    {
        double zero = Extent.Resolution * Extent.Of(fit.Columns.Ys).LargestMagnitude;
        return !fit.IsExact && (fit.Rounding.IsCoarse
            || fit.RawResiduals().Count(residual => Math.Abs(residual) <= zero) >= Math.Max(4, 0.1 * fit.Samples.Count));
    }

    internal override LineSolver CreateSolver(CancellationToken cancellation) => new Solver(new(rule), null, cancellation);

    internal override Func<LineSolver> SolversOfSelections(SampleColumns samples, int selections, Work work)
    {
        SlopeBand? band = selections >= SlopeBand.MinResamples ? SlopeBand.Of(samples, rule, work) : null;
        return () => new Solver(new(rule), band is null ? null : new(band), work.Cancellation);
    }

    internal override LineInference AnalyticInference(LineFit fit, InferenceOptions options, Work work)
    {
        double z = Distribution.NormalMultiplier(options.Confidence);
        RankLimits? limits = new MedianLineSolver(rule).Limits(fit.Columns.Xs, fit.Columns.Ys, z, work.Cancellation);
        return new RankInference(fit, options, limits ?? default, work);
    }

    internal override double? LinearityP(LineFit fit) =>
        rule == SlopeRule.TheilSen ? null : Cusum.Test(fit.Columns.Xs, fit.Columns.Ys, fit.Intercept, fit.Slope);

    private sealed class Solver(MedianLineSolver medians, BandSearch? band, CancellationToken cancellation) : LineSolver
    {
        public override Solution Solve(SampleColumns samples)
        {
            samples.RequireSpread();
            if (!medians.TrySolve(samples.Xs, samples.Ys, out MedianLine line, cancellation))
            {
                throw Failures.NoSlope();
            }

            return new(new(line.Intercept, line.Slope), ErrorModel.RockeLorenzato(1, 0, EqualShares(line.Slope)));
        }

        public override Line SolveSelection(SampleColumns samples, ReadOnlySpan<int> indices) =>
            band is not null && samples.RequireSpread() is var (x, y)
            && band.Slope(indices, x.Union(y).LargestMagnitude) is { } slope
            && medians.InterceptAt(samples.Xs, samples.Ys, slope) is { } intercept
                ? new(intercept, slope)
                : Solve(samples).Line;
    }
}
