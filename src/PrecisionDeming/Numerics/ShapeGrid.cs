namespace PrecisionDeming.Numerics;

/// <summary>
/// The shapes to search. A variance is proportional to t + (1 − t)u, where u is a power of the concentration over its
/// reference value: t = 0 has no constant part and t = 1 nothing else. Inner nodes are even in log t/(1 − t).
/// </summary>
internal readonly struct ShapeGrid
{
    /// <summary>Past the data by this factor, the variances are nearly linear in t, and one cell reaches the end.</summary>
    private const double Margin = 16;

    private const int MaxCells = 100;

    private readonly double _highOdds;
    private readonly double _lowOdds;
    private readonly double _ratio;

    /// <param name="smallest">The smallest u above 0.</param>
    /// <param name="largest">The largest u.</param>
    /// <param name="floor">The least t/(1 − t) allowed, or 0.</param>
    public ShapeGrid(double smallest, double largest, double floor)
    {
        Min = FromOdds(floor);
        _highOdds = Margin * Math.Max(largest, floor);
        _lowOdds = floor > 0 ? 2 * floor : Math.Max(smallest / Margin, 1e-60);
        double span = Math.Log(_highOdds / _lowOdds);
        int cells = Math.Clamp((int)Math.Ceiling(span), 1, MaxCells);
        _ratio = Math.Exp(span / cells);
        Count = cells + 3;
    }

    public double Min { get; }

    public int Count { get; }

    /// <summary>The nodes, falling from 1 to <see cref="Min"/>.</summary>
    public double this[int index] =>
        index == 0 ? 1 : index == Count - 1 ? Min : FromOdds(_highOdds / Math.Pow(_ratio, index - 1));

    /// <summary>The shape one cell above or below <paramref name="t"/>, within the bounds.</summary>
    public double Neighbour(double t, bool upward)
    {
        double odds = t / (1 - t);
        if (upward)
        {
            return odds >= _highOdds ? 1 : FromOdds(Math.Max(odds * _ratio, _lowOdds));
        }

        return odds <= _lowOdds ? Min : Math.Max(Min, FromOdds(Math.Min(odds / _ratio, _highOdds)));
    }

    /// <summary>About the width of a cell at <paramref name="t"/>: the scale on which a change of shape matters there.</summary>
    public double WidthAt(double t) => Math.Max(t, FromOdds(_lowOdds)) * Math.Max(1 - t, 1 - FromOdds(_highOdds));

    private static double FromOdds(double odds) => odds / (1 + odds);
}
