using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Instruments;

/// <summary>The report of several instruments: one comparison, or a summary followed by each of several.</summary>
internal static class InstrumentComposer
{
    public static Draft Compose(InstrumentsResult result, Scope scope)
    {
        if (result.Comparisons is [var only])
        {
            return new($"Instruments compared: {only.Name}", [.. Sections(result.Run, only, scope), Methods(result, scope)]);
        }

        scope = scope with { Sets = result.Comparisons.Count };
        var table = new ReportTable(
            [ReportColumn.Text("Comparison"), ReportColumn.Number("n"),
                ReportColumn.Text("Stands apart"), ReportColumn.Text("Verdict")],
            [
                .. result.Comparisons.Select(ReportCell[] (each) =>
                [
                    new(each.Name), Cells.Whole(each.N), Cells.Text(each.StandsApart),
                    Cells.Of(each.Standing),
                ]),
            ]);
        Banner tally = Conclusion.OfAll(result.Comparisons, scope);
        IEnumerable<Fact> excluded = new ExclusionWords(result.Comparisons).Facts();
        List<Section> sections =
        [
            new(null, [tally, .. Opening(result.Run, [], excluded, scope), table.WithoutEmptyColumns()]),
            new(null, [.. LimitBlocks.Summary(result.Comparisons)]), SummarySections.Omissions(scope),
        ];
        if (scope.HasChapters || !scope.IsFile)
        {
            sections.AddRange(result.Comparisons.SelectMany(each => Section.Chapter(each.Name, Sections(null, each, scope))));
        }

        return new($"Instruments compared: {Digits.Count(result.Comparisons.Count, "comparison")}",
            [.. sections, Methods(result, scope)]);
    }

    private static IEnumerable<Block> Opening(RunRecord? run, IEnumerable<string> notes, IEnumerable<Fact> facts, Scope scope) =>
        run is null ? [new Facts([.. facts])]
        : !scope.IsFile ? [new Facts([.. RunSections.Opening(run, notes), .. facts])]
        : [.. SigningPage.Particulars(run.Labels, scope),
            new Facts([.. RunSections.Data(run, []), .. facts, .. SigningPage.Remarks(run.Labels, scope)])];

    /// <summary>Without <paramref name="run"/> it is one of several, whose summary has the particulars.</summary>
    private static List<Section> Sections(RunRecord? run, InstrumentComparison each, Scope scope)
    {
        Fact[] facts = [Samples(each), .. SigningPage.Exclusions(each.Excluded), .. Reference(each), .. SampleFacts.Limits(each)];
        List<Block> answer =
        [
            Conclusion.Of(each, scope), .. Opening(run, each.Account.Notes, facts, scope), .. InstrumentTables.Matrices(each),
            .. InstrumentTables.Lines(each),
            .. Bullets.IfAny([.. Conclusion.Checks(each), .. Findings(each), .. RunSections.WarningItems(each.Warnings, scope)]),
        ];
        var figures = scope.HasPlots ? InstrumentFigures.Of(each, scope) : null;
        answer.AddRange(figures is null ? [] : [new LeadFigures(figures.Lines())]);
        bool inFull = scope.Technical && each.Failure is null;
        return
        [
            new(null, answer),
            new("Differences from the consensus", scope.HasAllPlots && figures is not null ? figures.Details() : [])
            {
                StartsPage = true,
            },
            new("Bias against the consensus", inFull || each.Verdict is null ? InstrumentTables.Biases(each) : []),
            new("Each pair", inFull ? InstrumentTables.Pairs(each) : []),
            new("What the verdict rests on", inFull && each.Verdict is not null ? CheckBlocks.Messages(each) : []),
            new("How the data were read", scope.IsFile
                ? Bullets.IfAny(each.Account.Notes.Select(note => new Paragraph(note)))
                : []),
            RunSections.Excluded(each.Excluded, scope),
            new("Data", scope.Samples ? InstrumentTables.Data(each, scope) : []),
        ];
    }

    public static Fact Samples(InstrumentComparison each) => new(
        "Samples",
        $"{Digits.Count(each.N)} from {RunSections.Accounting(each.Account, each.Excluded.Count)}"
        + (each.Range is { } values ? $"; consensus {Captions.Range(values, each.Unit)}" : "")
        + string.Concat(SampleFacts.Span(each.Runs, each.Days).Select(part => $"; {part}")));

    public static Fact[] Reference(InstrumentComparison each) => each.Reference is { } name ? [new("Reference", name)] : [];

    private static IEnumerable<Paragraph> Findings(InstrumentComparison each)
    {
        const int Named = 10;
        foreach (WildResult wild in each.WildReadings.Take(Named))
        {
            string rivals = wild.Rivals.Count == 0 ? "" : $" The fault may instead lie with {Captions.List(wild.Rivals)}.";
            yield return new(
                $"Wild reading: {wild.Instrument} gives {Digits.Plain(wild.Reading)} for {Captions.Sample(wild.Row, wild.Id)}, "
                + $"where the others point to {Digits.Significant(wild.Expected)} ({Digits.PIs(wild.P)}). It is kept in the "
                + $"fit.{rivals}",
                Tone.Caution);
        }

        if (each.WildReadings.Count > Named)
        {
            yield return new(
                $"{Digits.Count(each.WildReadings.Count - Named)} more readings are wild; the data mark them.", Tone.Caution);
        }

        if (each.Checks?.Straightness is { IsRejected: true, Holds: not false } bend)
        {
            yield return new(bend.Message, Tone.Caution);
        }
    }

    private static Section Methods(InstrumentsResult result, Scope scope)
    {
        var citations = new Citations();
        string verdict = result.Comparisons.Any(each => each.Verdict is not null)
            ? " The bias of a pair at a decision level was judged acceptable if its confidence interval lay wholly inside the "
                + "allowable bias, unacceptable if wholly outside, and otherwise inconclusive."
            : "";
        string bent = result.Comparisons.SelectMany(each => each.Pairs)
            .Any(pair => pair.DecisionLevels is [{ Basis: "local" }, ..])
            ? $" Where the relation of a pair bent, its bias came from {MethodsText.Curve}."
            : "";
        var paragraph = new Paragraph(
            "Each instrument was modelled as a straight line in a consensus value, with its own Rocke-Lorenzato variance "
            + "profile, which extends precision-profile weighted Deming regression "
            + $"{citations.Cite(Literature.HawkinsKraker)}. The profiles "
            + "shared one shape, estimated by restricted maximum likelihood. Confidence limits came from the jackknife of "
            + $"{(result.Comparisons.Any(each => each.Runs is not null) ? "whole runs" : "samples")}.{verdict}{bent} "
            + "Wild readings were sought at a study-wise level of 5%, and none was removed from the main fit. "
            + $"Calculations used PrecisionDeming {result.Run.Version}.");
        return new("Methods", scope.IsFile && result.Comparisons.Any(each => each.Failure is null)
            ? [paragraph, .. citations.References()]
            : [])
        {
            IsChapter = result.Comparisons.Count > 1,
        };
    }
}
