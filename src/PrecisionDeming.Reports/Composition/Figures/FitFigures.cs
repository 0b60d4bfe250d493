using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Plots;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>The plots of one analysis. Each exists only if the result holds what it shows.</summary>
internal sealed class FitFigures(AnalysisResult analysis, PlottedSamples samples)
{
    private readonly SampleValues _values = samples.Values;
    private readonly IReadOnlyList<LevelResult> _line = analysis.Curves?.Line ?? [];

    private string XTitle => Names.Titled($"X: {analysis.X}", analysis.Unit);

    private IEnumerable<double> Levels => analysis.DecisionLevels.Select(level => level.Level);

    private string ScatterCaption =>
        "Each dot is a sample." + (ScatterScales().X.IsLog ? " On log axes, a straight line that misses the origin bends." : "");

    public static FitFigures? Of(AnalysisResult analysis, Scope scope) =>
        analysis.SampleValues is { Row.Count: > 0 } values ? new(analysis, new(analysis, values, scope.Dots)) : null;

    public Figure Scatter()
    {
        string caption = analysis.Failure is null ? ScatterCaption : "Each dot is a sample. No line could be fitted.";
        return new("scatter", "Scatter plot", caption + samples.Note, () => ScatterChart(chart => chart
            .Band(Names.Limits(analysis.Confidence), BiasFigure.Band(_line, level => level.Predicted))
            .Line("Fitted line", Palette.Fit, _line.Select(level => (level.Level, level.Predicted.Value)))));
    }

    /// <summary>The scatter plot with the line of each of several analyses of these samples.</summary>
    public Figure Overlay(IReadOnlyList<AnalysisResult> fitted) =>
        new("lines", "The line of each method", ScatterCaption + samples.Note, () => ScatterChart(chart =>
        {
            const int Steps = 120;
            var scale = ScatterScales().X;
            double[] grid = [.. Enumerable.Range(0, Steps + 1).Select(step => scale.At((double)step / Steps))];
            foreach (var (index, fit) in fitted.Index())
            {
                chart.Line(fit.Method, Palette.Curve(index), grid.Select(x => (x, fit.Intercept!.Value + fit.Slope!.Value * x)));
            }
        }));

    public FigureGrid[] Diagnostics()
    {
        Figure?[] figures =
        [
            Differences(
                "differences", "Differences", Names.Titled("Y - X", analysis.Unit), _values.Difference,
                analysis.Differences?.Absolute),
            Differences(
                "percent-differences", "Percent differences", "Y - X, % of their mean", _values.PercentDifference,
                analysis.Differences?.Percent),
            BiasFigure.Of(analysis, XTitle),
            Residuals(),
            ByRank(
                "scaled-residuals", "Scaled residuals", "They should form an even band, nearly all within ±3.",
                _values.ScaledResidual),
            ByRank(
                "scaled-residuals-refit", "Scaled residuals after the refit",
                "From the fit without the flagged samples, in which they cannot mask each other.", _values.RefitScaledResidual),
            QuantileQuantile(),
        ];
        var profiles = ProfileFigures.Of(analysis.Curves?.Profiles ?? [], [], analysis.Unit, int.MaxValue);
        return [new([.. figures.OfType<Figure>()]), new([.. profiles])];
    }

    // The axes are alike when the methods share a range, so that Y = X is the diagonal.
    private (Scale X, Scale Y) ScatterScales()
    {
        string yTitle = Names.Titled($"Y: {analysis.Y}", analysis.Unit);
        double[] xs = [.. samples.Shown(_values.X), .. Levels];
        double[] ys = [.. samples.Shown(_values.Y), .. analysis.DecisionLevels.Select(level => level.Predicted.Value)];
        if (analysis.Slope?.Value is > 0.5 and < 2)
        {
            var both = Scale.Concentration(XTitle, xs.Concat(samples.Shown(_values.Y)));
            return (both, both with { Title = yTitle });
        }

        var (x, y) = (Scale.Concentration(XTitle, xs), Scale.Concentration(yTitle, ys));
        return x.IsLog == y.IsLog ? (x, y) : (Scale.Linear(XTitle, xs), Scale.Linear(yTitle, ys));
    }

    private Chart ScatterChart(Action<Chart> addLines)
    {
        var (x, y) = ScatterScales();
        y = y.Including(BiasFigure.Band(_line, level => level.Predicted).SelectMany(band => new[] { band.Lower, band.Upper }));
        var chart = new Chart(x, y);
        addLines(chart);
        var (from, to) = (Math.Max(x.Min, y.Min), Math.Min(x.Max, y.Max));
        chart.Line("Y = X", Palette.Reference, from < to ? [(from, from), (to, to)] : [])
            .Vertical("Decision level", Palette.Level, Levels);
        return samples.AddTo(chart, _values.X, _values.Y, legend: true);
    }

    private Figure? Differences(string name, string title, string axis, IReadOnlyList<double>? values, DifferenceResult? summary)
    {
        if (values is null || summary is null || _values.PairMean is not { } means)
        {
            return null;
        }

        double[] limits = [summary.LowerLimit.Value, summary.UpperLimit.Value];
        return new(name, title, "The limits of agreement presume an even scatter across the range." + samples.Note, () => Dots(
            Scale.Concentration(Names.Titled("Mean of X and Y", analysis.Unit), samples.Shown(means)), means, axis,
            values, limits,
            chart => chart.Horizontal("Mean", Palette.Fit, summary.Mean.Value)
                .Horizontal("95% limits of agreement", Palette.Limit, limits)));
    }

    private Figure? Residuals()
    {
        const string Caption = "A bend suggests a curved relation; a funnel, scatter that grows with concentration.";
        var x = Scale.Concentration(XTitle, samples.Shown(_values.X));
        string title = Names.Titled("Residual", analysis.Unit);
        return _values.Residual is { } residuals
            ? new("residuals", "Residuals", Caption + samples.Note, () => Dots(x, _values.X, title, residuals, []))
            : null;
    }

    private Figure? ByRank(string name, string title, string caption, IReadOnlyList<double>? residuals) =>
        residuals is null ? null : new(name, title, caption + samples.Note, () => Dots(
            Scale.Linear("Rank of X", samples.Shown(samples.Ranks)), samples.Ranks, "Scaled residual", residuals, [-3, 3],
            chart => chart.Horizontal(null, Palette.Limit, -3, 3)));

    private Figure? QuantileQuantile()
    {
        if (_values is not { NormalScore: { } scores, ScaledResidual: { } residuals })
        {
            return null;
        }

        // Given profiles may be wrong by a factor, which is no fault of normality.
        double sd = analysis.Residuals?.ScaledSd?.Value ?? 1;
        return new("qq", "Normal QQ plot", "Normal residuals follow the dashed line." + samples.Note, () =>
        {
            var x = Scale.Linear("Normal quantile", samples.Shown(scores));
            var chart = new Chart(x, Scale.Linear("Scaled residual", samples.Shown(residuals)))
                .Line(null, Palette.Reference, [(x.Min, sd * x.Min), (x.Max, sd * x.Max)]);
            return samples.AddTo(chart, scores, residuals, legend: false);
        });
    }

    private Chart Dots(
        Scale x, IReadOnlyList<double> xs, string title, IReadOnlyList<double> ys, double[] inView,
        Action<Chart>? addRules = null)
    {
        var chart = new Chart(x, Scale.Linear(title, [0, .. inView, .. samples.Shown(ys)]))
            .Horizontal(null, Palette.Reference, 0);
        addRules?.Invoke(chart);
        return samples.AddTo(chart, xs, ys, legend: false);
    }
}
