using PrecisionDeming.Numerics;

namespace PrecisionDeming.Simulation;

/// <summary>Outliers added to Y at random places, each of <c>Size</c> residual SDs and of either sign.</summary>
internal readonly record struct Contamination(int Count, double Size);

/// <summary>One drawn study. <c>Seed</c> is for whatever resampling is done on it.</summary>
internal sealed record Trial(PairedSamples Samples, IReadOnlyList<int> Planted, int Seed, int[]? Days = null);

/// <summary>The engine behind every simulation of a scenario: seeded, parallel, and the same for any number of threads.</summary>
internal sealed record Simulator(int Runs, int Seed)
{
    public Contamination Outliers { get; init; }

    /// <summary>Draws each study and measures it. Each thread makes its own measure, with its own solvers, once.</summary>
    public T[] Run<T>(Scenario scenario, Func<Func<Trial, T>> createMeasure, Work work)
    {
        SampleSource source = SampleSource.Of(scenario);
        var results = new T[Runs];
        work.For(Runs, () =>
        {
            Func<Trial, T> measure = createMeasure();
            return run => results[run] = measure(Draw(source, scenario, new RandomStream(Seed, run)));
        });
        return results;
    }

    private Trial Draw(SampleSource source, Scenario scenario, RandomStream random)
    {
        var (x, y, days) = source.Draw(random, scenario.Realities);
        int[] places = Outliers.Count > 0 ? [.. Enumerable.Range(0, x.Length)] : [];
        for (int i = 0; i < Outliers.Count; i++)
        {
            int pick = i + random.NextIndex(places.Length - i);
            (places[i], places[pick]) = (places[pick], places[i]);
            double sign = random.NextIndex(2) == 0 ? -1 : 1;
            y[places[i]] += sign * Outliers.Size * source.ResidualSd(places[i], scenario.Truth.Slope);
        }

        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = (scenario.Realities.Report(x[i]), scenario.Realities.Report(y[i]));
        }

        var samples = new PairedSamples(new Readings(x), new Readings(y), scenario.NamesRuns ? days : null);
        return new(samples, places[..Outliers.Count], random.NextIndex(int.MaxValue), days);
    }
}
