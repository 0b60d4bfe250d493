namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>Each check of the verdict in full, with the bias that its view of the data gives.</summary>
internal static class CheckBlocks
{
    public static List<Block> Of(AnalysisResult analysis)
    {
        IEnumerable<CheckResult> checks = analysis.Checks?.All ?? [];
        ReportColumn[] columns =
        [
            ReportColumn.Text("View"), ReportColumn.Number("Level"),
            ReportColumn.Estimate($"Bias ({Captions.Limits(analysis.Confidence)})"),
            ReportColumn.Text("Verdict in this view"),
        ];
        var rows = checks.SelectMany(check => check.DecisionLevels.Select(ReportCell[] (view, i) =>
        [
            Cells.Text(i == 0 ? Captions.Capitalised(check.View ?? "in this view") : null), Cells.Plain(view.Level),
            Cells.Of(view.Bias, beside: analysis.DecisionLevels[i].Position), Cells.Of(view.Verdict),
        ])).ToList();
        return rows.Count == 0
            ? [.. Messages(analysis)]
            : [.. Messages(analysis), new ReportTable(columns, rows) { IsListing = true }.WithoutEmptyColumns()];
    }

    public static Block[] Messages(JudgedAnalysis part) => Bullets.IfAny(
        (part.Checks?.All ?? []).Select(check => new Paragraph(check.Message, check.Holds == false ? Tone.Caution : Tone.Plain)));
}
