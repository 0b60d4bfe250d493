using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>
/// methods.md#the-jackknife: the loss without each sample, to first order, at every shape of the scan and at every minimum
/// of the full sample. It tells a refit where its own minima lie, at the cost of one scan for all the refits together.
/// </summary>
internal sealed class DeletionMap
{
    /// <summary>A dip this near the lowest may turn out lower, given the map's error and the gaps between its nodes.</summary>
    private const double Reach = 4;

    /// <summary>The leverage, or share of the sum of squares, above which the map is not trusted for a sample.</summary>
    private const double MildLimit = 0.25;

    private readonly ShapeFrame _frame;
    private readonly List<Node> _nodes = [];
    private readonly bool[] _isHeavy;

    private DeletionMap(ShapeFrame frame, int count) => (_frame, _isHeavy) = (frame, new bool[count]);

    /// <summary>The map, or null when the fixed point is too hard to follow across the shapes for a map to be trusted.</summary>
    public static DeletionMap? Draw(SampleColumns samples, ShapeSolution solution, CancellationToken cancellation)
    {
        ShapeGrid grid = solution.Frame.Grid;
        var shapes = new List<double>();
        foreach (LinePoint minimum in solution.Minima)
        {
            shapes.Add(minimum.T);
        }

        for (int node = 0; node < grid.Count; node++)
        {
            if (!shapes.Contains(grid[node]))
            {
                shapes.Add(grid[node]);
            }
        }

        shapes.Sort();
        var map = new DeletionMap(solution.Frame, samples.Count);
        var curve = new ShapeCurve(cancellation);
        curve.Attach(samples, solution.Frame);
        LinePoint? above = null;
        for (int node = shapes.Count - 1; node >= 0; node--)
        {
            above = curve.At(shapes[node], above, 1e-6);
            if (above is not { } point || curve.MetDifficulty)
            {
                return null;
            }

            map.Add(curve, point);
        }

        return map;
    }

    /// <summary>
    /// The best minimum of the samples without the one at <paramref name="index"/>, or null if a full scan is needed.
    /// </summary>
    public LinePoint? Descend(ShapeSolver solver, SampleColumns rest, int index)
    {
        if (_isHeavy[index])
        {
            return null;
        }

        double lowest = double.PositiveInfinity;
        foreach (Node node in _nodes)
        {
            lowest = Math.Min(lowest, node.Losses[index]);
        }

        solver.Curve.Attach(rest, _frame);
        LinePoint? best = null;
        for (int at = 0; at < _nodes.Count; at++)
        {
            Node node = _nodes[at];
            double loss = node.Losses[index];
            if (loss > lowest + Reach || LossAt(at - 1, index) < loss || LossAt(at + 1, index) < loss)
            {
                continue;
            }

            SampleColumns.CopyWithout(node.Shares, rest.Count + 1, [index], solver.Curve.Shares);
            var (t, curvature) = Vertex(at, index);
            LinePoint start = node.Point with { Line = node.Point.Line + node.Steps[index] };
            if (solver.Search.Descend(_frame.Grid, t, start, curvature) is not { } found || solver.Curve.MetDifficulty)
            {
                return null;
            }

            best = best?.Loss <= found.Loss ? best : found;
        }

        return best;
    }

    private double LossAt(int node, int index) =>
        node >= 0 && node < _nodes.Count ? _nodes[node].Losses[index] : double.PositiveInfinity;

    /// <summary>A guess at the minimum near a node, and at the curvature there, from the node's two neighbours.</summary>
    private (double T, double Curvature) Vertex(int at, int index)
    {
        LinePoint here = _nodes[at].Point;
        if (at == 0 || at == _nodes.Count - 1)
        {
            return (here.T, 0);
        }

        LinePoint above = _nodes[at - 1].Point, below = _nodes[at + 1].Point;
        double up = above.T - here.T, down = here.T - below.T;
        double Between(double upper, double lower) => (upper * down + lower * up) / (up + down);
        double Change(int node) => _nodes[node].Losses[index] - _nodes[node].Point.Loss;
        double curvature = Between((above.Gradient - here.Gradient) / up, (here.Gradient - below.Gradient) / down);
        double gradient = here.Gradient + Between((Change(at - 1) - Change(at)) / up, (Change(at) - Change(at + 1)) / down);
        return curvature > 0 ? (Math.Clamp(here.T - gradient / curvature, below.T, above.T), curvature) : (here.T, 0);
    }

    private void Add(ShapeCurve curve, LinePoint point)
    {
        var node = new Node(point, [.. curve.Shares], new double[_isHeavy.Length], new LineStep[_isHeavy.Length]);
        for (int i = 0; i < _isHeavy.Length; i++)
        {
            var (deletion, change) = curve.Delete(i, point);
            (node.Losses[i], node.Steps[i]) = (point.Loss + change, deletion.Step);
            _isHeavy[i] |= !deletion.IsMild(MildLimit, curve.SumOfSquares) || !double.IsFinite(change);
        }

        _nodes.Add(node);
    }

    private sealed record Node(LinePoint Point, double[] Shares, double[] Losses, LineStep[] Steps);
}
