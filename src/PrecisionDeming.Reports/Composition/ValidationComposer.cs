namespace PrecisionDeming.Reports.Composition;

/// <summary>The report of <c>validate</c>: expected, found and tolerance for every check.</summary>
internal static class ValidationComposer
{
    private const int Figures = 10;

    public static Draft Compose(ValidationResult result, Scope scope)
    {
        int checks = result.Cases.Sum(@case => @case.Checks.Count);
        int failed = result.Cases.Sum(@case => @case.Checks.Count(check => !check.Passed));
        string total = $"{Digits.Count(checks, "check")} in {Digits.Count(result.Cases.Count, "case")}";
        var verdict = result.Passed
            ? new Banner("Passed", $"Every value is within its tolerance: {total}.", Tone.Good)
            : new Banner(
                "Failed",
                $"{Digits.Count(failed)} of {total} missed the reference value. Do not rely on this installation.", Tone.Bad);
        var facts = new Facts(
        [
            .. RunSections.Opening(result.Run, []),
            new("Program", $"deming {result.Run.Version}"),
            .. result.Environment.Select(setting => new Fact(setting.Name, setting.Value)),
        ]);
        var cases = result.Cases.Select(Case);

        // On a terminal the last lines are the ones in view.
        return new(
            "Validation of this installation",
            scope.IsFile ? [new(null, [verdict, facts]), .. cases] : [new(null, [facts]), .. cases, new(null, [verdict])]);
    }

    public static string Outcome(ValidationCheck check) => check.Passed ? "passed" : "FAILED";

    private static Section Case(ValidationCase @case)
    {
        ReportColumn[] columns =
            [
                ReportColumn.Text("Quantity"), ReportColumn.Number("Expected"), ReportColumn.Number("Found"),
                ReportColumn.Number("Tolerance"), ReportColumn.Text("Result"),
            ];
        var rows = @case.Checks.Select(check => new[]
        {
            new ReportCell(check.Quantity), Cells.Plain(check.Expected, Figures),
            check.Found is null ? Cells.NoAnswer : Cells.Plain(check.Found, Figures), Cells.Plain(check.Tolerance, 3),
            Cells.Text(Outcome(check), check.Passed ? Tone.Good : Tone.Bad),
        });
        return new(@case.Name, [new ReportTable(columns, rows), new Paragraph($"Reference: {@case.Reference}", Tone.Note)]);
    }
}
