using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>A Rocke-Lorenzato fit. <c>Minima</c> holds every local minimum, best first; it is empty for an exact line.</summary>
internal sealed record ShapeSolution(Line Line, ErrorModel Errors, ShapeFrame Frame, LinePoint[] Minima) : Solution(Line, Errors)
{
    /// <summary>The line of the best other fixed point, if one was sought and found.</summary>
    public Line? Rival { get; init; }
}

/// <summary>methods.md#the-line-for-an-unknown-profile: the fixed point at the shape with the least loss.</summary>
internal sealed class ShapeSolver : LineSolver
{
    /// <summary>
    /// In a large study, a loss this far above the best is beyond what a mild sample, or a turn in the curve, makes up.
    /// </summary>
    public const double FarLoss = 50;

    private const double FarLossWhenClean = 4;

    private readonly double _lambda;

    public ShapeSolver(double lambda, CancellationToken cancellation)
    {
        _lambda = lambda;
        Curve = new(cancellation);
        Search = new(Curve);
    }

    public ShapeCurve Curve { get; }

    public ShapeSearch<LinePoint> Search { get; }

    /// <summary>The most samples for which a solution's <see cref="ShapeSolution.Rival"/> is sought.</summary>
    public int SeeksRivalsUpTo { get; init; } = RivalSearch.MaxMended;

    public override Solution Solve(SampleColumns samples) => Solve(samples, null);

    public override Solution SolveNear(SampleColumns samples, Solution earlier) => Solve(samples, null, (ShapeSolution)earlier);

    /// <summary>Fits with the given floor for ρ, or else with the samples' own.</summary>
    public ShapeSolution Solve(SampleColumns samples, double? floor, ShapeSolution? earlier = null)
    {
        var (x, y) = samples.RequireSpread();
        var frame = ShapeFrame.Of(samples, x, y, _lambda, floor);
        if (samples.FindExactLine(x) is { } exact)
        {
            return new(exact, frame.ErrorsAt(1), frame, []);
        }

        bool isLarge = samples.Count > Inference.LeaveOneOut.MaxExact;
        Curve.Attach(samples, frame, SamplesAreClean ? FarLossWhenClean : isLarge ? FarLoss : double.PositiveInfinity);
        LinePoint[]? starts = earlier is null
            ? null
            : Array.ConvertAll(
                earlier.Minima, point => point with { Line = frame.Origin.FromLine(earlier.Frame.Origin.ToLine(point.Line)) });
        LinePoint[] minima = [.. Search.FindMinima(frame.Grid, starts, IsRough)];
        LinePoint best = minima.Length > 0 ? minima[0] : throw Failures.NoConvergence();
        Line? rival = null;
        if (samples.Count <= SeeksRivalsUpTo && !SamplesAreClean && RivalSearch.HasGrossError(samples, frame, best)
            && RivalSearch.Find(this, samples, frame, best) is [var other, ..])
        {
            if (other.Loss < best.Loss && samples.Count <= RivalSearch.MaxMended)
            {
                (minima, best, other) = ([other, .. minima], other, best);
            }

            rival = frame.Origin.ToLine(other.Line);
        }

        return new(frame.Origin.ToLine(best.Line), frame.ErrorsAt(best.T), frame, minima) { Rival = rival };
    }
}
