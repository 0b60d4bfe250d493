using System.Runtime.InteropServices;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Lists, or samples evenly, the slopes between two cuts: the pairs that they put in different orders.</summary>
internal sealed class SlopeSampler(SlopePoints points, RankSet ranks, bool absolute)
{
    private readonly Scratch<double> _slopes = new();
    private readonly Scratch<int> _places = new(), _destinations = new();
    private long _stride, _passed;
    private int _taken;

    /// <summary>The most slopes that are listed in full.</summary>
    public int Capacity => 4 * points.Count;

    /// <summary>Every slope between the cuts if they are within the capacity, else one from each of about n strata.</summary>
    public Span<double> Draw(SlopeCut lower, SlopeCut upper)
    {
        long between = upper.Below - lower.Below;
        _stride = between <= Capacity ? 1 : between / points.Count;
        (_passed, _taken) = (0, 0);
        var slopes = _slopes.Take(Capacity);
        Collect(lower.Order, upper.Order, slopes);
        if (absolute)
        {
            Collect(lower.OppositeOrder, upper.OppositeOrder, slopes);
        }

        return slopes[.._taken];
    }

    /// <summary>Writes the two points of every slope between the cuts.</summary>
    public void List(SlopeCut lower, SlopeCut upper, Span<Pair> pairs)
    {
        _taken = 0;
        ListPoints(lower.Order, upper.Order, pairs);
        if (absolute)
        {
            ListPoints(lower.OppositeOrder, upper.OppositeOrder, pairs);
        }
    }

    private void ListPoints(ReadOnlySpan<int> from, ReadOnlySpan<int> to, Span<Pair> pairs)
    {
        int start = _taken;
        ListCrossings(Destinations(from, to), pairs);
        foreach (ref Pair pair in pairs[start.._taken])
        {
            pair = new Pair(to[pair.First], to[pair.Second]);
        }
    }

    // Separate passes let the processor overlap the cache misses of the scattered reads.
    private void Collect(ReadOnlySpan<int> from, ReadOnlySpan<int> to, Span<double> slopes)
    {
        int start = _taken;
        var pairs = MemoryMarshal.Cast<double, Pair>(slopes);
        if (_stride == 1)
        {
            ListCrossings(Destinations(from, to), pairs);
        }
        else
        {
            SampleCrossings(Destinations(from, to), pairs);
        }

        // A sample steers the cuts, which see the merged points. The full list gives the answer, from the readings.
        ReadOnlySpan<double> merged = points.Y;
        ReadOnlySpan<double> x = _stride == 1 ? points.ReadX : points.X, y = _stride == 1 ? points.ReadY : merged;
        for (int k = start; k < _taken; k++)
        {
            slopes[k] = SlopePoints.Slope(x, y, merged, to[pairs[k].First], to[pairs[k].Second], absolute);
        }
    }

    // For each place in the first order, the place of the same point in the second.
    private Span<int> Destinations(ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        Span<int> places = _places.Take(to.Length), destinations = _destinations.Take(to.Length);
        for (int i = 0; i < to.Length; i++)
        {
            places[to[i]] = i;
        }

        for (int i = 0; i < from.Length; i++)
        {
            destinations[i] = places[from[i]];
        }

        return destinations;
    }

    // An insertion sort meets each crossing once.
    private void ListCrossings(Span<int> destinations, Span<Pair> pairs)
    {
        for (int i = 1; i < destinations.Length; i++)
        {
            int moving = destinations[i], place = i;
            for (; place > 0 && destinations[place - 1] > moving; place--)
            {
                destinations[place] = destinations[place - 1];
                pairs[_taken++] = new Pair(moving, destinations[place]);
            }

            destinations[place] = moving;
        }
    }

    private void SampleCrossings(ReadOnlySpan<int> destinations, Span<Pair> pairs)
    {
        var (passed, taken) = (_passed, _taken);
        long wanted = PairOfStratum(taken);
        ranks.Reset(destinations.Length);
        for (int i = 0; i < destinations.Length; i++)
        {
            // This point crosses the earlier ones that end up after it: those of ranks rank + 1 to i in the set.
            int rank = ranks.Add(destinations[i]);
            long end = passed + i - rank;
            for (; wanted < end; wanted = PairOfStratum(++taken))
            {
                pairs[taken] = new Pair(destinations[i], ranks.Select(rank + 1 + (int)(wanted - passed)));
            }

            passed = end;
        }

        (_passed, _taken) = (passed, taken);
    }

    // A hash stands in for a random generator, so that no result depends on what was solved before.
    private long PairOfStratum(int stratum)
    {
        ulong hash = (ulong)(stratum + _stride) * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
        return (stratum * _stride) + (long)Math.BigMul(hash, (ulong)_stride, out _);
    }

    /// <summary>Two places or points. It is as wide as a double, so a pair waits in the slot that its slope will take.</summary>
    internal readonly record struct Pair(int First, int Second);
}
