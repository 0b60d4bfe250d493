using PrecisionDeming.Reports.Composition.Figures;

namespace PrecisionDeming.Reports.Composition;

/// <summary>One thing that the simulated studies estimate, and how to find a method's performance on it.</summary>
internal sealed record Estimand(string Name, Func<SimulatedMethod, Performance?> Of)
{
    public static List<Estimand> All(ScenarioResult scenario) =>
    [
        new("Intercept", method => method.Intercept),
        new("Slope", method => method.Slope),
        .. scenario.DecisionLevels.Select(
            (level, i) => new Estimand($"Y at {Digits.Plain(level)}", method => method.Levels.ElementAtOrDefault(i))),
    ];
}

/// <summary>The report of <c>simulate</c>.</summary>
internal static class SimulationComposer
{
    public static Draft Compose(SimulationResult result, Scope scope)
    {
        List<Block> opening = RunSections.Opening(result.Run, []) is { Count: > 0 } facts ? [new Facts(facts)] : [];
        opening.Add(new Paragraph(
            "Bias is the mean error of an estimate, and RMSE its root mean squared error. Efficiency is the known-profile " +
            "fit's mean squared error as a percentage of the method's."));
        opening.AddRange(RunSections.Warnings(result.Warnings, scope));
        bool several = result.Scenarios.Count > 1;
        List<Section> sections = [new(null, several ? [.. opening, .. Summaries(result.Scenarios)] : opening)];
        foreach (var scenario in result.Scenarios)
        {
            List<Block> blocks =
            [
                Describe(scenario), Performances(scenario), .. RateBlocks.Of(scenario), .. Profiles(scenario), .. Notes(scenario),
            ];
            if (scope.HasPlots)
            {
                blocks.Add(new FigureGrid(MethodFigures.Boxes(scenario)));
            }

            sections.Add(new(scenario.Name, blocks) { IsChapter = true, StartsPage = several });
        }

        return new("Simulation", sections);
    }

    private static IEnumerable<ReportTable> Summaries(IReadOnlyList<ScenarioResult> scenarios)
    {
        var methods = scenarios.SelectMany(scenario => scenario.Methods).Select(method => method.Method).Distinct().ToList();
        return scenarios
            .SelectMany(Estimand.All, (scenario, estimand) => (Scenario: scenario, Estimand: estimand))
            .GroupBy(pair => pair.Estimand.Name, pair => Row(pair.Scenario, pair.Estimand))
            .Select(rows => new ReportTable([ReportColumn.Text("Scenario"), .. methods.Select(ReportColumn.Number)], rows)
            {
                Caption = $"{rows.Key}: RMSE (efficiency)",
            });

        ReportCell[] Row(ScenarioResult scenario, Estimand estimand) =>
        [
            new(scenario.Name),
            .. methods.Select(name => scenario.Methods.FirstOrDefault(method => method.Method == name) is not { } method
                ? ReportCell.Empty
                : estimand.Of(method) is { } found ? Rmse(found) : Cells.NoAnswer),
        ];

        static ReportCell Rmse(Performance found) => Cells.Significant(found.Rmse) with
        {
            Limits = found.Efficiency is { } efficiency ? $"({Digits.Fixed(efficiency, 0)}%)" : null,
        };
    }

    private static Facts Describe(ScenarioResult scenario) => new(
    [
        new(
            "Studies",
            $"{Digits.Count(scenario.Runs)} of {Digits.Count(scenario.N, "sample")} each, from "
                + $"{Captions.Range(scenario.Range)} " +
            $"with {scenario.Spacing} spacing; seed {Digits.Whole(scenario.Seed)}"),
        new("True line", $"intercept {Digits.Plain(scenario.TrueIntercept)}, slope {Digits.Plain(scenario.TrueSlope)}; " +
            $"mean correlation {Digits.Fixed(scenario.MeanCorrelation, 4)}"),
        new("X profile", Digits.Formula(scenario.XProfile)),
        new("Y profile", Digits.Formula(scenario.YProfile)),
        .. RateBlocks.Assay(scenario),
    ]);

