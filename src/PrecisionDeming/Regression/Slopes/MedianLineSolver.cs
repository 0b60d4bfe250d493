using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Fits a line by a median of the pairwise slopes. It reuses its buffers, so each thread needs its own.</summary>
internal sealed class MedianLineSolver
{
    private const int DefaultTableLimit = 200;

    private readonly SlopeRule _rule;
    private readonly int _tableLimit;
    private readonly SlopePoints _points;
    private readonly SlopeTable _table;
    private readonly SlopeSearch _search;
    private readonly Scratch<double> _heights = new();

    /// <param name="rule">Which slopes count.</param>
    /// <param name="tableLimit">Up to this many points, writing out every slope is quicker than searching.</param>
    public MedianLineSolver(SlopeRule rule, int tableLimit = DefaultTableLimit)
    {
        var sorter = new KeySorter();
        var ranks = new RankSet();
        _rule = rule;
        _tableLimit = tableLimit;
        _points = new SlopePoints(sorter, ranks);
        _table = new SlopeTable(_points, rule == SlopeRule.Equivariant);
        _search = new SlopeSearch(_points, sorter, ranks, rule == SlopeRule.Equivariant);
    }

    /// <summary>Fits the line to finite readings. False when there is no slope or the median one is infinite.</summary>
    public bool TrySolve(ReadOnlySpan<double> x, ReadOnlySpan<double> y, out MedianLine line, CancellationToken cancellation)
    {
        var slopes = Rank(x, y, cancellation);
        if (slopes.Count > 0
            && SlopeAt(slopes, (slopes.Count - 1) / 2, slopes.Count / 2, cancellation) is { } slope
            && InterceptAt(x, y, slope) is { } intercept)
        {
            line = new MedianLine(intercept, slope, slopes.Mirrored);
            return true;
        }

        line = new MedianLine(double.NaN, double.NaN, slopes.Mirrored);
        return false;
    }

    /// <summary>The limits for the normal quantile z. Null when the samples are too few or both limits are infinite.</summary>
    /// <exception cref="NotSupportedException">The rule is the equivariant one, whose limits come from the bootstrap.</exception>
    public RankLimits? Limits(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double z, CancellationToken cancellation)
    {
        if (_rule == SlopeRule.Equivariant)
        {
            throw new NotSupportedException("The equivariant estimate has no rank limits; use the bootstrap.");
        }

        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(z);
        var slopes = Rank(x, y, cancellation);
        double variance = _rule == SlopeRule.TheilSen ? _points.TiedKendallVariance : SlopePoints.KendallVariance(x.Length);
        long m = (long)Math.Round((slopes.Count - (z * Math.Sqrt(variance))) / 2, MidpointRounding.AwayFromZero);
        if (m < 1)
        {
            return null;
        }

        double? near = SlopeAt(slopes, m - 1, m - 1, cancellation);
        double? far = SlopeAt(slopes, slopes.Count - m, slopes.Count - m, cancellation);
        var (lower, upper) = slopes.Mirrored ? (far, near) : (near, far);
        if (lower is null && upper is null)
        {
            return null;
        }

        // Only without negative X does the intercept fall as the slope rises.
        return HasNegative(x)
            ? new RankLimits(lower, upper, null, null)
            : new RankLimits(lower, upper, InterceptAt(x, y, upper), InterceptAt(x, y, lower));
    }

    private Ranking Rank(ReadOnlySpan<double> x, ReadOnlySpan<double> y, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        _points.Load(x, y);
        if (_rule == SlopeRule.TheilSen)
        {
            return new Ranking(_points.FinitePairs, 0, false);
        }

        bool mirrored = _points.MirrorIfFalling();
        var (below, dropped) = _rule == SlopeRule.PassingBablok ? _points.CountAroundMinusOne() : (0, 0);
        return new Ranking(_points.FinitePairs + _points.VerticalPairs - dropped, below + dropped, mirrored);
    }

    private double? SlopeAt(Ranking slopes, long first, long last, CancellationToken cancellation)
    {
        (first, last) = (first + slopes.Shift, last + slopes.Shift);
        if (last >= _points.FinitePairs)
        {
            return null;
        }

        double slope = _points.Unscale(
            _points.Count <= _tableLimit ? _table.Select((int)first, (int)last) : _search.Select(first, last, cancellation));

        // Whether the limits include 1 must not hang on the last bit of a decimal.
        slope = Math.Abs(slope - 1) <= Extent.Resolution ? 1 : slope;

        // Adding 0 keeps −0 out of reports.
        return double.IsFinite(slope) ? (slopes.Mirrored ? -slope : slope) + 0.0 : null;
    }

    private double? InterceptAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double? slope)
    {
        if (slope is not { } b)
        {
            return null;
        }

        var heights = _heights.Take(x.Length);
        for (int i = 0; i < heights.Length; i++)
        {
            // Nor may it hang on the last bit whether the intercept's limits include 0.
            double height = y[i] - (b * x[i]);
            heights[i] = Math.Abs(height) <= Extent.Resolution * Math.Abs(y[i]) ? 0 : height;
        }

        double intercept = OrderStatistics.Median(heights);
        return double.IsFinite(intercept) ? intercept : null;
    }

    private static bool HasNegative(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The rule counts <c>Count</c> slopes, and its rank r is rank r + <c>Shift</c> of the finite ones.</summary>
    private readonly record struct Ranking(long Count, long Shift, bool Mirrored);
}
