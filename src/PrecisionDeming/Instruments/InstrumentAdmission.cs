using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-model: the checks at the door. The solver relies on them.</summary>
internal static class InstrumentAdmission
{
    private const double Largest = 1e50;
    private const double ClearCorrelation = 0.5;

    /// <param name="readings">The study.</param>
    /// <param name="needed">The fewest samples for the study, for an instrument, and for a link between instruments.</param>
    public static void RequireUsable(InstrumentReadings readings, int needed = Admission.MinSamples)
    {
        RequireColumns(readings, needed);
        if (Groups(readings, (x, _) => x.Length >= needed) is { Count: > 1 } unlinked)
        {
            throw InstrumentFailures.Unlinked(readings, unlinked, needed);
        }

        if (Groups(readings, (x, y) => x.Length >= needed && RiseTogether(x, y)) is { Count: > 1 } unrelated)
        {
            throw unrelated.Count == 2 && unrelated.Find(group => group.Length == 1) is [int alone]
                ? InstrumentFailures.Unrelated(readings, alone)
                : InstrumentFailures.UnrelatedGroups(readings, unrelated);
        }

        if (!SeparatesPrecisions(readings, needed))
        {
            throw InstrumentFailures.OnlyPairs(needed);
        }
    }

    /// <summary>The checks that look at one instrument at a time.</summary>
    public static void RequireColumns(InstrumentReadings readings, int needed = Admission.MinSamples)
    {
        if (readings.Usable.Length < needed)
        {
            throw InstrumentFailures.TooFewSamples(readings.Usable.Length, needed);
        }

        for (int instrument = 0; instrument < readings.Instruments; instrument++)
        {
            RequireColumn(readings, instrument, needed);
        }
    }

    /// <summary>The mean reading of each of two groups of instruments, for the samples that both groups read.</summary>
    public static (double[] X, double[] Y) Shared(InstrumentReadings readings, int[] first, int[] second)
    {
        List<double> x = [], y = [];
        foreach (int sample in readings.Usable)
        {
            if (Mean(readings, sample, first) is { } one && Mean(readings, sample, second) is { } other)
            {
                x.Add(one);
                y.Add(other);
            }
        }

        return ([.. x], [.. y]);
    }

    private static double? Mean(InstrumentReadings readings, int sample, int[] group)
    {
        double sum = 0, count = 0;
        foreach (int instrument in group)
        {
            (sum, count) = readings.Has(sample, instrument) ? (sum + readings[sample, instrument], count + 1) : (sum, count);
        }

        return count > 0 ? sum / count : null;
    }

    private static void RequireColumn(InstrumentReadings readings, int instrument, int needed)
    {
        int[] samples = readings.SamplesOf(instrument);
        if (samples.Length < needed)
        {
            throw InstrumentFailures.TooFewFor(readings, instrument, samples.Length, needed);
        }

        double[] values = Array.ConvertAll(samples, sample => readings[sample, instrument]);
        if (Array.FindIndex(values, value => Math.Abs(value) >= Largest) is >= 0 and var place)
        {
            throw InstrumentFailures.NotFinite(readings, samples[place], instrument);
        }

        var extent = Extent.Of(values);
        if (!extent.HasSpread)
        {
            throw InstrumentFailures.NoSpread(readings, instrument, values[0]);
        }

        if (extent.LargestMagnitude < 1 / Largest)
        {
            throw InstrumentFailures.TooSmall(readings, instrument, extent.LargestMagnitude);
        }
    }

    /// <summary>
    /// Joins groups of instruments whose shared samples pass the test, until no more join. Each round tests the groups as they
    /// stood when it began, so the order of the instruments has no say.
    /// </summary>
    private static List<int[]> Groups(InstrumentReadings readings, Func<double[], double[], bool> joins)
    {
        List<int[]> groups = [.. Enumerable.Range(0, readings.Instruments).Select(instrument => new[] { instrument })];
        for (int before = int.MaxValue; groups.Count < before;)
        {
            before = groups.Count;
            int[] labels = [.. Enumerable.Range(0, before)];
            for (int a = 0; a < before; a++)
            {
                for (int b = a + 1; b < before; b++)
                {
                    if (labels[a] != labels[b] && Shared(readings, groups[a], groups[b]) is var (x, y) && joins(x, y))
                    {
                        labels.AsSpan().Replace(labels[b], labels[a]);
                    }
                }
            }

            groups = [.. groups.Index().GroupBy(g => labels[g.Index], (_, all) => all.SelectMany(g => g.Item).Order().ToArray())];
        }

        return groups;
    }

    /// <summary>The rule for two methods, for a rise only. Spearman's has a say because one typo can erase Pearson's.</summary>
    private static bool RiseTogether(double[] x, double[] y)
    {
        int df = x.Length - 2;
        bool Shows(double r) =>
            r >= ClearCorrelation || (r > 0 && Distribution.StudentTwoSidedP(r * Math.Sqrt(df / (1 - r * r)), df) < 0.05);
        return Shows(Statistics.Pearson(x, y)) || Shows(Statistics.Spearman(x, y));
    }

    /// <summary>A pair gives only the sum of two variances. It takes samples read three times, or a triangle of pairs.</summary>
    private static bool SeparatesPrecisions(InstrumentReadings readings, int needed)
    {
        if (readings.Usable.Where(sample => readings.InstrumentsOf(sample).Length >= 3).Skip(needed - 1).Any())
        {
            return true;
        }

        int[] all = [.. Enumerable.Range(0, readings.Instruments)];
        int[][] partners =
            [.. all.Select(a => Array.FindAll(all, b => a != b && Shared(readings, [a], [b]).X.Length >= needed))];
        return partners.Any(own => own.Any(partner => partners[partner].Intersect(own).Any()));
    }
}
