using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Benchmarks;

/// <summary>An assay: its true values, the precision of a middling instrument, its rounding, and two decision levels.</summary>
internal sealed record InstrumentAssay(
    string Name, Func<RandomStream, double> Truth, double Sigma, double Kappa, double Step, double[] Levels)
{
    public static InstrumentAssay Wide { get; } = new("Wide", r => 8 * Math.Pow(10, r.NextUniform()), 0.5, 0.04, 0, [12, 50]);

    public static InstrumentAssay[] Awkward { get; } =
    [
        new("Skewed", r => 1.2 * Math.Exp(1.8 * r.NextNormal()), 0.003, 0.04, 0.01, [0.4, 4.5]),
        new("Narrow", r => 140 + 4 * r.NextNormal(), 1.2, 0, 1, [135, 145]),
        new("Rounded", r => 12 * Math.Exp(1.5 * r.NextNormal()), 0.15, 0.04, 1, [5, 52]),
        new("Coarse", r => 0.7 * Math.Exp(r.NextNormal()), 0.005, 0.02, 0.1, [0.5, 1.2]),
    ];
}

/// <summary>
/// A simulated comparison. The SDs of the instruments run from 0.7 to 1.4 times the assay's, and by default their slopes run
/// evenly from 0.95 to 1.05.
/// </summary>
internal sealed record InstrumentData(InstrumentAssay Assay, int Instruments, int Samples, double Missing = 0)
{
    public Func<int, double> Slope { get; init; } = instrument => 0.95 + 0.1 * instrument / (Instruments - 1);

    public string Label => $"{Assay.Name} | {Instruments} | {Samples} | {Missing:0%}";

    public double[,] Draw(RandomStream random)
    {
        double[,] means = new double[Samples, Instruments];
        for (int sample = 0; sample < Samples; sample++)
        {
            double truth = Assay.Truth(random);
            for (int i = 0; i < Instruments; i++)
            {
                double value = Slope(i) * truth + Sd(i, Slope(i) * truth) * random.NextNormal();
                means[sample, i] = random.NextUniform() < Missing ? double.NaN : Round(value);
            }
        }

        return means;
    }

    public double Sd(int instrument, double level) =>
        0.7 * Math.Pow(2, instrument / (Instruments - 1.0)) * double.Hypot(Assay.Sigma, Assay.Kappa * level);

    public double Round(double value) => Assay.Step > 0 ? Math.Round(value / Assay.Step) * Assay.Step : value;

    public InstrumentReadings Readings(double[,] means) => new(means, step: (_, _) => Assay.Step);

    /// <summary>The mean of each figure over the studies that give a result, in percent, and the number that give none.</summary>
    public static (double[] Percents, int Failed) Tally(int runs, int seed, Func<RandomStream, double[]> figures)
    {
        var results = new double[]?[runs];
        default(Work).For(runs, () => run => results[run] = FitException.OrNull(() => figures(new(seed, run))));
        double[][] found = [.. results.OfType<double[]>()];
        return ([.. found[0].Select((_, figure) => 100 * found.Average(result => result[figure]))], runs - found.Length);
    }
}
