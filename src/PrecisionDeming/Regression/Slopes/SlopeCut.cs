namespace PrecisionDeming.Regression.Slopes;

/// <summary>The points in the order of Y − bX for one trial slope b, and the number of slopes below b.</summary>
/// <remarks>
/// Two points change places in this order as b passes their slope, so the slopes below b are its inversions. Y − bX is kept
/// as the sum of two doubles, from error-free products and sums. With the gaps that <see cref="SlopePoints"/> guarantees,
/// a pair can fall on the wrong side only if its slope is within 2⁻⁶⁰ of b, relatively. No two doubles are that close,
/// so the pairs below a smaller b are always among those below a greater one, and counts cannot contradict each other.
/// </remarks>
internal sealed class SlopeCut(SlopePoints points, KeySorter sorter, RankSet ranks, bool absolute)
{
    private readonly Scratch<int> _order = new(), _oppositeOrder = new();

    public double Slope { get; private set; }

    /// <summary>The number of slopes, or absolute slopes, below this one. One that equals it may count or not.</summary>
    public long Below { get; private set; }

    public ReadOnlySpan<int> Order => _order.Take(points.Count);

    /// <summary>The order at −b, which is kept for absolute slopes only.</summary>
    public ReadOnlySpan<int> OppositeOrder => _oppositeOrder.Take(points.Count);

    public void MoveTo(double slope)
    {
        Slope = slope;
        Below = Arrange(slope, _order.Take(points.Count));
        if (absolute)
        {
            Below -= Arrange(-slope, _oppositeOrder.Take(points.Count));
        }
    }

    private long Arrange(double slope, Span<int> order)
    {
        if (double.IsInfinity(slope))
        {
            ArrangeByX(descending: slope > 0, order);
            return slope > 0 ? points.FinitePairs : 0;
        }

        ReadOnlySpan<double> x = points.X, y = points.Y;
        var items = sorter.Items(order.Length);
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = new Keyed(Height(x[i], y[i], slope).High, i);
        }

        sorter.Sort(items);
        for (int start = 0, end = 1; end <= items.Length; end++)
        {
            if (end == items.Length || items[end].Key != items[start].Key)
            {
                if (end - start > 1)
                {
                    SortByLowPart(items[start..end], slope);
                }

                start = end;
            }
        }

        for (int i = 0; i < items.Length; i++)
        {
            order[i] = items[i].Index;
        }

        return ranks.CountInversions(order);
    }

    // Points with the same X keep their order at every slope, so they never count as a pair.
    private void ArrangeByX(bool descending, Span<int> order)
    {
        for (int start = 0, end; start < order.Length; start = end)
        {
            end = points.EndOfTie(start);
            for (int i = start, place = descending ? order.Length - end : start; i < end; i++)
            {
                order[place++] = i;
            }
        }
    }

    private void SortByLowPart(Span<Keyed> run, double slope)
    {
        ReadOnlySpan<double> x = points.X, y = points.Y;
        foreach (ref var item in run)
        {
            item = new Keyed(Height(x[item.Index], y[item.Index], slope).Low, item.Index);
        }

        sorter.Sort(run);
    }

    private static (double High, double Low) Height(double x, double y, double slope)
    {
        double product = slope * x;
        var (high, low) = TwoSum(y, -product);
        return TwoSum(high, low - Math.FusedMultiplyAdd(slope, x, -product));
    }

    // Knuth's sum: the rounded result and its exact error.
    private static (double High, double Low) TwoSum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return (sum, a - (sum - fromB) + (b - fromB));
    }
}
