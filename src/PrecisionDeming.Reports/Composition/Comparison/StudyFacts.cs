using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>What was compared, and how.</summary>
internal static class StudyFacts
{
    public static string Title(AnalysisResult analysis) => $"{analysis.Y} against {analysis.X}";

    public static List<Fact> Of(AnalysisResult analysis)
    {
        string samples = $"{Digits.Count(analysis.N)} from {RunSections.Accounting(analysis.Reading, analysis.Excluded.Count)}";
        return
        [
            new("X", Axis(analysis.X, "comparative", analysis.XRange, analysis.Unit)),
            new("Y", Axis(analysis.Y, "candidate", analysis.YRange, analysis.Unit)),
            new("Samples", analysis.Pearson is { } r ? $"{samples}; correlation r = {Digits.Fixed(r, 4)}" : samples),
        ];
    }

    public static List<Fact> Method(AnalysisResult analysis)
    {
        string limits = analysis switch
        {
            { IntervalMethod: "analytic", Bootstrap: not null } => "; analytic limits where they exist, else bootstrap",
            { IntervalMethod: { } interval } => $"; {Names.Interval(interval)} limits",
            _ => "",
        };
        return [new("Method", $"{Names.Method(analysis.Method)} ({analysis.Method}){limits}"), .. Precision(analysis)];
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
    public static string? Allowable(AnalysisResult analysis)
    {
        string? absolute = analysis.AllowableBias?.Absolute is { } a
            ? Names.WithUnit($"±{Digits.Plain(a)}", analysis.Unit)
            : null;
        string? percent = analysis.AllowableBias?.Percent is { } p ? $"±{Digits.Plain(p)}%" : null;
        return absolute is not null && percent is not null ? $"the greater of {absolute} and {percent}" : absolute ?? percent;
    }

    private static string Axis(string column, string role, ValueRange? range, string? unit) =>
        range is null ? $"{column} ({role} method)" : $"{column} ({role} method), {Names.Range(range, unit)}";
}
