namespace PrecisionDeming.Numerics;

/// <summary>Selection by rank in expected linear time. Ranks count from 0, and the values are reordered.</summary>
internal static class OrderStatistics
{
    private const int SortedLength = 8;
    private const int MaxPartitions = 128;

    public static double Median(Span<double> values) => Mean(values, (values.Length - 1) / 2, values.Length / 2);

    /// <summary>The mean of the values at two ranks that are equal or adjacent.</summary>
    public static double Mean(Span<double> values, int first, int last)
    {
        double low = Select(values, first);
        return first == last ? low : (low / 2) + (Least(values[last..]) / 2);
    }

    /// <summary>Puts the value of this rank in its place, with no greater one before it and no smaller one after.</summary>
    public static double Select(Span<double> values, int rank)
    {
        for (int round = 0; round < MaxPartitions && values.Length > SortedLength; round++)
        {
            double pivot = Pivot(values, rank);
            int split = MoveToFront(values, pivot);
            if (split == 0)
            {
                // The pivot is the least value: split off its copies, or heavy ties would stall the search.
                split = MoveToFront(values, Math.BitIncrement(pivot));
                if (rank < split)
                {
                    return pivot;
                }
            }

            if (rank < split)
            {
                values = values[..split];
            }
            else
            {
                values = values[split..];
                rank -= split;
            }
        }

        values.Sort();
        return values[rank];
    }

    // A value from a spread-out sample, aimed just past the rank so that the longer side is the one discarded.
    private static double Pivot(Span<double> values, int rank)
    {
        if (values.Length < 256)
        {
            double a = values[values.Length / 4], b = values[values.Length / 2], c = values[^1];
            return double.MaxNative(double.MinNative(a, b), double.MinNative(double.MaxNative(a, b), c));
        }

        int size = (int)Math.Sqrt(values.Length), step = values.Length / size;
        for (int i = 1; i < size; i++)
        {
            (values[i], values[i * step]) = (values[i * step], values[i]);
        }

        int past = (int)Math.Sqrt(size) / 2 * (rank < values.Length / 2 ? 1 : -1);
        return Select(values[..size], Math.Clamp((rank / step) + past, 0, size - 1));
    }

    // Swaps unconditionally, because a branch here would be mispredicted half the time.
    private static int MoveToFront(Span<double> values, double bound)
    {
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[count];
            values[count] = value;
            count += value < bound ? 1 : 0;
        }

        return count;
    }

    private static double Least(ReadOnlySpan<double> values)
    {
        double least = values[0];
        foreach (double value in values)
        {
            least = double.MinNative(least, value);
        }

        return least;
    }
}
