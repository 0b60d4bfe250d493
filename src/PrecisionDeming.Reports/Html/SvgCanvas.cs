using System.Globalization;
using OxyPlot;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Html;

/// <summary>
/// Draws a plot as SVG with no styles and no ids, so that any number can share a page under a strict security policy.
/// </summary>
internal sealed class SvgCanvas(Markup markup, Typeface typeface) : PlotCanvas(typeface)
{
    private const double CaptionSize = 9, CaptionLine = 14;

    private Paint? _group;
    private Dot? _next;

    /// <summary>A plot that <paramref name="standsAlone"/> in a file carries its own title, caption and size.</summary>
    public static void Write(Markup markup, Typeface typeface, Figure figure, double width, double height, bool standsAlone)
    {
        markup.Open(
            "svg", ("xmlns", "http://www.w3.org/2000/svg"), ("viewBox", $"0 0 {N(width)} {N(height)}"),
            ("width", standsAlone ? N(width) : null), ("height", standsAlone ? N(height) : null), ("role", "img"),
            ("aria-label", figure.Title), ("font-family", $"'{Typeface.Family}', Verdana, sans-serif"));
        if (standsAlone)
        {
            markup.Void("rect", ("width", N(width)), ("height", N(height)), ("fill", "#FFFFFF"));
        }

        var canvas = new SvgCanvas(markup, typeface);
        var caption = standsAlone ? PlainText.Wrap(figure.Caption, width - 16, line => typeface.Width(line, CaptionSize)) : [];
        double top = height - caption.Count * CaptionLine;
        figure.Build().Draw(canvas, width, top, standsAlone ? figure.Title : null);
        foreach (var (i, line) in caption.Index())
        {
            canvas.DrawText(new(8, top + i * CaptionLine), line, Palette.Ink, null, CaptionSize);
        }

        canvas.Use(null);
        markup.Close();
    }

    public override void Identify(Dot dot) => _next = dot;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin) =>
        Shape("polyline", new(OxyColors.Undefined, stroke, thickness, Dashes(dashArray, thickness)), ("points", Points(points)));

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin) =>
        Shape("polygon", new(fill, stroke, thickness, Dashes(dashArray, thickness)), ("points", Points(points)));

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Shape(
            "circle", new(fill, stroke, thickness, null), ("cx", N(rect.Center.X)), ("cy", N(rect.Center.Y)),
            ("r", N(rect.Width / 2)));

    protected override void Draw(PlacedText text)
    {
        Use(new(text.Colour, OxyColors.Undefined, 0, null));
        markup.Element(
            "text", text.Text, ("x", N(text.Anchor.X)), ("y", N(text.Anchor.Y + text.Baseline)), ("font-size", N(text.Size)),
            ("font-weight", text.Bold ? "bold" : null),
            (
                "text-anchor",
                text.Alignment switch { HorizontalAlignment.Center => "middle", HorizontalAlignment.Right => "end", _ => null }),
            ("transform", text.Rotation == 0 ? null : $"rotate({N(text.Rotation)} {N(text.Anchor.X)} {N(text.Anchor.Y)})"));
    }

    // A nested viewport clips without the id that a clip path needs.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        Use(null);
        var (x, y) = (N(clippingRectangle.Left), N(clippingRectangle.Top));
        var (width, height) = (N(clippingRectangle.Width), N(clippingRectangle.Height));
        markup.Open("svg", ("x", x), ("y", y), ("width", width), ("height", height), ("viewBox", $"{x} {y} {width} {height}"));
    }

    protected override void ResetClip()
    {
        Use(null);
        markup.Close();
    }

    private static string N(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    private static string Points(IList<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => $"{N(point.X)},{N(point.Y)}"));

    private static string? Dashes(double[]? dashes, double thickness) =>
        dashes is null ? null : string.Join(' ', dashes.Select(dash => N(dash * thickness)));

    private static string Colour(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:X2}{colour.G:X2}{colour.B:X2}" : "none";

    private void Shape(string tag, Paint paint, params ReadOnlySpan<(string, string?)> geometry)
    {
        Use(paint);
        if (_next is { Row: { } row, Description: { } description })
        {
            markup.Open(tag, [.. geometry, ("data-row", Digits.Whole(row))]).Element("title", description).Close();
        }
        else
        {
            markup.Void(tag, geometry);
        }

        _next = null;
    }

    // Shapes that follow one another in the same paint share a group, which keeps thousands of dots small.
    private void Use(Paint? paint)
    {
        if (paint == _group)
        {
            return;
        }

        if (_group is not null)
        {
            markup.Close();
        }

        if ((_group = paint) is not null)
        {
            bool stroked = paint!.Stroke.IsVisible() && paint.Width > 0;
            markup.Open(
                "g", ("fill", Colour(paint.Fill)),
                ("fill-opacity", paint.Fill.A is > 0 and < 255 ? N(paint.Fill.A / 255.0) : null),
                ("stroke", stroked ? Colour(paint.Stroke) : null), ("stroke-width", stroked ? N(paint.Width) : null),
                ("stroke-dasharray", paint.Dashes));
        }
    }

    private sealed record Paint(OxyColor Fill, OxyColor Stroke, double Width, string? Dashes);
}
