namespace PrecisionDeming.Regression.Slopes;

/// <summary>Lists, or samples evenly, the slopes between two cuts: the pairs that they put in different orders.</summary>
internal sealed class SlopeSampler(SlopePoints points, RankSet ranks, bool absolute)
{
    private readonly Scratch<double> _slopes = new();
    private readonly Scratch<int> _places = new();
    private long _stride, _passed, _wanted;
    private int _taken;

    /// <summary>The most slopes that are listed in full.</summary>
    public int Capacity => 4 * points.Count;

    /// <summary>Every slope between the cuts if they are within the capacity, else one from each of about n strata.</summary>
    public Span<double> Draw(SlopeCut lower, SlopeCut upper)
    {
        long between = upper.Below - lower.Below;
        _stride = between <= Capacity ? 1 : between / points.Count;
        (_passed, _taken) = (0, 0);
        _wanted = PairOfStratum(0);
        var slopes = _slopes.Take(Capacity);
        Collect(lower.Order, upper.Order, slopes);
        if (absolute)
        {
            Collect(lower.OppositeOrder, upper.OppositeOrder, slopes);
        }

        return slopes[.._taken];
    }

    private void Collect(ReadOnlySpan<int> from, ReadOnlySpan<int> to, Span<double> slopes)
    {
        ReadOnlySpan<double> x = points.X, y = points.Y;
        var places = _places.Take(to.Length);
        for (int i = 0; i < to.Length; i++)
        {
            places[to[i]] = i;
        }

        ranks.Reset(to.Length);
        for (int i = 0; i < from.Length; i++)
        {
            // This point crosses the earlier ones that end up after it: those of ranks rank + 1 to i in the set.
            int point = from[i], rank = ranks.Add(places[point]);
            long end = _passed + i - rank;
            for (; _wanted < end; _wanted = PairOfStratum(++_taken))
            {
                int other = to[ranks.Select(rank + 1 + (int)(_wanted - _passed))];
                double slope = (y[other] - y[point]) / (x[other] - x[point]);
                slopes[_taken] = absolute ? Math.Abs(slope) : slope;
            }

            _passed = end;
        }
    }

    // A hash stands in for a random generator, so that no result depends on what was solved before.
    private long PairOfStratum(int stratum)
    {
        ulong hash = (ulong)(stratum + _stride) * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
        return (stratum * _stride) + (long)Math.BigMul(hash, (ulong)_stride, out _);
    }
}
