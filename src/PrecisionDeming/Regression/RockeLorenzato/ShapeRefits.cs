using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>
/// The leave-one-out fits of a <see cref="ShapeSolver"/>. Each must land on the minimum that a cold fit would find, so each
/// descends from every place that the <see cref="DeletionMap"/> shows to be within reach, or else scans in full.
/// </summary>
internal sealed class ShapeRefits(
    RegressionMethod method, SampleColumns samples, ShapeSolution solution, CancellationToken cancellation)
    : Refits(method, samples, cancellation)
{
    /// <summary>Up to this size one sample can reshape the whole loss, and full scans cost little.</summary>
    private const int AlwaysScan = 60;

    private readonly ShapeFrame _frame = solution.Frame;
    private readonly Lazy<DeletionMap?> _map = new(() =>
        samples.Count is > AlwaysScan and <= Inference.LeaveOneOut.MaxExact
            ? DeletionMap.Draw(samples, solution, cancellation)
            : null);

    public override Func<int, Line> CreateRefitter()
    {
        var solver = new ShapeSolver(_frame.Lambda, Cancellation);
        var rest = new SampleColumns(Samples.Count);
        return index =>
        {
            rest.FillWithout(Samples, index);
            return _map.Value?.Descend(solver, rest, index) is { } minimum
                ? _frame.Origin.ToLine(minimum.Line)
                : solver.Solve(rest, _frame.Floor).Line;
        };
    }

    /// <summary>methods.md#large-studies: one Newton step in the line and in the shape, from each minimum within reach.</summary>
    public override List<int> Approximate(Line[] lines)
    {
        var curve = new ShapeCurve(Cancellation);
        curve.Attach(Samples, _frame);
        double[] nearbyChanges = new double[lines.Length], losses = new double[lines.Length];
        Array.Fill(losses, double.PositiveInfinity);
        Array.Fill(lines, solution.Line);
        var heavy = new SortedSet<int>();
        foreach (LinePoint minimum in solution.Minima.Where(point => point.Loss < solution.Minima[0].Loss + ShapeSolver.FarLoss))
        {
            double t = minimum.T, shift = (t < 0.5 ? 1e-3 : -1e-3) * _frame.Grid.WidthAt(t);
            LinePoint At(double shape) => curve.At(shape, minimum, ShapeSearch<LinePoint>.Fine) ?? throw Failures.NoConvergence();
            LinePoint nearby = At(t + shift);
            for (int i = 0; i < lines.Length; i++)
            {
                nearbyChanges[i] = curve.Delete(i, nearby).LossChange;
            }

            LinePoint here = At(t);
            double curvature = Math.Max((nearby.Gradient - here.Gradient) / shift, double.Epsilon);
            double down = _frame.Grid.Neighbour(t, upward: false) - t, up = _frame.Grid.Neighbour(t, upward: true) - t;
            for (int i = 0; i < lines.Length; i++)
            {
                var (deletion, change) = curve.Delete(i, here);
                double gradient = here.Gradient + (nearbyChanges[i] - change) / shift;
                double move = Math.Clamp(-gradient / curvature, down, up);
                double loss = here.Loss + change + move * (gradient + move * curvature / 2);
                if (!deletion.IsMild(OneStepLimit, curve.SumOfSquares) || !double.IsFinite(loss))
                {
                    heavy.Add(i);
                }

                if (loss < losses[i])
                {
                    (losses[i], lines[i]) = (loss, _frame.Origin.ToLine(here.NudgedTo(t + move).Line + deletion.Step));
                }
            }
        }

        return [.. heavy];
    }
}
