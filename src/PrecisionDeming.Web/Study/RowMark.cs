using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Web.Study;

/// <summary>
/// What a result says about one sample, for its row of the grid. <c>Study</c> counts from 0, as the preview does.
/// </summary>
internal sealed record RowMark(int Study, int Row, string? Id, string Text)
{
    public static IReadOnlyList<RowMark> Of(RunResult result) => result switch
    {
        ComparisonResult comparison =>
            [.. comparison.Analyses.DistinctBy(analysis => analysis.Name).SelectMany((analysis, study) => Of(analysis, study))],
        InstrumentsResult several => [.. several.Comparisons.SelectMany((comparison, study) => Of(comparison, study))],
        _ => [],
    };

    // A flag that the calibration puts down to chance is no finding.
    private static IEnumerable<RowMark> Of(AnalysisResult analysis, int study) => (analysis.Outliers?.Flagged ?? [])
        .Where(sample => sample is { Confirmed: not false, OnCurve: false })
        .Select(sample => new RowMark(study, sample.Row, sample.Id, sample.Confirmed == true ? "outlier" : "possible outlier"))
        .Concat(Unused(analysis, study)).Concat(Outside(analysis, study));

    private static IEnumerable<RowMark> Of(InstrumentComparison comparison, int study) => comparison.WildReadings
        .Select(wild =>
            new RowMark(study, wild.Row, wild.Id, $"wild reading on {string.Join(" or ", [wild.Instrument, .. wild.Rivals])}"))
        .Concat(Unused(comparison, study)).Concat(Outside(comparison, study));

    private static IEnumerable<RowMark> Unused(IAnalysis part, int study) => (part.Checks?.All ?? [])
        .SelectMany(check => check.Samples ?? [])
        .Select(sample => new RowMark(
            study, sample.Row, sample.Id, sample.Unreadable is null
                ? "discordant: the methods contradict each other"
                : "cannot be read"));

    private static IEnumerable<RowMark> Outside(IAnalysis part, int study) => (part.TotalError?.AllOutside() ?? [])
        .Select(one => new RowMark(
            study, one.Sample.Row, one.Sample.Id,
            $"outside the allowable total error{(one.Instrument is { } name ? $" on {name}" : "")}"));
}
