using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>Each check of the verdict in full, with the bias that its view of the data gives.</summary>
internal static class CheckBlocks
{
    public static List<Block> Of(AnalysisResult analysis)
    {
        IReadOnlyList<CheckResult> checks = analysis.Checks?.All ?? [];
        ReportColumn[] columns =
        [
            ReportColumn.Text("View"), ReportColumn.Number("Level"), ReportColumn.Estimate($"Bias ({Captions.Limits(analysis.Confidence)})"),
            ReportColumn.Text("Verdict in this view"),
        ];
        var rows = checks.SelectMany(check => check.DecisionLevels.Select(ReportCell[] (view, i) =>
        [
            Cells.Text(i == 0 ? ViewOf(check.Name, analysis) : null), Cells.Plain(view.Level),
            Cells.Of(view.Bias, beside: analysis.DecisionLevels[i].Position), Cells.Of(view.Verdict),
        ])).ToList();
        return rows.Count == 0
            ? [.. Messages(analysis)]
            : [.. Messages(analysis), new ReportTable(columns, rows) { IsListing = true }.WithoutEmptyColumns()];
    }

    public static Block[] Messages(IHasVerdict part) => Bullets.IfAny(
        (part.Checks?.All ?? []).Select(check => new Paragraph(check.Message, check.Holds == false ? Tone.Caution : Tone.Plain)));

    private static string ViewOf(string check, AnalysisResult analysis) => check switch
    {
        "straightness" => analysis.Described.HasLine ? "A flexible curve" : "A sloping line",
        "ties" => "Weighted Deming",
        "lambda" => "Widest limits over λ",
        "outliers" => "Without the outliers",
        "exclusions" => "With the excluded samples",
        _ => "Allowing for runs",
    };
}
