using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The tables for a statistician: differences, technical figures and per-sample values.</summary>
internal static class DetailBlocks
{
    public static IEnumerable<Block> Differences(AnalysisResult analysis)
    {
        if (analysis.Differences is not { Absolute: var absolute, Percent: var percent })
        {
            return [];
        }

        string limits = Names.Limits(analysis.Confidence);
        Column[] columns =
        [
            Column.Text(""), Column.Estimate($"{Names.Titled("Y - X", analysis.Unit)} ({limits})"),
            Column.Estimate($"% of the pair's mean ({limits})"),
        ];
        Cell[][] rows =
        [
            [new("Mean"), Cells.Of(absolute.Mean, 2, absolute.Sd), Cells.Percent(percent?.Mean)],
            [
                new("Lower 95% limit of agreement"), Cells.Of(absolute.LowerLimit, 2, absolute.Sd),
                Cells.Percent(percent?.LowerLimit),
            ],
            [
                new("Upper 95% limit of agreement"), Cells.Of(absolute.UpperLimit, 2, absolute.Sd),
                Cells.Percent(percent?.UpperLimit),
            ],
            [new("Median"), Cells.Significant(absolute.Median, beside: absolute.Sd), Cells.Significant(percent?.Median)],
            [new("SD"), Cells.Significant(absolute.Sd), Cells.Significant(percent?.Sd)],
        ];
        return [new Table(columns, rows).WithoutEmptyColumns()];
    }

    public static Section Technical(AnalysisResult analysis)
    {
        var (profile, residuals) = (analysis.Profile, analysis.Residuals);
        string fittedTo = residuals?.ScaledSd is null ? "Residual profile" : "Profile of the scaled residuals";
        Cell[][] rows =
        [
            [new("Pearson correlation"), Cells.Fixed(analysis.Pearson, 4)],
            [new("Spearman correlation"), Cells.Fixed(analysis.Spearman, 4)],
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
            [new("P for linearity, curvature"), Cells.P(residuals?.CurvatureP)],
            [new("P for linearity, CUSUM"), Cells.P(residuals?.CusumP)],
            [new("Bootstrap resamples"), Cells.Whole(analysis.Bootstrap?.Resamples)],
            [new("Bootstrap resamples that failed"), Cells.Whole(analysis.Bootstrap?.Failed)],
            [new("Seed"), Cells.Whole(analysis.Seed)],
        ];
        var figures = new Table(
            [Column.Text("Quantity"), Column.Number("Value")], Array.FindAll(rows, row => row[1].Number is not null));
        return new("Technical figures", [figures with { IsListing = true }, .. OutlierBlocks.Trace(analysis.Outliers)]);
    }

    public static Section Data(AnalysisResult analysis, Scope scope)
    {
        if (!scope.Samples || analysis.SampleValues is not { Row.Count: > 0 } samples)
        {
            return new(null, []);
        }

        var shown = SampleColumn.All.Where(column => column.Printed && column.Values(samples) is not null).ToList();
        var cells = shown.ConvertAll(column => CellMaker(column.Scale, column.Values(samples)!, Cells.Size(analysis)));
        var flags = OutlierBlocks.StatusByRow(analysis);
        var rows = Enumerable.Range(0, samples.Row.Count).Select(Cell[] (i) =>
        [
            Cells.Whole(samples.Row[i]), Cells.Text(samples.Id[i]), .. cells.Select(cell => cell(i)),
            Cells.Text(flags.GetValueOrDefault(samples.Row[i]), Tone.Caution),
        ]);
        Column[] columns =
            [
                Column.Number("Row"), Column.Text("Sample"),
                .. shown.Select(column => Column.Number(column.Heading)), Column.Text("Outlier"),
            ];
        var blocks = RunSections.Capped(new Table(columns, rows) { IsListing = true }, samples.Row.Count, scope.DataRows, scope);
        if (samples.Residual is not null)
        {
            blocks.Add(new Paragraph(
                "The true value is estimated on X's scale. The residual is Y less the line at X; the left-out residual " +
                "uses the line fitted without that sample. Influence is how far the sample moves an estimate, in " +
                "standard errors.",
                Tone.Note));
        }

        return new("Data", blocks);
    }

    private static Func<int, Cell> CellMaker(SampleScale scale, IReadOnlyList<double> values, double size)
    {
        if (scale != SampleScale.Concentration)
        {
            return scale == SampleScale.Reading ? i => Cells.Plain(values[i]) : i => Cells.Fixed(values[i], 2);
        }

        // One rounding for the column, set by a typical value, keeps the points in line.
        var sizes = values.Take(1000).Select(Math.Abs).Order().ToList();
        var digits = Digits.For(sizes[sizes.Count / 2] is > 0 and var median ? median : sizes[^1], 3).Beside(size);
        digits = digits with { Decimals = digits.Decimals + 1 };
        return i => new(digits.Format(values[i]), values[i]);
    }
}
