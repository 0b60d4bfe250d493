using System.Globalization;
using PrecisionDeming.Instruments;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Instruments;

/// <summary>Tables of readings for the tests: a row for each sample and a column for each instrument.</summary>
internal static class Panels
{
    /// <summary>True values rise from the first row to the last. Slopes and SDs rise from the first column to the last.</summary>
    public static double[,] Draw(
        int seed, int samples, int instruments, double missing = 0, double low = 8, double high = 80, double sigma = 0.5,
        double kappa = 0.03, Func<int, double>? slope = null)
    {
        var random = new Random(seed);
        return Table(samples, instruments, (j, i) =>
        {
            double level = (slope?.Invoke(i) ?? 0.95 + 0.03 * i) * low * Math.Pow(high / low, j / (samples - 1.0));
            double reading = level + (1 + 0.1 * i) * double.Hypot(sigma, kappa * level) * random.Normal();
            return random.NextDouble() < missing ? double.NaN : reading;
        });
    }

    public static double[,] Table(int samples, int instruments, Func<int, int, double> reading)
    {
        double[,] table = new double[samples, instruments];
        for (int j = 0; j < samples; j++)
        {
            for (int i = 0; i < instruments; i++)
            {
                table[j, i] = reading(j, i);
            }
        }

        return table;
    }

    public static double[,] Map(this double[,] table, Func<int, int, double, double> change) =>
        Table(table.GetLength(0), table.GetLength(1), (j, i) => change(j, i, table[j, i]));

    public static InstrumentFit Fit(this double[,] table) => InstrumentFit.Of(new(table));

    public static double[,] SideBySide()
    {
        string[][] rows = Rows("four-instruments.csv");
        return Table(rows.Length, 4, (j, i) => Number(rows[j][i + 1]));
    }

    public static double[,] Long()
    {
        string[][] rows = Rows("four-instruments-long.csv");
        string[] samples = [.. rows.Select(row => row[0]).Distinct()], names = [.. rows.Select(row => row[1]).Distinct()];
        var readings = rows.ToDictionary(row => (row[0], row[1]), row => Number(row[2]));
        return Table(samples.Length, names.Length, (j, i) => readings.GetValueOrDefault((samples[j], names[i]), double.NaN));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[][] Rows(string name) =>
        [.. File.ReadLines(Repository.PathOf($"tests/PrecisionDeming.Tests/Fixtures/{name}")).Skip(1).Select(l => l.Split(','))];
}
