using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>What every output leads with: a standing, in a laboratory's words.</summary>
internal static class Conclusion
{
    private const int NamedSamples = 5;

    public static Banner NoAnswer(Notice failure) => new("No answer", failure.Message, Tone.Bad);

    /// <summary><paramref name="finding"/> follows the verdict in the headline.</summary>
    public static Banner Of(Standing standing, string detail, string? finding = null)
    {
        string verdict = standing.Verdict is null ? Captions.Capitalised($"{standing}") : $"Verdict: {standing}";
        return new(verdict + finding, detail, Cells.ToneOf(standing));
    }

    public static Banner Of(AnalysisResult analysis, Scope scope)
    {
        if (analysis.Failure is { } failure)
        {
            return NoAnswer(failure);
        }

        if (analysis.IsDraft)
        {
            return new(
                "Still working", "The verdict follows when the limits and the test for outliers are complete.", Tone.Plain);
        }

        string own = Detail(analysis, Standings.ByItself(analysis), OnBias(analysis), analysis.DecisionLevels.Count > 0, scope);
        return ChainBlocks.OfChange(analysis, own) ?? Of(analysis.Standing, own);
    }

    /// <summary><paramref name="onBias"/> says what the limits of the bias show.</summary>
    public static string Detail(IAnalysis analysis, Standing standing, string? onBias, bool hasLevels, Scope scope)
    {
        if (standing.Verdict is not { } verdict)
        {
            return Missing(analysis, hasLevels, scope);
        }

        // Where a reservation takes the verdict away, it is the whole story; elsewhere it follows the finding.
        string? reservation = standing.Reservations is [var gravest, ..] ? gravest : null;
        bool replaces = reservation is not null
            && (verdict == Verdict.Acceptable || (onBias is null && analysis.Verdict is not null));
        string?[] findings = [replaces ? reservation : onBias, OnSingles(analysis)];
        if (analysis.TotalError?.Verdict == verdict && analysis.Verdict != verdict)
        {
            // What decides the verdict comes first.
            Array.Reverse(findings);
        }

        string?[] sentences =
        [
            .. findings, replaces ? null : reservation,
            verdict == Verdict.Inconclusive ? analysis.Outlook?.Message : null, analysis.LacksLevels
                ? Missing(analysis, hasLevels, scope)
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>The banner of several analyses, which counts each verdict.</summary>
    public static Banner Tally<T>(IReadOnlyList<T> parts, Func<T, Banner> bannerOf, string noun, string plural)
        where T : IAnalysis
    {
        var whole = Standings.Together(parts.Cast<IAnalysis>());
        var counts = whole.Parts
            .CountBy(part => part.Verdict is null ? $"with {part}" : $"{part}".Replace(",", ""))
            .OrderBy(count => count.Key, StringComparer.Ordinal)
            .Select(count => $"{Digits.Count(count.Value)} {count.Key}");
        return new(
            $"{Digits.Count(parts.Count, noun, plural)}: {Captions.List(counts)}",
            parts.Select(bannerOf).FirstOrDefault(banner => banner.Tone == Tone.Plain)?.Detail
                ?? "Each verdict is the worst of its decision levels, and of its single results where those are judged.",
            Cells.ToneOf(whole));
    }

    /// <summary>The reservations that the banner had no room for.</summary>
    public static IEnumerable<Paragraph> Checks(IAnalysis analysis) =>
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

    /// <summary>
    /// Whether a check withdrew what the limits of the bias say, so that they are not the reason for the verdict.
    /// </summary>
    public static bool IsWithdrawn(Verdict? verdict, Verdict? byLine, string basis) => verdict != byLine && basis != "local";

    private static string Missing(IAnalysis analysis, bool hasLevels, Scope scope)
    {
        string levels = scope.Named("decision levels", nameof(StudyDefinition.Levels));
        string limit = scope.Named("an allowable bias", nameof(StudyDefinition.AllowableBias));
        return analysis.AllowableBias is not null ? $"A verdict on the bias needs {levels}."
            : $"A verdict needs {(hasLevels ? limit : $"{levels} and {limit}")}, or "
                + $"{scope.Named("an allowable total error", nameof(StudyDefinition.AllowableError))}.";
    }

    private static string? OnBias(AnalysisResult analysis)
    {
        if (analysis.Verdict is not { } verdict)
        {
            return null;
        }

        var deciding = analysis.DecisionLevels
            .Where(level => level.Verdict == verdict && !IsWithdrawn(level.Verdict, level.LineVerdict, level.Basis))
            .Select(level => level.Judged).ToList();
        string at = Captions.WithUnit(Captions.List(deciding.Select(level => Digits.Plain(level.Level))), analysis.Unit);
        string limits = $"the {Captions.Limits(analysis.Confidence)} of the bias{(analysis.IsLocal ? " there" : "")}";
        string allowable = $"the allowable bias ({StudyFacts.Allowable(analysis, analysis.AllowableBias)})";
        string reads = deciding.TrueForAll(level => level.Bias.Value > 0) ? "reads too high"
            : deciding.TrueForAll(level => level.Bias.Value < 0) ? "reads too low"
            : "is too far off";
        return verdict switch
        {
            _ when deciding is [] => null,
            Verdict.Acceptable =>
                $"On average {analysis.Y} agrees with {analysis.X} at {at}: {limits} lie wholly inside {allowable}.",
            Verdict.Unacceptable => $"{analysis.Y} {reads} at {at}: {limits} lie wholly outside {allowable}.",
            _ when deciding.Exists(level => level.Bias.Lower is null || level.Bias.Upper is null) =>
                $"At {at}, the bias has no confidence limits to set against {allowable}.",
            _ => $"The study cannot tell whether {analysis.Y} agrees with {analysis.X} at {at}: {limits} lie partly outside "
                + $"{allowable}.",
        };
    }

    public static string? OnSingles(IAnalysis analysis)
    {
        if (analysis.TotalError is not { } total)
        {
            return null;
        }

        bool spreads = analysis is InstrumentComparison { Reference: null };
        var worstFirst = total.Outside.OrderByDescending(sample => Math.Abs(sample.ErrorIndex));
        string outside = total.Outside.Count == 0 ? ""
            : $" Outside: {Captions.Some([.. worstFirst.Select(sample => Captions.Short(sample.Row, sample.Id))], NamedSamples)}.";
        string whose = total.Instrument is { } name ? $" of {name}, the worst instrument," : "";
        return $"{Digits.Count(total.Within)} of {Digits.Count(total.N, spreads ? "sample" : "result")} "
            + $"({AgreementBlocks.Share(total)}%){whose} {(spreads ? "agree" : "lie")}{(total.Within == 1 ? "s" : "")} "
            + $"within the allowable total error ({StudyFacts.Allowable(analysis, total.Allowable)}), where "
            + $"{Digits.Plain(total.RequiredPercent)}% must. The true share could be as low as "
            + $"{Digits.Fixed(Math.Floor(total.PercentWithin.Lower ?? 0), 0)}%.{outside}{OnOtherInstruments(total)}";
    }

    private static string OnOtherInstruments(TotalErrorResult total)
    {
        List<string> failing =
        [
            .. from one in total.Instruments?.Skip(1) ?? []
               where one.Verdict != Verdict.Acceptable
               select $"{one.Name} ({AgreementBlocks.Share(one.PercentWithin.Value, total.RequiredPercent)}%)",
        ];
        return failing.Count > 0 ? $" The share is also too low for {Captions.Some(failing, NamedSamples)}." : "";
    }
}
