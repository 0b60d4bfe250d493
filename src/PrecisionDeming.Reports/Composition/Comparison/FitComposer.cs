using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The report of <c>fit</c>: one analysis, or a summary followed by each of several.</summary>
internal static class FitComposer
{
    public static Draft Compose(ComparisonResult result, Scope scope)
    {
        if (result.Analyses is [var only])
        {
            return new($"Method comparison: {SampleFacts.Title(only)}", Analysis(result.Run, only, scope));
        }

        scope = scope with { Sets = Math.Max(1, result.Analyses.Count) };
        var sections = SummarySections.Of(result.Run, result.Analyses, scope);
        if (scope.HasChapters)
        {
            sections.AddRange(
                result.Analyses.SelectMany(analysis => Section.Chapter(analysis.Name, Analysis(result.Run, analysis, scope))));
        }

        return new($"Method comparison: {Digits.Count(result.Analyses.Count, "analysis", "analyses")}", sections);
    }

    /// <summary>
    /// What was compared, then <paramref name="more"/> facts. A file gives the notes on reading a section of their own, and the
    /// particulars of a run of several analyses stand once, on its first page.
    /// </summary>
    public static List<Block> Opening(RunRecord run, AnalysisResult analysis, IEnumerable<Fact> more, Scope scope)
    {
        var (x, y) = (SampleFacts.X(analysis), SampleFacts.Y(analysis));
        Fact[] name = scope.Sets == 1 && analysis.Name != SampleFacts.Title(analysis) ? [new("Analysis", analysis.Name)] : [];
        if (!scope.IsFile || scope.Sets > 1)
        {
            IEnumerable<Fact> source = scope.IsFile
                ? RunSections.Data(run, [])
                : RunSections.Opening(run, analysis.Account.Notes);
            return [new Facts([.. source, .. name, new("X", x), new("Y", y), .. SampleFacts.Samples(analysis), .. more])];
        }

        Block[] systems = [.. SigningPage.Systems(run.Labels, $"X: {x}", $"Y: {y}", scope)];
        Fact[] facts =
        [
            .. RunSections.Data(run, []), .. name, .. systems is [] ? new Fact[] { new("X", x), new("Y", y) } : [],
            .. SampleFacts.Samples(analysis), .. more, .. SigningPage.Remarks(run.Labels, scope, analysis),
        ];
        return [.. SigningPage.Particulars(run.Labels, scope), .. systems, new Facts(facts)];
    }

    /// <summary>
    /// What follows the answer: diagnostics, outliers and excluded rows, and as much detail as the scope asks for.
    /// </summary>
    public static List<Section> Details(AnalysisResult analysis, string? heading, FitFigures? figures, Scope scope)
    {
        List<Section> sections = [];
        if (analysis.Failure is null && !scope.Technical)
        {
            Paragraph[] findings =
            [
                .. Conclusion.Checks(analysis), .. Findings.Sentences(analysis, inFull: false),
                .. OutlierBlocks.Headline(analysis),
            ];
            sections.Add(new(heading, Bullets.IfAny(findings)));
        }
        else if (analysis.Failure is null)
        {
            List<Section> found =
            [
                new("What the verdict rests on", analysis.Verdict is null ? [] : CheckBlocks.Of(analysis)),
                new(heading, Bullets.IfAny(Findings.Sentences(analysis, inFull: true))),
                new("Outliers", [new Bullets(OutlierBlocks.Sentences(analysis)), .. OutlierBlocks.Tables(analysis)]),
                new("Single results", AgreementBlocks.Details(analysis)),
                new("Plots", scope.HasAllPlots && figures is not null ? figures.Diagnostics() : []),
                DetailBlocks.Technical(analysis, withTrace: scope.Medium != Medium.Page),
            ];
            sections.AddRange(found.Where(section => section.Blocks.Count > 0));
            sections[0] = sections[0] with { StartsPage = true };
        }

        if (scope.IsFile)
        {
            sections.Add(new(
                "How the data were read", Bullets.IfAny(analysis.Account.Notes.Select(note => new Paragraph(note)))));
        }

        return [.. sections, RunSections.Excluded(analysis.Excluded, scope), .. DetailBlocks.Samples(analysis, scope)];
    }

    private static List<Section> Analysis(RunRecord run, AnalysisResult analysis, Scope scope)
    {
        List<Fact> facts =
            [.. SampleFacts.Method(analysis), .. scope.IsFile ? SampleFacts.Limits(analysis) : LimitBlocks.Facts(analysis)];
        if (scope.IsFile && Findings.Concerns(analysis) is { Count: > 0 } concerns)
        {
            facts.Add(new("Findings", $"{Captions.Capitalised(string.Join("; ", concerns))}. Details follow.", Tone.Caution));
        }

        List<Block> answer =
        [
            Conclusion.Of(analysis, scope), .. Opening(run, analysis, facts, scope),
            .. LineBlocks.Line(analysis), .. AgreementBlocks.AtLevels(analysis, scope), .. RemedyBlocks.Of(analysis),
        ];
        if (scope.IsFile)
        {
            answer.AddRange(
                Bullets.IfAny([.. Conclusion.Checks(analysis), .. RunSections.WarningItems(analysis.Warnings, scope)]));
        }

        var figures = scope.HasPlots ? FitFigures.Of(analysis, scope) : null;
        if (figures is not null)
        {
            answer.Add(new LeadFigures(figures.Leading()));
        }

        return [new(null, answer), .. Details(analysis, scope.Technical ? "Diagnostics" : null, figures, scope)];
    }
}
