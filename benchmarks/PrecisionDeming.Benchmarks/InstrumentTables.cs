using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Benchmarks;

/// <summary>
/// The tables of instruments.md#evidence: <c>instruments [PART...] [--runs N] [--seed N]</c>. The parts are coverage, alarms,
/// wild, apart, jackknife and time; the default is all of them.
/// </summary>
internal sealed class InstrumentTables(int runs, int seed)
{
    private const string StudyHeader = "Assay | Instruments | Samples | Missing";

    private static readonly InstrumentAssay Wide = InstrumentAssay.Wide;

    private static readonly InstrumentData[] Studies =
    [
        new(Wide, 3, 40), new(Wide, 3, 40, 0.15), new(Wide, 4, 40), new(Wide, 4, 40, 0.15), new(Wide, 10, 40),
        new(Wide, 10, 40, 0.15), new(Wide, 3, 20), new(Wide, 4, 100),
        .. InstrumentAssay.Awkward.SelectMany(assay => new InstrumentData[] { new(assay, 3, 40), new(assay, 4, 40, 0.15) }),
    ];

    private static readonly InstrumentData[] Fewer =
        Array.FindAll(Studies, study => study.Samples == 40 && (study.Instruments == 4) == (study.Missing > 0));

    public static void Print(string[] words, int runs, int seed)
    {
        var tables = new InstrumentTables(runs, seed);
        (string Name, Action Run)[] parts =
        [
            ("coverage", tables.Coverage), ("alarms", tables.Alarms), ("wild", tables.Wild), ("apart", tables.Apart),
            ("jackknife", tables.Jackknife), ("time", () => InstrumentTimes.Print(seed)),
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
        var (percents, failed) = InstrumentData.Tally(runs, seed, figures);
        Console.WriteLine($"| {label} | {string.Join(" | ", percents.Select(percent => $"{percent:F1}"))} | {failed} |");
    }

    private void Coverage()
    {
        Header($"{StudyHeader} | Intercept | Slope | Bias | Pair, low | Pair, high | Reference | κ floor | No result");
        foreach (InstrumentData study in Studies)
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

    private void Alarms()
    {
        Header($"{StudyHeader} | False alarm | No result");
        foreach (InstrumentData study in Studies)
        {
            Row(study.Label, random => [One(WildSearch.Of(study.Readings(study.Draw(random))).Wild.Count > 0)]);
        }
    }

    private void Wild()
    {
        Header($"{StudyHeader} | Typo: named | undecided | wrong | 8 SDs: named | undecided | wrong | No result");
        foreach (InstrumentData study in Fewer)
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
                return [.. Planted(reading * Math.Pow(10, sign)), .. Planted(reading + sign * 8 * sd)];
            });
        }
    }

    private void Apart()
    {
        Header($"{StudyHeader} | All alike | Evenly spread | One 8% high: named | wrong | No result");
        foreach (InstrumentData even in Fewer)
        {
            Row(even.Label, random =>
            {
                int? Named(InstrumentData study) =>
                    OddInstrument.ByTest(InstrumentFit.Of(study.Readings(study.Draw(random))).Limits());
                int odd = random.NextIndex(even.Instruments);
                int? named = Named(even with { Slope = instrument => instrument == odd ? 1.08 : 1 });
                int? ofAlike = Named(even with { Slope = _ => 1 }), ofEven = Named(even);
                return [One(ofAlike is not null), One(ofEven is not null), One(named == odd), One((named ?? odd) != odd)];
            });
        }
    }

    /// <summary>Each study's largest gap between the two forms of standard error, in a fiftieth of the runs.</summary>
    private void Jackknife()
    {
        Header($"{StudyHeader} | Median gap | Largest gap");
        foreach (InstrumentData study in InstrumentAssay.Awkward.Prepend(Wide).SelectMany(
            assay => new InstrumentData[] { new(assay, 3, 150), new(assay, 6, 150, 0.15) }))
        {
            double[] gaps = new double[Math.Max(runs / 50, 1)];
            default(Work).For(gaps.Length, () => run =>
            {
                var fit = InstrumentFit.Of(study.Readings(study.Draw(new(seed, run))));
                InstrumentLimits quick = fit.Limits();
                InstrumentLimits full = new(fit, 0.95, SampleDeletions.Of(fit.Model, default, int.MaxValue));
                double Gap(Func<InstrumentLimits, Estimate> of) =>
                    Math.Abs(of(quick).StandardError / of(full).StandardError - 1 ?? double.NaN);
                gaps[run] = Enumerable.Range(0, study.Instruments).Max(
                    i => study.Assay.Levels.Append(0).Select(c => Gap(l => l.Bias(i, c))).Append(Gap(l => l.Slope(i))).Max());
            });
            Array.Sort(gaps);
            Console.WriteLine($"| {study.Label} | {Statistics.Quantile(gaps, 0.5):0.00%} | {gaps.Max():0.00%} |");
        }
    }
}
