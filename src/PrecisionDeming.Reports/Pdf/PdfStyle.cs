using PdfSharp.Drawing;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>A size, weight and colour of type. The colours are those of report.css.</summary>
internal sealed record PdfStyle(double Size, bool Bold, XColor Colour)
{
    public static XColor Ink { get; } = Rgb(0x1B2430);

    public static XColor Soft { get; } = Rgb(0x56616E);

    public static XColor Rule { get; } = Rgb(0xD5DAE0);

    public static XColor Shade { get; } = Rgb(0xF3F5F8);

    public static XColor Accent { get; } = Rgb(0x12436D);

    public static PdfStyle Title { get; } = new(13.5, true, Accent);

    public static PdfStyle Chapter { get; } = new(12.5, true, Accent);

    public static PdfStyle Heading { get; } = new(10.5, true, Accent);

    public static PdfStyle Body { get; } = new(8.5, false, Ink);

    public static PdfStyle Item { get; } = new(8, false, Ink);

    public static PdfStyle Caption { get; } = new(8, true, Ink);

    public static PdfStyle Small { get; } = new(7, false, Soft);

    public double LineHeight => 1.33 * Size;

    public static XColor ColourOf(Tone tone, XColor plain) => tone switch
    {
        Tone.Good => Rgb(0x00664B),
        Tone.Caution => Rgb(0x8A5300),
        Tone.Bad => Rgb(0xA83200),
        _ => plain,
    };

    public static XColor TintOf(Tone tone) => Rgb(tone switch
    {
        Tone.Good => 0xE6F4EF,
        Tone.Caution => 0xFDF3DC,
        Tone.Bad => 0xFBE9E1,
        _ => 0xEEF3F8,
    });

    private static XColor Rgb(int value) => XColor.FromArgb(value >> 16, (value >> 8) & 0xFF, value & 0xFF);
}
