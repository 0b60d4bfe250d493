namespace PrecisionDeming.Reports.Composition.Verdicts;

/// <summary>Says whether the lots of a chain have drifted, or that this could not be judged and what it needs.</summary>
internal static class Drift
{
    /// <summary>
    /// It leads the report, since each change may be acceptable by itself. <paramref name="whole"/> is the run's.
    /// </summary>
    public static Banner OfChain(List<AnalysisResult> links, Standing whole)
    {
        AnalysisResult worst = links.MinBy(link => Standings.Rank(Standings.Drift(link)[0]))!;
        AnalysisResult[] chain = [.. links.Where(link => link.Chain!.Series == worst.Chain!.Series)];
        int passing = chain.Count(link => Standings.ByItself(link).IsAcceptableAndRobust);
        string alone = $"Taken one by one, {Digits.Count(passing)} of {Digits.Count(chain.Length, "change")} "
            + $"{(passing == 1 ? "is" : "are")} acceptable and robust.";

        // Where the drift is not the reason for the verdict, the part that is must be named.
        bool isOther = Standings.Rank(whole) < Standings.Rank(Standings.Drift(worst)[0]);
        string?[] sentences =
        [
            Now(chain),
            Judged(worst),
            chain.Any(link => Standings.ByItself(link).Verdict is not null) ? alone : null,
            isOther ? Standings.Summary(whole) : null,
            whole is { Verdict: Verdict.Acceptable, Reservations: [var gravest, ..] } ? gravest : null,
        ];
        return Conclusion.Of(whole, string.Join(' ', sentences.OfType<string>()), Finding(worst.Chain!));
    }

    /// <summary><paramref name="own"/> is what the change shows by itself.</summary>
    public static Banner OfChange(AnalysisResult link, string own)
    {
        Standing drift = Standings.Drift(link)[0], itself = Standings.ByItself(link);
        return drift.IsAcceptableAndRobust || $"{link.Standing}" == $"{itself}"
            ? Conclusion.Of(link.Standing, own)
            : Conclusion.Of(
                link.Standing,
                $"{(drift is { Verdict: Verdict.Acceptable, Reservations: [var gravest, ..] } ? gravest : Judged(link))} "
                + $"By itself this change is {itself}. {own}",
                Finding(link.Chain!));
    }

    private static string Finding(ChainResult chain) => chain switch
    {
        { Lack: not null } => ". The drift could not be judged",
        { Verdict: Verdict.Unacceptable } => ". The lots have drifted",
        { Verdict: Verdict.Inconclusive } => ". The lots may have drifted",
        _ => ". The lots have not drifted beyond the limit",
    };

    private static string Judged(AnalysisResult link)
    {
        string limit = link.AllowableBias is null ? "the allowable total error" : "the allowable bias";
        return link.Chain switch
        {
            { Lack: { } lack } => lack,
            { Verdict: Verdict.Unacceptable } => $"The drift exceeds {limit} at {Name(link)}.",
            { Verdict: Verdict.Inconclusive } => $"The drift is not shown to be within {limit} at {Name(link)}.",
            _ => $"The drift stays within {limit}.",
        };
    }

    private static string? Now(AnalysisResult[] chain)
    {
        static double Size(LevelResult level) =>
            Math.Abs(level.CumulativeBias?.Value / level.AllowableDrift ?? level.CumulativePercentBias?.Value ?? 0);
        var deciding = chain[^1].DecisionLevels.Where(level => level.CumulativeVerdict == chain[^1].Chain!.Verdict);
        if (deciding.MaxBy(Size) is not { CumulativePercentBias.Value: var percent } furthest)
        {
            return null;
        }

        return $"After {Name(chain[^1])}, results at {Captions.WithUnit(Digits.Plain(furthest.Level), chain[0].Unit)} are "
            + $"{Digits.Significant(Math.Abs(percent), 2)}% {(percent < 0 ? "lower" : "higher")} than before {Name(chain[0])}.";
    }

    private static string Name(AnalysisResult link) => PlainText.Shorten(link.Name, 40);
}
