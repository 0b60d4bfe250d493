using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition;

/// <summary>The report of <c>plan</c>.</summary>
internal static class PlanComposer
{
    public static Draft Compose(PlanResult result, Scope scope)
    {
        var answer = result switch
        {
            { Failure: { } failure } => Conclusion.NoAnswer(failure),
            { RobustN: { } enough, RobustChecks: [var least, ..] } => new Banner(
                $"The study needs {Digits.Count(enough, "sample")}",
                $"The goal is {result.Goal}, with a verdict that is also robust." + (least.N == enough ? "" : $" {Alone(least)}"),
                Tone.Plain),
            { RobustChecks: [var least, ..] tried } => new Banner(
                $"No study of up to {Digits.Count(tried[^1].N, "sample")} is likely enough to be robust",
                $"The goal is {result.Goal}. {Alone(least)} Of those with {Digits.Count(tried[^1].N)}, "
                    + $"{Digits.Fixed(tried[^1].RobustChance, 0)}% are.",
                Tone.Caution),
            { N: { } n } => new Banner($"The study needs {Digits.Count(n, "sample")}", $"The goal is {result.Goal}.", Tone.Plain),
            _ => new Banner(
                "No answer", $"No study of up to {Digits.Count(result.MaxN, "sample")} reaches {result.Goal}.", Tone.Bad),
        };
        var facts = RunSections.Opening(result.Run, []);
        facts.Add(new("Method", $"{Captions.Method(result.Method)}; {Captions.Limits(result.Confidence)}"));
        return new(
            "Study plan",
            [
                new(null, [answer, new Facts(facts), .. RunSections.Warnings(result.Warnings, scope)]),
                new("Assumptions", Bullets.IfAny(result.Assumptions.Select(text => new Paragraph(text)))),
                new("Check by full simulation", result.Checks.Count == 0 ? [] : [Checks(result), .. Robustness(result)]),
                RunSections.Excluded(result.Excluded, scope),
            ]);
    }

    private static string Alone(PlanRobustness least) =>
        $"{Digits.Count(least.N)} samples are enough for the limits alone, but only "
            + $"{Digits.Fixed(least.RobustChance, 0)}% of such "
        + "studies are also robust.";

    private static Block[] Robustness(PlanResult result) => result.RobustChecks.Count == 0 ? [] :
    [
        new ReportTable(
            [ReportColumn.Number("Samples"), ReportColumn.Number("Acceptable and robust, %")],
            [.. result.RobustChecks.Select(check => new[] { Cells.Whole(check.N), Cells.Fixed(check.RobustChance, 1) })]),
    ];

    private static ReportTable Checks(PlanResult result)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Number("Samples"), ReportColumn.Number("Level"),
            ReportColumn.Number("Mean half-width"), ReportColumn.Number("9 in 10 under"),
            ReportColumn.Number("Acceptable at all levels, %"), ReportColumn.Number("Studies"), ReportColumn.Number("Failed"),
        ];
        var rows = result.Checks.SelectMany(check => check.Levels.DefaultIfEmpty().Select(level => new[]
        {
            Cells.Whole(check.N), Cells.Plain(level?.Level), Cells.Significant(level?.HalfWidth),
            Cells.Significant(level?.HalfWidth90),
            Cells.Fixed(check.AcceptableChance, 1), Cells.Whole(check.Runs), Cells.Whole(check.Failures),
        }));
        return new ReportTable(columns, rows.ToList()).WithoutEmptyColumns();
    }
}
