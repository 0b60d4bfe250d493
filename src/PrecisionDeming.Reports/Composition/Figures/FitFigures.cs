using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>The plots of one analysis. Each exists only if the result holds what it shows.</summary>
internal sealed class FitFigures(AnalysisResult analysis, PlottedSamples samples)
{
    private readonly SampleValues _values = samples.Values;
    private readonly IReadOnlyList<LevelResult> _line = analysis.Curves?.Judged ?? [];
    private readonly DifferenceFigures _differences = new(analysis, samples);

    private bool LeadsWithDifferences =>
        analysis is { Failure: null } && (!analysis.Described.HasLine || analysis is { TotalError: not null, Verdict: null });

    private bool SharesScale => !analysis.Described.HasLine || (analysis.Slope is { } slope
        ? slope.Value is > 0.2 and < 5
        : _values.Y.Min() <= _values.X.Max() && _values.X.Min() <= _values.Y.Max());

    private IEnumerable<PlottedPoint> Hollow => _values.ExcludedByUser.Concat(_values.Discordant);

    private string XTitle => Captions.Titled($"X: {analysis.X}", analysis.ScaleUnit);

    private IEnumerable<double> Levels => analysis.DecisionLevels.Select(level => level.Position);

    private string ScatterCaption =>
        "Each dot is a sample."
        + (analysis.IsLocal ? " The verdict is on the curve." : ScatterScales().X.IsLog
            ? " On log axes a straight line can bend." : "");

    public static FitFigures? Of(AnalysisResult analysis, Scope scope) =>
        analysis.SampleValues is { Row.Count: > 0 } values ? new(analysis, new(analysis, values, scope.Dots)) : null;

    /// <summary>The plot of page one: the differences where single results are the question, or there is no line.</summary>
    public Figure Leading() => (LeadsWithDifferences ? _differences.Leading() : null) ?? Scatter(legend: true);

    /// <summary>
    /// The scatter plot and a difference plot. The key to the marks is in the second, to leave the square its room.
    /// </summary>
    public LeadFigures Pair() =>
        _differences.Leading() is { } differences ? new(Scatter(legend: false), differences) : new(Scatter(legend: true));

    private Figure Scatter(bool legend)
    {
        string caption = analysis.Failure is null ? ScatterCaption : "Each dot is a sample. No line could be fitted.";
        IReadOnlyList<LevelResult> other = (analysis.IsLocal ? analysis.Curves?.Line : analysis.Curves?.Bent) ?? [];
        return new("scatter", "Scatter plot", caption + samples.Note, () => ScatterChart(legend, chart => chart
            .Band(Captions.Limits(analysis.Confidence), BiasFigure.Band(_line, level => level.Predicted))
            .Line(analysis.IsLocal
                ? "Straight line" : "Curve", Palette.Bent, other.Select(level => (level.Position, level.Predicted.Value)))
            .Line(analysis.IsLocal
                ? "Curve" : "Fit", Palette.Fit, _line.Select(level => (level.Position, level.Predicted.Value)))));
    }

    /// <summary>The scatter plot with the line of each of several analyses of these samples.</summary>
    public Figure Overlay(IReadOnlyList<AnalysisResult> fitted) =>
        new("lines", "The line of each method", ScatterCaption + samples.Note, () => ScatterChart(legend: true, chart =>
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
            LeadsWithDifferences ? Scatter(legend: false) : null,
            _differences.Absolute(),
            _differences.Percent(),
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
        var profiles = ProfileFigures.Of(analysis.Curves?.Profiles ?? [], [], analysis.ScaleUnit, int.MaxValue)
            .Where(figure => !analysis.Log || figure.Name != "profile-cv");
        return
        [
            new([.. figures.OfType<Figure>().Where(figure => !LeadsWithDifferences || figure.Name != Leading().Name)]),
            new([.. profiles]),
        ];
    }

    // The axes are alike unless the methods are on different scales, so that Y = X is the diagonal.
    private (Scale X, Scale Y) ScatterScales()
    {
        string yTitle = Captions.Titled($"Y: {analysis.Y}", analysis.ScaleUnit);
        double[] xs = [.. samples.Shown(_values.X), .. Levels, .. Hollow.Select(point => point.X)];
        double[] readings = [.. samples.Shown(_values.Y), .. Hollow.Select(point => point.Y)];
        double[] ys = [.. readings, .. analysis.DecisionLevels.Select(level => level.Judged.Predicted.Value)];
        if (SharesScale)
        {
            var both = Scale.Concentration(XTitle, xs.Concat(readings));
            return (both, both with { Title = yTitle });
        }

        var (x, y) = (Scale.Concentration(XTitle, xs), Scale.Concentration(yTitle, ys));
        return x.IsLog == y.IsLog ? (x, y) : (Scale.Linear(XTitle, xs), Scale.Linear(yTitle, ys));
    }

    private Chart ScatterChart(bool legend, Action<Chart> addLines)
    {
        var (x, y) = ScatterScales();
        y = y.Including(BiasFigure.Band(_line, level => level.Predicted).SelectMany(band => new[] { band.Lower, band.Upper }));
        x = SharesScale ? y with { Title = x.Title } : x;
        var chart = new Chart(x, y) { IsSquare = true };
        addLines(chart);
        chart.Line("Y = X", Palette.Reference, SharesScale ? [(x.Min, x.Min), (x.Max, x.Max)] : [])
            .Vertical("Decision level", Palette.Level, Levels);
        return samples.AddTo(chart, _values.X, _values.Y, legend, Labels.Outliers, point => (point.X, point.Y));
    }

    private Figure? Residuals()
    {
        const string Caption = "A bend suggests a curved relation; a funnel, scatter that grows with concentration.";
        var x = Scale.Concentration(XTitle, samples.Shown(_values.X));
        string title = Captions.Titled("Residual", analysis.ScaleUnit);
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
            return samples.AddTo(chart, scores, residuals, legend: false, Labels.None);
        });
    }

    private Chart Dots(
        Scale x, IReadOnlyList<double> xs, string title, IReadOnlyList<double> ys, double[] inView,
        Action<Chart>? addRules = null)
    {
        var chart = new Chart(x, Scale.Linear(title, [0, .. inView, .. samples.Shown(ys)]))
            .Horizontal(null, Palette.Reference, 0);
        addRules?.Invoke(chart);
        return samples.AddTo(chart, xs, ys, legend: false, addRules is null ? Labels.None : Labels.Outliers);
    }
}
