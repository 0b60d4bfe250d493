using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-model: the instrument that stands apart. Each rule gives null unless just one does.</summary>
internal static class OddInstrument
{
    private const double FalseAlarmRate = 0.05;

    /// <summary>Where to look when no level is given, as quantiles of the consensus.</summary>
    private static readonly double[] DefaultQuantiles = [0.1, 0.5, 0.9];

    /// <summary>
    /// The one that has an unacceptable pair, and without which every pair is acceptable. In a pair, x is below y.
    /// </summary>
    public static int? ByVerdicts(int instruments, Func<int, int, Verdict> verdictOf)
    {
        var suspects = (
            from y in Enumerable.Range(0, instruments)
            from x in Enumerable.Range(0, y)
            let verdict = verdictOf(x, y)
            where verdict != Verdict.Acceptable
            select (X: x, Y: y, Verdict: verdict)).ToList();
        return suspects.Exists(pair => pair.Verdict == Verdict.Unacceptable)
            ? Only(Enumerable.Range(0, instruments).Where(i => suspects.TrueForAll(pair => pair.X == i || pair.Y == i)))
            : null;
    }

    /// <summary>
    /// The instrument that, at some level, lies significantly further from the nearest of the others than they lie from one
    /// another. A test of mere difference would name one of any instruments, given enough samples.
    /// </summary>
    public static int? ByTest(InstrumentLimits limits, IReadOnlyList<double>? levels = null)
    {
        InstrumentFit fit = limits.Fit;
        if (levels is not { Count: > 0 })
        {
            double[] consensus = [.. fit.Readings.Usable.Select(fit.Consensus).OfType<double>().Order()];
            levels = Array.ConvertAll(DefaultQuantiles, share => Statistics.Quantile(consensus, share));
        }

        double threshold = FalseAlarmRate / levels.Count;
        return Only(levels.SelectMany(level => ApartAt(limits, level, threshold)).Distinct());
    }

    private static IEnumerable<int> ApartAt(InstrumentLimits limits, double level, double threshold)
    {
        int[] order = [.. Enumerable.Range(0, limits.Fit.Model.Count).OrderBy(i => limits.Fit.LineOf(i).At(level))];

        bool Exceeds(int outer, int near, int far, int sign) =>
            limits.GapExcess(outer, near, far, level) is var (value, p) && sign * value > 0 && p < threshold;

        // Every pair of the others must agree, so their number needs no correction.
        bool IsApart(int outer, int[] others, int sign) =>
            others.All(near => others.All(far => near == far || Exceeds(outer, near, far, sign)));
        return IsApart(order[0], order[1..], -1) ? [order[0]] : IsApart(order[^1], order[..^1], 1) ? [order[^1]] : [];
    }

    private static int? Only(IEnumerable<int> instruments) => instruments.ToList() is [int only] ? only : null;
}
