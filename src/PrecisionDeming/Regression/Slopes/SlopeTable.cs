using System.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Selects among few points by writing out every finite slope.</summary>
internal sealed class SlopeTable(SlopePoints points, bool absolute)
{
    private readonly Scratch<double> _slopes = new();

    /// <summary>The mean of the finite slopes at two equal or adjacent ranks, counted from 0.</summary>
    public double Select(int first, int last)
    {
        ReadOnlySpan<double> x = points.X, y = points.Y;

        // Sized for no ties, so that a resample with fewer of them does not allocate.
        var slopes = _slopes.Take(x.Length * (x.Length - 1) / 2);
        int count = 0;
        for (int i = 0, end = 0; i < x.Length; i++)
        {
            end = i < end ? end : points.EndOfTie(i);
            WriteRow(x[i], y[i], x[end..], y[end..], slopes[count..]);
            count += x.Length - end;
        }

        return OrderStatistics.Mean(slopes[..count], first, last);
    }

    private void WriteRow(double x0, double y0, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> slopes)
    {
        int j = 0;
        for (; j <= x.Length - Vector<double>.Count; j += Vector<double>.Count)
        {
            var slope = (Vector.Create(y[j..]) - Vector.Create(y0)) / (Vector.Create(x[j..]) - Vector.Create(x0));
            (absolute ? Vector.Abs(slope) : slope).CopyTo(slopes[j..]);
        }

        for (; j < x.Length; j++)
        {
            double slope = (y[j] - y0) / (x[j] - x0);
            slopes[j] = absolute ? Math.Abs(slope) : slope;
        }
    }
}
