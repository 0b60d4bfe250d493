namespace PrecisionDeming.Reports.Composition;

/// <summary>A simulated assay's departures from the model, and how often its whole analysis came out each way.</summary>
internal static class RateBlocks
{
    public static IEnumerable<Fact> Assay(ScenarioResult scenario)
    {
        if (scenario.Assay is not { } assay)
        {
            return [];
        }

        string?[] parts =
        [
            assay.Step == 0 ? null : $"results rounded to {Digits.Plain(assay.Step)}",
            assay.BendPercent == 0 ? null : $"Y {Digits.Plain(assay.BendPercent)}% low at the top",
            assay.HumpPercent == 0 ? null : $"Y {Digits.Plain(assay.HumpPercent)}% high in the middle",
            assay.Days == 0 ? null
                : $"{Digits.Count(assay.Days, "day")} with a CV of {Digits.Plain(assay.DayCvPercent)}% between them, "
                    + $"{(assay.RunsNamed ? "" : "not ")}named as runs",
        ];
        return [new("Assay", string.Join("; ", parts.OfType<string>()))];
    }

    public static IEnumerable<Block> Of(ScenarioResult scenario)
    {
        var methods = scenario.Methods.Where(method => method.Rates is not null).ToList();
        ReportCell[] Row(string name, Func<AnalysisRates, double?> rate) =>
            [new(name), .. methods.Select(method => Cells.Fixed(rate(method.Rates!), 1))];
        ReportCell[][] rows =
        [
            Row("Acceptable by the limits alone", rates => rates.LineAcceptable),
            Row("Acceptable", rates => rates.Acceptable),
            Row("Acceptable and robust", rates => rates.AcceptableAndRobust),
            Row("Found to bend", rates => rates.Curved),
            Row("Residuals found not normal", rates => rates.NotNormal),
            Row("An outlier is believed", rates => rates.Outlier),
            Row("Warned of rounding", rates => rates.RoundingWarning),
            Row("Widest limits over λ hold the truth (worst level)", rates => rates.CoveredOverLambda),
            Row("Differences within the limits of agreement (worst level)", rates => rates.WithinAgreement),
            Row("No answer", rates => 100.0 * rates.Failures / scenario.Runs),
        ];
        return methods.Count == 0 ? [] :
        [
            new ReportTable(
                [ReportColumn.Text("The whole analysis, %"), .. methods.Select(method => ReportColumn.Number(method.Method))],
                Array.FindAll(rows, row => row.Skip(1).Any(cell => cell.Number is not null))),
        ];
    }
}
