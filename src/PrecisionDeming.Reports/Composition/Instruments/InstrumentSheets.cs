using static PrecisionDeming.Reports.Composition.FlatTables;

namespace PrecisionDeming.Reports.Composition.Instruments;

/// <summary>The flat tables of a comparison of instruments: the pairs, the instruments, and every reading.</summary>
internal static class InstrumentSheets
{
    public static FlatTable[] Of(InstrumentsResult result) =>
    [
        Table(
            "Pairs",
            [
                "comparison", "x", "y", "unit", "level", .. Parts("bias"), .. Parts("percentBias"), "allowable", "verdict",
                "robust", "failure", "percentWithin", "totalErrorVerdict", "reservation", "basis",
                .. Parts("judgedBias"), .. StandingHeadings,
            ],
            from whole in new[] { Cells.Of(result.Standing) }
            from each in result.Comparisons
            from pair in each.Pairs.DefaultIfEmpty()
            from at in (pair?.DecisionLevels ?? []).DefaultIfEmpty()
            let singles = Singles(each.TotalError, pair)
            select (ReportCell[])
            [
                T(each.Name), T(pair?.X), T(pair?.Y), T(each.Unit), N(at?.Level), .. Parts(at?.Bias), .. Parts(at?.PercentBias),
                N(at?.Allowable), Cells.Of(at?.Verdict, each.Standing), YesOrNo(each.Robust), T(each.Failure?.Message),
                N(singles.Share), Cells.Of(singles.Verdict, each.Standing),
                T(each.Standing.Reservations is [var gravest, ..] ? gravest : null), T(at?.Basis), .. Parts(at?.JudgedBias),
                Cells.Of(each.Standing), whole,
            ]),
        Table(
            "Instruments",
            ["comparison", "instrument", "n", .. Parts("intercept"), .. Parts("slope"), "sigma", "kappa",
                "level", .. Parts("bias")],
            from each in result.Comparisons
            from one in each.Instruments
            from at in one.DecisionLevels.DefaultIfEmpty()
            select (ReportCell[])
            [
                T(each.Name), T(one.Name), N(one.N), .. Parts(one.Intercept), .. Parts(one.Slope), N(one.Profile.Sigma),
                N(one.Profile.Kappa), N(at?.Level), .. Parts(at?.Bias),
            ]),
        Table(
            "Readings",
            ["comparison", "row", "id", "instrument", "reading", "consensus", "difference", "mark"],
            result.Comparisons.SelectMany(Readings)),
    ];

    /// <summary>Against a reference, each pair has figures of its own.</summary>
    private static (double? Share, Verdict? Verdict) Singles(TotalErrorResult? total, PairResult? pair) =>
        total?.Instruments is not { } each ? (total?.PercentWithin.Value, total?.Verdict)
        : each.FirstOrDefault(one => one.Name == pair?.Y) is { } own ? (own.PercentWithin.Value, own.Verdict)
        : (null, null);

    private static IEnumerable<ReportCell[]> Readings(InstrumentComparison each)
    {
        var marks = InstrumentTables.Marks(each);
        return each.Samples is not { } samples ? [] :
            from j in Enumerable.Range(0, samples.Row.Count)
            from i in Enumerable.Range(0, samples.Names.Count)
            where double.IsFinite(samples.Readings[i][j])
            let fitted = samples.Consensus.Count > 0
            select (ReportCell[])
            [
                T(each.Name), N(samples.Row[j]), T(samples.Id[j]), T(samples.Names[i]), N(samples.Readings[i][j]),
                N(fitted ? samples.Consensus[j] : null), N(fitted ? samples.Differences[i][j] : null),
                T(string.Join(", ", marks[(samples.Row[j], samples.Id[j])])),
            ];
    }
}
