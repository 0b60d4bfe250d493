using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Benchmarks;

/// <summary>
/// The tables of instruments.md#evidence: <c>instruments [PART...] [--runs N] [--seed N]</c>. The parts are coverage, wild,
/// apart, jackknife and time; the default is all of them.
/// </summary>
internal sealed class InstrumentTables(int runs, int seed)
{
    private const string StudyHeader = "Assay | Instruments | Samples | Missing";

    private static readonly InstrumentAssay Wide = InstrumentAssay.Wide;

    private static readonly InstrumentStudy[] Studies =
    [
        new(Wide, 3, 40), new(Wide, 3, 40, 0.15), new(Wide, 4, 40), new(Wide, 4, 40, 0.15), new(Wide, 10, 40),
        new(Wide, 10, 40, 0.15), new(Wide, 3, 20), new(Wide, 4, 100),
        .. InstrumentAssay.Awkward.SelectMany(assay => new InstrumentStudy[] { new(assay, 3, 40), new(assay, 4, 40, 0.15) }),
    ];

    public static void Print(string[] words, int runs, int seed)
    {
        var tables = new InstrumentTables(runs, seed);
        (string Name, Action Run)[] parts =
        [
            ("coverage", tables.Coverage), ("wild", tables.Wild), ("apart", tables.Apart), ("jackknife", tables.Jackknife),
            ("time", () => InstrumentTimes.Print(seed)),
        ];
        foreach (var (name, run) in parts.Where(part => words.Contains(part.Name) || !parts.Any(p => words.Contains(p.Name))))
        {
            Console.WriteLine($"\n## {name}\n");
            run();
        }
    }

    private static void Header(string columns) =>
        Console.WriteLine($"| {columns} |\n|---|{string.Concat(Enumerable.Repeat("--:|", columns.Count(c => c == '|')))}");

    private static double One(bool holds) => holds ? 1 : 0;

    private static double Holds(Estimate estimate, double truth) => One(estimate.Lower <= truth && truth <= estimate.Upper);

    private void Row(string label, Func<RandomStream, double[]> figures)
    {
        var (percents, failed) = InstrumentStudy.Tally(runs, seed, figures);
        Console.WriteLine($"| {label} | {string.Join(" | ", percents.Select(percent => $"{percent:F1}"))} | {failed} |");
    }

    private void Coverage()
    {
        Header($"{StudyHeader} | Intercept | Slope | Bias | Pair, low | Pair, high | Reference | κ floor | No result");
        foreach (InstrumentStudy study in Studies)
        {
            int[] all = [.. Enumerable.Range(0, study.Instruments)];
            (int X, int Y)[] pairs = [.. all.SelectMany(y => all.Take(y).Select(x => (x, y)))];
            var (slope, levels) = (study.Slope, study.Assay.Levels);
            Row(study.Label, random =>
            {
                InstrumentLimits limits = InstrumentFit.Of(study.Readings(study.Draw(random))).Limits();
                return
                [
                    all.Average(i => Holds(limits.Intercept(i), 0)),
                    all.Average(i => Holds(limits.Slope(i), slope(i))),
                    all.Average(i => levels.Average(c => Holds(limits.Bias(i, c), (slope(i) - 1) * c))),
                    .. levels.Select(c => pairs.Average(p => Holds(limits.PairBias(p.X, p.Y, c), (slope(p.Y) - slope(p.X)) * c))),
                    all[1..].Average(i => levels.Average(c => Holds(limits.BiasAgainst(0, i, c), (slope(i) / slope(0) - 1) * c))),
                    One(all.Any(limits.Fit.Model.IsAtFloor)),
                ];
            });
        }
    }

    private void Wild()
    {
        Header($"{StudyHeader} | False alarm | Typo: named | undecided | wrong | 8 SDs: named | undecided | wrong | No result");
        foreach (InstrumentStudy study in Studies)
        {
            Row(study.Label, random =>
            {
                double[,] means = study.Draw(random);
                InstrumentReadings clean = study.Readings(means);
                int sample = clean.Usable[random.NextIndex(clean.Usable.Length)], sign = 2 * random.NextIndex(2) - 1;
                int instrument = clean.InstrumentsOf(sample)[random.NextIndex(clean.InstrumentsOf(sample).Length)];
                double[] Planted(double value)
                {
                    means[sample, instrument] = study.Round(value);
                    WildReading[] found = [.. WildSearch.Of(study.Readings(means)).Wild.Where(wild => wild.Sample == sample)];
                    bool named = found.Any(wild => wild.Instrument == instrument && wild.Rivals.Count == 0);
                    bool undecided = !named && found.Any(wild => wild.Rivals.Append(wild.Instrument).Contains(instrument));
                    return [One(named), One(undecided), One(found.Length > 0 && !named && !undecided)];
                }

                double reading = clean[sample, instrument];
                double sd = double.Hypot(study.Sd(instrument, reading), study.Assay.Step / Math.Sqrt(12));
                return [One(WildSearch.Of(clean).Wild.Count > 0), .. Planted(reading * Math.Pow(10, sign)), .. Planted(reading + sign * 8 * sd)];
            });
        }
    }

    private void Apart()
    {
        Header($"{StudyHeader} | All alike | Evenly spread | One 8% high: named | wrong | No result");
        foreach (InstrumentStudy even in Studies.Where(study => study.Samples == 40 && (study.Instruments == 4) == (study.Missing > 0)))
        {
            Row(even.Label, random =>
            {
                int? Named(InstrumentStudy study) => OddInstrument.ByTest(InstrumentFit.Of(study.Readings(study.Draw(random))).Limits());
                int odd = random.NextIndex(even.Instruments);
                int? named = Named(even with { Slope = instrument => instrument == odd ? 1.08 : 1 });
                return [One(Named(even with { Slope = _ => 1 }) is not null), One(Named(even) is not null), One(named == odd), One(named is not null && named != odd)];
            });
        }
    }

    /// <summary>The largest gap, over the lines and biases of a fiftieth of the runs, between the two forms of standard error.</summary>
    private void Jackknife()
    {
        Header($"{StudyHeader} | Median gap | Largest gap");
        foreach (InstrumentStudy study in InstrumentAssay.Awkward.Prepend(Wide).SelectMany(
            assay => new InstrumentStudy[] { new(assay, 3, 150), new(assay, 6, 150, 0.15) }))
        {
            double[] gaps = new double[Math.Max(runs / 50, 1)];
            default(Work).For(gaps.Length, () => run =>
            {
                var fit = InstrumentFit.Of(study.Readings(study.Draw(new(seed, run))));
                InstrumentLimits quick = fit.Limits(), full = new(fit, 0.95, SampleDeletions.Of(fit.Model, default, int.MaxValue));
                double Gap(Func<InstrumentLimits, Estimate> of) => Math.Abs(of(quick).StandardError / of(full).StandardError - 1 ?? double.NaN);
                gaps[run] = Enumerable.Range(0, study.Instruments).Max(
                    i => study.Assay.Levels.Append(0).Select(c => Gap(l => l.Bias(i, c))).Append(Gap(l => l.Slope(i))).Max());
            });
            Console.WriteLine($"| {study.Label} | {Statistics.Quantile(Statistics.Sorted(gaps), 0.5):0.00%} | {gaps.Max():0.00%} |");
        }
    }
}
