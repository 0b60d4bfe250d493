using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PrecisionDeming.Reports.Fonts;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>
/// The fonts of one document. PDFsharp gets them as bytes, so its resolver, of which a process has one, is neither taken nor
/// asked.
/// </summary>
internal sealed class PdfFonts
{
    // PDFsharp keeps fonts by name for the whole process, where another DejaVu Sans would clash with ours or stand in for it.
    private const string Family = Typeface.Family + " PD";

    private static readonly Lock Gate = new();
    private static readonly Lazy<byte[]> Regular = new(() => FlatGlyphs.Of(Typeface.File(false)).Named(Family, "Book").Bytes);
    private static readonly Lazy<byte[]> Bold = new(() => FlatGlyphs.Of(Typeface.File(true)).Named(Family, "Bold").Bytes);

    private readonly XGlyphTypeface _regular = Face(Regular.Value), _bold = Face(Bold.Value);
    private readonly Dictionary<(double Size, bool Bold), XFont> _fonts = [];

    public XFont Font(double size, bool bold) => _fonts.TryGetValue((size, bold), out var font)
        ? font
        : _fonts[(size, bold)] = new(bold ? _bold : _regular, size, new XPdfFontOptions(PdfFontEncoding.Automatic));

    // PDFsharp looks into its store of fonts without a lock.
    private static XGlyphTypeface Face(byte[] file)
    {
        lock (Gate)
        {
            return new(XFontSource.GetOrCreateFrom(file));
        }
    }
}
