using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Instruments;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The short form of <c>instruments</c>.</summary>
internal sealed class BriefInstruments(InstrumentsResult result, Scope scope)
    : BriefAnalyses<InstrumentComparison>(result.Run, result.Comparisons, scope)
{
    /// <summary>More biases than this take less room as a matrix for each level.</summary>
    private const int MostPairRows = 12;
    private const int NamedOutliers = 5;

    protected override string Title => BriefBlocks.Title("Instrument comparison", Run, All.Select(each => each.Name));

    protected override IEnumerable<string> Concerns(InstrumentComparison each)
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

    protected override BriefPage PageOf(InstrumentComparison each)
    {
        Block[] answer =
        [
            .. InstrumentFigures.Of(each, Scope) is { } figures ? [figures.Pair()] : Array.Empty<Block>(),
            .. each.Pairs.Sum(pair => pair.DecisionLevels.Count) <= MostPairRows
                ? InstrumentTables.Pairs(each)
                : InstrumentTables.Matrices(each),
            .. InstrumentTables.Lines(each).OfType<ReportTable>().Select(table => table with { IsListing = true }),
        ];
        return new(
            answer, [], [InstrumentComposer.Samples(each)], InstrumentComposer.Reference(each), BriefResults.Of(each, Scope));
    }

    protected override BriefSummary Overview()
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Comparison"), ReportColumn.Number("n"), ReportColumn.Text("Range"),
            ReportColumn.Number("Lowest r of a pair"), ReportColumn.Text("Stands apart"), ReportColumn.Text("Verdict"),
        ];
        var rows = All.Select(ReportCell[] (each) =>
        [
            new(each.Name), Cells.Whole(each.N), Cells.Text(each.Range is { } range ? Captions.Range(range, each.Unit, 3) : null),
            Cells.Fixed(each.LeastPearson, 4), Cells.Text(each.StandsApart),
            Cells.Of(each.Standing),
        ]);
        List<string> names = [.. All.SelectMany(each => each.Instruments, (_, one) => one.Name).Distinct()];
        return new(
            [],
            SummaryFigure.Of(
                All, each => each.Pairs.SelectMany(pair => pair.DecisionLevels, (_, at) => (at.JudgedBias, at.Allowable))),
            names is [] ? [] : [new("Instruments", Captions.Some(names, 12))],
            [new ReportTable(columns, rows.ToList()) { IsListing = true }.WithoutEmptyColumns()]);
    }
}
