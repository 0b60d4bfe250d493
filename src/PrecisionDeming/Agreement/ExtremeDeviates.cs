using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

/// <summary>methods.md#differences: Rosner's (1983) generalised extreme studentised deviate test.</summary>
internal static class ExtremeDeviates
{
    public const int MinSamples = 10;

    /// <summary>
    /// For coarse data, each value is judged against the scatter of all and the SD of its own rounding together.
    /// </summary>
    public static OutlierSearch Search(
        double[] values, double resolution, OutlierOptions options, Func<int, double>? roundingSd = null)
    {
        if (values.Length < MinSamples)
        {
            throw Failures.TooFewSamples(values.Length, MinSamples, "The ESD test");
        }

        var (sorted, places) = Statistics.Order(values);
        int most = options.MaxOutliersFor(values.Length), count = sorted.Length, significant = 0;
        var steps = new List<Suspect>();
        while (steps.Count < most && sorted[count - 1] - sorted[0] > resolution)
        {
            double mean = Statistics.Mean(sorted.AsSpan(0, count)), sd = Statistics.Sd(sorted.AsSpan(0, count));
            double Z(int rank) => (sorted[rank] - mean) / (roundingSd is null ? sd : double.Hypot(sd, roundingSd(places[rank])));

            // With one SD for all, the most extreme value is at an end.
            int worst = sorted[count - 1] - mean >= mean - sorted[0] - resolution ? count - 1 : 0;
            for (int rank = 0; roundingSd is not null && rank < count; rank++)
            {
                worst = Math.Abs(Z(rank)) > Math.Abs(Z(worst)) * (1 + 1e-9) ? rank : worst;
            }

            steps.Add(new(places[worst], Z(worst), BonferroniP(Z(worst), count)));
            Array.Copy(sorted, worst + 1, sorted, worst, --count - worst);
            Array.Copy(places, worst + 1, places, worst, count - worst);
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
