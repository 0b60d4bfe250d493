using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Instruments;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The short form of <c>instruments</c>.</summary>
internal sealed class BriefInstruments(InstrumentsResult result, Scope scope)
{
    /// <summary>More biases than this take less room as a matrix for each level.</summary>
    private const int MostPairRows = 12;
    private const int NamedOutliers = 5;

    private readonly RunRecord _run = result.Run;
    private readonly IReadOnlyList<InstrumentComparison> _all = result.Comparisons;
    private readonly ExclusionWords _exclusions = new(result.Comparisons);
    private readonly Scope _scope = scope with { Sets = result.Comparisons.Count };

    public Draft Compose() => new(
        BriefBlocks.Title("Instrument comparison", _run, _all.Select(each => each.Name)),
        BriefReport.Assemble(_run, _all, each => each.Name, Page, Summary, _scope));

    private static IEnumerable<string> Concerns(InstrumentComparison each)
    {
        List<string> outliers =
        [
            .. each.WildReadings.Select(wild =>
                $"{wild.Instrument} gives {Digits.Plain(wild.Reading)} for {Captions.Short(wild.Row, wild.Id)} "
                + $"(the others point to {Digits.Significant(wild.Expected)}"
                + (wild.Rivals.Count == 0 ? ")" : $", unless {Captions.List(wild.Rivals)} is at fault)")),
        ];
        string?[] concerns =
        [
            outliers.Count == 0 ? null
            : $"Outlier{(outliers.Count == 1 ? "" : "s")}, kept in the analysis: {Captions.Some(outliers, NamedOutliers)}.",
            each.Checks?.Straightness is { IsRejected: true } bend ? bend.Message : null,
        ];
        return concerns.OfType<string>();
    }

    private List<Section> Page(InstrumentComparison each)
    {
        bool alone = _all.Count == 1;
        Banner verdict = Conclusion.Of(each, _scope);
        Fact[] facts =
        [
            .. InstrumentComposer.Facts(each, _exclusions.Facts(each.Excluded)),
            .. alone ? [.. SigningPage.Changes(_run), .. SigningPage.Remarks(_run.Labels, _scope, each)]
                : Array.Empty<Fact>(),
        ];
        List<Block> blocks =
        [
            verdict, .. InstrumentFigures.Of(each, _scope) is { } figures ? [figures.Pair()] : Array.Empty<Block>(),
            .. each.Pairs.Sum(pair => pair.DecisionLevels.Count) <= MostPairRows
                ? InstrumentTables.Pairs(each)
                : InstrumentTables.Matrices(each),
            .. InstrumentTables.Lines(each).OfType<ReportTable>().Select(table => table with { IsListing = true }),
            .. Bullets.IfAny(BriefBlocks.Cautions(each, verdict.Detail, Concerns(each), _scope)),
            .. alone ? SigningPage.Particulars(_run.Labels, _scope) : [], new Facts(facts),
        ];
        return [new(null, blocks), BriefResults.Of(each, _scope), BriefBlocks.Excluded(each.Excluded, _scope)];
    }

    private List<Section> Summary()
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Comparison"), ReportColumn.Number("n"), ReportColumn.Text("Range"),
            ReportColumn.Number("Lowest r of a pair"), ReportColumn.Text("Stands apart"), ReportColumn.Text("Verdict"),
        ];
        var rows = _all.Select(ReportCell[] (each) =>
        [
            new(each.Name), Cells.Whole(each.N), Cells.Text(each.Range is { } range ? Captions.Range(range, each.Unit, 3) : null),
            Cells.Fixed(each.LeastPearson, 4), Cells.Text(each.StandsApart),
            Cells.Of(each.Standing),
        ]);
        List<string> names = [.. _all.SelectMany(each => each.Instruments, (_, one) => one.Name).Distinct()];
        Fact[] facts =
        [
            .. names is [] ? [] : new[] { new Fact("Instruments", Captions.Some(names, 12)) }, .. _exclusions.Facts(),
            .. SigningPage.Changes(_run), .. SigningPage.Remarks(_run.Labels, _scope, _all),
        ];
        Block[] notes = BriefBlocks.Notes(_all, each =>
            [Grounds.TooFewWithin(each), .. BriefBlocks.Cautions(each, "", Concerns(each), _scope).Select(one => one.Text),
                each.Outlook?.Message]);
        return
        [
            .. BriefReport.Summary(
                _all, [Conclusion.OfAll(_all, _scope)],
                SummaryFigure.Of(
                    _all, each => each.Pairs.SelectMany(pair => pair.DecisionLevels, (_, at) => (at.JudgedBias, at.Allowable))),
                [.. SigningPage.Particulars(_run.Labels, _scope), new Facts(facts)],
                [new ReportTable(columns, rows.ToList()) { IsListing = true }.WithoutEmptyColumns(), .. notes], _scope),
            .. _scope.HasChapters ? [] : new[] { SummarySections.Omissions(_scope) },
        ];
    }
}
