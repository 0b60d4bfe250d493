using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace PrecisionDeming.Reports.Plots;

/// <summary>A plot in the house style. Layers are drawn in the order added, and those with a name enter the legend.</summary>
internal sealed class Chart(Scale x, Scale y)
{
    /// <summary>Sizes in the plot's own units, in which its text is <see cref="FontSize"/> high.</summary>
    public const double WideWidth = 680, WideHeight = 400, HalfWidth = 330, HalfHeight = 236, PairHeight = 280;

    private const double FontSize = 10.5;
    private const int LongestName = 40;

    private readonly List<Series> _layers = [];

    /// <summary>Whether both axes are equally long, so that on like scales Y = X rises at 45°.</summary>
    public bool IsSquare { get; init; }

    public Chart Line(string? name, Pen pen, IEnumerable<(double X, double Y)> points)
    {
        var line =
            new LineSeries { Color = pen.Colour, StrokeThickness = pen.Width, Dashes = pen.Dashes, MinimumSegmentLength = 1 };
        line.Points.AddRange(Points(points));
        return Add(name, line, line.Points.Count);
    }

    public Chart Band(string? name, IReadOnlyList<(double X, double Lower, double Upper)> points)
    {
        var band = new AreaSeries { Fill = Palette.Band, Color = Palette.Band, Color2 = Palette.Band, StrokeThickness = 0.5 };
        var finite = points.Where(point => double.IsFinite(point.Lower + point.Upper)).ToList();
        band.Points.AddRange(Points(finite.Select(point => (point.X, point.Lower))));
        band.Points2.AddRange(Points(finite.Select(point => (point.X, point.Upper))));
        return Add(name, band, band.Points.Count);
    }

    public Chart Horizontal(string? name, Pen pen, params IEnumerable<double> heights) =>
        Rules(name, pen, heights.Select(height => new[] { (x.Min, height), (x.Max, height) }));

    public Chart Vertical(string? name, Pen pen, params IEnumerable<double> places) =>
        Rules(name, pen, places.Where(place => place >= x.Min).Select(place => new[] { (place, y.Min), (place, y.Max) }));

    public Chart Dots(string? name, Mark mark, IEnumerable<Dot> dots) => Add(name, new(mark, Inside(dots)));

    /// <summary>The dots of one of several sets, in the colour of that set's curve.</summary>
    public Chart Dots(string? name, int set, IEnumerable<Dot> dots) => Add(name, new(Mark.OfSet, Inside(dots)) { Set = set });

    /// <summary>An estimate with a bar between its limits, at a place along one axis.</summary>
    public Chart Interval(Estimate estimate, double place, bool upright, Mark mark = Mark.Estimate)
    {
        (double X, double Y) At(double value) => upright ? (place, value) : (value, place);
        if (estimate is { Lower: { } lower, Upper: { } upper })
        {
            Line(null, Palette.Fit, [At(lower), At(upper)]);
        }

        return Dots(null, mark, [new(At(estimate.Value).X, At(estimate.Value).Y)]);
    }

    /// <summary>A box and whiskers along one row, with a ring at an extreme that lies beyond its whisker.</summary>
    public Chart Box(Spread spread, double row)
    {
        const double Half = 0.25;
        var (low, high) = (row - Half, row + Half);
        double[] extremes = [spread.Min, spread.Max];
        return Band(null, [(spread.Q1, low, high), (spread.Q3, low, high)])
            .Line(
                null, Palette.Outline,
                [(spread.Q1, low), (spread.Q3, low), (spread.Q3, high), (spread.Q1, high), (spread.Q1, low)])
            .Line(null, Palette.Curve(0), [(spread.Median, low), (spread.Median, high)])
            .Line(null, Palette.Outline, [(spread.LowerWhisker, row), (spread.Q1, row)])
            .Line(null, Palette.Outline, [(spread.Q3, row), (spread.UpperWhisker, row)])
            .Dots(
                null, Mark.Extreme,
                extremes.Where(v => v < spread.LowerWhisker || v > spread.UpperWhisker).Select(v => new Dot(v, row)));
    }

