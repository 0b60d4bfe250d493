using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The report of <c>fit</c>: one analysis, or a summary followed by each of several.</summary>
internal static class FitComposer
{
    public static Draft Compose(ComparisonResult result, Scope scope)
    {
        if (result.Analyses is [var only])
        {
            return new($"Method comparison: {StudyFacts.Title(only)}", Analysis(result.Run, only, scope));
        }

        scope = scope with { Studies = Math.Max(1, result.Analyses.Count) };
        var sections = SummarySections.Of(result.Run, result.Analyses, scope);
        if (scope.HasChapters)
        {
            sections.AddRange(
                result.Analyses.SelectMany(analysis => Chapter(analysis.Name, Analysis(result.Run, analysis, scope))));
        }

        return new($"Method comparison: {Digits.Count(result.Analyses.Count, "analysis", "analyses")}", sections);
    }

    public static List<Section> Chapter(string name, List<Section> sections) =>
        [sections[0] with { Heading = name, IsChapter = true, StartsPage = true }, .. sections.Skip(1)];

    /// <summary>The opening facts of one study. A file gives the notes on reading a section of their own.</summary>
    public static List<Fact> Opening(RunRecord run, AnalysisResult analysis, Scope scope)
    {
        var facts = RunSections.Opening(run, scope.IsFile ? [] : analysis.Reading.Notes);
        if (scope.Studies == 1 && analysis.Name != StudyFacts.Title(analysis))
        {
            facts.Add(new("Study", analysis.Name));
        }

        return [.. facts, .. StudyFacts.Of(analysis)];
    }

    /// <summary>
    /// What follows the answer: diagnostics, outliers and excluded rows, and as much detail as the scope asks for.
    /// </summary>
    public static List<Section> Details(AnalysisResult analysis, string? heading, FitFigures? figures, Scope scope)
    {
        List<Section> sections = [];
        var findings = Findings.Sentences(analysis);
        if (analysis.Failure is null && !scope.Technical)
        {
            sections.Add(new(heading, [new Bullets([.. findings, .. OutlierBlocks.Sentences(analysis)])]));
        }
        else if (analysis.Failure is null)
        {
            sections.Add(new(heading, Bullets.IfAny(findings)) { StartsPage = true });
            sections.Add(new(
                "Outliers", [new Bullets(OutlierBlocks.Sentences(analysis)), .. OutlierBlocks.Tables(analysis)]));
            sections.Add(new("Differences", [.. DetailBlocks.Differences(analysis)]));
            if (scope.HasAllPlots && figures is not null)
            {
                sections.Add(new("Plots", figures.Diagnostics()));
            }

            sections.Add(DetailBlocks.Technical(analysis));
        }

        if (scope.IsFile)
        {
            sections.Add(new(
                "How the data were read", Bullets.IfAny(analysis.Reading.Notes.Select(note => new Paragraph(note)))));
        }

        sections.Add(RunSections.Excluded(analysis.Excluded, scope));
        sections.Add(DetailBlocks.Data(analysis, scope));
        return sections;
    }

    private static List<Section> Analysis(RunRecord run, AnalysisResult analysis, Scope scope)
    {
        List<Fact> facts = [.. Opening(run, analysis, scope), .. StudyFacts.Method(analysis)];
        if (scope.IsFile && Findings.Concerns(analysis) is { Count: > 0 } concerns)
        {
            facts.Add(new(
                "Findings", $"{Names.Capitalised(string.Join("; ", concerns))}. Details follow.", Tone.Caution));
        }

        var verdict = LineBlocks.Verdict(analysis, scope);
        List<Block> answer = scope.IsFile
            ? [verdict, new Facts(facts), .. LineBlocks.Line(analysis), .. RunSections.Warnings(analysis.Warnings, scope)]
            : [new Facts(facts), .. LineBlocks.Line(analysis), verdict];
        var figures = scope.HasPlots ? FitFigures.Of(analysis, scope) : null;
        if (figures is not null)
        {
            answer.Add(new WideFigure(figures.Scatter()));
        }

        return [new(null, answer), .. Details(analysis, scope.Technical ? "Diagnostics" : null, figures, scope)];
    }
}
