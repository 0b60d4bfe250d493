using OxyPlot;
using PrecisionDeming.Reports.Fonts;

namespace PrecisionDeming.Reports.Plots;

/// <summary>Measures text and draws nothing, to learn how much room a plot's axes take.</summary>
internal sealed class BlankCanvas(Typeface typeface) : PlotCanvas(typeface)
{
    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin)
    {
    }

    protected override void Draw(PlacedText text)
    {
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }
}
