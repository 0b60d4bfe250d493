namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The answer of one analysis: the line, and the bias at each decision level.</summary>
internal static class LineBlocks
{
    /// <summary>The heading of the line's bias, beside that of a curve.</summary>
    public const string ByLine = "By a straight line";

    public static IEnumerable<Block> Line(AnalysisResult analysis)
    {
        Block[] levels = analysis.DecisionLevels.Count == 0 ? [] : [Levels([analysis], null, _ => null)];
        if (analysis is not { Intercept: { } intercept, Slope: { } slope })
        {
            return levels;
        }

        var constant = Cells.Intercept(intercept, analysis);
        string log = analysis.Log ? "log10 " : "";
        var line = new ReportTable(
            [
                ReportColumn.Text(
                    $"{log}Y = {constant.Text} {(slope.Value < 0 ? '-' : '+')} {Cells.Of(slope).Text.TrimStart('-')} {log}X"),
                ReportColumn.Estimate($"Estimate ({Captions.Limits(analysis.Confidence)})"),
                ReportColumn.Number("Standard error"),
            ],
            [
                [new("Intercept"), constant, Cells.StandardError(intercept, Cells.Size(analysis))],
                [new("Slope"), Cells.Of(slope), Cells.StandardError(slope)],
            ]).WithoutEmptyColumns();
        return [line, .. levels];
    }

    /// <summary>
    /// The decision levels of one or more analyses, each row headed by <paramref name="label"/> if it gives a text.
    /// </summary>
    public static ReportTable Levels(IReadOnlyList<AnalysisResult> analyses, string? heading, Func<AnalysisResult, string?> label)
    {
        bool alone = heading is null;
        string limits = Captions.Limits(analyses[0].Confidence);
        ReportColumn[] columns =
        [
            ReportColumn.Text(heading ?? ""), ReportColumn.Number("Level"), ReportColumn.Estimate("Predicted Y"),
            ReportColumn.Estimate($"{(analyses.All(each => each.Log) ? "Bias, log10" : "Bias")} ({limits})"),
            ReportColumn.Estimate("Bias, %"),
            ReportColumn.Estimate("Ratio Y/X"), ReportColumn.Number(ByLine), ReportColumn.Number("Allowed"),
            ReportColumn.Text("Verdict"),
        ];
        var rows = analyses.SelectMany(analysis => analysis.DecisionLevels.Select(level => new[]
        {
            Cells.Text(label(analysis)), Cells.Plain(level.Level),
            alone && !analysis.Log && !analysis.IsLocal ? Cells.Of(level.Predicted, beside: level.Level) : ReportCell.Empty,
            Cells.Of(level.JudgedBias, beside: level.Position), analysis.Log
                ? ReportCell.Empty
                : Cells.Percent(level.JudgedPercentBias),
            Cells.Of(level.Judged.Ratio, 2),
            Cells.Of(analysis.IsLocal ? level.Bias : null, beside: level.Position) with { Limits = null, Estimate = null },
            Cells.Allowed(level.Allowable),
            Cells.Of(level.Verdict, analysis.Standing),
        }));
        return new ReportTable(columns, rows.ToList()).WithoutEmptyColumns();
    }
}
