using System.Runtime.CompilerServices;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>The points with their ties merged, sorted by X and then Y, and the numbers of pairs of each kind.</summary>
/// <remarks>
/// Each axis is scaled by a power of two, which is exact, so that its largest reading lies in [1, 2). Any two values on an
/// axis are then equal or more than 2⁻⁴⁰ apart. The merged points do not depend on the order of the rows.
/// </remarks>
internal sealed class SlopePoints(KeySorter sorter, RankSet ranks)
{
    private readonly Scratch<double> _x = new(), _y = new(), _readX = new(), _readY = new(), _values = new();
    private readonly Scratch<int> _tieOf = new(), _next = new(), _rank = new();
    private double _largestX, _largestY;
    private int _exponentX, _exponentY;

    public int Count { get; private set; }

    public ReadOnlySpan<double> X => _x.Take(Count);

    public ReadOnlySpan<double> Y => _y.Take(Count);

    /// <summary>The scaled X as it was read, before ties were merged.</summary>
    public ReadOnlySpan<double> ReadX => _readX.Take(Count);

    /// <summary>The scaled Y as it was read, before ties were merged.</summary>
    public ReadOnlySpan<double> ReadY => _readY.Take(Count);

    /// <summary>Pairs with different X.</summary>
    public long FinitePairs { get; private set; }

    /// <summary>Pairs with the same X and different Y.</summary>
    public long VerticalPairs { get; private set; }

    /// <summary>The variance of Kendall's statistic under independence, corrected for the ties in X.</summary>
    public double TiedKendallVariance { get; private set; }

    public static double KendallVariance(double n) => n * (n - 1) * ((2 * n) + 5) / 18;

    /// <summary>The slope between two points of different X; 0 when their merged Y is the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Slope(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> mergedY, int i, int j, bool absolute)
    {
        double slope = mergedY[i] == mergedY[j] ? 0 : (y[j] - y[i]) / (x[j] - x[i]);
        return absolute ? Math.Abs(slope) : slope;
    }

    public void Load(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        Count = x.Length;
        Span<double> sortedX = _x.Take(Count), sortedY = _y.Take(Count), readX = _readX.Take(Count), readY = _readY.Take(Count);
        var byX = ScaleAndMerge(x, out _largestX, out _exponentX);
        for (int i = 0; i < byX.Length; i++)
        {
            sortedX[i] = byX[i].Value;
        }

        // Dealing the points to their X ties in the order of Y sorts by both.
        Span<int> tieOf = MarkTies(byX), next = _next.Take(Count);
        var byY = ScaleAndMerge(y, out _largestY, out _exponentY);
        double scaleX = Math.ScaleB(1, -_exponentX), scaleY = Math.ScaleB(1, -_exponentY);
        foreach (var item in byY)
        {
            int place = next[tieOf[item.Index]]++;
            (sortedY[place], readX[place], readY[place]) = (item.Value, x[item.Index] * scaleX, y[item.Index] * scaleY);
        }

        CountPairs();
    }

    /// <summary>A slope of the scaled points, in the units of the readings.</summary>
    public double Unscale(double slope) => Math.ScaleB(slope, _exponentY - _exponentX);

    /// <summary>Replaces Y by −Y if Kendall's statistic is negative, and says whether it did.</summary>
    public bool MirrorIfFalling()
    {
        var (falling, level) = CountTrend(Ties.Merge(Y, 0, sorter));
        if (falling <= FinitePairs - falling - level)
        {
            return false;
        }

        Span<double> y = _y.Take(Count), readX = _readX.Take(Count), readY = _readY.Take(Count);
        for (int i = 0; i < y.Length; i++)
        {
            (y[i], readY[i]) = (-y[i], -readY[i]);
        }

        for (int start = 0, end; start < Count; start = end)
        {
            end = EndOfTie(start);
            y[start..end].Reverse();
            readX[start..end].Reverse();
            readY[start..end].Reverse();
        }

        return true;
    }

    /// <summary>The numbers of finite slopes below −1 and at −1, which are the pairs where X + Y falls or is tied.</summary>
    public (long Below, long At) CountAroundMinusOne()
    {
        int exponent = Math.Max(_exponentX, _exponentY);
        double unitX = Math.ScaleB(1, _exponentX - exponent), unitY = Math.ScaleB(1, _exponentY - exponent);
        ReadOnlySpan<double> x = X, y = Y;
        var sums = _values.Take(Count);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = (x[i] * unitX) + (y[i] * unitY);
        }

        return CountTrend(Ties.Merge(sums, Math.Max(_largestX * unitX, _largestY * unitY), sorter));
    }

    /// <summary>The first point after <paramref name="start"/> with a greater X, or the count if there is none.</summary>
    public int EndOfTie(int start)
    {
        var x = X;
        int end = start + 1;
        while (end < x.Length && x[end] == x[start])
        {
            end++;
        }

        return end;
    }

    private Span<Keyed> ScaleAndMerge(ReadOnlySpan<double> readings, out double largest, out int exponent)
    {
        largest = Ties.Largest(readings);
        exponent = Math.Max(Math.ILogB(largest), -1022);
        double scale = Math.ScaleB(1, -exponent);
        largest *= scale;
        var scaled = _values.Take(Count);
        for (int i = 0; i < scaled.Length; i++)
        {
            scaled[i] = readings[i] * scale;
        }

        return Ties.Merge(scaled, largest, sorter);
    }

    // Names each point's tie by the sorted place where it starts, and makes that place the tie's next free one.
    private Span<int> MarkTies(ReadOnlySpan<Keyed> sorted)
    {
        Span<int> tieOf = _tieOf.Take(Count), next = _next.Take(Count);
        for (int i = 0, start = 0; i < sorted.Length; i++)
        {
            start = sorted[i].Key == sorted[start].Key ? start : i;
            tieOf[sorted[i].Index] = start;
            next[i] = i;
        }

        return tieOf;
    }

    private void CountPairs()
    {
        var y = Y;
        (FinitePairs, VerticalPairs, TiedKendallVariance) = (0, 0, KendallVariance(Count));
        for (int start = 0, end; start < Count; start = end)
        {
            end = EndOfTie(start);
            FinitePairs += (long)(end - start) * start;
            TiedKendallVariance -= KendallVariance(end - start);
            for (int i = start + 1, sameY = start; i < end; i++)
            {
                sameY = y[i] == y[sameY] ? sameY : i;
                VerticalPairs += sameY - start;
            }
        }
    }

    // Counts the pairs with different X where a quantity falls and where it is tied. It must not fall within a tie of X.
    private (long Falling, long Level) CountTrend(ReadOnlySpan<Keyed> sorted)
    {
        var x = X;
        Span<int> tieOf = MarkTies(sorted), next = _next.Take(Count), rank = _rank.Take(Count);
        long level = 0;
        for (int i = 0, sameBoth = 0; i < rank.Length; i++)
        {
            rank[i] = next[tieOf[i]]++;
            sameBoth = x[i] == x[sameBoth] && tieOf[i] == tieOf[sameBoth] ? sameBoth : i;
            level += rank[i] - tieOf[i] - (i - sameBoth);
        }

        return (ranks.CountInversions(rank), level);
    }
}
