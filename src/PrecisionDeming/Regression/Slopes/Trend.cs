namespace PrecisionDeming.Regression.Slopes;

/// <summary>The points in the order of one quantity, kept to count its ties and falls under any weights.</summary>
internal sealed class Trend
{
    private readonly int[] _order;

    /// <summary>For each place in the order, where its tie starts, and where the part of that with its own X starts.</summary>
    private readonly (int Tie, int SameX)[] _starts;

    /// <param name="sorted">The quantity, with its ties merged. It must not fall within a tie of X.</param>
    /// <param name="x">Each point's X.</param>
    public Trend(ReadOnlySpan<Keyed> sorted, ReadOnlySpan<double> x)
    {
        (_order, _starts) = (new int[sorted.Length], new (int, int)[sorted.Length]);
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            for (; end < sorted.Length && sorted[end].Key == sorted[start].Key; end++)
            {
                _order[end] = sorted[end].Index;
            }

            _order.AsSpan(start..end).Sort();
            for (int i = start, sameX = start; i < end; i++)
            {
                sameX = x[_order[i]] == x[_order[sameX]] ? sameX : i;
                _starts[i] = (start, sameX);
            }
        }
    }

    /// <summary>The order whose inversions are the pairs where the quantity falls as X rises.</summary>
    public ReadOnlySpan<int> Order => _order;

    /// <summary>
    /// The pairs of different points where the quantity differs, where it is tied but X differs, and where both are tied.
    /// </summary>
    public (long Untied, long Level, long SameX) CountTies(ReadOnlySpan<int> weights, Span<int> scratch)
    {
        long untied = 0, level = 0, sameX = 0;
        for (int i = 0, before = 0; i < _order.Length; i++)
        {
            scratch[i] = before;
            long weight = weights[_order[i]];
            int beforeTie = scratch[_starts[i].Tie], beforeSameX = scratch[_starts[i].SameX];
            untied += weight * beforeTie;
            level += weight * (beforeSameX - beforeTie);
            sameX += weight * (before - beforeSameX);
            before += (int)weight;
        }

        return (untied, level, sameX);
    }
}
