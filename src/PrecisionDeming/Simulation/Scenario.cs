using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Simulation;

/// <summary>A study whose truth is known.</summary>
internal sealed record Scenario(
    string Name, int Count, Concentrations Concentrations, Line Truth, PrecisionProfile XProfile, PrecisionProfile YProfile)
{
    /// <summary>Decision levels.</summary>
    public IReadOnlyList<double> Levels { get; init; } = [];

    public IReadOnlyList<NamedMethod> Methods { get; init; } = [];

    public Realities Realities { get; init; }

    /// <summary>Whether the analysis is told the day of each sample.</summary>
    public bool NamesRuns { get; init; }

    /// <summary>The fit that knows the true profiles: the yardstick of efficiency.</summary>
    public RegressionMethod Known => RegressionMethod.KnownProfiles(XProfile, YProfile);

    /// <summary>g/h averaged over the samples: the best single λ that someone who knew the profiles could give.</summary>
    public VarianceRatio AverageLambda => VarianceRatio.FromVariances(
        Enumerable.Range(0, Count)
            .Select(i => Concentrations.At(i, Count))
            .Average(level => XProfile.VarianceAt(level) / YProfile.VarianceAt(TrueY(level))),
        1);

    /// <summary>What Y reads on average at a level: the true line, with any bend or hump.</summary>
    public double TrueY(double level) => Truth.At(level) * Realities.Distortion(level, Concentrations);
}

internal sealed record NamedMethod(string Name, RegressionMethod Method)
{
    public NamedMethod(RegressionMethod method)
        : this(method.Name, method)
    {
    }
}

/// <summary>How the true values of any number of samples spread over a range.</summary>
internal sealed class Concentrations(string spacing, double low, double high, Func<double, double> atFraction)
{
    public string Spacing => spacing;

    public double Low => low;

    public double High => high;

    public static Concentrations Geometric(double low, double high) =>
        new("geometric", Require.Positive(low), high, fraction => low * Math.Pow(high / low, fraction));

    public static Concentrations Even(double low, double high) =>
        new("even", low, high, fraction => low + (high - low) * fraction);

    /// <summary>Spread as the given values are.</summary>
    public static Concentrations Like(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        int count = sorted.Length;
        return new(
            "pilot", sorted[0], sorted[^1], fraction => Statistics.Quantile(sorted, (1 + fraction * (count - 1)) / (count + 1)));
    }

    public double At(int index, int count) => atFraction(index / (count - 1.0));
}
