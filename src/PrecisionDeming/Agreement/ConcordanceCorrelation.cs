using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

/// <summary>methods.md#concordance-correlation: Lin's measure of how near the samples lie to Y = X.</summary>
internal static class ConcordanceCorrelation
{
    /// <summary>Null where either method has no spread. Perfect agreement has no limits.</summary>
    public static Estimate? Of(PairedSamples samples, double confidence)
    {
        double[] x = samples.XReadings.Values, y = samples.YReadings.Values;
        if (x.Length < 3 || !Extent.Of(x).HasSpread || !Extent.Of(y).HasSpread)
        {
            return null;
        }

        static double Spread(double[] values) => Math.Sqrt(Statistics.CrossProduct(values, values) / values.Length);
        double sx = Spread(x), sy = Spread(y), r = Statistics.Pearson(x, y), gap = Statistics.Mean(x) - Statistics.Mean(y);
        double shift = gap / sx * (gap / sy), accuracy = 2 / (sx / sy + sy / sx + shift);
        double value = r * accuracy, rest = 1 - value * value;
        double variance = accuracy * accuracy * (1 - r * r) / rest
            + accuracy * value * value * shift * (2 * (1 - value) - accuracy * shift / 2) / (rest * rest);
        if (!(rest > Extent.Resolution && variance >= 0))
        {
            return new(value, null, null, null);
        }

        double error = Math.Sqrt(variance / (x.Length - 2)), reach = Distribution.NormalMultiplier(confidence) * error;
        return new(value, error * rest, Math.Tanh(Math.Atanh(value) - reach), Math.Tanh(Math.Atanh(value) + reach));
    }
}