    private static ReportTable Performances(ScenarioResult scenario)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Estimate"), ReportColumn.Text("Method"),
            ReportColumn.Number("Truth"), ReportColumn.Number("Bias"), ReportColumn.Number("RMSE"),
            ReportColumn.Number("Efficiency, %"), ReportColumn.Number($"Coverage of {Captions.Limits(scenario.Confidence)}, %"),
        ];
        var rows = Estimand.All(scenario).SelectMany(estimand => scenario.Methods.Select(ReportCell[] (method) =>
        {
            if (estimand.Of(method) is not { } found)
            {
                return [new(estimand.Name), new(method.Method), ReportCell.Empty,
                    Cells.NoAnswer, ReportCell.Empty, ReportCell.Empty, ReportCell.Empty];
            }

            var digits = Digits.For(found.Rmse, 3);
            return
            [
                new(estimand.Name), new(method.Method), Cells.Plain(found.Truth), new(digits.Format(found.Bias), found.Bias),
                new(digits.Format(found.Rmse), found.Rmse), Cells.Fixed(found.Efficiency, 1), Cells.Fixed(found.Coverage, 1),
            ];
        }));
        return new ReportTable(columns, rows.ToList()).WithoutEmptyColumns();
    }

    private static IEnumerable<Block> Profiles(ScenarioResult scenario)
    {
        var rows = scenario.Methods
            .SelectMany(method => new[] { Row(method, "σ", method.Sigma), Row(method, "κ", method.Kappa) })
            .OfType<ReportCell[]>()
            .ToList();
        ReportColumn[] columns =
        [
            ReportColumn.Text("Estimate"), ReportColumn.Text("Method"),
            ReportColumn.Number("Truth"), ReportColumn.Number("Mean"), ReportColumn.Number("SD"),
            ReportColumn.Number("Lower quartile"), ReportColumn.Number("Median"), ReportColumn.Number("Upper quartile"),
        ];
        const string Caption = "The profile as the likelihood estimates it, before the correction by √2";
        return rows.Count == 0 ? [] : [new ReportTable(columns, rows) { Caption = Caption }.WithoutEmptyColumns()];

        static ReportCell[]? Row(SimulatedMethod method, string name, ProfileSpread? found) =>
            found is not { Spread: var s } ? null :
        [
            new(name), new(method.Method), Cells.Plain(found.Truth), Cells.Significant(s.Mean), Cells.Significant(s.Sd),
            Cells.Significant(s.Q1), Cells.Significant(s.Median), Cells.Significant(s.Q3),
        ];
    }

    private static Block[] Notes(ScenarioResult scenario)
    {
        List<Paragraph> notes = [];
        var lambdas = scenario.Methods.Where(method => method.Lambda is not null)
            .GroupBy(method => Digits.Plain(method.Lambda.GetValueOrDefault(), 4), method => method.Method)
            .Select(group => $"{group.Key} for {Captions.List(group)}")
            .ToList();
        if (lambdas.Count > 0)
        {
            notes.Add(new($"λ, the variance of X over variance of Y, was {string.Join("; ", lambdas)}."));
        }

        notes.AddRange(scenario.Methods.Where(method => method.Failures > 0).Select(method => new Paragraph(
            $"{method.Method} gave no answer in {Digits.Count(method.Failures)} of the studies, which its figures leave out.",
            Tone.Caution)));
        if (scenario.Outliers is { } rates)
        {
            string flagged = $"{Digits.Fixed(rates.Flagged, 1)}%", confirmed = $"{Digits.Fixed(rates.Confirmed, 1)}%";
            notes.Add(new(rates.Planted == 0
                ? $"With no outlier planted, the screen flagged a sample in {flagged} of the studies, and one was " +
                    $"confirmed in {confirmed}. These are false alarms."
                : $"With {Digits.Count(rates.Planted, "outlier")} of {Cells.Plain(rates.Size).Text} residual SDs " +
                    $"planted, the screen flagged every planted outlier in {flagged} of the studies, and every one was " +
                    $"confirmed in {confirmed}."));
            if (rates.Failures > 0)
            {
                notes.Add(new(
                    $"The outlier test gave no answer in {Digits.Count(rates.Failures)} of the studies.", Tone.Caution));
            }
        }

        return Bullets.IfAny(notes);
    }
}
