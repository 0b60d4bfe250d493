namespace PrecisionDeming.Numerics;

/// <summary>Descriptive statistics on spans. Sums of squares are taken about the mean, in a second pass.</summary>
internal static class Statistics
{
    public static double Mean(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }

    /// <summary>Σ(a − ā)(b − b̄).</summary>
    public static double CrossProduct(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double meanA = Mean(a), meanB = Mean(b), sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += (a[i] - meanA) * (b[i] - meanB);
        }

        return sum;
    }

    /// <summary>The sample SD, with divisor n − 1.</summary>
    public static double Sd(ReadOnlySpan<double> values) => Math.Sqrt(CrossProduct(values, values) / (values.Length - 1));

    public static double Pearson(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        Math.Clamp(CrossProduct(a, b) / (Math.Sqrt(CrossProduct(a, a)) * Math.Sqrt(CrossProduct(b, b))), -1, 1);

    public static double Spearman(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Pearson(MidRanks(a), MidRanks(b));

    /// <summary>Interpolates between order statistics, the i-th of n standing at i/(n + 1).</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double p)
    {
        double position = Math.Clamp(p * (sorted.Length + 1) - 1, 0, sorted.Length - 1);
        int below = (int)position;
        return position == below ? sorted[below] : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    public static double[] Sorted(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        Array.Sort(sorted);
        return sorted;
    }

    /// <summary>The values in rising order, and the place that each had.</summary>
    public static (double[] Sorted, int[] Places) Order(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        int[] places = new int[sorted.Length];
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = i;
        }

        Array.Sort(sorted, places);
        return (sorted, places);
    }

    private static double[] MidRanks(ReadOnlySpan<double> values)
    {
        var (sorted, places) = Order(values);
        double[] ranks = new double[sorted.Length];
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            // Means of replicates that are equal as decimals may differ in their last bits.
            while (end < sorted.Length && sorted[end] - sorted[start] <= 1e-15 * Math.Abs(sorted[start]))
            {
                end++;
            }

            for (int i = start; i < end; i++)
            {
                ranks[places[i]] = (start + end + 1) / 2.0;
            }
        }

        return ranks;
    }
}
