using PrecisionDeming.Reports.Composition.Brief;
using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Instruments;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition;

/// <summary>Turns any result into the one report model.</summary>
internal static class ReportComposer
{
    public static Report Compose(RunResult result, Scope scope)
    {
        var run = result.Run;
        scope = scope with { Host = run.Host, Appendix = run.Labels.Appendix };
        result = result is ComparisonResult unnamed ? WithGroupNames(WithAllColumns(unnamed)) : result;
        Draft? brief = scope.Medium == Medium.Page ? BriefReport.Of(result, scope) : null;
        var (title, sections) = brief is null ? InFull(result, scope)
            : !scope.HasDetails ? brief
            : brief with
            {
                Sections = BriefReport.WithDetails(
                    brief.Sections, InFull(result, scope with { IsForSigning = false }).Sections, scope),
            };
        if (result is ResultToSign judged)
        {
            sections[0] = sections[0] with { Blocks = WithRun([.. sections[0].Blocks], judged, scope) };
        }

        if (scope.IsFile && (scope.IsForSigning ? SigningPage.Roles(result) : run.Labels.Signatures) is [_, ..] roles)
        {
            var signatures = new Signatures(roles) { HasDecision = scope.IsForSigning && SigningPage.NeedsDecision(result) };
            sections[0] = sections[0] with { Blocks = [.. sections[0].Blocks, signatures] };
        }

        return new(
            run.Labels.Title ?? title, RunSections.Source(run),
            sections.FindAll(section => section.Blocks.Count > 0 && (scope.HasDetails || !section.IsDetail)));
    }

    /// <summary>What is said of the run as a whole goes into its first banner, and under it.</summary>
    private static List<Block> WithRun(List<Block> blocks, ResultToSign run, Scope scope)
    {
        int lead = blocks.FindIndex(block => block is Banner);
        if (lead >= 0)
        {
            blocks[lead] = Conclusion.OfRun((Banner)blocks[lead], run);
        }

        var unsaid = run.Warnings.Where(warning => lead < 0 || warning.Code != "group-unmatched");
        blocks.InsertRange(lead + 1, RunSections.Warnings(unsaid.Select(warning => warning with { IsOfRun = false }), scope));
        return blocks;
    }

    private static Draft InFull(RunResult result, Scope scope)
    {
        var draft = result switch
        {
            ComparisonResult { Recommendations: null } fit => FitComposer.Compose(fit, scope),
            ComparisonResult compare => CompareComposer.Compose(compare, scope),
            InstrumentsResult instruments => InstrumentComposer.Compose(instruments, scope),
            ProfileResult profile => ProfileComposer.Compose(profile, scope),
            ProfileGroupsResult groups => ProfileComposer.Compose(groups, scope),
            SimulationResult simulation => SimulationComposer.Compose(simulation, scope),
            PlanResult plan => PlanComposer.Compose(plan, scope),
            ValidationResult validation => ValidationComposer.Compose(validation, scope),
            _ => throw new ArgumentException($"There is no report for a {result.GetType().Name}.", nameof(result)),
        };
        if (scope.IsFile)
        {
            var sections = draft.Sections;
            if (result is ComparisonResult comparison)
            {
                sections.Add(new MethodsText(result.Run, MethodSet.Of(comparison)).Section());
            }

            sections.Add(RunSections.Record(result.Run) with { IsChapter = sections.Exists(section => section.IsChapter) });
        }

        return draft;
    }

    // "New 1 agrees with Old 1" would hide that each is the mean of several columns.
    private static ComparisonResult WithAllColumns(ComparisonResult result)
    {
        static string X(AnalysisResult analysis) => string.Join(" & ", [analysis.X, .. analysis.FurtherColumns.X]);
        static string Y(AnalysisResult analysis) => string.Join(" & ", [analysis.Y, .. analysis.FurtherColumns.Y]);
        string Named(string name) =>
            result.Analyses is [var first, ..] && name == SampleFacts.Title(first) ? $"{Y(first)} against {X(first)}" : name;
        return result with
        {
            Analyses = [.. result.Analyses.Select(each => each with { Name = Named(each.Name), X = X(each), Y = Y(each) })],
            Recommendations = result.Recommendations?.Select(advice => advice with { Name = Named(advice.Name) }).ToList(),
        };
    }

    // A group called "2" means nothing as a heading; "period 2" does.
    private static ComparisonResult WithGroupNames(ComparisonResult result)
    {
        if (result.Run.GroupColumn is not { } column || IsNumber(column))
        {
            return result;
        }

        string Named(string name) => IsNumber(name) ? $"{column} {name}" : name;
        return result with
        {
            Analyses = [.. result.Analyses.Select(analysis => analysis with { Name = Named(analysis.Name) })],
            Recommendations = result.Recommendations?.Select(advice => advice with { Name = Named(advice.Name) }).ToList(),
        };

        static bool IsNumber(string text) => !text.Any(char.IsLetter);
    }
}

/// <summary>What a composer gives: a title for when the user gave none, and the sections, of which the first is signed.</summary>
internal sealed record Draft(string Title, List<Section> Sections);
