using System.Numerics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Selects among few points by writing out every finite slope.</summary>
internal sealed class SlopeTable(SlopePoints points, bool absolute)
{
    private readonly Scratch<double> _slopes = new();

    /// <summary>The mean of the finite slopes at two equal or adjacent ranks, counted from 0.</summary>
    public double Select(int first, int last)
    {
        // Sized for no ties, so that a resample with fewer of them does not allocate.
        int n = points.Count, count = 0;
        var slopes = _slopes.Take(n * (n - 1) / 2);
        for (int i = 0, end = 0; i < n; i++)
        {
            end = i < end ? end : points.EndOfTie(i);
            WriteRow(i, end, slopes[count..]);
            count += n - end;
        }

        return OrderStatistics.Mean(slopes[..count], first, last);
    }

    // The slopes from point i to the points from start on.
    private void WriteRow(int i, int start, Span<double> slopes)
    {
        ReadOnlySpan<double> x = points.ReadX, y = points.ReadY, merged = points.Y;
        Vector<double> x0 = new(x[i]), y0 = new(y[i]), merged0 = new(merged[i]);
        int j = start;
        for (; j <= x.Length - Vector<double>.Count; j += Vector<double>.Count)
        {
            var rise = Vector.AndNot(Vector.Create(y[j..]) - y0, Vector.Equals<double>(Vector.Create(merged[j..]), merged0));
            var slope = rise / (Vector.Create(x[j..]) - x0);
            (absolute ? Vector.Abs(slope) : slope).CopyTo(slopes[(j - start)..]);
        }

        for (; j < x.Length; j++)
        {
            slopes[j - start] = SlopePoints.Slope(x, y, merged, i, j, absolute);
        }
    }
}
