using System.Globalization;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Decisions;

/// <summary>Round levels low in, amid and high in the samples' range, for a user who has named none.</summary>
internal static class OfferedLevels
{
    private static readonly double[] Shares = [0.1, 0.5, 0.9];

    public static double[] For(ReadOnlySpan<double> values)
    {
        if (values.IsEmpty)
        {
            return [];
        }

        double[] sorted = Statistics.Sorted(values);
        return [.. Shares.Select(share => Rounded(Statistics.Quantile(sorted, share), sorted[0], sorted[^1])).Distinct().Order()];
    }

    /// <summary>To two digits of the value, or of the range where that is smaller, as for sodium or pH.</summary>
    private static double Rounded(double value, double low, double high)
    {
        double step = Math.Pow(10, Math.Floor(Math.Log10(Math.Min(Math.Abs(value), high - low))) - 1);
        double round = step > 0 ? Math.Clamp(Math.Round(value / step) * step, low, high) : value;
        return double.Parse(round.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
