namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>What a report says about one patient's result. Every set of limits says what readings it is for.</summary>
internal static class AgreementBlocks
{
    /// <summary>The share within, with the digits that keep it on its own side of the share that is required.</summary>
    public static string Share(TotalErrorResult total) => Share(total.PercentWithin.Value, total.RequiredPercent);

    public static string Share(double share, double required) =>
        Digits.Plain(share, Math.Abs(share - required) < 0.1 || share > 99.9 ? 6 : 3);

    /// <summary>The limits of agreement and the concordance at each level. A terminal has room only for the limits.</summary>
    public static IEnumerable<Block> AtLevels(AnalysisResult analysis, Scope scope)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Number("Level"), ReportColumn.Text("Single Y - X, 95% limits of agreement"),
            ReportColumn.Text("Same side of the level"),
        ];
        var rows = analysis.DecisionLevels.Where(level => level.Agreement is not null).Select(ReportCell[] (level) =>
        [
            Cells.Plain(level.Level), new(Limits(level, analysis.Log)),
            Cells.Text(level.Concordance is { } counts
                ? $"{Digits.Count(counts.Both + counts.Neither)} of {Digits.Count(Total(counts), "sample")}"
                    + (counts.Censored > 0 ? $", {Digits.Count(counts.Censored)} with a < or >" : "")
                : null),
        ]).ToList();
        return rows.Count == 0 || (scope.Medium == Medium.Workbook) ? [] : [new ReportTable(columns, rows).WithoutEmptyColumns()];
    }

    /// <summary>The sentence on flat limits, which are given only where they hold across the range.</summary>
    public static string? Flat(AnalysisResult analysis)
    {
        if (analysis.Differences is not { } differences)
        {
            return null;
        }

        bool percent = differences.Even == "percent";
        if (differences.Even is null || (percent ? differences.Percent : differences.Absolute) is not { } flat)
        {
            return analysis.DecisionLevels.Count > 0 ? null
                : "The differences change across the range, so no one pair of limits of agreement holds: give decision levels "
                    + "to get the limits at each.";
        }

        SingleAgreement limits = (percent ? differences.Single?.Percent : differences.Single?.Absolute) ?? new(
            flat.LowerLimit, flat.UpperLimit);
        string Text(Estimate estimate) => percent ? Cells.Percent(estimate).Text + "%" : Cells.Of(estimate, 2, flat.Sd).Text;
        return $"Y - X averages {(percent ? Text(flat.Mean) : Captions.WithUnit(Text(flat.Mean), analysis.ScaleUnit))}; "
            + "for single "
            + $"readings its 95% limits of agreement are {Text(limits.LowerLimit)} and {Text(limits.UpperLimit)}.";
    }

    public static List<Block> Details(AnalysisResult analysis)
    {
        List<Block> blocks = [];
        if (analysis.TotalError is { } total)
        {
            blocks.Add(new Paragraph(
                $"Within the allowable total error: {Digits.Count(total.Within)} of {Digits.Count(total.N, "reading")} of Y, "
                + $"{Share(total)}% ({Captions.Limits(analysis.Confidence)} "
                + $"{Digits.Fixed(total.PercentWithin.Lower ?? 0, 1)}% to "
                + $"{Digits.Fixed(total.PercentWithin.Upper ?? 100, 1)}%)."
                + (total.N > analysis.N ? " Each reading of Y is judged against the mean of X." : "")));
        }

        return [.. blocks, .. Concordance(analysis), .. Differences(analysis)];
    }

    private static int Total(ConcordanceResult counts) => counts.Both + counts.OnlyX + counts.OnlyY + counts.Neither;

    private static string Limits(LevelResult level, bool inLogs)
    {
        var (lower, upper) = level.Agreement ?? new(0, 0);
        var digits = Digits.For(Math.Max(Math.Abs(lower), Math.Abs(upper)), 3).Beside(level.Position);
        string Percent(double limit) =>
            Digits.Fixed(100 * limit / Math.Abs(level.Level), upper - lower < 0.2 * Math.Abs(level.Level) ? 1 : 0);
        return $"{digits.Format(lower)} to {digits.Format(upper)}"
            + (inLogs ? $" (ratio {Captions.Ratio(lower)} to {Captions.Ratio(upper)})"
                : level.Level == 0 ? ""
                : $" ({Percent(lower)}% to {Percent(upper)}%)");
    }

    private static IEnumerable<Block> Concordance(AnalysisResult analysis)
    {
        var levels = analysis.DecisionLevels.Where(level => level.Concordance is not null).ToList();
        string limits = Captions.Limits(analysis.Confidence);
        ReportColumn[] columns =
        [
            ReportColumn.Number("Level"), ReportColumn.Number("Both"),
            ReportColumn.Number("Only X"), ReportColumn.Number("Only Y"),
            ReportColumn.Number("Neither"),
            ReportColumn.Estimate($"Positive agreement, % ({limits})"),
            ReportColumn.Estimate($"Negative agreement, % ({limits})"),
        ];
        var rows = levels.Select(level => (level.Level, Counts: level.Concordance!)).Select(ReportCell[] (at) =>
        [
            Cells.Plain(at.Level), Cells.Whole(at.Counts.Both), Cells.Whole(at.Counts.OnlyX), Cells.Whole(at.Counts.OnlyY),
            Cells.Whole(at.Counts.Neither), Cells.Share(at.Counts.PositiveAgreement), Cells.Share(at.Counts.NegativeAgreement),
        ]).ToList();
        string censored = levels.Exists(level => level.Concordance?.Censored > 0)
            ? " A result such as <3 counts where its side of the level is certain."
            : "";
        return rows.Count == 0 ? [] :
        [
            new ReportTable(columns, rows) { Caption = "Samples at or above each level" },
            new Paragraph($"Agreement takes X as the standard.{censored}", Tone.Note),
        ];
    }

    private static IEnumerable<Block> Differences(AnalysisResult analysis)
    {
        if (analysis.Differences is not { Absolute: var absolute, Percent: var percent, Single: var single } differences)
        {
            return [];
        }

        string limits = Captions.Limits(analysis.Confidence), of = single is null ? "single readings" : "means of replicates";
        ReportColumn[] columns =
        [
            ReportColumn.Text(""), ReportColumn.Estimate($"{Captions.Titled("Y - X", analysis.ScaleUnit)} ({limits})"),
            ReportColumn.Estimate($"% of the pair's mean ({limits})"),
        ];
        ReportCell[] Row(string name, Estimate plain, Estimate? relative) =>
            [new(name), Cells.Of(plain, 2, absolute.Sd), Cells.Percent(relative)];
        ReportCell[][] singles = single is null ? [] :
        [
            Row("Lower limit, single readings", single.Absolute.LowerLimit, single.Percent?.LowerLimit),
            Row("Upper limit, single readings", single.Absolute.UpperLimit, single.Percent?.UpperLimit),
        ];
        ReportCell[][] rows =
        [
            Row("Mean", absolute.Mean, percent?.Mean), .. singles,
            Row($"Lower limit, {of}", absolute.LowerLimit, percent?.LowerLimit),
            Row($"Upper limit, {of}", absolute.UpperLimit, percent?.UpperLimit),
            [new("Median"), Cells.Significant(absolute.Median, beside: absolute.Sd), Cells.Significant(percent?.Median)],
            [new("SD"), Cells.Significant(absolute.Sd), Cells.Significant(percent?.Sd)],
        ];
        string note = differences.Even switch
        {
            "absolute" => "The scatter is even in the unit of the results, so those limits hold across the range.",
            "percent" => "The scatter is even in percent, so only those limits hold across the range.",
            _ => "The differences change across the range, so these flat limits are too wide in one part and too narrow in "
                + "another. Use the limits at the decision levels.",
        };
        return
        [
            new ReportTable(columns, rows) { Caption = "Flat 95% limits of agreement" }.WithoutEmptyColumns(),
            new Paragraph(note, Tone.Note),
        ];
    }
}
