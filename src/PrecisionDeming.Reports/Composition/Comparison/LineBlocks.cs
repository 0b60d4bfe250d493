using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The answer of one analysis: the verdict, the line, and the bias at each decision level.</summary>
internal static class LineBlocks
{
    public static Banner NoAnswer(Notice failure) => new("No answer", failure.Message, Tone.Bad);

    /// <summary>The verdict, or why there is none.</summary>
    public static Banner Verdict(AnalysisResult analysis, Scope scope)
    {
        if (analysis.Failure is { } failure)
        {
            return NoAnswer(failure);
        }

        if (analysis.Verdict is not { } verdict)
        {
            string levels = $"decision levels ({scope.Host.Name(nameof(StudyDefinition.Levels))})";
            string limit = $"an allowable bias ({scope.Host.Name(nameof(StudyDefinition.AllowableBias))})";
            string missing = analysis.DecisionLevels.Count > 0 ? limit : analysis.AllowableBias is null ? $"{levels} and {limit}" : levels;
            return new("No verdict", $"A verdict needs {missing}.", Tone.Plain);
        }

        var deciding = analysis.DecisionLevels.Where(level => level.Verdict == verdict).ToList();
        string at = Names.WithUnit(Names.List(deciding.Select(level => Digits.Plain(level.Level))), analysis.Unit);
        string limits = $"the {Names.Limits(analysis.Confidence)} of the bias";
        string allowable = StudyFacts.Allowable(analysis) is { } size ? $"the allowable bias ({size})" : "the allowable bias";
        string detail = verdict switch
        {
            PrecisionDeming.Verdict.Acceptable => $"At {at}, {limits} lie wholly inside {allowable}.",
            PrecisionDeming.Verdict.Unacceptable => $"At {at}, {limits} lie wholly outside {allowable}.",
            _ when deciding.Exists(level => level.Bias.Lower is null || level.Bias.Upper is null) =>
                $"At {at}, the bias has no confidence limits to set against {allowable}.",
            _ => $"At {at}, {limits} lie partly inside and partly outside {allowable}.",
        };
        return new($"Verdict: {Names.Of(verdict)}", detail, Cells.ToneOf(verdict));
    }

    public static IEnumerable<Block> Line(AnalysisResult analysis)
    {
        if (analysis is not { Intercept: { } intercept, Slope: { } slope })
        {
            return [];
        }

        var constant = Cells.Intercept(intercept, analysis);
        var line = new Table(
            [
                Column.Text($"Y = {constant.Text} {(slope.Value < 0 ? '-' : '+')} {Cells.Of(slope).Text.TrimStart('-')} X"),
                Column.Estimate($"Estimate ({Names.Limits(analysis.Confidence)})"),
                Column.Number("Standard error"),
            ],
            [
                [new("Intercept"), constant, Cells.StandardError(intercept, Cells.Size(analysis))],
                [new("Slope"), Cells.Of(slope), Cells.StandardError(slope)],
            ]).WithoutEmptyColumns();
        return analysis.DecisionLevels.Count == 0 ? [line] : [line, Levels([analysis], null, _ => null)];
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
            Column.Estimate($"Bias ({limits})"), Column.Estimate("Bias, %"), Column.Number("Allowed"),
            Column.Text("Verdict"),
        ];
        var rows = analyses.SelectMany(analysis => analysis.DecisionLevels.Select(level => new[]
        {
            Cells.Text(label(analysis)), Cells.Plain(level.Level),
            alone ? Cells.Of(level.Predicted, beside: level.Level) : Cell.Empty,
            Cells.Of(level.Bias, beside: level.Level), Cells.Percent(level.PercentBias),
            level.Allowable is { } allowed ? new Cell($"±{Digits.Plain(allowed, 4)}", allowed) : Cell.Empty,
            Cells.Of(level.Verdict),
        }));
        return new Table(columns, rows.ToList()).WithoutEmptyColumns();
    }
}
