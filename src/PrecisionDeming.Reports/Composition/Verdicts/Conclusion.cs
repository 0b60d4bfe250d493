namespace PrecisionDeming.Reports.Composition.Verdicts;

/// <summary>What every output leads with: a standing, in a laboratory's words. It decides nothing.</summary>
internal static class Conclusion
{
    public static Banner NoAnswer(Notice failure) => new("No answer", failure.Message, Tone.Bad);

    /// <summary><paramref name="finding"/> follows the verdict in the headline.</summary>
    public static Banner Of(Standing standing, string detail, string? finding = null)
    {
        string verdict = standing.Verdict is null ? Captions.Capitalised($"{standing}") : $"Verdict: {standing}";
        return new(verdict + finding, detail, Cells.ToneOf(standing));
    }

    public static Banner Of(JudgedAnalysis analysis, Scope scope) => analysis switch
    {
        { Failure: { } failure } => NoAnswer(failure),
        AnalysisResult { IsDraft: true } =>
            new("Still working", "The verdict follows when the limits and the test for outliers are complete.", Tone.Plain),
        AnalysisResult { Chain: not null } link => Drift.OfChange(link, Detail(link, Standings.ByItself(link), scope)),
        InstrumentComparison { StandsApart: { } name } =>
            Of(analysis.Standing,
                $"{name} stands apart from the other instruments. {Detail(analysis, analysis.Standing, scope)}"),
        _ => Of(analysis.Standing, Detail(analysis, analysis.Standing, scope)),
    };

    /// <summary>
    /// The banner of several analyses: whether the lots of a chain have drifted, or else the count of each verdict.
    /// </summary>
    public static Banner OfAll(IReadOnlyList<JudgedAnalysis> parts, Scope scope)
    {
        var whole = Standings.Together(parts);
        if (parts.OfType<AnalysisResult>().Where(part => part is { Chain: not null, IsDraft: false }).ToList() is [_, ..] links)
        {
            return Drift.OfChain(links, whole);
        }

        var counts = whole.Parts
            .CountBy(part => part.Verdict is null ? $"with {part}" : $"{part}".Replace(",", ""))
            .OrderBy(count => count.Key, StringComparer.Ordinal)
            .Select(count => $"{Digits.Count(count.Value)} {count.Key}");
        var (noun, plural) = parts is [InstrumentComparison, ..] ? ("comparison", "comparisons") : ("analysis", "analyses");
        return new(
            $"{Digits.Count(parts.Count, noun, plural)}: {Captions.List(counts)}",
            parts.Select(part => Of(part, scope)).FirstOrDefault(banner => banner.Tone == Tone.Plain)?.Detail
                ?? "Each verdict is the worst of its decision levels, and of its single results where those are judged.",
            Cells.ToneOf(whole));
    }

    /// <summary>The reservations that the banner had no room for.</summary>
    public static IEnumerable<Paragraph> Checks(JudgedAnalysis analysis) =>
        analysis.Standing.Reservations.Skip(1).Select(text => new Paragraph(text, Tone.Caution));

    /// <summary>
    /// The run's first banner, with the results that were not compared. It is not green while they are in doubt.
    /// </summary>
    public static Banner OfRun(Banner own, ResultToSign run)
    {
        if (run.NotCompared.Count == 0)
        {
            return own;
        }

        var lone = run.NotCompared.Where(each => each.IsAnalyte).GroupBy(each => each.File, (file, names) =>
            $"only {PlainText.Shorten(file, 50)} has "
                + $"{Captions.Some([.. names.Select(each => PlainText.Shorten(each.Name, 40))], 8)}");
        string detail = $"{(lone.Any() ? Captions.Capitalised(string.Join("; ", lone)) + "." : "")} {run.Reservation}".Trim();
        string count = $"; {Digits.Count(run.NotCompared.Count)} not compared";
        return run.Reservation is null || run.Verdict is null
            ? new(own.Headline + count, $"{own.Detail} {detail}".TrimEnd(), own.Tone)
            : Of(run.Standing, $"{detail} {(run.Parts().Count > 1 ? $"{own.Headline}. " : "")}{own.Detail}", count);
    }

    private static string Detail(JudgedAnalysis analysis, Standing standing, Scope scope)
    {
        if (standing.Verdict is not { } verdict)
        {
            return analysis.LackOfLimit ?? Grounds.Missing(analysis, scope);
        }

        // Where a reservation takes the verdict away, it is the whole story; elsewhere it follows the finding.
        string? onBias = Grounds.OnBias(analysis), reservation = standing.Reservations is [var gravest, ..] ? gravest : null;
        bool isWithdrawn = onBias is null && analysis.Verdict is not null;
        bool passes = analysis.Verdict is null or Verdict.Acceptable && verdict != Verdict.Unacceptable;
        bool replaces = reservation is not null && (passes || isWithdrawn);
        string?[] findings = [replaces ? reservation : onBias, Grounds.OnSingles(analysis)];
        if (analysis.TotalError?.Verdict == verdict && analysis.Verdict != verdict)
        {
            // What decides the verdict comes first.
            Array.Reverse(findings);
        }

        string?[] sentences =
        [
            .. findings,
            replaces ? null : reservation,
            verdict == Verdict.Inconclusive ? analysis.Outlook?.Message : null,
            analysis.LacksLevels ? Grounds.Missing(analysis, scope) : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
