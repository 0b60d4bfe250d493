using OxyPlot;
using PdfSharp.Drawing;
using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>Draws a plot into a PDF page as vectors.</summary>
internal sealed class PdfCanvas(XGraphics graphics, Typeface typeface, PdfFonts fonts) : PlotCanvas(typeface)
{
    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        if (points.Count > 1 && PenOf(stroke, thickness, dashArray) is { } pen)
        {
            graphics.DrawLines(pen, Points(points));
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin)
    {
        var (pen, brush) = (PenOf(stroke, thickness, dashArray), BrushOf(fill));
        if (points.Count > 1 && (pen is not null || brush is not null))
        {
            graphics.DrawPolygon(pen, brush, Points(points), XFillMode.Winding);
        }
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        graphics.DrawEllipse(PenOf(stroke, thickness, null), BrushOf(fill), rect.Left, rect.Top, rect.Width, rect.Height);

    protected override void Draw(PlacedText text)
    {
        double left = -Typeface.Width(text.Text, text.Size, text.Bold) * ((int)text.Alignment + 1) / 2;
        graphics.Save();
        graphics.TranslateTransform(text.Anchor.X, text.Anchor.Y);
        graphics.RotateTransform(text.Rotation);
        graphics.DrawString(
            text.Text, fonts.Font(text.Size, text.Bold), new XSolidBrush(Colour(text.Colour)), left, text.Baseline);
        graphics.Restore();
    }

    protected override string Shown(string text) => Typeface.Printable(base.Shown(text));

    protected override void SetClip(OxyRect clippingRectangle)
    {
        graphics.Save();
        graphics.IntersectClip(new XRect(
            clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height));
    }

    protected override void ResetClip() => graphics.Restore();

    private static XPoint[] Points(IList<ScreenPoint> points) => [.. points.Select(point => new XPoint(point.X, point.Y))];

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    private static XSolidBrush? BrushOf(OxyColor fill) => fill.IsVisible() ? new(Colour(fill)) : null;

    private static XPen? PenOf(OxyColor stroke, double thickness, double[]? dashes)
    {
        var pen = stroke.IsVisible() && thickness > 0 ? new XPen(Colour(stroke), thickness) : null;
        if (pen is not null && dashes is not null)
        {
            pen.DashPattern = dashes;
        }

        return pen;
    }
}
