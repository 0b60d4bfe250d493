using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The answer of one analysis: the line, and the bias at each decision level.</summary>
internal static class LineBlocks
{
    public static IEnumerable<Block> Line(AnalysisResult analysis)
    {
        Block[] levels = analysis.DecisionLevels.Count == 0 ? [] : [Levels([analysis], null, _ => null)];
        if (analysis is not { Intercept: { } intercept, Slope: { } slope })
        {
            return levels;
        }

        var constant = Cells.Intercept(intercept, analysis);
        string log = analysis.Log ? "log10 " : "";
        var line = new Table(
            [
                Column.Text(
                    $"{log}Y = {constant.Text} {(slope.Value < 0 ? '-' : '+')} {Cells.Of(slope).Text.TrimStart('-')} {log}X"),
                Column.Estimate($"Estimate ({Names.Limits(analysis.Confidence)})"),
                Column.Number("Standard error"),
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
    public static Table Levels(IReadOnlyList<AnalysisResult> analyses, string? heading, Func<AnalysisResult, string?> label)
    {
        bool alone = heading is null;
        string limits = Names.Limits(analyses[0].Confidence);
        Column[] columns =
        [
            Column.Text(heading ?? ""), Column.Number("Level"), Column.Estimate("Predicted Y"),
            Column.Estimate($"{(analyses.All(each => each.Log) ? "Bias, log10" : "Bias")} ({limits})"),
            Column.Estimate("Bias, %"),
            Column.Estimate("Ratio Y/X"), Column.Number("Allowed"),
            Column.Text("Verdict"),
        ];
        var rows = analyses.SelectMany(analysis => analysis.DecisionLevels.Select(level => new[]
        {
            Cells.Text(label(analysis)), Cells.Plain(level.Level),
            alone && !analysis.Log ? Cells.Of(level.Predicted, beside: level.Level) : Cell.Empty,
            Cells.Of(level.Bias, beside: level.Position), analysis.Log ? Cell.Empty : Cells.Percent(level.PercentBias),
            Cells.Of(level.Ratio, 2),
            level.Allowable is { } allowed ? new Cell($"±{Digits.Plain(allowed, 4)}", allowed) : Cell.Empty,
            Cells.Of(level.Verdict, analysis.Passes),
        }));
        return new Table(columns, rows.ToList()).WithoutEmptyColumns();
    }
}
