namespace PrecisionDeming.Tests.Regression.Slopes;

/// <summary>Seeded whole-number readings, in the shapes that trouble slope medians.</summary>
internal static class AwkwardReadings
{
    public static (int[] X, int[] Y) Draw(Random random, int n)
    {
        int range = random.GetItems<int>([1, 2, 4, 10, 90, 2000], 1)[0];
        int noise = random.GetItems<int>([0, 1, 3, range], 1)[0];
        int offset = random.GetItems<int>([0, 10, -range / 2, -3 * range], 1)[0];
        double slope = random.GetItems<double>([1, 1, 1.1, 1.0 / 3, 3, 0, -1, -0.7], 1)[0];
        int[] x = [.. Enumerable.Range(0, n).Select(_ => offset + random.Next(range))];
        int[] y = [.. x.Select(value => (int)Math.Round(slope * value) + random.Next(-noise, noise + 1))];
        return (x, y);
    }

    /// <summary>The readings as decimals with one place, converted to another unit.</summary>
    public static double[] InUnit(int[] readings, double unit) => [.. readings.Select(value => value / 10.0 * unit)];
}
