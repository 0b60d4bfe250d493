using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>A line, with true values that either have settled on it or are one half-step from the readings.</summary>
internal readonly record struct FixedPointStart(Line Line, bool IsProjected);

/// <summary>methods.md#the-line-for-given-profiles: weighted Deming regression under any error model.</summary>
internal sealed class FixedPointSolver(ErrorModel errors, LatentValues latent, double tolerance = Damping.Tightest) : LineSolver
{
    /// <summary>The true values and variances of the latest fit.</summary>
    public LatentValues Latent => latent;

    public override Solution Solve(SampleColumns samples)
    {
        var (x, y) = samples.RequireSpread();
        var origin = new Origin(x.Anchor, y.Anchor);
        Latent.Start(samples, errors);
        LineStep start = WeightedSums.ClosedForm(samples, Latent.G, Latent.H, origin, (y.Max - y.Min) / (x.Max - x.Min));
        return new(Iterate(samples, origin, start), errors);
    }

    /// <summary>Iterates from a start of the caller's choosing, which decides among several fixed points.</summary>
    public Line SolveFrom(SampleColumns samples, Origin origin, FixedPointStart start)
    {
        if (start.IsProjected)
        {
            Latent.Project(samples, errors, start.Line, RoughTolerance);
        }
        else
        {
            Latent.Start(samples, errors);
            Latent.Step(samples, errors, start.Line, 0.5);
        }

        return Iterate(samples, origin, origin.FromLine(start.Line));
    }

    /// <summary>Iterates from the given line and whatever <see cref="Latent"/> holds.</summary>
    public Line Iterate(SampleColumns samples, Origin origin, LineStep line)
    {
        var damping = new Damping(IsRough ? RoughTolerance : tolerance);
        Move move;
        do
        {
            var sums = new WeightedSums(samples, Latent.G, Latent.H, origin, line);
            Lanes.Run(ref sums);
            LineStep step = sums.Information.Solve(sums.Equations.Height, sums.Equations.Slope);
            double size = sums.Information.RelativeSize(step, line.Slope);

            // The cap keeps the slope from jumping through 0 or infinity to the other stationary point, which is a maximum.
            line += Math.Min(damping.Factor, 0.5 * Math.Abs(line.Slope / step.Slope)) * step;
            move = Latent.Step(samples, errors, origin.ToLine(line), damping.Factor);
            move = move with { Size = move.Size + size, SlopeRises = step.Slope > 0 };
        }
        while (!damping.HasSettled(move));

        return origin.ToLine(line);
    }
}
