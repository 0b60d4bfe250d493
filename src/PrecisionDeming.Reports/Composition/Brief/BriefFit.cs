using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The short form of <c>fit</c>, in a laboratory's words.</summary>
internal sealed class BriefFit
{
    private const int NamedSamples = 5;

    private readonly RunRecord _run;
    private readonly IReadOnlyList<AnalysisResult> _analyses;
    private readonly ExclusionWords _exclusions;
    private readonly Scope _scope;

    public BriefFit(ComparisonResult result, Scope scope)
    {
        (_run, _analyses, _exclusions) = (result.Run, result.Analyses, new ExclusionWords(result.Analyses));
        _scope = scope with { Sets = Math.Max(1, _analyses.Count) };
    }

    // Two lots on one instrument, or two columns that call themselves lots.
    private bool ComparesLots => _run.Labels is { XLot: { } x, YLot: { } y } given
        ? x != y && (given.XAnalyser, given.XSerial) == (given.YAnalyser, given.YSerial)
        : _analyses.All(each => IsLot(each.X) && IsLot(each.Y));

    private string Kind => _analyses.Any(each => each.Chain is not null) ? "Drift over reagent lots"
        : ComparesLots ? "Reagent lot comparison" : "Method comparison";

    public Draft Compose() => new(
        BriefBlocks.Title(
            Kind, _run, _analyses.Select(each => each.Name), _analyses is [var only] ? SampleFacts.Title(only) : null),
        BriefReport.Assemble(_run, _analyses, each => each.Name, Page, Summary, _scope));

    private static bool IsLot(string name) => name.Split(' ', '.', '_', '-').Contains("lot", StringComparer.OrdinalIgnoreCase);

    /// <summary>The figures that a regulatory summary gives, with a row for each analysis.</summary>
    private static ReportTable Figures(IReadOnlyList<AnalysisResult> analyses)
    {
        bool alone = analyses.Count == 1;
        ReportColumn[] columns =
        [
            ReportColumn.Text("Analysis"), ReportColumn.Number("n"), ReportColumn.Text("Range of X"), ReportColumn.Number("r"),
            .. SummarySections.AnswerColumns(analyses),
        ];
        ReportCell[] Row(AnalysisResult each) =>
        [
            Cells.Text(alone ? null : each.Name), Cells.Whole(each.N), Cells.Text(SampleFacts.Range(each, each.XRange)),
            Cells.Fixed(each.Pearson ?? each.SampleValues?.Pearson, 4),
            .. SummarySections.Answer(each).Select((cell, i) => alone && i == 2 ? ReportCell.Empty : cell),
        ];
        return new ReportTable(columns, analyses.Select(Row).ToList()) { IsListing = !alone }.WithoutEmptyColumns();
    }

