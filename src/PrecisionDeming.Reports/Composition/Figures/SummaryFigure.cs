using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>
/// Every bias of several analyses, each on the scale of its own allowable bias, so that they compare at a glance.
/// </summary>
internal static class SummaryFigure
{
    private const int MostAnalyses = 45, LongestName = 14;
    private const double Edge = 300, Height = 250;

    /// <summary>Nothing where no bias is judged, or the names would not fit.</summary>
    public static Block[] Of<T>(IReadOnlyList<T> parts, Func<T, IEnumerable<(Estimate Bias, double? Allowable)>> levels)
        where T : JudgedAnalysis
    {
        var bars = parts.Select(
            part => levels(part).Where(at => at.Allowable > 0).Select(at => Scaled(at.Bias, at.Allowable!.Value)).ToList())
            .ToList();
        double[] heights =
            [.. bars.SelectMany(own => own).SelectMany(bar => new[] { bar.Lower, bar.Value, bar.Upper }).OfType<double>()];
        if (parts.Count > MostAnalyses || heights is [])
        {
            return [];
        }

        string caption = "Each bar is one bias with its confidence limits, which must lie between the two lines."
            + (heights.Any(height => Math.Abs(height) == Edge) ? " What lies beyond ±300% is drawn there." : "");
        var figure = new Figure("summary", "Bias at the decision levels", caption, () =>
        {
            var names = Scale.Across([.. parts.Select(part => PlainText.Shorten(part.Name, LongestName))]);
            var chart = new Chart(names, Scale.Linear("% of allowable bias", [-100, 100, .. heights]))
                .Horizontal(null, Palette.Reference, 0).Horizontal(null, Palette.Limit, -100, 100);
            foreach (var (place, own) in bars.Index())
            {
                foreach (var (i, bar) in own.Index())
                {
                    double offset = (i - (own.Count - 1) / 2.0) * Math.Min(0.3, 0.7 / own.Count);
                    chart.Interval(bar, place + offset, upright: true, Mark.Sample);
                }
            }

            return chart;
        });
        return [new LeadFigures(figure) { Height = Height }];
    }

    private static Estimate Scaled(Estimate bias, double allowable)
    {
        double? Share(double? value) => value is { } size ? Math.Clamp(100 * size / allowable, -Edge, Edge) : null;
        return new(Share(bias.Value) ?? 0, null, Share(bias.Lower), Share(bias.Upper));
    }
}
