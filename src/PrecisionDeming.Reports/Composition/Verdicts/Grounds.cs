using PrecisionDeming.Reports.Composition.Comparison;

namespace PrecisionDeming.Reports.Composition.Verdicts;

/// <summary>The sentences that say what a verdict was given on.</summary>
internal static class Grounds
{
    private const int NamedSamples = 5;

    /// <summary>What the limits of the bias show; null where they are not the reason for its verdict.</summary>
    public static string? OnBias(JudgedAnalysis analysis) =>
        analysis is AnalysisResult pair ? OnBias(pair) : OnBias((InstrumentComparison)analysis);

    public static string? OnSingles(JudgedAnalysis analysis)
    {
        if (analysis.TotalError is not { } total)
        {
            return null;
        }

        bool spreads = analysis is InstrumentComparison { Reference: null };
        var worstFirst = total.Outside.OrderByDescending(sample => Math.Abs(sample.ErrorIndex))
            .Select(sample => Captions.Short(sample.Row, sample.Id));
        string outside = total.Outside.Count == 0 ? "" : $" Outside: {Captions.Some([.. worstFirst], NamedSamples)}.";
        string whose = total.Instrument is { } name ? $" of {name}, the worst instrument," : "";
        return $"{Digits.Count(total.Within)} of {Digits.Count(total.N, spreads ? "sample" : "result")} "
            + $"({AgreementBlocks.Share(total)}%){whose} {(spreads ? "agree" : "lie")}{(total.Within == 1 ? "s" : "")} "
            + $"within the allowable total error ({SampleFacts.Allowable(analysis, total.Allowable)}), where "
            + $"{Digits.Plain(total.RequiredPercent)}% must. The true share could be as low as "
            + $"{Digits.Fixed(Math.Floor(total.PercentWithin.Lower ?? 0), 0)}%.{outside}{OnOtherInstruments(total)}";
    }

    /// <summary>The same in short, for a summary; null unless the single results fail.</summary>
    public static string? TooFewWithin(JudgedAnalysis analysis) => analysis.TotalError is { Verdict: Verdict.Unacceptable } total
        ? $"Only {Digits.Count(total.Within)} of {Digits.Count(total.N)} lie within the allowable total error."
        : null;

    /// <summary>What a verdict needs that was not given.</summary>
    public static string Missing(JudgedAnalysis analysis, Scope scope)
    {
        string levels = scope.Named("decision levels", nameof(StudyDefinition.Levels));
        string limit = scope.Named("an allowable bias", nameof(StudyDefinition.AllowableBias));
        return analysis.AllowableBias is not null ? $"A verdict on the bias needs {levels}."
            : $"A verdict needs {(analysis.HasLevels ? limit : $"{levels} and {limit}")}, or "
                + $"{scope.Named("an allowable total error", nameof(StudyDefinition.AllowableError))}.";
    }

    /// <summary>Whether a check withdrew what the limits of the bias say.</summary>
    private static bool IsWithdrawn(Verdict? verdict, Verdict? byLine, string basis) => verdict != byLine && basis != "local";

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
        string allowable = $"the allowable bias ({SampleFacts.Allowable(analysis, analysis.AllowableBias)})";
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

    private static string? OnBias(InstrumentComparison each)
    {
        const int NamedPairs = 3;
        string[] pairs =
        [
            .. from pair in each.Pairs
               where pair.DecisionLevels.Any(
                   at => at.Verdict == each.Verdict && !IsWithdrawn(at.Verdict, at.LineVerdict, at.Basis))
               select $"{pair.Y} against {pair.X}",
        ];
        string limits = $"the {Captions.Limits(each.Confidence)} of the bias", named = Captions.Some([.. pairs], NamedPairs);
        string allowable = $"the allowable bias ({SampleFacts.Allowable(each, each.AllowableBias)})";
        return each.Verdict switch
        {
            _ when each.Verdict is null || pairs is [] => null,
            Verdict.Acceptable => $"On average every instrument agrees with {each.Reference ?? "every other"}: at each level, "
                + $"{limits} lie wholly inside {allowable}.",
            Verdict.Unacceptable => $"For {named}, {limits} lie wholly outside {allowable}.",
            _ => $"The study cannot tell for {named}: {limits} lie partly outside {allowable}.",
        };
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
