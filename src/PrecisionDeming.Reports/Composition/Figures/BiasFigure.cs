using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>The bias across the range, with its limits, against the allowable bias.</summary>
internal static class BiasFigure
{
    public static Figure? Of(AnalysisResult analysis, string xTitle)
    {
        if (analysis.Curves?.Line is not { Count: > 0 } line)
        {
            return null;
        }

        // On a wide range the allowance at the top would flatten everything below it, so the bias is shown in percent.
        var x = Scale.Concentration(xTitle, line.Select(level => level.Position));
        bool percent = x.IsLog && !analysis.Log && line.All(level => level.PercentBias is not null);
        Estimate BiasOf(LevelResult level) => percent ? level.PercentBias ?? level.Bias : level.Bias;
        var band = Band(analysis.Curves.Judged, BiasOf);
        var curve = line.Select(level => (X: level.Position, Y: BiasOf(level).Value)).ToList();
        var bent = analysis.Curves.Bent.Select(level => (X: level.Position, Y: BiasOf(level).Value)).ToList();
        var allowed = line.Where(level => level.Allowable is not null)
            .Select(level => (X: level.Position, Y: level.Allowable!.Value * (percent ? 100 / level.Position : 1)))
            .ToList();
        double[] heights =
        [
            .. curve.Concat(bent).Select(point => point.Y), .. band.SelectMany(point => new[] { point.Lower, point.Upper }),
            .. allowed.SelectMany(point => new[] { point.Y, -point.Y }),
        ];

        // A percentage has no bound near 0, and must not flatten the rest in its turn.
        double cap = percent ? 4 * heights.Select(Math.Abs).Order().ElementAt(heights.Length * 3 / 5) : double.PositiveInfinity;
        var bars = analysis.DecisionLevels.Select(level => BiasOf(level.Judged))
            .SelectMany(bias => new[] { bias.Lower, bias.Value, bias.Upper });
        var y = Scale.Linear(
            percent ? "Bias, %" : Captions.Titled("Bias", analysis.ScaleUnit),
            [0, .. bars.OfType<double>(), .. heights.Select(height => Math.Clamp(height, -cap, cap))]);
        bool runsOff = Array.Exists(heights, height => height < y.Min || height > y.Max);
        string caption = (analysis.IsLocal ? "The relation bends, so the verdict is on the curve. The line is shown beside it."
            : bent.Count > 0 ? "The bias as fitted, and by a more flexible shape that follows the samples."
            : "The fit's distance from Y = X.") +
            (analysis.DecisionLevels.Count > 0 ? " Bars: decision levels." : "") +
            (runsOff ? " The largest percentages run off the plot." : "");
        return new("bias", "Bias across the range", caption, () =>
        {
            var chart = new Chart(x, y)
                .Band(Captions.Limits(analysis.Confidence), band)
                .Horizontal(null, Palette.Reference, 0)
                .Line("Allowable", Palette.Limit, allowed)
                .Line(null, Palette.Limit, allowed.Select(point => (point.X, -point.Y)))
                .Line(analysis.IsLocal ? "Straight line" : "Bias", analysis.IsLocal ? Palette.Bent : Palette.Fit, curve)
                .Line("By a curve", analysis.IsLocal ? Palette.Fit : Palette.Bent, bent);
            foreach (var level in analysis.DecisionLevels.Where(level => level.Position >= x.Min))
            {
                chart.Interval(BiasOf(level.Judged), level.Position, upright: true);
            }

            return chart;
        });
    }

    /// <summary>The confidence limits of one of the line's estimates, where it has any.</summary>
    public static List<(double X, double Lower, double Upper)> Band(
        IEnumerable<LevelResult> line, Func<LevelResult, Estimate> of) =>
    [
        .. line.Where(level => of(level) is { Lower: not null, Upper: not null })
            .Select(level => (level.Position, of(level).Lower!.Value, of(level).Upper!.Value)),
    ];
}
