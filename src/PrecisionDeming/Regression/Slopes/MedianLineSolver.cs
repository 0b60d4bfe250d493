using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Fits a line by a median of the pairwise slopes. It reuses its buffers, so each thread needs its own.</summary>
internal sealed class MedianLineSolver
{
    public const int DefaultTableLimit = 200;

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
            && SlopeAt(slopes, slopes.Middle, cancellation) is { } slope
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

        double? near = SlopeAt(slopes, m - 1, cancellation);
        double? far = SlopeAt(slopes, slopes.Count - m, cancellation);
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

    /// <summary>
    /// The slopes of the scaled and mirrored points, <paramref name="reach"/> ranks to each side of the median or as far as the
    /// finite ones go. Null when the median is not finite.
    /// </summary>
    public (double Low, double High, bool Mirrored)? Around(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, long reach, CancellationToken cancellation)
    {
        var slopes = Rank(x, y, cancellation);
        var (first, last) = slopes.Middle;
        var (low, high) = (Math.Max(first - reach, 0), Math.Min(last + reach, _points.FinitePairs - 1));
        return slopes.Count > 0 && last < _points.FinitePairs
            ? (Select(low, low, cancellation), Select(high, high, cancellation), slopes.Mirrored)
            : null;
    }

    /// <summary>The median of Y − slope·X; null when it is not finite, or there is no slope.</summary>
    public double? InterceptAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double? slope)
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

    private Ranking Rank(ReadOnlySpan<double> x, ReadOnlySpan<double> y, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        _points.Load(x, y);
        bool mirrored = _rule != SlopeRule.TheilSen && _points.MirrorIfFalling();
        var minusOne = _rule == SlopeRule.PassingBablok ? _points.CountAroundMinusOne() : default;
        return Ranking.Of(_rule, _points.FinitePairs, _points.VerticalPairs, minusOne, mirrored);
    }

    private double? SlopeAt(Ranking slopes, long rank, CancellationToken cancellation) =>
        SlopeAt(slopes, (rank + slopes.Shift, rank + slopes.Shift), cancellation);

    private double? SlopeAt(Ranking slopes, (long First, long Last) finite, CancellationToken cancellation) =>
        finite.Last < _points.FinitePairs
            ? slopes.Report(_points.Unscale(Select(finite.First, finite.Last, cancellation)))
            : null;

    private double Select(long first, long last, CancellationToken cancellation) =>
        _points.Count <= _tableLimit ? _table.Select((int)first, (int)last) : _search.Select(first, last, cancellation);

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
}
