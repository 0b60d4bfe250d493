using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Plots;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Decisions;

/// <summary>The bias that has built up over successive lots: its verdict, its table and its plot.</summary>
internal static class ChainBlocks
{
    private const int MostPlots = 6, MostLotsInPlot = 30;
    private const double PlotHeight = 260;

    /// <summary>Leads the report where lots have drifted, since each may be acceptable by itself. Otherwise null.</summary>
    public static Banner? Drift(IReadOnlyList<AnalysisResult> analyses)
    {
        var whole = Standings.Together(analyses);
        AnalysisResult? First(Verdict verdict) =>
            analyses.FirstOrDefault(each => !each.IsDraft && each.Chain?.Verdict == verdict);
        if ((First(Verdict.Unacceptable) ?? First(Verdict.Inconclusive)) is not { Chain: { Verdict: { } verdict } chain } first
            || whole.Verdict != verdict)
        {
            return null;
        }

        AnalysisResult[] lots = [.. analyses.Where(each => each.Chain?.Series == chain.Series)];
        LevelResult? worst = lots[^1].DecisionLevels.MaxBy(level => Math.Abs(level.CumulativeBias?.Value / level.Allowable ?? 0));
        string now = worst?.CumulativePercentBias is { Value: var percent }
            ? $"After {Name(lots[^1])}, results at {Captions.WithUnit(Digits.Plain(worst.Level), first.Unit)} are "
                + $"{Digits.Significant(Math.Abs(percent), 2)}% {(percent < 0 ? "lower" : "higher")} than before "
                + $"{Name(lots[0])}. "
            : "";
        string alone = $"Taken one by one, {Digits.Count(lots.Count(lot => Standings.ByItself(lot).Verdict == Verdict.Acceptable))} of "
            + $"{Digits.Count(lots.Length, "change")} are acceptable.";
        string drift = verdict == Verdict.Unacceptable ? "exceeds" : "is not shown to be within";
        return Conclusion.Of(whole, $"{now}The drift {drift} the allowable bias at {Name(first)}. {alone}", Finding(verdict));
    }

    /// <summary>The banner of a change of lot after which the lots have drifted, or may have. Otherwise null.</summary>
    public static Banner? OfChange(AnalysisResult lot, string own) =>
        lot.Chain is { Change: > 1, Verdict: { } verdict and not Verdict.Acceptable }
            ? Conclusion.Of(lot.Standing, $"By itself this change is {Standings.ByItself(lot)}. {own}", Finding(verdict))
            : null;

    /// <summary>A plot for each level. One or two lead the page.</summary>
    public static Block[] Plots(IReadOnlyList<AnalysisResult> analyses, Scope scope)
    {
        Figure[] plots =
        [
            .. Lots(analyses).Where(_ => scope.HasPlots).GroupBy(lot => lot.Chain?.Series, (_, chain) => chain.ToArray())
                .SelectMany(chain => chain[0].DecisionLevels.Select((_, level) => Plot(chain, level)))
                .OfType<Figure>().Take(MostPlots),
        ];
        return plots.Length switch
        {
            0 => [],
            <= 2 => [new LeadFigures(plots) { Height = PlotHeight }],
            _ => [new FigureGrid(plots)],
        };
    }

    public static Block[] Table(IReadOnlyList<AnalysisResult> analyses)
    {
        if (Lots(analyses) is not [_, ..] lots)
        {
            return [];
        }

        string limits = Captions.Limits(lots[0].Confidence);
        var whole = Standings.Together(lots);
        ReportColumn[] columns =
        [
            ReportColumn.Text("After"), ReportColumn.Number("Level"), ReportColumn.Estimate($"Cumulative bias ({limits})"),
            ReportColumn.Estimate($"In percent ({limits})"), ReportColumn.Number("Allowed"), ReportColumn.Text("Verdict"),
        ];
        IEnumerable<ReportCell[]> rows =
            from lot in lots
            from level in lot.DecisionLevels.Index()
            orderby lot.Chain?.Series, level.Index
            let at = level.Item
            select new[]
            {
                new(lot.Name), Cells.Plain(at.Level), at.CumulativeBias is null ? Cells.NoAnswer : Cells.Of(at.CumulativeBias),
                Cells.Percent(at.CumulativePercentBias), Cells.Allowed(at.Allowable), Cells.Of(at.CumulativeVerdict, whole),
            };
        return [new ReportTable(columns, [.. rows]) { Caption = "Bias against the first lot" }.WithoutEmptyColumns()];
    }

    private static string Finding(Verdict drift) =>
        drift == Verdict.Unacceptable ? ". The lots have drifted" : ". The lots may have drifted";

    private static AnalysisResult[] Lots(IReadOnlyList<AnalysisResult> analyses) =>
        [.. analyses.Where(each => each is { Chain: not null, IsDraft: false })];

    private static string Name(AnalysisResult lot) => PlainText.Shorten(lot.Name, 40);

    private static Figure? Plot(AnalysisResult[] chain, int index)
    {
        LevelResult at = chain[0].DecisionLevels[index];
        Estimate[] biases =
            [.. chain.Select(lot => lot.DecisionLevels.ElementAtOrDefault(index)?.CumulativeBias).OfType<Estimate>()];
        double[] allowed = at.Allowable is { } limit ? [-limit, limit] : [];
        int skipped = Math.Max(0, biases.Length - MostLotsInPlot);
        string series = chain[0].Chain?.Series is [_, ..] name ? $"{name}: cumulative" : "Cumulative";
        string caption = $"Each bar has the {Captions.Limits(chain[0].Confidence)} of the bias against the first lot."
            + (skipped > 0 ? $" The last {MostLotsInPlot} changes are shown." : "");
        string title = $"{series} bias at {Captions.WithUnit(Digits.Plain(at.Level), chain[0].Unit)}";
        return biases.Length == 0 ? null : new($"cumulative-bias-{index + 1}", title, caption, () =>
        {
            Estimate[] shown = biases[skipped..];
            var across = Scale.Linear(
                Captions.Titled("Cumulative bias", chain[0].ScaleUnit),
                [0, .. allowed, .. shown.SelectMany(bias => new[] { bias.Lower, bias.Value, bias.Upper }).OfType<double>()]);
            var rows = Scale.Of([.. chain[skipped..biases.Length].Select(lot => PlainText.Shorten(lot.Name, 20))]);
            var chart = new Chart(across, rows)
                .Vertical(null, Palette.Reference, 0)
                .Vertical("Allowable", Palette.Limit, allowed)
                .Line(null, Palette.Reference, shown.Select((bias, row) => (bias.Value, (double)-row)));
            foreach (var (row, bias) in shown.Index())
            {
                chart.Interval(bias, -row, upright: false);
            }

            return chart;
        });
    }
}
