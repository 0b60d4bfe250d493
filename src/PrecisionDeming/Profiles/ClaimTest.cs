using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>methods.md#claims-of-precision: how far an observed SD may exceed a claimed one by chance.</summary>
internal static class ClaimTest
{
    /// <summary>The chance that a true claim fails at any of a study's levels.</summary>
    private const double FalseRejection = 0.05;

    /// <summary>The largest SD that verifies the claim, in a study of so many levels.</summary>
    public static double Limit(double claim, double df, int levels) =>
        claim * Math.Sqrt(Distribution.ChiSquaredQuantile(1 - FalseRejection / levels, df) / df);

    /// <summary>Satterthwaite's degrees of freedom, rounded, for the mean squares that the two claims imply.</summary>
    /// <param name="ratio">The claimed within-laboratory SD over the claimed repeatability, 1 or more.</param>
    /// <param name="counts">The readings in each of two runs or more, of which one has two readings.</param>
    public static double WithinLabDf(double ratio, IReadOnlyList<int> counts)
    {
        double n0 = RunPrecision.TypicalCount(counts), share = (1 + n0 * (ratio * ratio - 1)) / n0 / (ratio * ratio);
        return Math.Round(
            RunPrecision.Satterthwaite(share, counts.Count - 1, counts.Sum() - counts.Count), MidpointRounding.AwayFromZero);
    }
}
