using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Decisions;

/// <summary>The bias that has built up over successive lots: its table and its plot.</summary>
internal static class ChainBlocks
{
    private const int MostPlots = 6, MostLotsInPlot = 30;
    private const double PlotHeight = 260;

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
                Cells.Percent(at.CumulativePercentBias), Cells.Allowed(at.AllowableDrift), Cells.Of(at.CumulativeVerdict, whole),
            };
        return [new ReportTable(columns, [.. rows]) { Caption = "Bias against the first lot" }.WithoutEmptyColumns()];
    }

    private static AnalysisResult[] Lots(IReadOnlyList<AnalysisResult> analyses) =>
        [.. analyses.Where(each => each is { Chain: not null, IsDraft: false })];

    private static Figure? Plot(AnalysisResult[] chain, int index)
    {
        LevelResult at = chain[0].DecisionLevels[index];
        Estimate[] biases =
            [.. chain.Select(lot => lot.DecisionLevels.ElementAtOrDefault(index)?.CumulativeBias).OfType<Estimate>()];
        double[] allowed = at.AllowableDrift is { } limit ? [-limit, limit] : [];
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
