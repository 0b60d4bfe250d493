using System.Buffers.Binary;
using System.Text;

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

    private readonly byte[] _font;
    private readonly int _outlines;
    private readonly int _index;

    private FlatGlyphs(byte[] font)
    {
        _font = font;
        (_outlines, _index) = (Table("glyf"), Table("loca"));
    }

    public static byte[] Of(byte[] font) => new FlatGlyphs(font).Rewrite();

    // The new outlines go after the end of the font, and its index and directory are pointed at them.
    private byte[] Rewrite()
    {
        const int IndexFormat = 50, GlyphCount = 4, MostParts = 28;
        Require(Word(Table("head") + IndexFormat) == 1, "a short index");
        int count = Word(Table("maxp") + GlyphCount), mostParts = 0, start = (_font.Length + 3) & ~3;
        using var file = new MemoryStream(2 * _font.Length);
        file.Write(_font);
        file.Position = start;
        int[] offsets = new int[count + 1];
        for (int glyph = 0; glyph < count; glyph++)
        {
            mostParts = Math.Max(mostParts, Write(glyph, file));
            offsets[glyph + 1] = (int)file.Position - start;
        }

        byte[] flat = file.ToArray();
        for (int glyph = 0; glyph <= count; glyph++)
        {
            BinaryPrimitives.WriteInt32BigEndian(flat.AsSpan(_index + 4 * glyph), offsets[glyph]);
        }

        BinaryPrimitives.WriteInt32BigEndian(flat.AsSpan(Entry("glyf") + 8), start);
        BinaryPrimitives.WriteInt32BigEndian(flat.AsSpan(Entry("glyf") + 12), offsets[count]);
        BinaryPrimitives.WriteUInt16BigEndian(flat.AsSpan(Table("maxp") + MostParts), (ushort)mostParts);
        return flat;
    }

    /// <summary>Gives the number of parts written.</summary>
    private int Write(int glyph, Stream file)
    {
        var parts = Parts(glyph);
        if (!parts.Exists(part => IsComposite(part.Glyph)))
        {
            file.Write(_font, Start(glyph), Start(glyph + 1) - Start(glyph));
            return parts.Count;
        }

        var shapes = parts.SelectMany(part => Shapes(part, 1)).ToList();
        file.Write(_font, Start(glyph), GlyphHeader);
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
                : new(flags, Word(at + 2), (sbyte)_font[at + 4], (sbyte)_font[at + 5]));
            (at, more) = (at + (wide ? 8 : 6), (flags & MoreParts) != 0);
        }

        return parts;
    }

    private bool IsComposite(int glyph) => Start(glyph) < Start(glyph + 1) && (short)Word(Start(glyph)) < 0;

    private int Start(int glyph) => _outlines + Long(_index + 4 * glyph);

    private int Table(string tag) => Long(Entry(tag) + 8);

    private int Entry(string tag) =>
        Enumerable.Range(0, Word(4)).Select(i => 12 + 16 * i).First(at => Ascii.Equals(_font.AsSpan(at, 4), tag));

    private int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(_font.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(_font.AsSpan(at));

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new NotSupportedException($"The embedded font has {fault}.");
        }
    }

    private readonly record struct Part(int Flags, int Glyph, int X, int Y);
}
