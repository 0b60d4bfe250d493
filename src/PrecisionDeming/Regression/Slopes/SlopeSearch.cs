using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Selects among the finite slopes of many points in expected O(n log n) time and O(n) memory.</summary>
/// <remarks>
/// Two cuts bracket the wanted rank. A sample of n slopes between them suggests closer cuts, which keep about 2.5/√n of
/// the pairs, and counting confirms them. The search ends when the pairs left can be listed, or all have one slope.
/// The cuts see the merged points, so where a tie joins readings that truly differ, the rank is exact for those points only.
/// </remarks>
internal sealed class SlopeSearch(SlopePoints points, KeySorter sorter, RankSet ranks, bool absolute)
{
    private const int MaxRounds = 500;
    private const double StandardErrors = 2.5;

    private readonly SlopeSampler _sampler = new(points, ranks, absolute);
    private SlopeCut _lower = new(points, sorter, ranks, absolute);
    private SlopeCut _upper = new(points, sorter, ranks, absolute);
    private SlopeCut _trial = new(points, sorter, ranks, absolute);

    private long Between => _upper.Below - _lower.Below;

    /// <summary>The mean of the finite slopes at two equal or adjacent ranks, counted from 0.</summary>
    public double Select(long first, long last, CancellationToken cancellation)
    {
        _lower.MoveTo(absolute ? 0 : double.NegativeInfinity);
        _upper.MoveTo(double.PositiveInfinity);
        bool stalled = false;
        for (int round = 0; round < MaxRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            long between = Between;
            var sample = _sampler.Draw(_lower, _upper);
            if (between <= _sampler.Capacity)
            {
                return OrderStatistics.Mean(sample, (int)(first - _lower.Below), (int)(last - _lower.Below));
            }

            // Heavy ties can stall a wide bracket. Cutting on both sides of one slope then settles or removes its tie.
            var (low, high) = Bracket(sample, (first - _lower.Below + 0.5) / between, stalled ? 0 : StandardErrors);
            double floor = low - Margin(low), ceiling = high + Margin(high);
            if (!TryNarrow(floor, first, last) || !TryNarrow(ceiling, first, last))
            {
                return (Select(first, first, cancellation) + Select(last, last, cancellation)) / 2;
            }

            if (low == high && _lower.Slope >= floor && _upper.Slope <= ceiling)
            {
                return low;
            }

            stalled = !stalled && Between > between / 2;
        }

        throw new InvalidOperationException("The search for a slope's rank did not end.");
    }

    private static (double Low, double High) Bracket(Span<double> sample, double share, double standardErrors)
    {
        double centre = share * sample.Length, reach = standardErrors * Math.Sqrt((centre * (1 - share)) + 1);
        int low = Math.Clamp((int)(centre - reach), 0, sample.Length - 1);
        int high = Math.Min((int)(centre + reach), sample.Length - 1);
        return (OrderStatistics.Select(sample, low), OrderStatistics.Select(sample[low..], high - low));
    }

    // Wider than the three roundings in a computed slope, so that its pair is sure to lie between the two cuts.
    // Around 0 it is narrower than any other slope of the scaled points.
    private static double Margin(double slope) => (slope == 0 ? 1 : Math.Abs(slope)) / (1L << 50);

    // False when the cut falls between the two ranks, which must then be sought one at a time.
    private bool TryNarrow(double slope, long first, long last)
    {
        if (slope <= _lower.Slope || slope >= _upper.Slope)
        {
            return true;
        }

        _trial.MoveTo(slope);
        if (_trial.Below <= first)
        {
            (_lower, _trial) = (_trial, _lower);
            return true;
        }

        if (_trial.Below > last)
        {
            (_upper, _trial) = (_trial, _upper);
            return true;
        }

        return false;
    }
}
