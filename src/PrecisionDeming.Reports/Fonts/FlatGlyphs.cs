using System.Buffers.Binary;

namespace PrecisionDeming.Reports.Fonts;

/// <summary>
/// Rewrites a TrueType font so that each composite glyph names its simple shapes directly. PDFsharp embeds the parts of a
/// glyph but not the parts of those parts, which would print "š" as "s".
/// </summary>
/// <remarks>
/// Outlines, widths and glyph numbers stay as they are. A rewritten glyph loses its own hints, and its shapes keep theirs.
/// The result is only for PDFsharp to take subsets from, so its checksums are not renewed.
/// </remarks>
internal sealed class FlatGlyphs
{
    // The flags of a part, from the OpenType specification's 'glyf' table.
    private const int WordOffsets = 0x1, PlacedByOffset = 0x2, Scaled = 0xC8, MoreParts = 0x20, HasHints = 0x100;
    private const int GivesMetrics = 0x200;

    private const int GlyphHeader = 10;
    private const int DeepestNesting = 8;

    private readonly TrueTypeFile _font;
    private readonly int _outlines;
    private readonly int _index;

    private FlatGlyphs(TrueTypeFile font) => (_font, _outlines, _index) = (font, font.Table("glyf"), font.Table("loca"));

    public static TrueTypeFile Of(TrueTypeFile font) => new FlatGlyphs(font).Rewrite();

    private TrueTypeFile Rewrite()
    {
        const int IndexFormat = 50, GlyphCount = 4, MostParts = 28;
        Require(Word(_font.Table("head") + IndexFormat) == 1, "a short index");
        int count = Word(_font.Table("maxp") + GlyphCount), mostParts = 0;
        using var outlines = new MemoryStream(_font.Bytes.Length);
        int[] offsets = new int[count + 1];
        for (int glyph = 0; glyph < count; glyph++)
        {
            mostParts = Math.Max(mostParts, Write(glyph, outlines));
            offsets[glyph + 1] = (int)outlines.Position;
        }

        var flat = _font.With("glyf", outlines.GetBuffer().AsSpan(0, offsets[count]));
        for (int glyph = 0; glyph <= count; glyph++)
        {
            BinaryPrimitives.WriteInt32BigEndian(flat.Bytes.AsSpan(_index + 4 * glyph), offsets[glyph]);
        }

        BinaryPrimitives.WriteUInt16BigEndian(flat.Bytes.AsSpan(_font.Table("maxp") + MostParts), (ushort)mostParts);
        return flat;
    }

    /// <summary>Gives the number of parts written.</summary>
    private int Write(int glyph, Stream file)
    {
        var parts = Parts(glyph);
        if (!parts.Exists(part => IsComposite(part.Glyph)))
        {
            file.Write(_font.Bytes, Start(glyph), Start(glyph + 1) - Start(glyph));
            return parts.Count;
        }

        var shapes = parts.SelectMany(part => Shapes(part, 1)).ToList();
        file.Write(_font.Bytes, Start(glyph), GlyphHeader);
        foreach (var (i, shape) in shapes.Index())
        {
            int flags = (shape.Flags & ~(MoreParts | HasHints)) | WordOffsets | (i + 1 < shapes.Count ? MoreParts : 0);
            foreach (int word in (int[])[flags, shape.Glyph, shape.X, shape.Y])
            {
                file.Write([(byte)(word >> 8), (byte)word]);
            }
        }

        // Glyphs start at multiples of four bytes.
        file.Write([0, 0]);
        return shapes.Count;
    }

    private IEnumerable<Part> Shapes(Part part, int depth)
    {
        Require(depth <= DeepestNesting, "a glyph that contains itself");
        return !IsComposite(part.Glyph) ? [part] : Parts(part.Glyph).SelectMany(inner => Shapes(
            new(inner.Flags & (part.Flags | ~GivesMetrics), inner.Glyph, part.X + inner.X, part.Y + inner.Y), depth + 1));
    }

    private List<Part> Parts(int glyph)
    {
        List<Part> parts = [];
        bool more = IsComposite(glyph);
        for (int at = Start(glyph) + GlyphHeader; more && at < Start(glyph + 1);)
        {
            int flags = Word(at);
            Require((flags & (PlacedByOffset | Scaled)) == PlacedByOffset, "a part that is scaled or placed by its points");
            bool wide = (flags & WordOffsets) != 0;
            parts.Add(wide
                ? new(flags, Word(at + 2), (short)Word(at + 4), (short)Word(at + 6))
                : new(flags, Word(at + 2), (sbyte)_font.Bytes[at + 4], (sbyte)_font.Bytes[at + 5]));
            (at, more) = (at + (wide ? 8 : 6), (flags & MoreParts) != 0);
        }

        return parts;
    }

    private bool IsComposite(int glyph) => Start(glyph) < Start(glyph + 1) && (short)Word(Start(glyph)) < 0;

    private int Start(int glyph) => _outlines + _font.Long(_index + 4 * glyph);

    private int Word(int at) => _font.Word(at);

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new NotSupportedException($"The embedded font has {fault}.");
        }
    }

    private readonly record struct Part(int Flags, int Glyph, int X, int Y);
}
