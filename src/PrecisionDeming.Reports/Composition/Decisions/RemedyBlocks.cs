namespace PrecisionDeming.Reports.Composition.Decisions;

/// <summary>What a laboratory can do when the methods differ: carry its cut-offs over, or correct the results.</summary>
internal static class RemedyBlocks
{
    private const string Opening = "What the laboratory can do:";

    /// <summary>Empty unless the methods differ, or a reference interval was given.</summary>
    public static Block[] Of(AnalysisResult analysis)
    {
        if (analysis is not { Failure: null, IsDraft: false })
        {
            return [];
        }

        bool differ = Differ(analysis);
        Block[] table = Equivalents(analysis, differ);
        return differ && Correction(analysis, followsTable: table is not []) is { } advice
            ? [.. table, new Paragraph(advice)]
            : table;
    }

    /// <summary>Rows for the table of technical figures.</summary>
    public static IEnumerable<ReportCell[]> Figures(AnalysisResult analysis) =>
    [
        [new("Lin's concordance correlation"), Concordance(analysis.ConcordanceCorrelation)],
        [new("Correction of Y, intercept"), Cells.Significant(analysis.Correction?.Intercept, 5)],
        [new("Correction of Y, slope"), Cells.Significant(analysis.Correction?.Slope, 5)],
    ];

    private static ReportCell Concordance(Estimate? value) => Cells.Fixed(value?.Value, 4) with
    {
        Limits = value is { Lower: { } lower, Upper: { } upper } ? $"({Digits.Fixed(lower, 4)}, {Digits.Fixed(upper, 4)})" : null,
    };

    /// <summary>
    /// One correction is no remedy for groups that differ, or for samples in which the methods contradict each other.
    /// </summary>
    private static bool Differ(AnalysisResult analysis) =>
        (analysis.Verdict == Verdict.Unacceptable || analysis.TotalError?.Verdict == Verdict.Unacceptable)
        && !analysis.FailedChecks.Any(check => check.Group is not null || check.Samples is not null);

    private static Block[] Equivalents(AnalysisResult analysis, bool withLevels)
    {
        static ReportCell[] Row(string what, double x, Estimate? y) =>
            [new(what), Cells.Plain(x), Cells.Of(y, mostErrorDigits: 2)];
        List<ReportCell[]> rows =
            [.. analysis.DecisionLevels.Where(_ => withLevels).Select(
                level => Row("Decision level", level.Level, level.Equivalent))];
        if (analysis.ReferenceInterval is var (given, lower, upper))
        {
            rows.AddRange([Row("Lower reference limit", given.Min, lower), Row("Upper reference limit", given.Max, upper)]);
        }

        ReportColumn[] columns =
        [
            ReportColumn.Text("Cut-off"), ReportColumn.Number(Captions.Titled("On X", analysis.Unit)),
            ReportColumn.Estimate($"Equivalent on Y ({Captions.Limits(analysis.Confidence)})"),
        ];
        string caption = (withLevels ? $"{Opening} give Y cut-offs of its own" : "The reference interval, carried over to Y")
            + (analysis.IsConvertedByCurve ? " (from a curve, as the relation bends)" : "");
        return rows.Count == 0 ? [] : [new ReportTable(columns, rows) { Caption = caption, IsListing = true }];
    }

    private static string? Correction(AnalysisResult analysis, bool followsTable)
    {
        if (analysis.Correction is not var (intercept, slope, total))
        {
            return analysis.IsConvertedByCurve ? "The relation bends, so no straight correction can put Y on X's scale." : null;
        }

        // As many digits of the intercept as five of the largest result, since the two terms may nearly cancel.
        string scale = analysis.Log ? "log10 " : "", size = Digits.For(Cells.Size(analysis), 5).Format(Math.Abs(intercept));
        string formula = (slope == 1 ? $"{scale}Y" : $"{Digits.Significant(slope, 5)} × {scale}Y")
            + (intercept == 0 ? "" : $" {(intercept < 0 ? "−" : "+")} {size}");
        string offer = $"{(followsTable ? "Or" : Opening)} correct the new method's results. {formula} gives {scale}X.";
        string share = $"{Digits.Count(total?.Within ?? 0)} of {Digits.Count(total?.N ?? 0, "result")}";
        return total?.Verdict switch
        {
            null => $"{offer} Confirm it on new samples before use.",
            Verdict.Acceptable => $"{offer} Corrected, {share} would lie within the allowable total error, which is enough. "
                + "Confirm that on new samples before use.",
            _ => $"A correction would not be enough. Corrected to {formula}, only {share} would lie within the allowable "
                + "total error.",
        };
    }
}
