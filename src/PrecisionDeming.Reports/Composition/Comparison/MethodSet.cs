namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The analyses that one or more methods made of the same samples.</summary>
internal sealed record MethodSet(IReadOnlyList<AnalysisResult> Analyses, Recommendation? Recommendation)
{
    public AnalysisResult? Recommended => Analyses.FirstOrDefault(a => a.Method == Recommendation?.Method && a.Failure is null);

    public List<AnalysisResult> Fitted => [.. Analyses.Where(a => a.Failure is null)];

    /// <summary>The analysis whose diagnostics stand for the study's: the recommended one if it has any.</summary>
    public AnalysisResult Lead => Recommended is { Residuals: not null } best
        ? best
        : Analyses.FirstOrDefault(a => a.Residuals is not null) ?? Recommended ?? Fitted.FirstOrDefault() ?? Analyses[0];

    public static List<MethodSet> Of(ComparisonResult result)
    {
        var sets = result.Recommendations is { } advice
            ? result.Analyses.GroupBy(
                a => a.Name, (name, all) => new MethodSet([.. all], advice.FirstOrDefault(r => r.Name == name)))
            : result.Analyses.Select(analysis => new MethodSet([analysis], null));
        return [.. sets];
    }
}
