using System.Globalization;

namespace PrecisionDeming.Tests.Oracles;

internal sealed record Pairs(double[] X, double[] Y)
{
    public PairedSamples Samples => new(X, Y);

    public Pairs Swapped => new(Y, X);

    public Pairs Scaled(double unit) => new([.. X.Select(v => v * unit)], [.. Y.Select(v => v * unit)]);

    public Pairs Without(int index) => new([.. X.Where((_, i) => i != index)], [.. Y.Where((_, i) => i != index)]);

    public Pairs Shuffled(int seed)
    {
        int[] order = [.. Enumerable.Range(0, X.Length)];
        new Random(seed).Shuffle(order);
        return new([.. order.Select(i => X[i])], [.. order.Select(i => Y[i])]);
    }

    public LineFit Fit(RegressionMethod? method = null) => Deming.Fit(Samples, method ?? RegressionMethod.RockeLorenzato());
}

/// <summary>Seeded data for the tests, drawn without the library's simulator.</summary>
internal static class Studies
{
    public static double Normal(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    public static Pairs Draw(
        int seed, int n, double sigma = 0.6, double kappa = 0.05, double low = 8, double high = 80, double intercept = 0.5,
        double slope = 1.05)
    {
        var random = new Random(seed);
        double[] mu = [.. Enumerable.Range(0, n).Select(i => low * Math.Pow(high / low, i / (n - 1.0)))];
        double Read(double level) => level + double.Hypot(sigma, kappa * level) * random.Normal();
        return new([.. mu.Select(Read)], [.. mu.Select(m => Read(intercept + slope * m))]);
    }

    /// <summary>
    /// A study of any kind that a laboratory might have: narrow or wide, either profile, sometimes rounded or with an outlier.
    /// </summary>
    public static Pairs Varied(int seed, int n)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        double high = 10 * Between(2, 1000), sigma = random.Next(4) == 0 ? 0 : Between(0.05, 1.5);
        double kappa = sigma > 0 && random.Next(4) == 0 ? 0 : Between(0.01, 0.1);
        var (x, y) = Draw(random.Next(), n, sigma, kappa, 10, high, random.Normal(), Between(0.7, 1.4));
        if (random.Next(3) == 0)
        {
            y[random.Next(n)] *= Between(0.6, 1.6);
        }

        return random.Next(3) == 0 ? new([.. x.Select(v => Math.Round(v, 1))], [.. y.Select(v => Math.Round(v, 1))]) : new(x, y);
    }

    /// <summary>5 to 11 samples, in a third of studies reaching down to 0, with one or two gross or typing errors.</summary>
    public static Pairs SmallAndSpoilt(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(5, 12);
        var (x, y) = Draw(random.Next(), n, low: random.Next(3) == 0 ? 0.3 : 8, high: random.Next(2) == 0 ? 80 : 400);
        for (int errors = random.Next(1, 3); errors > 0; errors--)
        {
            (random.Next(2) == 0 ? x : y)[random.Next(n)] *= random.GetItems<double>([10, 0.1, 2, 0.5, 3], 1)[0];
        }

        return new(x, y);
    }

    /// <summary>Two columns of a public data set; skips the test when it is absent.</summary>
    public static Pairs Public(string file, string x, string y)
    {
        string[][] rows = [.. File.ReadLines(Repository.PublicData(file)).Select(line => line.Replace("\"", "").Split(','))];
        double[] Column(string name) =>
            [.. rows.Skip(1).Select(row => double.Parse(row[Array.IndexOf(rows[0], name)], CultureInfo.InvariantCulture))];
        return new(Column(x), Column(y));
    }
}
