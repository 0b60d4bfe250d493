using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression;

/// <summary>
/// Samples as the solvers read them: padded columns that refits and resamples fill again without allocating. A factor
/// multiplies the variance of its reading.
/// </summary>
internal sealed class SampleColumns(int capacity)
{
    public double[] X { get; } = new double[Lanes.Padded(capacity)];

    public double[] Y { get; } = new double[Lanes.Padded(capacity)];

    public double[] XFactor { get; } = new double[Lanes.Padded(capacity)];

    public double[] YFactor { get; } = new double[Lanes.Padded(capacity)];

    public int Count { get; private set; }

    public ReadOnlySpan<double> Xs => X.AsSpan(0, Count);

    public ReadOnlySpan<double> Ys => Y.AsSpan(0, Count);

    public bool HasFactors => XFactor.AsSpan(0, Count).ContainsAnyExcept(1) || YFactor.AsSpan(0, Count).ContainsAnyExcept(1);

    public static SampleColumns From(Readings x, Readings y, bool useXSds, bool useYSds)
    {
        var columns = new SampleColumns(x.Values.Length);
        x.Values.CopyTo(columns.X, 0);
        y.Values.CopyTo(columns.Y, 0);
        x.WriteVarianceFactors(columns.XFactor, useXSds, "X");
        y.WriteVarianceFactors(columns.YFactor, useYSds, "Y");
        columns.Seal(x.Values.Length);
        return columns;
    }

    /// <summary>
    /// Copies a column of <paramref name="count"/> values but for those at the rising <paramref name="skipped"/> indices.
    /// </summary>
    public static void CopyWithout(double[] source, int count, ReadOnlySpan<int> skipped, double[] destination)
    {
        int from = 0, to = 0;
        foreach (int index in skipped)
        {
            Array.Copy(source, from, destination, to, index - from);
            (from, to) = (index + 1, to + index - from);
        }

        Array.Copy(source, from, destination, to, count - from);
        Lanes.Pad(destination, count - skipped.Length);
    }

    /// <summary>Becomes <paramref name="source"/> without the samples at the rising <paramref name="skipped"/> indices.</summary>
    public void FillWithout(SampleColumns source, params ReadOnlySpan<int> skipped)
    {
        CopyWithout(source.X, source.Count, skipped, X);
        CopyWithout(source.Y, source.Count, skipped, Y);
        CopyWithout(source.XFactor, source.Count, skipped, XFactor);
        CopyWithout(source.YFactor, source.Count, skipped, YFactor);
        Count = source.Count - skipped.Length;
    }

    /// <summary>Becomes the samples of <paramref name="source"/> at the given indices, which may repeat.</summary>
    public void FillWith(SampleColumns source, ReadOnlySpan<int> indices)
    {
        for (int to = 0; to < indices.Length; to++)
        {
            int from = indices[to];
            (X[to], Y[to], XFactor[to], YFactor[to]) =
                (source.X[from], source.Y[from], source.XFactor[from], source.YFactor[from]);
        }

        Seal(indices.Length);
    }

    /// <summary>Declares that the first <paramref name="count"/> rows have been written.</summary>
    public void Seal(int count)
    {
        Count = count;
        Lanes.Pad(X, count);
        Lanes.Pad(Y, count);
        Lanes.Pad(XFactor, count);
        Lanes.Pad(YFactor, count);
    }

    /// <summary>The ranges of X and Y.</summary>
    /// <exception cref="FitException">One of them has no spread.</exception>
    public (Extent X, Extent Y) RequireSpread()
    {
        Extent x = Extent.Of(Xs), y = Extent.Of(Ys);
        return !x.HasSpread ? throw Failures.NoSpread("X", x.Min) : !y.HasSpread ? throw Failures.NoSpread("Y", y.Min) : (x, y);
    }

    /// <summary>The line that every sample lies on but for the rounding of doubles, if there is one.</summary>
    public Line? FindExactLine(Extent x)
    {
        int low = Xs.IndexOf(x.Min), high = Xs.IndexOf(x.Max);
        double slope = (Y[high] - Y[low]) / (X[high] - X[low]);
        double tolerance = 1e-14 * (Math.Max(Math.Abs(Y[low]), Math.Abs(Y[high])) + Math.Abs(slope) * x.LargestMagnitude);
        for (int i = 0; i < Count; i++)
        {
            if (!(Math.Abs(Y[i] - Y[low] - slope * (X[i] - X[low])) <= tolerance))
            {
                return null;
            }
        }

        double intercept = Y[low] - slope * X[low];
        return new Line(Math.Abs(intercept) <= tolerance ? 0 : intercept, slope);
    }

    /// <summary>The indices in order of X, then Y, so that seeded draws do not depend on the order of the rows.</summary>
    public int[] CanonicalOrder()
    {
        var (sorted, order) = Statistics.Order(Xs);
        Comparison<int> byTheRest = (a, b) =>
            Y[a] != Y[b] ? Y[a].CompareTo(Y[b])
            : XFactor[a] != XFactor[b] ? XFactor[a].CompareTo(XFactor[b])
            : YFactor[a].CompareTo(YFactor[b]);
        for (int start = 0, end = 1; start < Count; start = end++)
        {
            while (end < Count && sorted[end] == sorted[start])
            {
                end++;
            }

            order.AsSpan(start..end).Sort(byTheRest);
        }

        return order;
    }
}
