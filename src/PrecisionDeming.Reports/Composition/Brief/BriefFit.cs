using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Figures;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The short form of <c>fit</c>, in a laboratory's words.</summary>
internal sealed class BriefFit(ComparisonResult result, Scope scope)
    : BriefAnalyses<AnalysisResult>(result.Run, result.Analyses, scope)
{
    private const int NamedSamples = 5;

    // Two lots on one instrument, or two columns that call themselves lots.
    private bool ComparesLots => Run.Labels is { XLot: { } x, YLot: { } y } given
        ? x != y && (given.XAnalyser, given.XSerial) == (given.YAnalyser, given.YSerial)
        : All.All(each => IsLot(each.X) && IsLot(each.Y));

    private string Kind => All.Any(each => each.Chain is not null) ? "Drift over reagent lots"
        : ComparesLots ? "Reagent lot comparison" : "Method comparison";

    protected override string Title =>
        BriefBlocks.Title(Kind, Run, All.Select(each => each.Name), All is [var only] ? SampleFacts.Title(only) : null);

    protected override Block[] Systems => IsAlone
        ? [.. SigningPage.Systems(Run.Labels, $"X: {SampleFacts.X(All[0])}", $"Y: {SampleFacts.Y(All[0])}", Scope)]
        : [.. SigningPage.Systems(Run.Labels, Named("X", each => each.X), Named("Y", each => each.Y), Scope)];

    protected override IEnumerable<string> Concerns(AnalysisResult analysis) =>
    [
        .. from sample in analysis.Outliers?.Flagged.Where(OutlierBlocks.IsFinding) ?? []
           group Captions.Short(sample.Row, sample.Id) by sample.Confirmed == true into names
           select $"{(names.Key ? "Confirmed" : "Possible")} outlier{(names.Count() == 1 ? "" : "s")}, kept in the analysis: "
               + $"{Captions.Some([.. names], NamedSamples)}.",
        .. Findings.InPlainWords(analysis),
    ];

    protected override BriefPage PageOf(AnalysisResult analysis)
    {
        Block[] answer =
        [
            .. FitFigures.Of(analysis, Scope) is { } figures ? [figures.Pair()] : Array.Empty<Block>(),
            .. analysis.DecisionLevels.Count > 0 ? [LineBlocks.Levels([analysis], null, _ => null)]
                : AgreementBlocks.Flat(analysis) is { } flat ? [new Paragraph(flat)] : Array.Empty<Block>(),
            .. analysis.Slope is null ? Array.Empty<Block>() : [Figures([analysis])],
            .. analysis.Chain?.Change > 1 ? ChainBlocks.Table([analysis]) : [],
        ];
        Fact[] methods = IsAlone && Systems is not []
            ? []
            : [new("X", SampleFacts.X(analysis)), new("Y", SampleFacts.Y(analysis))];
        return new(
            answer, [.. RemedyBlocks.Of(analysis)], [.. methods, SampleFacts.Count(analysis, withCorrelation: false)],
            [new("Method", Method(analysis, namesCurve: true))], BriefResults.Of(analysis, Scope));
    }

    protected override BriefSummary Overview()
    {
        Fact[] Fact(string label, Func<AnalysisResult, string> of) => Shared(of) is { } same ? [new(label, same)] : [];
        Fact[] methods = Systems is [] ? [.. Fact("X", each => each.X), .. Fact("Y", each => each.Y)] : [];
        Block[] drift = [.. ChainBlocks.Plots(All, Scope), .. ChainBlocks.Table(All)];
        return new(
            drift,
            drift is [] ? SummaryFigure.Of(All, each => each.DecisionLevels.Select(at => (at.JudgedBias, at.Allowable))) : [],
            [.. methods, .. Fact("Method", each => Method(each, namesCurve: false))],
            [Figures(All), .. NotAcceptable()]);
    }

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

    private string? Shared(Func<AnalysisResult, string> of) => All.Select(of).Distinct().ToList() is [var same] ? same : null;

    private string Named(string axis, Func<AnalysisResult, string> of) => Shared(of) is { } name ? $"{axis}: {name}" : axis;

    private Block[] NotAcceptable()
    {
        List<AnalysisResult> open =
        [
            .. from each in All
               let levels = each.DecisionLevels.Where(at => at.Verdict is not (null or Verdict.Acceptable)).ToList()
               where levels.Count > 0
               select each with { DecisionLevels = levels },
        ];
        const string Caption = "Biases not shown to be acceptable";
        return open is [] ? []
            : [LineBlocks.Levels(open, "Analysis", each => each.Name) with { Caption = Caption, IsListing = true }];
    }
}
