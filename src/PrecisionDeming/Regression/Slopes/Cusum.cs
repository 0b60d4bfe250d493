using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Passing and Bablok's (1983) test of linearity: are the points above and below the line mixed along it?</summary>
internal static class Cusum
{
    // Either series is complete to double precision by then, on its side of 1.
    private const int SeriesTerms = 5;

    /// <summary>The asymptotic P value, or null unless there are points on both sides of the line.</summary>
    /// <remarks>
    /// The l points above the line score √(L/l), the L below it −√(l/L). The largest |cumulative score| along the line,
    /// over √(l + L), is the two-sample Kolmogorov-Smirnov statistic. Points at one place along the line enter together.
    /// </remarks>
    public static double? Test(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double intercept, double slope)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        double largestX = Ties.Largest(x), largestY = Ties.Largest(y);
        double onLine = Extent.Resolution * Math.Max(largestY, Math.Abs(slope) * largestX);
        var (sin, cos) = Math.SinCos(Math.Atan(slope));
        var sides = new int[x.Length];
        var places = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            double residual = y[i] - intercept - (slope * x[i]);
            sides[i] = Math.Abs(residual) <= onLine ? 0 : Math.Sign(residual);
            places[i] = (cos * x[i]) + (sin * y[i]);
        }

        long above = sides.AsSpan().Count(1), below = sides.AsSpan().Count(-1);
        if (above == 0 || below == 0)
        {
            return null;
        }

        // The scores are multiplied by √(lL), which makes them whole numbers.
        var along = Ties.Merge(places, Math.Max(cos * largestX, Math.Abs(sin) * largestY), new KeySorter());
        long sum = 0, peak = 0;
        for (int i = 0; i < along.Length; i++)
        {
            int side = sides[along[i].Index];
            sum += side * (side > 0 ? below : above);
            if (i + 1 == along.Length || along[i + 1].Key != along[i].Key)
            {
                peak = Math.Max(peak, Math.Abs(sum));
            }
        }

        return peak == 0 ? 1 : KolmogorovTail(peak / Math.Sqrt((double)above * below * (above + below)));
    }

    /// <summary>The probability that Kolmogorov's statistic exceeds a positive <paramref name="h"/>.</summary>
    public static double KolmogorovTail(double h)
    {
        double sum = 0;
        for (int k = SeriesTerms; k >= 1; k--)
        {
            sum = h < 1 ? sum + Math.Exp(-Math.Pow(((2 * k) - 1) * Math.PI / h, 2) / 8) : Math.Exp(-2 * k * k * h * h) - sum;
        }

        return h < 1 ? 1 - (Math.Sqrt(2 * Math.PI) / h * sum) : 2 * sum;
    }
}
