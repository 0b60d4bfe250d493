namespace PrecisionDeming.Studies.Saving;

/// <summary>
/// One figure that a reader may have quoted: a word, or a number with its limits. <c>Of</c> names its analysis.
/// </summary>
internal sealed record Headline(
    string Of, string Quantity, string? Text = null, double? Value = null, double? Lower = null, double? Upper = null)
{
    /// <summary>Far above what processors differ by, and far below the digits that reports show.</summary>
    private const double Tolerance = 1e-6;

    public bool Matches(Headline other)
    {
        double size = new[] { Value, Lower, Upper }.Max(number => Math.Abs(number ?? 0));
        bool Near(double? a, double? b) => a == b || Math.Abs((a - b) ?? double.NaN) <= Tolerance * size + 1e-12;
        return Text == other.Text && Near(Value, other.Value) && Near(Lower, other.Lower) && Near(Upper, other.Upper);
    }

    public override string ToString() => Text ?? (Lower is null ? $"{Value:G7}" : $"{Value:G7} ({Lower:G7} to {Upper:G7})");
}

/// <summary>The figures that a saved study keeps, so that a later release can say whether its own answer differs.</summary>
internal static class Headlines
{
    private const int MostNamed = 4;
    private const string OfAnalysis = "the verdict", OfBias = "the verdict of the worst level", OfStudy = "the study's verdict";

    public static List<Headline> Of(RunResult result) => result switch
    {
        ResultToSign run =>
        [
            .. run.Parts().SelectMany(part => Of(NameOf(run, part), part)),
            new(NameOf(run, run.Parts()[0]), OfStudy, $"{run.Standing}"),
        ],
        ProfileResult profile => [.. Of(profile, "profile")],
        ProfileGroupsResult all => [.. all.Groups.SelectMany(group => group.Profile is { } own ? Of(own, group.Name) : [])],
        _ => [],
    };

    /// <summary>Figures that only today's release gives are no change; one that it no longer gives is.</summary>
    public static RunResult WithChanges(RunResult result, IReadOnlyList<Headline> saved, string program)
    {
        var now = Of(result).ToLookup(headline => (headline.Of, headline.Quantity));
        var present = now.Select(same => same.Key.Of).ToHashSet();
        string first = now.FirstOrDefault()?.Key.Of ?? "";
        var changes = Migrated(saved).Where(old => !now[(old.Of, old.Quantity)].Any(old.Matches)).ToLookup(
            old => present.Contains(old.Of) ? old.Of : first,
            old => $"{(present.Contains(old.Of) ? "" : old.Of + ": ")}{old.Quantity} was {old} and is now "
                + (now[(old.Of, old.Quantity)].FirstOrDefault()?.ToString() ?? "not given"));
        IReadOnlyList<Notice> Add(IReadOnlyList<Notice> warnings, string of) => !changes.Contains(of) ? warnings :
        [
            new(
                "result-changed",
                $"This result differs from the one that deming {program} saved: {string.Join("; ", changes[of].Take(MostNamed))}"
                + $"{(changes[of].Count() > MostNamed ? "; and more" : "")}. Review any report that was signed on it."),
            .. warnings,
        ];

        return result switch
        {
            ResultToSign run => run.With(part => part with { Warnings = Add(part.Warnings, NameOf(run, part)) }),
            ProfileResult profile => profile with { Warnings = Add(profile.Warnings, first) },
            ProfileGroupsResult all => all with
            {
                Groups = [.. all.Groups.Select(group => group.Profile is { } own
                    ? group with { Profile = own with { Warnings = Add(own.Warnings, group.Name) } }
                    : group)],
            },
            _ => result,
        };
    }

    /// <summary>A file without the study's verdict gives each analysis that of its bias alone, or the word "none".</summary>
    private static IEnumerable<Headline> Migrated(IReadOnlyList<Headline> saved) => saved.Any(old => old.Quantity == OfStudy)
        ? saved
        : from old in saved
          where old is not { Quantity: OfAnalysis, Text: "none" }
          select old is { Quantity: OfAnalysis, Text: not "no answer" } ? old with { Quantity = OfBias } : old;

    private static string NameOf(ResultToSign run, JudgedAnalysis part) =>
        run is ComparisonResult { Recommendations: not null } && part is AnalysisResult rival
            ? $"{part.Name} by {rival.Method}"
            : part.Name;

    private static IEnumerable<Headline> Of(string name, JudgedAnalysis part) =>
    [
        new(name, "the number of samples", Value: part.N),
        new(name, OfAnalysis, $"{part.Standing}"),
        .. part.Verdict is not { } verdict ? Array.Empty<Headline>() :
        [
            new(name, OfBias, Spelling.Of(verdict)),
            new(name, "the verdict on the bias", part.Robust == true ? "robust" : "not robust"),
        ],
        .. Figure(name, "the percentage within the allowable error", part.TotalError?.PercentWithin),
        .. part is AnalysisResult pair ? Figures(name, pair) : Figures(name, (InstrumentComparison)part),
    ];

    private static IEnumerable<Headline> Figures(string name, AnalysisResult analysis) =>
    [
        .. Figure(name, "the slope", analysis.Slope),
        .. Figure(name, "the intercept", analysis.Intercept),
        .. analysis.DecisionLevels.SelectMany(level => Figure(name, $"the bias at {level.Level}", level.Bias)),
        .. analysis.DecisionLevels.SelectMany(
            level => Figure(name, $"the cumulative bias at {level.Level}", level.CumulativeBias)),
    ];

    private static IEnumerable<Headline> Figures(string name, InstrumentComparison several) =>
    [
        .. several.Instruments.SelectMany(one => Figure(name, $"the slope of {one.Name}", one.Slope)),
        .. several.Pairs.SelectMany(pair => pair.DecisionLevels.SelectMany(level =>
            Figure(name, $"the bias of {pair.Y} against {pair.X} at {level.Level}", level.Bias))),
    ];

    private static IEnumerable<Headline> Of(ProfileResult result, string name) =>
    [
        new(name, "the number of levels", Value: result.Levels.Count),
        .. result.Verified is { } verified
            ? [new(name, "the claim", verified ? "verified" : "not verified")]
            : Array.Empty<Headline>(),
        .. result.Profiles.Take(1).SelectMany(best => best.Parameters
            .Select(parameter => new Headline(name, parameter.Key, Value: parameter.Value))
            .Prepend(new(name, "the best form", best.Model))),
    ];

    private static Headline[] Figure(string of, string quantity, Estimate? estimate)
    {
        static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
        return estimate is null
            ? []
            : [new(of, quantity, null, Finite(estimate.Value), Finite(estimate.Lower), Finite(estimate.Upper))];
    }
}
