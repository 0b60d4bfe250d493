using PrecisionDeming.Reports.Composition.Brief;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>
/// The report of <c>compare</c>: for each set of samples the methods side by side, then the diagnostics of the one that suits.
/// </summary>
internal static class CompareComposer
{
    public static Draft Compose(ComparisonResult result, Scope scope)
    {
        var sets = MethodSet.Of(result);
        if (sets is [var only])
        {
            return new($"Regression methods compared: {SampleFacts.Title(only.Lead)}", Sections(result.Run, only, scope));
        }

        scope = scope with { Sets = Math.Max(1, sets.Count) };
        ReportColumn[] columns =
            [
                ReportColumn.Text("Samples of"), ReportColumn.Number("n"), ReportColumn.Text("Suggested"),
                .. SummarySections.AnswerColumns(result.Analyses),
            ];
        var rows = sets.ConvertAll(ReportCell[] (set) =>
        [
            new(set.Lead.Name), Cells.Whole(set.Lead.N), new(set.Recommended?.Method ?? "none"),
            .. SummarySections.Answer(set.Recommended),
        ]);
        List<Section> sections =
            [new(null, [new Facts(RunSections.Opening(result.Run, [])), new ReportTable(columns, rows).WithoutEmptyColumns()])];
        sections.Add(SummarySections.Omissions(scope));
        if (scope.HasChapters || !scope.IsFile)
        {
            sections.AddRange(
                sets.SelectMany(set => Section.Chapter(set.Lead.Name, Sections(result.Run, set, scope))));
        }

        return new($"Regression methods compared: {Digits.Count(sets.Count, "set of samples", "sets of samples")}", sections);
    }

    private static List<Section> Sections(RunRecord run, MethodSet set, Scope scope)
    {
        var (lead, fitted) = (set.Lead, set.Fitted);
        Fact[] facts =
            [.. set.Analyses.SelectMany(SampleFacts.Precision).DistinctBy(fact => fact.Label), .. SampleFacts.Limits(lead)];
        var advice = new Banner(
            set.Recommended is { } best ? $"Suggested: {Captions.Method(best.Method)}" : "No method is suggested",
            set.Recommendation?.Reason ?? "",
            fitted.Count == 0 ? Tone.Bad : Tone.Plain);
        List<Block> answer = [advice, .. FitComposer.Opening(run, lead, facts, scope), Methods(set)];
        if (Grounds.OnSingles(lead) is { } singles)
        {
            answer.Add(new Paragraph($"Each verdict takes in the single results, which need no line. {singles}"));
        }
        answer.AddRange(Bullets.IfAny(set.Analyses
            .Where(analysis => analysis.Failure is not null)
            .GroupBy(analysis => analysis.Failure!.Message, analysis => analysis.Method)
            .Select(methods => new Paragraph($"No answer from {Captions.List(methods)}: {methods.Key}", Tone.Bad))));
        answer.AddRange(RunSections.Warnings(Warnings(fitted), scope));
        var figures = scope.HasPlots ? FitFigures.Of(lead, scope) : null;
        if (figures is not null)
        {
            answer.Add(new LeadFigures(figures.Overlay([.. fitted.OrderBy(analysis => analysis != set.Recommended)])));
        }

        List<Section> sections = [new(null, answer)];
        if (fitted.Exists(analysis => analysis.DecisionLevels.Count > 0))
        {
            var levels = LineBlocks.Levels(fitted, "Method", analysis => analysis.Method);
            sections.Add(new(
                "Bias at the decision levels", [levels with { Rows = levels.Rows.OrderBy(row => row[1].Number).ToList() }]));
        }

        if (scope.HasAllPlots && MethodFigures.Estimates(fitted) is { Count: > 0 } estimates)
        {
            sections.Add(new("The estimates side by side", [new FigureGrid(estimates)]));
        }

        if (scope.Medium == Medium.Page)
        {
            sections.AddRange([BriefResults.Of(lead, scope), BriefBlocks.Excluded(lead.Excluded, scope)]);
        }

        var details = FitComposer.Details(lead, $"Diagnostics of the {lead.Method} fit", figures, scope);
        sections.AddRange(details.Select(section => section with { StartsPage = false, IsDetail = true }));
        return sections;
    }

    private static ReportTable Methods(MethodSet set)
    {
        ReportColumn[] columns = [ReportColumn.Text("Method"), .. SummarySections.AnswerColumns(set.Analyses)];
        var rows = set.Analyses.Select(ReportCell[] (analysis) => [new(analysis.Method), .. SummarySections.Answer(analysis)]);
        return new ReportTable(columns, rows.ToList()).WithoutEmptyColumns();
    }

    // A warning about the study comes from every method, and is given once.
    private static IEnumerable<Notice> Warnings(List<AnalysisResult> fitted) => fitted
        .SelectMany(analysis => analysis.Warnings, (analysis, warning) => (analysis.Method, Warning: warning))
        .GroupBy(pair => pair.Warning, pair => pair.Method)
        .Select(
            group => group.Count() == fitted.Count
                ? group.Key
                : group.Key with { Message = $"{Captions.List(group)}: {group.Key.Message}" });
}
