using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

/// <summary>methods.md#differences: Rosner's (1983) generalised extreme studentised deviate test.</summary>
internal static class ExtremeDeviates
{
    public const int MinSamples = 10;

    public static OutlierSearch Search(double[] values, double resolution, OutlierOptions options)
    {
        if (values.Length < MinSamples)
        {
            throw Failures.TooFewSamples(values.Length, MinSamples, "The ESD test");
        }

        // The most extreme value is always at one end of the sorted ones.
        var (sorted, places) = Statistics.Order(values);
        int most = options.MaxOutliersFor(values.Length), low = 0, high = sorted.Length - 1, significant = 0;
        var steps = new List<Suspect>();
        while (steps.Count < most && sorted[high] - sorted[low] > resolution)
        {
            ReadOnlySpan<double> retained = sorted.AsSpan(low, high - low + 1);
            double mean = Statistics.Mean(retained), sd = Statistics.Sd(retained);
            int end = sorted[high] - mean >= mean - sorted[low] - resolution ? high-- : low++;
            double z = (sorted[end] - mean) / sd;
            steps.Add(new(places[end], z, BonferroniP(z, retained.Length)));
            significant = steps[^1].BonferroniP < options.Threshold ? steps.Count : significant;
        }

        return new(
            most,
            steps.AsReadOnly(),
            [.. steps.Skip(significant).Reverse()],
            [.. steps.Take(significant).OrderBy(suspect => suspect.Index)],
            simulations: 0);
    }

    /// <summary>
    /// Rosner's critical value turned round: the level at which <paramref name="z"/> would just be significant.
    /// </summary>
    private static double BonferroniP(double z, double count)
    {
        double room = Math.Max((count - 1) * (count - 1) - count * z * z, 0);
        return Math.Min(1, count * Distribution.StudentTwoSidedP(z * Math.Sqrt(count * (count - 2) / room), count - 2));
    }
}