    private static string Method(AnalysisResult analysis, bool namesCurve)
    {
        string?[] parts =
        [
            analysis.Described.Title + (analysis.Log ? ", on log10 of the results" : ""),
            analysis.Lambda is not { } ratio ? null
            : analysis.LambdaSource == "default" ? "X and Y taken as equally precise"
            : $"the variance of X taken as {Digits.Plain(ratio, 3)} times that of Y"
                + (analysis.LambdaSource == "replicates" ? ", from the replicates" : ""),
            namesCurve && analysis.IsLocal ? "the bias from a curve, as the relation bends" : null,
            analysis.GivenProfiles is { } given ? $"precision of X {given.X.Source}, and of Y {given.Y.Source}" : null,
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static IEnumerable<string> Concerns(AnalysisResult analysis) =>
    [
        .. from sample in analysis.Outliers?.Flagged.Where(OutlierBlocks.IsFinding) ?? []
           group Captions.Short(sample.Row, sample.Id) by sample.Confirmed == true into names
           select $"{(names.Key ? "Confirmed" : "Possible")} outlier{(names.Count() == 1 ? "" : "s")}, kept in the analysis: "
               + $"{Captions.Some([.. names], NamedSamples)}.",
        .. Findings.InPlainWords(analysis),
    ];

    private List<Section> Page(AnalysisResult analysis)
    {
        bool alone = _analyses.Count == 1;
        Banner verdict = Conclusion.Of(analysis, _scope);
        var (x, y) = (SampleFacts.X(analysis), SampleFacts.Y(analysis));
        Block[] systems = alone ? [.. SigningPage.Systems(_run.Labels, $"X: {x}", $"Y: {y}", _scope)] : [];
        Fact[] facts =
        [
            .. systems is [] ? new Fact[] { new("X", x), new("Y", y) } : [], SampleFacts.Count(analysis, withCorrelation: false),
            .. _exclusions.Facts(analysis.Excluded), .. alone ? SigningPage.Changes(_run) : [],
            new("Method", Method(analysis, namesCurve: true)), .. SampleFacts.Limits(analysis),
            .. alone ? SigningPage.Remarks(_run.Labels, _scope, analysis) : [],
        ];
        List<Block> blocks =
        [
            verdict, .. FitFigures.Of(analysis, _scope) is { } figures ? [figures.Pair()] : Array.Empty<Block>(),
            .. analysis.DecisionLevels.Count > 0 ? [LineBlocks.Levels([analysis], null, _ => null)]
                : AgreementBlocks.Flat(analysis) is { } flat ? [new Paragraph(flat)] : Array.Empty<Block>(),
            .. analysis.Slope is null ? Array.Empty<Block>() : [Figures([analysis])],
            .. analysis.Chain?.Change > 1 ? ChainBlocks.Table([analysis]) : [],
            .. Bullets.IfAny(BriefBlocks.Cautions(analysis, verdict.Detail, Concerns(analysis), _scope)),
            .. RemedyBlocks.Of(analysis),
            .. alone ? SigningPage.Particulars(_run.Labels, _scope) : [], .. systems, new Facts(facts),
        ];
        return [new(null, blocks), BriefResults.Of(analysis, _scope), BriefBlocks.Excluded(analysis.Excluded, _scope)];
    }

    private Block[] NotAcceptable()
    {
        List<AnalysisResult> open =
        [
            .. from each in _analyses
               let levels = each.DecisionLevels.Where(at => at.Verdict is not (null or Verdict.Acceptable)).ToList()
               where levels.Count > 0
               select each with { DecisionLevels = levels },
        ];
        const string Caption = "Biases not shown to be acceptable";
        return open is [] ? []
            : [LineBlocks.Levels(open, "Analysis", each => each.Name) with { Caption = Caption, IsListing = true }];
    }

    private List<Section> Summary()
    {
        string? Shared(Func<AnalysisResult, string> of) => _analyses.Select(of).Distinct().ToList() is [var same] ? same : null;
        var (x, y) = (Shared(each => each.X), Shared(each => each.Y));
        Block[] systems = [.. SigningPage.Systems(_run.Labels, x is null ? "X" : $"X: {x}", y is null ? "Y" : $"Y: {y}", _scope)];
        (string Label, string? Value)[] shared =
        [
            ("X", systems is [] ? x : null), ("Y", systems is [] ? y : null),
            ("Method", Shared(each => Method(each, namesCurve: false))),
        ];
        Fact[] facts =
        [
            .. from fact in shared where fact.Value is not null select new Fact(fact.Label, fact.Value),
            .. _exclusions.Facts(), .. SigningPage.Changes(_run), .. SigningPage.Remarks(_run.Labels, _scope, _analyses),
        ];
        Block[] notes = BriefBlocks.Notes(_analyses, each =>
        [
            each.Log ? "The line and the bias are in log10." : null, Grounds.TooFewWithin(each),
            .. BriefBlocks.Cautions(each, "", Concerns(each), _scope).Select(caution => caution.Text), each.Outlook?.Message,
        ]);
        Block[] drift = [.. ChainBlocks.Plots(_analyses, _scope), .. ChainBlocks.Table(_analyses)];
        Block[] plot = drift is not [] ? []
            : SummaryFigure.Of(_analyses, each => each.DecisionLevels.Select(at => (at.JudgedBias, at.Allowable)));
        return
        [
            .. BriefReport.Summary(
                _analyses, [Conclusion.OfAll(_analyses, _scope), .. drift], plot,
                [.. SigningPage.Particulars(_run.Labels, _scope), .. systems, new Facts(facts)],
                [Figures(_analyses), .. NotAcceptable(), .. notes], _scope),
            .. _scope.HasChapters ? [] : new[] { RunSections.Excluded(_analyses, _scope), SummarySections.Omissions(_scope) },
        ];
    }
}
