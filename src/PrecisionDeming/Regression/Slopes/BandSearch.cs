using System.Runtime.CompilerServices;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Finds a resample's median slope in a <see cref="SlopeBand"/>. Each thread has its own buffers.</summary>
internal sealed class BandSearch(SlopeBand band)
{
    private readonly WeightTree _tree = new();
    private readonly int[] _weights = new int[band.Distinct.Points.Count];
    private readonly int[] _scratch = new int[band.Distinct.Points.Count];

    /// <summary>The resample's slopes below each cut, or −1 where they have not been counted.</summary>
    private readonly long[] _below = new long[band.Cuts.Length];

    /// <summary>The slope that <see cref="MedianLineSolver"/> gives these samples, or null where the band cannot tell.</summary>
    /// <param name="indices">The samples of the study, which may repeat.</param>
    /// <param name="largest">The largest magnitude among their readings.</param>
    public double? Slope(ReadOnlySpan<int> indices, double largest)
    {
        Array.Clear(_weights);
        Array.Fill(_below, -1);
        int[] pointOf = band.Distinct.PointOf;
        foreach (int index in indices)
        {
            _weights[pointOf[index]]++;
        }

        if (largest < band.Distinct.LeastLargest || Rank() is not { Count: > 0 } slopes)
        {
            return null;
        }

        var (first, last) = slopes.Middle;
        int guess = Guess(first, Math.Pow((double)indices.Length / _weights.Length, 2));
        if (CellOf(first, guess) is not { } lower || CellOf(last, lower) is not { } upper)
        {
            return null;
        }

        if (lower == upper && band.IsUnity(lower))
        {
            return slopes.Report(1);
        }

        return SlopeAt(lower, first) is { } low && SlopeAt(upper, last) is { } high
            ? slopes.Report(band.Distinct.Points.Unscale(first == last ? low : (low / 2) + (high / 2)))
            : null;
    }

    /// <summary>Null when the resample may not slope the way that the study does.</summary>
    private Ranking? Rank()
    {
        DistinctPoints points = band.Distinct;
        var (finite, _, vertical) = points.ByX.CountTies(_weights, _scratch);
        if (band.Rule != SlopeRule.TheilSen && Count(points.ByY) is var (falling, level) && falling >= finite - falling - level)
        {
            return null;
        }

        return Ranking.Of(band.Rule, finite, vertical, points.BySum is { } sums ? Count(sums) : default, points.Mirrored);
    }

    private (long Falling, long Level) Count(Trend trend) =>
        (_tree.CountInversions(trend.Order, _weights), trend.CountTies(_weights, _scratch).Level);

    private long Below(int at)
    {
        if (_below[at] < 0)
        {
            SlopeCut cut = band.Cuts[at];
            _below[at] = _tree.CountInversions(cut.Order, _weights)
                - (band.IsAbsolute ? _tree.CountInversions(cut.OppositeOrder, _weights) : 0);
        }

        return _below[at];
    }

    /// <summary>The cell that would hold a rank if every pair had the mean weight, measured from the middle cut.</summary>
    private int Guess(long rank, double meanWeight)
    {
        int middle = band.Cuts.Length / 2, cell = 0;
        double place = band.Cuts[middle].Below + ((rank - Below(middle)) / meanWeight);
        while (cell < band.Cells.Length - 1 && band.Cuts[cell + 1].Below <= place)
        {
            cell++;
        }

        return cell;
    }

    private int? CellOf(long rank, int cell)
    {
        while (cell >= 0 && Below(cell) > rank)
        {
            cell--;
        }

        while (cell >= 0 && cell < band.Cells.Length && Below(cell + 1) <= rank)
        {
            cell++;
        }

        return cell >= 0 && cell < band.Cells.Length ? cell : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? SlopeAt(int cell, long rank)
    {
        int[] weights = _weights;
        long passed = Below(cell);
        foreach (SlopeSampler.Pair pair in band.Cells[cell] ?? [])
        {
            passed += (long)weights[pair.First] * weights[pair.Second];
            if (passed > rank)
            {
                return band.SlopeOf(pair);
            }
        }

        return null;
    }
}