    /// <summary>Draws the plot; a chart can be drawn once.</summary>
    public void Draw(PlotCanvas canvas, double width, double height, string? title = null)
    {
        const double TitleSize = 13, Edge = 3;
        double top = title is null ? 0 : 2 * TitleSize;
        var key = ChartLegend.Entries(canvas, _layers, width - 2 * Edge);
        double keyHeight = key is [.., var last] ? last.Box.Bottom + 1 : 0;
        var frame = new OxyRect(0, top + keyHeight, width, height - top - keyHeight);
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFontSize = FontSize,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Frame,
            PlotAreaBorderThickness = new(0.8),
            Padding = new(Edge, 1, 8, Edge),
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        double across = IsSquare ? Math.Min(width, frame.Height) : width;
        model.Axes.Add(x.ToAxis(AxisPosition.Bottom, AxisTitle(canvas, x, Math.Min(0.75 * width, 1.1 * across))));
        model.Axes.Add(y.ToAxis(AxisPosition.Left, AxisTitle(canvas, y, 0.8 * frame.Height)));
        if (IsSquare)
        {
            Render(model, new BlankCanvas(canvas.Typeface), frame);
            var (area, margins) = (model.PlotArea, model.ActualPlotMargins);
            var (wide, high) = (Math.Max(0, area.Width - area.Height), Math.Max(0, area.Height - area.Width));
            model.PlotMargins = new(margins.Left + wide / 2, margins.Top, margins.Right + wide / 2, margins.Bottom + high);
        }

        _layers.ForEach(model.Series.Add);
        Render(model, canvas, frame);
        double keyWidth = key.Select(entry => entry.Box.Right).DefaultIfEmpty().Max();
        ChartLegend.Draw(canvas, key, Math.Min(model.PlotArea.Left, width - Edge - keyWidth), top + 1);
        if (title is not null)
        {
            canvas.DrawText(
                new(width / 2, Edge), Fitted(canvas, title, 0.7 * width), Palette.Ink, null, TitleSize, FontWeights.Bold, 0,
                HorizontalAlignment.Center);
        }

        DotLabels.Draw(canvas, model.PlotArea, [.. _layers.OfType<DotSeries>().SelectMany(series => series.Placed)]);
    }

    private static void Render(PlotModel model, PlotCanvas canvas, OxyRect frame)
    {
        IPlotModel plot = model;
        plot.Update(true);
        plot.Render(canvas, frame);

        // OxyPlot would otherwise print the exception where the plot should be.
        if (model.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException("A plot could not be drawn.", error);
        }
    }

    private static string AxisTitle(PlotCanvas canvas, Scale scale, double room) =>
        Fitted(canvas, scale.Title, room, scale.IsLog ? " (log scale)" : "");

    private static string Fitted(PlotCanvas canvas, string text, double room, string suffix = "")
    {
        const int Longest = 120, Shortest = 3;
        string Cut(int length) => PlotCanvas.Literal(PlainText.Shorten(text, length) + suffix);
        int length = Math.Clamp(text.Length, Shortest, Longest);
        while (length > Shortest && canvas.MeasureText(Cut(length), null, FontSize).Width > room)
        {
            length--;
        }

        return Cut(length);
    }

    private IEnumerable<DataPoint> Points(IEnumerable<(double X, double Y)> points) => points
        .Where(point => double.IsFinite(point.X + point.Y) && !(x.IsLog && point.X <= 0))
        .Select(point => new DataPoint(point.X, y.Placeable(point.Y)));

    private Chart Rules(string? name, Pen pen, IEnumerable<(double, double)[]> rules)
    {
        foreach (var rule in rules)
        {
            Line(name, pen, rule);
            name = null;
        }

        return this;
    }

    private List<Dot> Inside(IEnumerable<Dot> dots) =>
        [.. dots.Where(dot => dot.X >= x.Min && dot.X <= x.Max && dot.Y >= y.Min && dot.Y <= y.Max)];

    private Chart Add(string? name, DotSeries dots) => Add(name, dots, dots.Count);

    private Chart Add(string? name, Series layer, int points)
    {
        if (points > 0)
        {
            layer.Title = name is null ? null : PlotCanvas.Literal(PlainText.Shorten(name, LongestName));
            _layers.Add(layer);
        }

        return this;
    }
}
