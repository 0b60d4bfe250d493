using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Results;

/// <summary>Says which parts the standing of each kind of result has. A part exists where it was asked for.</summary>
internal static class Standings
{
    public const string Root = "study", NoPublishedLimit = "no-published-limit";

    extension(IAnalysis analysis)
    {
        /// <summary>Whether a limit was given for the bias, but no level to judge it at.</summary>
        public bool LacksLevels => analysis.AllowableBias is not null && analysis.Verdict is null;

        /// <summary>Why the published limit that was asked for is not applied; otherwise null.</summary>
        public string? LackOfLimit => analysis.Warnings.FirstOrDefault(warning => warning.Code == NoPublishedLimit)?.Message;

        /// <summary>The checks that fail for either verdict, each once: those of the bias first, and the gravest first.</summary>
        public IEnumerable<CheckResult> FailedChecks => (analysis.Checks?.All ?? [])
            .Concat(analysis.TotalError?.Checks?.All ?? []).Where(check => check.Holds == false).DistinctBy(check => check.Kind);
    }

    public static Standing Together(IEnumerable<IAnalysis> analyses, string? reservation = null) =>
        Standing.Of(Root, [.. analyses.Select(analysis => analysis.Standing)], reservation);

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

    public static Standing Of(AnalysisResult analysis) => Whole(analysis, OnBias(analysis).Parts, Drift(analysis));

    public static Standing Of(InstrumentComparison comparison) => Whole(comparison, OnBias(comparison).Parts, []);

    /// <summary>A change of lot, leaving aside the drift that it is part of.</summary>
    public static Standing ByItself(AnalysisResult analysis) => Whole(analysis, OnBias(analysis).Parts, []);

    public static Standing OnBias(AnalysisResult analysis) =>
        AtLevels(analysis.Name, analysis, analysis.DecisionLevels.Select(at => (at.Level, at.Verdict)));

    public static Standing OnBias(InstrumentComparison comparison) => Standing.Of(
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
                $"{kind} at {CheckWords.Number(level.Mean, 4)}", claim.Verified ? Verdict.Acceptable : Verdict.Unacceptable,
                profile.Warnings.Select(warning => warning.Message)),
        ];

        return Standing.Of(
            name,
            [
                .. profile.Levels.OrderBy(level => level.Mean).SelectMany(level =>
                    Claim("repeatability", level, level.Claims?.Repeatability)
                        .Concat(Claim("within-laboratory precision", level, level.Claims?.WithinLab))),
            ]);
    }

    private static Standing Whole(IAnalysis analysis, IReadOnlyList<Standing> biases, IEnumerable<Standing> drift)
    {
        if (analysis.Failure is { } failure)
        {
            return Standing.Failed(analysis.Name, failure.Message);
        }

        Standing[] unjudged = analysis.LacksLevels ? [Standing.Judged("bias", null, [], "Give a decision level.")] : [];
        return Standing.Of(analysis.Name, [.. biases, .. unjudged, .. Singles(analysis), .. drift]);
    }

    private static Standing AtLevels(string name, IAnalysis analysis, IEnumerable<(double Level, Verdict? Verdict)> levels) =>
        Standing.Of(
            name,
            [
                .. levels.Where(at => at.Verdict is not null).Select(at =>
                    Standing.OfBias(at.Level, at.Verdict, analysis.Checks?.Failures ?? [], analysis.Outlook?.Message)),
            ]);

    /// <summary>A check that fails for the bias too is given in the same words, so that the whole says it once.</summary>
    private static Standing[] Singles(IAnalysis analysis)
    {
        const string Name = "single results";
        if (analysis.TotalError is not { } total)
        {
            return analysis.LackOfLimit is { } lack ? [Standing.Judged(Name, null, [lack])] : [];
        }

        var failed = analysis.FailedChecks.Where(
            check => total.Checks?.All.Any(own => own.Kind == check.Kind && own.Holds == false) == true);
        return [Standing.Judged(Name, total.Verdict, failed.Select(check => check.Message))];
    }

    private static Standing[] Drift(AnalysisResult analysis) =>
        analysis is { IsDraft: false, Chain.Verdict: { } verdict } ? [Standing.Judged("drift", verdict, [])] : [];
}
