using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Results;

/// <summary>Says which parts the standing of each kind of result has. A part exists where it was asked for.</summary>
internal static class Standings
{
    public const string Root = "study", NoPublishedLimit = "no-published-limit";

    public static Standing Together(IEnumerable<JudgedAnalysis> analyses, string? reservation = null) =>
        Standing.Of(Root, [.. analyses.Select(analysis => analysis.Standing)], reservation);

    /// <inheritdoc cref="Standing.Rank"/>
    public static int Rank(Standing standing) => standing.Rank;

    /// <summary>The verdict in a sentence, with the way down to the part that it comes from.</summary>
    public static string Summary(Standing whole)
    {
        var path = new List<Standing>();
        for (Standing? part = whole.Weakest; part is not null; part = part.Weakest)
        {
            path.Add(part);
        }

        return path is [.., var last]
            ? $"{string.Join(", ", path.Select(part => part.Name))}: {last}."
            : $"The {whole.Name} is {whole}.";
    }

    public static Standing Of(JudgedAnalysis analysis) => Whole(analysis, analysis is AnalysisResult link ? Drift(link) : []);

    /// <summary>A change of lot, leaving aside the drift that it is part of.</summary>
    public static Standing ByItself(AnalysisResult link) => Whole(link, []);

    /// <summary>The bias against the first lot, after this change. It rests on the figures of every change so far.</summary>
    public static Standing[] Drift(AnalysisResult link)
    {
        if (link is not { IsDraft: false, Chain: { } chain })
        {
            return [];
        }

        string[] earlier = chain.RestsOn is { } name
            ? [$"The drift rests on {name}, which fails a check: settle that first."]
            : [];
        IEnumerable<string> reservations = chain.Verdict is null ? [] : [.. AgainstDrift(link), .. earlier];
        string nextStep = chain.Lack ?? "Measure more samples at each change of lot.";
        return [Standing.Judged("drift", chain.Verdict, reservations, nextStep)];
    }

    /// <summary>What speaks against a link's own bias, whether or not that has a verdict.</summary>
    public static IEnumerable<string> AgainstDrift(AnalysisResult link) => Against(link, link.Checks);

    public static Standing AtLevels(string name, JudgedAnalysis analysis, IEnumerable<(double Level, Verdict? Verdict)> levels) =>
        Standing.Of(
            name,
            [
                .. levels.Where(at => at.Verdict is not null).Select(at =>
                    Standing.OfBias(at.Level, at.Verdict, analysis.Checks?.Failures ?? [], analysis.Outlook?.Message)),
            ]);

    public static Standing OfPairs(InstrumentComparison comparison) => Standing.Of(
        comparison.Name,
        [
            .. comparison.Pairs.Where(pair => pair.Verdict is not null).Select(pair =>
                AtLevels($"{pair.Y} against {pair.X}", comparison, pair.DecisionLevels.Select(at => (at.Level, at.Verdict)))),
        ]);

    /// <summary>A claim that is verified is acceptable. Any warning may mean that the readings were misread.</summary>
    public static Standing Of(string name, ProfileResult profile)
    {
        IEnumerable<Standing> Claim(string kind, ObservedLevel level, ClaimResult? claim) => claim is null ? [] :
        [
            Standing.Judged(
                $"{kind} SD at {CheckWords.Number(level.Mean, 4)}", claim.Verdict,
                profile.Warnings.Select(warning => warning.Message)),
        ];

        return Standing.Of(
            name,
            [
                .. profile.Levels.OrderBy(level => level.Mean).SelectMany(level =>
                    Claim("repeatability", level, level.Claims?.Repeatability)
                        .Concat(Claim("within-laboratory", level, level.Claims?.WithinLab))),
            ]);
    }

    private static Standing Whole(JudgedAnalysis analysis, IEnumerable<Standing> drift)
    {
        if (analysis.Failure is { } failure)
        {
            return Standing.Failed(analysis.Name, failure.Message);
        }

        Standing[] unjudged = analysis.LacksLevels ? [Standing.Judged("bias", null, [], "Give a decision level.")] : [];
        return Standing.Of(analysis.Name, [.. analysis.OnBias.Parts, .. unjudged, .. Singles(analysis), .. drift]);
    }

    private static Standing[] Singles(JudgedAnalysis analysis)
    {
        const string Name = "single results";
        return analysis.TotalError is { } total ? [Standing.Judged(Name, total.Verdict, Against(analysis, total.Checks))]
            : analysis.LackOfLimit is { } lack ? [Standing.Judged(Name, null, [lack])]
            : [];
    }

    /// <summary>
    /// A check that fails for two verdicts is given in the same words for both, so that the whole says it once.
    /// </summary>
    private static IEnumerable<string> Against(JudgedAnalysis analysis, ChecksResult? checks) =>
        from own in checks?.All ?? []
        where own.Fails
        select (analysis.FailedChecks.FirstOrDefault(check => check.Kind == own.Kind) ?? own).Message;
}
