using OxyPlot;
using PrecisionDeming.Reports.Fonts;

namespace PrecisionDeming.Reports.Plots;

/// <summary>What the SVG and the PDF drawing of a plot share: the measuring and placing of text.</summary>
internal abstract class PlotCanvas(Typeface typeface) : ClippingRenderContext
{
    // OxyPlot takes ^{ and _{ for markup and has no escape. This character parts them, and no cleaned text holds it.
    private const string Separator = "\u0001";
    private const double LineHeight = 1.2;
    private const double Ascent = 0.95;

    public Typeface Typeface => typeface;

    /// <summary>Text that OxyPlot will draw as typed.</summary>
    public static string Literal(string text) => PlainText.Visible(text).Replace("{", Separator + "{", StringComparison.Ordinal);

    /// <summary>Tells the canvas which sample the next shape stands for.</summary>
    public virtual void Identify(Dot dot)
    {
    }

    public sealed override OxySize MeasureText(
        string text, string? fontFamily = null, double fontSize = 10, double fontWeight = 500) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(typeface.Width(Shown(text), fontSize, IsBold(fontWeight)), LineHeight * fontSize);

    public sealed override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string? fontFamily = null, double fontSize = 10, double fontWeight = 400,
        double rotation = 0, HorizontalAlignment horizontalAlignment = HorizontalAlignment.Left,
        VerticalAlignment verticalAlignment = VerticalAlignment.Top, OxySize? maxSize = null)
    {
        if (!string.IsNullOrEmpty(text))
        {
            double baseline = fontSize * (Ascent - LineHeight * ((int)verticalAlignment + 1) / 2);
            Draw(new(Shown(text), p, baseline, rotation, horizontalAlignment, fontSize, IsBold(fontWeight), fill));
        }
    }

    protected abstract void Draw(PlacedText text);

    protected virtual string Shown(string text) => text.Replace(Separator, "", StringComparison.Ordinal);

    private static bool IsBold(double weight) => weight >= FontWeights.Bold;

    /// <summary>The baseline lies <c>Baseline</c> below the anchor, before the rotation about the anchor.</summary>
    protected sealed record PlacedText(
        string Text, ScreenPoint Anchor, double Baseline, double Rotation, HorizontalAlignment Alignment, double Size, bool Bold,
        OxyColor Colour);
}
