using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

internal static class Shares
{
    /// <summary>A count as a percentage, with Wilson's (1927) limits; null of no total.</summary>
    public static Estimate? Wilson(int count, int total, double confidence)
    {
        if (total == 0)
        {
            return null;
        }

        double p = (double)count / total, z = Distribution.NormalMultiplier(confidence), pull = z * z / total;
        double variance = p * (1 - p) / total, centre = p + pull / 2, reach = z * Math.Sqrt(variance + pull / (4 * total));
        return new(
            100.0 * count / total, 100 * Math.Sqrt(variance), count == 0 ? 0 : 100 * (centre - reach) / (1 + pull),
            count == total ? 100 : 100 * (centre + reach) / (1 + pull));
    }
}
