using System.Globalization;
using PrecisionDeming.Numerics;
using PrecisionDeming.Simulation;

namespace PrecisionDeming.Benchmarks;

/// <summary>The same samples in memory and as a file with columns id, x and y.</summary>
internal sealed record DataSet(PairedSamples Samples, string Path);

internal sealed class DataSets(string folder, string? vitaminD)
{
    public bool HasVitaminD => vitaminD is not null;

    public DataSet VitaminD()
    {
        if (vitaminD is null)
        {
            return Simulated(137);
        }

        string[][] rows = [.. File.ReadLines(vitaminD).Select(line => line.Split(','))];
        double[] Column(string name) =>
            [.. rows.Skip(1).Select(row => double.Parse(row[Array.IndexOf(rows[0], name)], CultureInfo.InvariantCulture))];
        return Save(new(Column("LIAISON"), Column("Lumipulse")));
    }

    /// <summary>From 8 to 80 on the line 0.5 + 1.05X, with σ = 0.6 and κ = 0.05, read to four decimals.</summary>
    public DataSet Simulated(int count)
    {
        var profile = PrecisionProfile.RockeLorenzato(0.6, 0.05);
        var scenario = new Scenario("benchmark", count, Concentrations.Geometric(8, 80), new(0.5, 1.05), profile, profile);
        var drawn = SampleSource.Of(scenario).Draw(new RandomStream(1, count), scenario.Realities);
        return Save(new([.. drawn.X.Select(x => Math.Round(x, 4))], [.. drawn.Y.Select(y => Math.Round(y, 4))]));
    }

    private DataSet Save(PairedSamples samples)
    {
        string path = Path.Combine(folder, $"{samples.Count}.csv");
        File.WriteAllLines(
            path, samples.X.Zip(samples.Y).Select((pair, i) => $"S{i + 1},{pair.First},{pair.Second}").Prepend("id,x,y"));
        return new(samples, path);
    }
}
