using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression;

/// <summary>The checks at the door, which every analysis makes once. Solvers and refits rely on them.</summary>
internal static class Admission
{
    public const int MinSamples = 5;

    /// <summary>Sums of fourth powers of the readings must stay inside the range of a double.</summary>
    private const double Largest = 1e50;

    private const double WeakCorrelation = 0.5;

    public static void RequireUsable(PairedSamples samples, string purpose, int needed = MinSamples)
    {
        if (samples.Count < needed)
        {
            throw Failures.TooFewSamples(samples.Count, needed, purpose);
        }

        RequireFinite(samples.XReadings.Values, "X");
        RequireFinite(samples.YReadings.Values, "Y");
    }

    /// <summary>
    /// methods.md#when-there-is-no-fit. Without a clear correlation, the confidence set of a slope has no bounds. Spearman's
    /// has a say because one gross outlier can erase Pearson's.
    /// </summary>
    public static void RequireAssociation(LineFit fit)
    {
        int count = fit.Samples.Count;
        bool Shows(double r) => Math.Abs(r) >= WeakCorrelation || IsSignificant(r, count);
        if (!Shows(fit.Pearson) && !Shows(fit.Spearman))
        {
            throw Failures.NoAssociation(fit.Pearson);
        }
    }

    public static bool IsWeak(double pearson, int count) => Math.Abs(pearson) < 0.7 || !IsSignificant(pearson, count);

    private static bool IsSignificant(double r, int count) =>
        Distribution.StudentTwoSidedP(r * Math.Sqrt((count - 2) / (1 - r * r)), count - 2) < 0.05;

    private static void RequireFinite(double[] values, string axis)
    {
        double largest = 0;
        for (int i = 0; i < values.Length; i++)
        {
            largest = Math.Abs(values[i]) < Largest
                ? Math.Max(largest, Math.Abs(values[i]))
                : throw Failures.NotFinite(i, axis, values[i]);
        }

        if (largest is > 0 and < 1 / Largest)
        {
            throw Failures.TooSmall(axis, largest);
        }
    }
}
