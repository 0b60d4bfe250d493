namespace PrecisionDeming.Numerics;

/// <summary>The loss, −2 log likelihood with the scale profiled out, at one shape of a <see cref="ShapeGrid"/>.</summary>
internal interface IShapePoint<TSelf>
{
    double T { get; }

    double Loss { get; }

    /// <summary>The derivative of the loss in t.</summary>
    double Gradient { get; }

    /// <summary>At a minimum, the search's last estimate of the second derivative; otherwise 0.</summary>
    double Curvature { get; init; }

    /// <summary>The point at a shape so near that the first derivatives give it.</summary>
    TSelf NudgedTo(double t);
}

internal interface IShapeCurve<TPoint>
    where TPoint : struct, IShapePoint<TPoint>
{
    /// <summary>
    /// The point at <paramref name="t"/>, or null where there is none. <paramref name="near"/> is a place to start.
    /// </summary>
    TPoint? At(double t, TPoint? near, double tolerance);
}

/// <summary>
/// methods.md#the-search-for-the-shape: finds every local minimum of a loss by a scan, then refines each as a root of the
/// gradient, which fixes t to far more digits than comparing losses could.
/// </summary>
internal sealed class ShapeSearch<TPoint>(IShapeCurve<TPoint> curve)
    where TPoint : struct, IShapePoint<TPoint>
{
    /// <summary>The scan needs only the sign of the gradient, and a descent corrects a wrong one.</summary>
    public const double Rough = 3e-3;

    public const double Fine = 1e-10;

    private const int MaxSteps = 100;
    private const int StepsBeforeBisection = 12;

    /// <summary>
    /// In cell widths. The secant converges faster than linearly, so the step after this one would be near 1e-13.
    /// </summary>
    private const double LastStep = 1e-8;

    /// <summary>The same for a rough search, which ends on the first step this short.</summary>
    private const double LastRoughStep = 0.01;

    /// <summary>A rough search that has not ended after this many steps goes on as a fine one.</summary>
    private const int RoughSteps = 4;

    private readonly List<TPoint> _minima = [];

    /// <summary>
    /// The local minima, best first; empty when the curve exists nowhere. The list is reused by the next call. Given the
    /// minima of an all but equal curve, it descends from those, and scans only if that fails. A <paramref name="rough"/>
    /// descent places a minimum to about a thousandth of a cell.
    /// </summary>
    public List<TPoint> FindMinima(in ShapeGrid grid, TPoint[]? starts = null, bool rough = false)
    {
        _minima.Clear();
        foreach (TPoint start in starts ?? [])
        {
            Add(Descend(grid, Math.Max(start.T, grid.Min), start, rough ? start.Curvature : 0, 10 * Rough, rough), grid);
        }

        if (_minima.Count == 0)
        {
            Scan(grid);
        }

        _minima.Sort(static (a, b) => a.Loss.CompareTo(b.Loss));
        return _minima;
    }

    /// <summary>
    /// Walks downhill from <paramref name="t"/> to the nearest minimum, never more than a cell at a step.
    /// <paramref name="curvature"/> is a guess at the second derivative, or 0; then the first step is
    /// <paramref name="firstStep"/> cell widths long.
    /// </summary>
    public TPoint? Descend(
        in ShapeGrid grid, double t, TPoint near, double curvature, double firstStep = double.PositiveInfinity,
        bool rough = false)
    {
        if (curve.At(t, near, Rough) is not { } point)
        {
            return null;
        }

        double low = double.NaN, high = double.NaN, tolerance = Rough;
        for (int step = 0; step < MaxSteps; step++)
        {
            bool upward = point.Gradient < 0;
            double width = grid.WidthAt(point.T);
            double blind = step == 0 ? firstStep * width : 1;
            double next = point.T + (curvature > 0 ? -point.Gradient / curvature : upward ? blind : -blind);
            next = point.Gradient == 0 ? point.T : Math.Clamp(next, grid.Min, 1);
            if (rough && (curvature > 0 || next == point.T) && Math.Abs(next - point.T) <= LastRoughStep * width)
            {
                return point.NudgedTo(next) with { Curvature = curvature };
            }

            if (tolerance == Fine)
            {
                // Only a finely computed gradient is trusted to close in on the root.
                (low, high) = upward ? (point.T, high) : (low, point.T);
                if (Math.Abs(next - point.T) <= LastStep * width || high - low <= Fine * width)
                {
                    return (high - low <= Fine * width ? point : point.NudgedTo(next)) with { Curvature = curvature };
                }
            }

            double limit = grid.Neighbour(point.T, upward);
            next = upward ? Math.Min(next, limit) : Math.Max(next, limit);
            if (high > low && (next <= low || next >= high || (step >= StepsBeforeBisection && step % 2 == 0)))
            {
                next = (low + high) / 2;
            }

            double move = Math.Abs(next - point.T) / width;
            tolerance = rough && step < RoughSteps ? Rough
                : tolerance == Fine || move < Rough || step >= 3 ? Fine
                : Math.Max(Fine, Rough * Math.Min(move * move, 1));
            if (curve.At(next, point, tolerance) is not { } reached)
            {
                return curve.At(point.T, point, Fine);
            }

            // A secant across a very short move would measure the error of a rough gradient.
            curvature = move > LastStep && (move > Rough || high > 0 || low >= 0)
                ? (reached.Gradient - point.Gradient) / (next - point.T)
                : curvature;
            point = reached;
        }

        return null;
    }

    private void Scan(in ShapeGrid grid)
    {
        TPoint? above = null;
        for (int node = 0; node <= grid.Count; node++)
        {
            TPoint? here = node < grid.Count ? curve.At(grid[node], above, Rough) : null;
            if (above is not { Gradient: <= 0 } && here is not { Gradient: > 0 })
            {
                Add(Refine(grid, here, above), grid);
            }

            above = here;
        }
    }

    /// <summary>The minimum between two nodes, either of which may lie outside the curve.</summary>
    private TPoint? Refine(in ShapeGrid grid, TPoint? below, TPoint? above)
    {
        if (below is { } low && above is { } high)
        {
            double curvature = (high.Gradient - low.Gradient) / (high.T - low.T);
            return Descend(grid, Math.Clamp(low.T - low.Gradient / curvature, low.T, high.T), low, curvature);
        }

        return (below ?? above) is { } edge ? Descend(grid, edge.T, edge, 0) : null;
    }

    private void Add(TPoint? found, in ShapeGrid grid)
    {
        if (found is not { } minimum)
        {
            return;
        }

        foreach (TPoint known in _minima)
        {
            if (Math.Abs(known.T - minimum.T) <= Rough * grid.WidthAt(known.T))
            {
                return;
            }
        }

        _minima.Add(minimum);
    }
}
