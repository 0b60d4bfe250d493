using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Web.Study;

/// <summary>
/// What a result says about one sample, for its row of the grid. <c>Analysis</c> counts from 0, as the preview does.
/// </summary>
internal sealed record RowMark([property: JsonPropertyName("study")] int Analysis, int Row, string? Id, string Text)
{
    public static IReadOnlyList<RowMark> Of(RunResult result) =>
    [
        .. ((result as ResultToSign)?.Parts() ?? []).DistinctBy(part => part.Name)
            .SelectMany((part, place) => Outliers(part, place).Concat(Unused(part, place)).Concat(Outside(part, place))),
    ];

    // A flag that the calibration puts down to chance is no finding.
    private static IEnumerable<RowMark> Outliers(JudgedAnalysis part, int place) => part is InstrumentComparison several
        ? several.WildReadings.Select(wild =>
            new RowMark(place, wild.Row, wild.Id, $"wild reading on {string.Join(" or ", [wild.Instrument, .. wild.Rivals])}"))
        : ((part as AnalysisResult)?.Outliers?.Flagged ?? []).Where(sample => sample is { Confirmed: not false, OnCurve: false })
            .Select(
                sample => new RowMark(place, sample.Row, sample.Id, sample.Confirmed == true ? "outlier" : "possible outlier"));

    private static IEnumerable<RowMark> Unused(JudgedAnalysis part, int place) => (part.Checks?.All ?? [])
        .SelectMany(check => check.Samples ?? [])
        .Select(sample => new RowMark(
            place, sample.Row, sample.Id, sample.Unreadable is null
                ? "discordant: the methods contradict each other"
                : "cannot be read"));

    private static IEnumerable<RowMark> Outside(JudgedAnalysis part, int place) => (part.TotalError?.AllOutside() ?? [])
        .Select(one => new RowMark(
            place, one.Sample.Row, one.Sample.Id,
            $"outside the allowable total error{(one.Instrument is { } name ? $" on {name}" : "")}"));
}
