using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Verdicts;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The overview that opens a report of several analyses.</summary>
internal static class SummarySections
{
    private const int MostNotes = 12;

    public static List<Section> Of(RunRecord run, IReadOnlyList<AnalysisResult> analyses, Scope scope)
    {
        IEnumerable<string> notes = scope.HasChapters ? [] : analyses
            .SelectMany(a => a.Account.Notes, (a, note) => (a.Name, Note: note)).GroupBy(each => each.Note, each => each.Name)
            .Select(same => same.Count() == analyses.Count ? same.Key : $"{Captions.Some([.. same], 3)}: {same.Key}")
            .Take(MostNotes);
        List<Fact> facts = scope.IsFile ? [.. RunSections.Data(run, notes)] : RunSections.Opening(run, notes);

        // What all the analyses share is said once; the rest gets a column.
        var x = FactOrColumn("X", a => a.X, a => $"{a.X} (comparative method)");
        var y = FactOrColumn(
            "Y", a => a.Y == a.Name || SampleFacts.Title(a) == a.Name ? null : a.Y, a => $"{a.Y} (candidate method)");
        var unit = FactOrColumn("Unit", a => a.ScaleUnit, a => a.ScaleUnit);
        var method = FactOrColumn("Method", a => a.Method, a => Captions.Method(a.Method));
        var lambda = FactOrColumn("λ", a => Cells.Plain(a.Lambda, 4).Text, a => a.Lambda is null ? null : SampleFacts.Lambda(a));
        ReportColumn[] columns =
        [
            ReportColumn.Text("Analysis"), ReportColumn.Text("X"), ReportColumn.Text("Y"),
            ReportColumn.Text("Unit"), ReportColumn.Text("Method"),
            ReportColumn.Number("λ (variance X/Y)"), ReportColumn.Number("n"), .. AnswerColumns(analyses),
        ];
        var rows = analyses.Select(
            ReportCell[] (a) => [new(a.Name), x(a), y(a), unit(a), method(a), lambda(a), Cells.Whole(a.N), .. Answer(a)]);
        facts.AddRange(
            [.. new ExclusionWords(analyses).Facts(), .. SigningPage.Remarks(run.Labels, scope)]);
        List<Block> blocks =
        [
            Conclusion.OfAll(analyses, scope),
            .. scope.IsFile
                ? [.. SigningPage.Particulars(run.Labels, scope), .. SigningPage.Systems(run.Labels, "X", "Y", scope)]
                : Array.Empty<Block>(),
            new Facts(facts), new ReportTable(columns, rows.ToList()).WithoutEmptyColumns(),
        ];
        if (analyses.Any(a => a.DecisionLevels.Count > 0))
        {
            blocks.Add(LineBlocks.Levels(analyses, "Analysis", a => a.Name) with { Caption = "Bias at the decision levels" });
        }

        blocks.AddRange(
            [.. ChainBlocks.Table(analyses), .. ChainBlocks.Plots(analyses, scope), .. LimitBlocks.Summary(analyses)]);
        blocks.AddRange(Bullets.IfAny(analyses.Select(a => Note(a, scope)).OfType<Paragraph>()));
        List<Section> sections = [new(null, blocks)];
        if (!scope.HasChapters)
        {
            sections.Add(RunSections.Excluded(analyses, scope));
        }

        sections.Add(
            scope.IsFile || scope.HasChapters ? Omissions(scope) : Remark(scope.Host.Say(Hint.FullText).TrimStart()));
        return sections;

        Func<AnalysisResult, ReportCell> FactOrColumn(
            string label, Func<AnalysisResult, string?> cell, Func<AnalysisResult, string?> fact)
        {
            var values = analyses.Where(a => a.Failure is null || fact(a) is not null).Select(fact).Distinct().ToList();
            if (values is [{ } shared])
            {
                facts.Add(new(label, shared));
            }

            return values.Count > 1 ? a => Cells.Text(cell(a)) : _ => ReportCell.Empty;
        }
    }

    /// <summary>What a report of very many analyses leaves out, and where to find it.</summary>
    public static Section Omissions(Scope scope) => scope switch
    {
        { Medium: Medium.Page, HasChapters: false } => Remark(
            $"With more than {Digits.Count(Scope.MostSetsInFull)} analyses this report gives only the summary. The " +
            "workbook has each in full, with its warnings." + scope.Host.Say(Hint.AllPlots)),
        { Medium: Medium.Page, HasAllPlots: false } => Remark(
            $"With more than {Digits.Count(Scope.MostSetsWithAllPlots)} analyses this report shows only the scatter " +
            "and difference plots of each." + scope.Host.Say(Hint.AllPlots)),
        _ => new(null, []),
    };

    public static ReportColumn[] AnswerColumns(IReadOnlyList<AnalysisResult> analyses)
    {
        string limits = analyses.Count > 0 ? Captions.Limits(analyses[0].Confidence) : "";
        return [ReportColumn.Estimate($"Intercept ({limits})"),
            ReportColumn.Estimate($"Slope ({limits})"), ReportColumn.Text("Verdict")];
    }

    /// <summary>The cells under <see cref="AnswerColumns"/>.</summary>
    public static ReportCell[] Answer(AnalysisResult? analysis) => analysis is { Failure: null }
        ? [Cells.Intercept(analysis.Intercept, analysis), Cells.Of(analysis.Slope),
            Cells.Of(analysis.Standing)]
        : [Cells.NoAnswer, Cells.NoAnswer, ReportCell.Empty];

    private static Section Remark(string text) => new(null, [new Paragraph(text, Tone.Note)]);

    private static Paragraph? Note(AnalysisResult analysis, Scope scope)
    {
        if (analysis.Failure is { } failure)
        {
            return new($"{analysis.Name}: no answer. {failure.Message}", Tone.Bad);
        }

        var concerns = Findings.Concerns(analysis);
        string?[] sentences =
        [
            analysis.Log ? "Its line and bias are in log10." : null,
            analysis.Standing.Reservations is [var gravest, ..] ? gravest : null, analysis.Outlook?.Message,
            Grounds.TooFewWithin(analysis),
            concerns.Count == 0 ? null : $"{Captions.Capitalised(string.Join("; ", concerns))}.",
            .. RunSections.WarningItems(analysis.Warnings, scope).Select(warning => warning.Text),
        ];
        string text = string.Join(' ', sentences.OfType<string>());
        return text == "" ? null : new($"{analysis.Name}: {text}", Tone.Caution);
    }
}
