using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// instruments.md#the-model: the shape with the least restricted likelihood. The fixed point does not minimise that loss, so
/// its derivative in the shape has no closed form, and the search compares values.
/// </summary>
internal sealed class ConsensusSearch(ReadingFrame frame, Work work)
{
    /// <summary>A minimum of the scan that lies this far above the best cannot win by being refined.</summary>
    private const double OutOfReach = 20;

    /// <summary>The precision of the shape, as a share of the two cells around a minimum.</summary>
    private const double Tolerance = 1e-4;

    private const double GoldenSection = 0.381966011250105;
    private const int MaxSteps = 60;

    /// <summary>The local minima, best first.</summary>
    /// <exception cref="FitException">No shape has a fixed point at which every line rises.</exception>
    public List<(ConsensusModel Model, double Loss)> Minima() => Search(withScan: false);

    /// <summary>The local minima and the other shapes of the scan, best first.</summary>
    /// <exception cref="FitException">No shape has a fixed point at which every line rises.</exception>
    public List<(ConsensusModel Model, double Loss)> Shapes() => Search(withScan: true);

    /// <summary>The place of the least value of the parabola through three points; not finite if there is none.</summary>
    private static double Vertex(Point a, Point b, Point c)
    {
        double first = (b.Loss - a.Loss) / (b.T - a.T), second = ((c.Loss - a.Loss) / (c.T - a.T) - first) / (c.T - b.T);
        return second > 0 ? (a.T + b.T - first / second) / 2 : double.NaN;
    }

    private List<(ConsensusModel Model, double Loss)> Search(bool withScan)
    {
        Point[] nodes = Scan(out bool converged);
        if (nodes[0].Model is { IsExact: true } exact)
        {
            return [(exact, 0)];
        }

        double least = nodes.Min(node => node.Loss);
        var found = new List<(ConsensusModel Model, double Loss)>();
        for (int i = 0; i < nodes.Length; i++)
        {
            Point above = nodes[Math.Max(i - 1, 0)], here = nodes[i], below = nodes[Math.Min(i + 1, nodes.Length - 1)];
            bool isMinimum = here.Loss <= Math.Min(Math.Min(above.Loss, below.Loss), least + OutOfReach);
            Point point = here.Model is { } start && isMinimum ? Refine(below, At(here.T, start), above) : here;
            if (point.Model is { } model && (isMinimum || withScan))
            {
                found.Add((model, point.Loss));
            }
            else if (here.Model is not null && here.Loss == least)
            {
                throw InstrumentFailures.NoConvergence();
            }
        }

        work.Progress?.Report(1);
        return found.Count > 0 ? [.. found.OrderBy(shape => shape.Loss)]
            : throw (converged ? InstrumentFailures.NoCommonRise() : InstrumentFailures.NoConvergence());
    }

    /// <summary>Follows the fixed point from a constant SD towards a constant CV.</summary>
    private Point[] Scan(out bool converged)
    {
        var nodes = new Point[frame.Grid.Count];
        ConsensusModel near = ConsensusModel.Start(frame);
        converged = false;
        for (int i = 0; i < nodes.Length && nodes[0].Model is not { IsExact: true }; i++)
        {
            ConsensusModel? model = ConsensusSolver.Solve(near.AtShape(frame.Grid[i]), ConsensusSolver.Rough, work.Cancellation);
            converged |= model is not null;
            nodes[i] = Point.Of(frame.Grid[i], model);
            near = nodes[i].Model ?? near;
            work.Progress?.Report(0.5 * (i + 1) / nodes.Length);
        }

        return nodes;
    }

    /// <summary>Parabolas through the best three points, and golden sections where those stall or leave the bracket.</summary>
    private Point Refine(Point below, Point best, Point above)
    {
        double low = below.T, high = above.T, near = Tolerance * (high - low), lastMove = 1, moveBefore = 1;
        var (second, third) = below.Loss < above.Loss ? (below, above) : (above, below);
        for (int step = 0; step < MaxSteps && best.Model is { } start && Math.Max(best.T - low, high - best.T) > 2 * near; step++)
        {
            double room = high - best.T > best.T - low ? high - best.T : low - best.T;
            double move = Vertex(best, second, third) - best.T;
            if (best.T == low || best.T == high || Math.Abs(move) < near)
            {
                move = Math.CopySign(near, room);
            }
            else if (!(best.T + move > low && best.T + move < high && Math.Abs(move) < moveBefore / 2))
            {
                move = GoldenSection * room;
            }

            (moveBefore, lastMove) = (lastMove, Math.Abs(move));
            Point trial = At(best.T + move, start);
            if (trial.Loss < best.Loss)
            {
                (low, high) = move > 0 ? (best.T, high) : (low, best.T);
                (best, second, third) = (trial, best, second);
            }
            else
            {
                (low, high) = move > 0 ? (low, trial.T) : (trial.T, high);
                (second, third) = trial.Loss < second.Loss ? (trial, second) : (second, trial.Loss < third.Loss ? trial : third);
            }
        }

        return best;
    }

    private Point At(double t, ConsensusModel near) =>
        Point.Of(t, ConsensusSolver.Solve(near.AtShape(t), ConsensusSolver.Fine, work.Cancellation));

    /// <summary>A shape that is no candidate has no model and an infinite loss.</summary>
    private readonly record struct Point(double T, ConsensusModel? Model, double Loss)
    {
        public static Point Of(double t, ConsensusModel? model) =>
            model is { AllRise: true } && model.Loss() is var loss && double.IsFinite(loss)
                ? new(t, model, loss)
                : new(t, null, double.PositiveInfinity);
    }
}
