using PrecisionDeming.Reports.Composition.Decisions;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The tables for a statistician: technical figures and per-sample values.</summary>
internal static class DetailBlocks
{
    public static Section Technical(AnalysisResult analysis, bool withTrace)
    {
        var (profile, residuals) = (analysis.Profile, analysis.Residuals);
        string fittedTo = residuals?.ScaledSd is null ? "Residual profile" : "Profile of the scaled residuals";
        ReportCell[][] rows =
        [
            [new("Pearson correlation"), Cells.Fixed(analysis.Pearson, 4)],
            [new("Spearman correlation"), Cells.Fixed(analysis.Spearman, 4)],
            .. RemedyBlocks.Figures(analysis),
            [new("Covariance of intercept and slope"), Cells.Significant(analysis.Covariance, 4)],
            [new("P for intercept 0 and slope 1"), Cells.P(analysis.IdentityP)],
            [new("Profile of Y, σ by maximum likelihood"), Cells.Significant(profile?.Likelihood.Sigma, 4)],
            [new("Profile of Y, κ by maximum likelihood"), Cells.Significant(profile?.Likelihood.Kappa, 4)],
            [new("Profile of Y, σ corrected (times √2)"), Cells.Significant(profile?.Corrected?.Sigma, 4)],
            [new("Profile of Y, κ corrected (times √2)"), Cells.Significant(profile?.Corrected?.Kappa, 4)],
            [new("-2 log likelihood"), Cells.Fixed(profile?.Likelihood.Minus2LogLikelihood, 3)],
            [new("SD of the scaled residuals"), Cells.Significant(residuals?.ScaledSd?.Value, 4)],
            [new($"{fittedTo}, σ"), Cells.Significant(residuals?.Profile.Sigma, 4)],
            [new($"{fittedTo}, κ"), Cells.Significant(residuals?.Profile.Kappa, 4)],
            [new("P for constant SD"), Cells.P(residuals?.Profile.ConstantSdP)],
            [new("P for constant CV"), Cells.P(residuals?.Profile.ConstantCvP)],
            [new("P for normality, Shapiro-Wilk"), Cells.P(residuals?.ShapiroWilkP)],
            [new("P for normality, QQr"), Cells.P(residuals?.QqrP)],
            [new("P for straightness"), Cells.P(analysis.Checks?.Straightness?.P)],
            [new("P for linearity, quadratic term"), Cells.P(residuals?.CurvatureP)],
            [new("P for linearity, CUSUM"), Cells.P(residuals?.CusumP)],
            [new("Bootstrap resamples"), Cells.Whole(analysis.Bootstrap?.Resamples)],
            [new("Bootstrap resamples that failed"), Cells.Whole(analysis.Bootstrap?.Failed)],
            [new("Seed"), Cells.Whole(analysis.Seed)],
        ];
        var figures = new ReportTable(
            [ReportColumn.Text("Quantity"), ReportColumn.Number("Value")], Array.FindAll(rows, row => row[1].Number is not null));
        return new("Technical figures",
            [figures with { IsListing = true }, .. OutlierBlocks.Trace(withTrace ? analysis.Outliers : null)]);
    }

    /// <summary>
    /// A page lists what a laboratory reads, and leaves the rest to an appendix. A terminal lists what was asked for.
    /// </summary>
    public static IEnumerable<Section> Samples(AnalysisResult analysis, Scope scope)
    {
        if (!scope.Samples || analysis.SampleValues is not { Row.Count: > 0 } samples)
        {
            yield break;
        }

        if (scope.Medium == Medium.Page || samples.Residual is null || samples.ErrorIndex is not null)
        {
            string[] keys =
                ["x", "y", "difference", samples.PercentOfX is null ? "percentDifference" : "percentOfX", "errorIndex"];
            string note = samples.ErrorIndex is not null
                ? "The error index is Y - X over the allowable total error: beyond ±1 is outside."
                : "The percentage is of the mean of X and Y.";
            List<Block> blocks = Listing(analysis, samples, keys.Select(SampleColumn.Named), scope);
            yield return new(
                analysis.Log ? "Data, in log10" : "Data",
                samples.PercentDifference is null && samples.ErrorIndex is null
                    ? blocks
                    : [.. blocks, new Paragraph(note, Tone.Note)]);
        }

        if (samples.Residual is not null && (scope.Medium != Medium.Page || scope.Appendix))
        {
            const string Note = "The true value is estimated on X's scale. The residual is Y less the line at X; the left-out " +
                "residual uses the line fitted without that sample. Influence is how far the sample moves an estimate, in " +
                "standard errors.";
            yield return new(
                scope.IsFile ? "Appendix: residuals and influence" : "Residuals and influence",
                [
                    .. Listing(analysis, samples, SampleColumn.All.Where(column => column.Printed), scope),
                    new Paragraph(Note, Tone.Note),
                    .. OutlierBlocks.Trace(scope.IsFile ? analysis.Outliers : null),
                ]);
        }
    }

    private static List<Block> Listing(
        AnalysisResult analysis, SampleValues samples, IEnumerable<SampleColumn> wanted, Scope scope)
    {
        var shown = wanted.Where(column => column.Values(samples) is not null).ToList();
        var cells = shown.ConvertAll(column => CellMaker(column.Scale, column.Values(samples)!, Cells.Size(analysis)));
        var marks = analysis.Marks();
        var rows = Enumerable.Range(0, samples.Row.Count).Select(ReportCell[] (i) =>
        [
            Cells.Whole(samples.Row[i]), Cells.Text(samples.Id[i]), .. cells.Select(cell => cell(i)),
            Cells.Text(marks.GetValueOrDefault(samples.Row[i]), Tone.Caution),
        ]);
        ReportColumn[] columns =
        [
            ReportColumn.Number("Row"), ReportColumn.Text("Sample"),
            .. shown.Select(column => ReportColumn.Number(column.Heading)),
            ReportColumn.Text("Mark"),
        ];
        return RunSections.Capped(new ReportTable(columns, rows) { IsListing = true }, samples.Row.Count, scope.DataRows, scope);
    }

    /// <summary>By row, what a reader must know of a sample: that it is outside the allowable error, or an outlier.</summary>
    public static Dictionary<int, string> Marks(this AnalysisResult analysis)
    {
        var marks = (analysis.TotalError?.Outside ?? []).ToDictionary(sample => sample.Row, _ => "outside");
        foreach (FlaggedResult sample in analysis.Outliers?.Flagged.Where(OutlierBlocks.IsFinding) ?? [])
        {
            string mark = sample.Confirmed == true ? "outlier" : "suspect";
            marks[sample.Row] = marks.TryGetValue(sample.Row, out string? other) ? $"{other}, {mark}" : mark;
        }

        return marks;
    }

    private static Func<int, ReportCell> CellMaker(SampleScale scale, IReadOnlyList<double> values, double size)
    {
        if (scale != SampleScale.Concentration)
        {
            return scale == SampleScale.Reading
                ? i => Cells.Plain(values[i])
                : i => Cells.Fixed(values[i], scale == SampleScale.Percent ? 1 : 2);
        }

        // One rounding for the column, set by a typical value, keeps the points in line.
        var sizes = values.Take(1000).Select(Math.Abs).Order().ToList();
        var digits = Digits.For(sizes[sizes.Count / 2] is > 0 and var median ? median : sizes[^1], 3).Beside(size);
        digits = digits with { Decimals = digits.Decimals + 1 };
        return i => new(digits.Format(values[i]), values[i]);
    }
}
