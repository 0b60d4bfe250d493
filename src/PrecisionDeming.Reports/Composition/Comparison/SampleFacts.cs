using PrecisionDeming.Reports.Composition.Decisions;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>What was compared, and how.</summary>
internal static class SampleFacts
{
    public static string Title(AnalysisResult analysis) => $"{analysis.Y} against {analysis.X}";

    public static string X(AnalysisResult analysis) => Axis(analysis, analysis.X, "comparative", analysis.XRange);

    public static string Y(AnalysisResult analysis) => Axis(analysis, analysis.Y, "candidate", analysis.YRange);

    public static IEnumerable<Fact> Samples(AnalysisResult analysis) =>
        [Count(analysis, withCorrelation: true), .. SigningPage.Exclusions(analysis.Excluded)];

    public static Fact Count(AnalysisResult analysis, bool withCorrelation)
    {
        string?[] parts =
        [
            $"{Digits.Count(analysis.N)} from {RunSections.Accounting(analysis.Account, analysis.Excluded.Count)}",
            analysis.Between is { } range ? $"only those from {Captions.Range(range, analysis.Unit)}" : null,
            .. Span(analysis.Runs, analysis.Days),
            withCorrelation && analysis.Pearson is { } r ? $"correlation r = {Digits.Fixed(r, 4)}" : null,
        ];
        return new("Samples", string.Join("; ", parts.OfType<string>()));
    }

    /// <summary>The days of the study, and the runs that its limits allow for.</summary>
    public static string[] Span(RunsResult? runs, int? days) =>
    [
        .. days is { } count ? [$"measured on {Digits.Count(count, "day")}"] : Array.Empty<string>(),
        .. runs is not null ? [$"in {Digits.Count(runs.Count, "run")} ({runs.Column})"] : Array.Empty<string>(),
    ];

    public static List<Fact> Method(AnalysisResult analysis)
    {
        string limits = analysis switch
        {
            { IntervalMethod: "analytic", Bootstrap: not null } => "; analytic limits where they exist, else bootstrap",
            { IntervalMethod: { } interval } => $"; {Captions.Interval(interval)} limits",
            _ => "",
        };
        string scale = analysis.Log ? ", of log10 of the results" : "";
        return
        [
            new("Method", $"{Captions.Method(analysis.Method)}{scale}{limits}{(analysis.Runs is null ? "" : " over runs")}"),
            .. Precision(analysis),
        ];
    }

    /// <summary>What the method was told about the precision of X and Y.</summary>
    public static List<Fact> Precision(AnalysisResult analysis)
    {
        List<Fact> facts = [];
        if (analysis.Lambda is not null)
        {
            facts.Add(new("λ", Lambda(analysis)));
        }

        if (analysis.GivenProfiles is { } given)
        {
            facts.Add(new("X profile", Profile(given.X)));
            facts.Add(new("Y profile", Profile(given.Y)));
        }

        return facts;
    }

    public static string Lambda(AnalysisResult analysis)
    {
        string source = analysis.LambdaSource switch
        {
            "default" => " (the default: equal precision)",
            "replicates" => " (estimated from the replicates)",
            "given" => " (as given)",
            _ => "",
        };
        return $"{Digits.Plain(analysis.Lambda.GetValueOrDefault(), 4)}, the {analysis.LambdaMeaning}{source}";
    }

    public static string Profile(GivenProfile profile) =>
        profile.Formula is null ? profile.Source : $"{Digits.Formula(profile.Formula)} ({profile.Source})";

    /// <summary>"±2 ng/mL", "±10%" or "the greater of ±2 ng/mL and ±10%".</summary>
    public static string? Allowable(JudgedAnalysis analysis, AllowableResult? limit)
    {
        // With fewer digits 0.301 would seem to allow a doubling, which it does not.
        static string Ratio(double log) => Digits.Plain(Math.Pow(10, log), 5);

        // A limit that was typed is quoted whole; one that was looked up or derived has more digits than mean anything.
        var source = ReferenceEquals(limit, analysis.AllowableBias)
            ? analysis.LimitSources?.Bias
            : analysis.LimitSources?.TotalError;
        int digits = source is null ? 7 : 4;
        string? absolute = limit?.Absolute is not { } a ? null
            : analysis is AnalysisResult { Log: true } ? $"±{Digits.Plain(a, 5)} in log10, a ratio of {Ratio(-a)} to {Ratio(a)}"
            : Captions.WithUnit($"±{Digits.Plain(a, digits)}", analysis.Unit);
        string? percent = limit?.Percent is { } p ? $"±{Digits.Plain(p, digits)}%" : null;
        return absolute is not null && percent is not null ? $"the greater of {absolute} and {percent}" : absolute ?? percent;
    }

    /// <summary>The limits and where they come from, for the page that is signed.</summary>
    public static IEnumerable<Fact> Limits(JudgedAnalysis analysis)
    {
        string?[] limits =
        [
            Allowable(analysis, analysis.AllowableBias) is { } bias ? $"bias {bias}" : null,
            Allowable(analysis, analysis.TotalError?.Allowable) is { } error ? $"total error {error}" : null,
        ];
        return limits is [null, null]
            ? []
            : [new("Allowable", string.Join("; ", limits.OfType<string>())), .. LimitBlocks.Facts(analysis)];
    }

    /// <summary>In the unit of the results, also where the analysis is of their logarithms.</summary>
    public static string? Range(AnalysisResult analysis, ValueRange? range) => range is not var (low, high) ? null
        : Captions.Range(analysis.Log ? new(Math.Pow(10, low), Math.Pow(10, high)) : range, analysis.Unit);

    private static string Axis(AnalysisResult analysis, string column, string role, ValueRange? range) =>
        Range(analysis, range) is { } text ? $"{column} ({role} method), {text}" : $"{column} ({role} method)";
}
