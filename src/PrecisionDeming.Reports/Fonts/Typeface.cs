using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace PrecisionDeming.Reports.Fonts;

/// <summary>
/// The embedded DejaVu Sans, so that plots and pages are laid out alike on every machine. One for each document.
/// </summary>
internal sealed class Typeface : IDisposable
{
    public const string Family = "DejaVu Sans";

    private const double MeasuringSize = 100;

    private readonly XGraphics _measurer = XGraphics.CreateMeasureContext(
        new(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
    private readonly Dictionary<(double Size, bool Bold), XFont> _fonts = [];
    private readonly Dictionary<(Rune Letter, bool Bold), double> _widths = [];

    // PDFsharp has one resolver for the whole process, which a program that uses it too may have taken.
    static Typeface()
    {
        if (GlobalFontSettings.FontResolver is null)
        {
            GlobalFontSettings.FontResolver = new EmbeddedFonts();
        }
        else
        {
            GlobalFontSettings.FallbackFontResolver ??= new EmbeddedFonts();
        }
    }

    /// <summary>Whether <see cref="Printable"/> has had to replace a character.</summary>
    public bool HasReplaced { get; private set; }

    public XFont Font(double size, bool bold)
    {
        if (!_fonts.TryGetValue((size, bold), out var font))
        {
            _fonts[(size, bold)] = font = new(Family, size, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular);
        }

        return font;
    }

    /// <summary>
    /// A character that the font lacks counts as a square, which is how wide a browser's substitute usually is.
    /// </summary>
    public double Width(string text, double size, bool bold = false)
    {
        double width = 0;
        foreach (var letter in text.EnumerateRunes())
        {
            if (!_widths.TryGetValue((letter, bold), out double advance))
            {
                _widths[(letter, bold)] = advance =
                    Has(letter, bold)
                        ? _measurer.MeasureString(letter.ToString(), Font(MeasuringSize, bold)).Width
                        : MeasuringSize;
            }

            width += advance;
        }

        return width * size / MeasuringSize;
    }

    /// <summary>
    /// Joins letters with their accents, and spells out as <c>[U+8840]</c> each character that the font lacks, which would
    /// otherwise print as nothing.
    /// </summary>
    public string Printable(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var printable = new StringBuilder();
        foreach (var letter in Accents.Joined(text).EnumerateRunes())
        {
            bool has = Has(letter, bold: false) && Has(letter, bold: true);
            printable.Append(has ? letter.ToString() : string.Create(CultureInfo.InvariantCulture, $"[U+{letter.Value:X4}]"));
            HasReplaced |= !has;
        }

        return printable.ToString();
    }

    public void Dispose() => _measurer.Dispose();

    private bool Has(Rune letter, bool bold) => GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Font(MeasuringSize, bold)) != 0;

    private sealed class EmbeddedFonts : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf");

        public byte[] GetFont(string faceName) => FlatGlyphs.Of(EmbeddedFiles.Read(faceName));
    }
}
