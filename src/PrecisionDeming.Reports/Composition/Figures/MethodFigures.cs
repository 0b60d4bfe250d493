using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>Plots with a row for each method: estimates with their limits, and box plots of simulated estimates.</summary>
internal static class MethodFigures
{
    private const int MostLevels = 6;

    public static List<Figure> Estimates(IReadOnlyList<AnalysisResult> fitted)
    {
        if (fitted.Count == 0)
        {
            return [];
        }

        string? unit = fitted[0].ScaleUnit;
        return
        [
            Intervals("slopes", "Slope", null, analysis => analysis.Slope, 1, null),
            Intervals("intercepts", "Intercept", unit, analysis => analysis.Intercept, 0, null),
            .. fitted[0].DecisionLevels.Take(MostLevels).Select((level, i) => Intervals(
                $"bias-level-{Digits.Whole(i + 1)}", $"Bias at {Digits.Plain(level.Level)}", unit,
                analysis => analysis.DecisionLevels.ElementAtOrDefault(i)?.Bias, 0, level.Allowable)),
        ];

        Figure Intervals(
            string name, string title, string? unit, Func<AnalysisResult, Estimate?> of, double ideal, double? allowable)
        {
            string caption = $"Each method's estimate and {Captions.Limits(fitted[0].Confidence)}. The dashed line is agreement" +
                (allowable is null ? "." : ", and those beside it the allowable bias.");
            return new(name, title, caption, () =>
            {
                var rows = fitted.Where(analysis => of(analysis) is not null).ToList();
                var estimates = rows.ConvertAll(analysis => of(analysis)!);
                double[] limits = allowable is { } size ? [-size, size] : [];
                var x = Scale.Linear(
                    Captions.Titled(title, unit),
                    [ideal, .. limits, .. estimates.SelectMany(e => new[] { e.Value, e.Lower ?? e.Value, e.Upper ?? e.Value })]);
                var chart = new Chart(x, Scale.Of(rows.ConvertAll(analysis => Short(analysis.Method))))
                    .Vertical(null, Palette.Reference, ideal).Vertical(null, Palette.Limit, limits);
                return estimates.Index().Aggregate(chart, (drawn, row) => drawn.Interval(row.Item, -row.Index, upright: false));
            });
        }
    }

    public static List<Figure> Boxes(ScenarioResult scenario)
    {
        Figure?[] figures =
        [
            .. Estimand.All(scenario).Take(2 + MostLevels).Select((estimand, i) => BoxPlot(
                i < 2 ? estimand.Name.ToLowerInvariant() : $"level-{Digits.Whole(i - 1)}", estimand.Name,
                method => estimand.Of(method) is { } found ? new(found.Truth, found.Spread) : null)),
            BoxPlot("sigma", "Estimated σ, uncorrected", method => method.Sigma),
            BoxPlot("kappa", "Estimated κ, uncorrected", method => method.Kappa),
        ];
        return [.. figures.OfType<Figure>()];

        Figure? BoxPlot(string name, string title, Func<SimulatedMethod, ProfileSpread?> of)
        {
            var rows = scenario.Methods.Where(method => of(method)?.Spread is { } spread && spread.Max > spread.Min).ToList();
            var spreads = rows.ConvertAll(method => of(method)!.Spread);
            double[] truth = [.. rows.Select(method => of(method)!.Truth).OfType<double>().Distinct()];
            const string Caption = "Box: middle half of the studies. Rings: extremes.";
            string caption = truth.Length == 0 ? Caption : $"{Caption} Dashed: truth.";
            return rows.Count == 0 ? null : new(name, title, caption, () =>
            {
                // One wild estimate must not squeeze the boxes to nothing, so the axis stops a whisker's length beyond them.
                var (low, high) = (spreads.Min(spread => spread.LowerWhisker), spreads.Max(spread => spread.UpperWhisker));
                var extremes = spreads.SelectMany(spread => new[] { spread.Min, spread.Max })
                    .Where(v => v > 2 * low - high && v < 2 * high - low);
                var chart = new Chart(
                    Scale.Linear(title, [low, high, .. truth, .. extremes]),
                    Scale.Of(rows.ConvertAll(method => Short(method.Method))));
                return spreads.Index().Aggregate(chart, (drawn, row) => drawn.Box(row.Item, -row.Index))
                    .Vertical(null, Palette.Reference, truth);
            });
        }
    }

    private static string Short(string method) => StudyMethod.Named(method)?.ShortName ?? method;
}
