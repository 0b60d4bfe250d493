using System.Globalization;
using System.Text;

namespace PrecisionDeming.Reports.Fonts;

/// <summary>
/// Measures text in the embedded DejaVu Sans, so that plots and pages are laid out alike on every machine. One for each document.
/// </summary>
internal sealed class Typeface
{
    public const string Family = "DejaVu Sans";

    private static readonly Lazy<TrueTypeFile> Regular = new(() => new(EmbeddedFiles.Read("DejaVuSans.ttf")));
    private static readonly Lazy<TrueTypeFile> Bold = new(() => new(EmbeddedFiles.Read("DejaVuSans-Bold.ttf")));

    private readonly Dictionary<int, double?> _advances = [];

    /// <summary>Whether <see cref="Printable"/> has had to replace a character.</summary>
    public bool HasReplaced { get; private set; }

    public static TrueTypeFile File(bool bold) => (bold ? Bold : Regular).Value;

    /// <summary>
    /// A character that the font lacks counts as a square, which is how wide a browser's substitute usually is.
    /// </summary>
    public double Width(string text, double size, bool bold = false)
    {
        double width = 0;
        foreach (var letter in text.EnumerateRunes())
        {
            width += Advance(letter, bold) ?? 1;
        }

        return width * size;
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
            bool has = Advance(letter, bold: false) is not null && Advance(letter, bold: true) is not null;
            printable.Append(has ? letter.ToString() : string.Create(CultureInfo.InvariantCulture, $"[U+{letter.Value:X4}]"));
            HasReplaced |= !has;
        }

        return printable.ToString();
    }

    private double? Advance(Rune letter, bool bold)
    {
        int key = 2 * letter.Value + (bold ? 1 : 0);
        return _advances.TryGetValue(key, out double? advance) ? advance : _advances[key] = File(bold).Advance(letter);
    }
}
