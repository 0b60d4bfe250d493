using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>
/// A study's different points, of which any resample is a set of whole-number weights. Once made, threads only read it.
/// </summary>
internal sealed class DistinctPoints
{
    private DistinctPoints(SlopePoints points, int[] pointOf, bool mirrored, KeySorter sorter)
    {
        (Points, PointOf, Mirrored) = (points, pointOf, mirrored);
        ByX = new(Ties.Merge(points.X, 0, sorter), points.X);
        ByY = new(Ties.Merge(points.Y, 0, sorter), points.X);
    }

    public SlopePoints Points { get; }

    /// <summary>Each sample's point.</summary>
    public int[] PointOf { get; }

    public bool Mirrored { get; }

    public Trend ByX { get; }

    public Trend ByY { get; }

    /// <summary>By X + Y, for the 1983 rule only.</summary>
    public Trend? BySum { get; private set; }

    /// <summary>A resample with no reading this large would split a tie of X + Y.</summary>
    public double LeastLargest { get; private set; }

    /// <summary>Null when readings are so close, without being equal, that resamples may disagree on what is tied.</summary>
    public static DistinctPoints? Of(SampleColumns samples, SlopeRule rule, bool mirrored)
    {
        double sign = mirrored ? -1 : 1;
        double[] y = [.. samples.Y.Take(samples.Count).Select(value => sign * value)];
        int[] order = [.. Enumerable.Range(0, samples.Count)], pointOf = new int[order.Length];
        Array.Sort(order, (a, b) => (samples.X[a], y[a]).CompareTo((samples.X[b], y[b])));
        List<double> xs = [], ys = [];
        foreach (int sample in order)
        {
            if (xs.Count == 0 || samples.X[sample] != xs[^1] || y[sample] != ys[^1])
            {
                xs.Add(samples.X[sample]);
                ys.Add(y[sample]);
            }

            pointOf[sample] = xs.Count - 1;
        }

        // Where no readings merge, the points keep the order in which they are loaded.
        var sorter = new KeySorter();
        var points = new SlopePoints(sorter, new());
        points.Load([.. xs], [.. ys]);
        if (!points.X.SequenceEqual(points.ReadX) || !points.Y.SequenceEqual(points.ReadY))
        {
            return null;
        }

        var distinct = new DistinctPoints(points, pointOf, mirrored, sorter);
        return rule != SlopeRule.PassingBablok || distinct.TryOrderSums([.. xs], [.. ys], sorter) ? distinct : null;
    }

    // Sums of decimals differ in their last bits. Every resample ties them alike if its ties are wide enough to hold them, and
    // no two ties come within a tie's width.
    private bool TryOrderSums(double[] x, double[] y, KeySorter sorter)
    {
        double[] sums = [.. x.Zip(y, (a, b) => a + b)];
        double largest = Math.Max(Ties.Largest(x), Ties.Largest(y));
        ReadOnlySpan<Keyed> sorted = Ties.Merge(sums, largest, sorter);
        for (int i = 1; i < sorted.Length; i++)
        {
            double sum = sums[sorted[i].Index];
            if (sorted[i].Key != sorted[i - 1].Key && sum - sums[sorted[i - 1].Index] <= Extent.Resolution * largest)
            {
                return false;
            }

            LeastLargest = Math.Max(LeastLargest, 2 * (sum - sorted[i].Value) / Extent.Resolution);
        }

        BySum = new(sorted, Points.X);
        return true;
    }
}
