using OxyPlot;
using OxyPlot.Series;

namespace PrecisionDeming.Reports.Plots;

/// <summary>The key above a plot. OxyPlot's own wraps to the plot's area, which a square plot sets only after the key.</summary>
internal static class ChartLegend
{
    private const double FontSize = 9.5, Line = 13, Symbol = 17, Beside = 3, Between = 9;

    /// <summary>Where each named layer's entry stands, from the top left of the key.</summary>
    public static List<(Series Layer, OxyRect Box)> Entries(PlotCanvas canvas, IEnumerable<Series> layers, double width)
    {
        List<(Series, OxyRect)> entries = [];
        double left = 0, top = 0;
        foreach (var layer in layers.Where(layer => layer.Title is not null))
        {
            double wide = Symbol + Beside + canvas.MeasureText(layer.Title, null, FontSize).Width;
            (left, top) = left > 0 && left + wide > width ? (0, top + Line) : (left, top);
            entries.Add((layer, new(left, top, wide, Line)));
            left += wide + Between;
        }

        return entries;
    }

    public static void Draw(PlotCanvas canvas, IEnumerable<(Series Layer, OxyRect Box)> entries, double left, double top)
    {
        foreach (var (layer, box) in entries)
        {
            layer.RenderLegend(canvas, new(left + box.Left, top + box.Top, Symbol, Line));
            canvas.DrawText(new(left + box.Left + Symbol + Beside, top + box.Top), layer.Title, Palette.Ink, null, FontSize);
        }
    }
}
