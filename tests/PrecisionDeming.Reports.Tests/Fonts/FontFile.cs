using System.Buffers.Binary;
using System.Text;

namespace PrecisionDeming.Reports.Tests.Fonts;

/// <summary>Reads the outlines of a TrueType file as a viewer resolves them, sharing no code with the writer.</summary>
internal sealed class FontFile(byte[] bytes)
{
    private readonly Dictionary<string, int> _tables = Enumerable.Range(0, bytes[5]).ToDictionary(
        i => Encoding.ASCII.GetString(bytes, 12 + 16 * i, 4),
        i => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20 + 16 * i)));

    /// <summary>Each simple shape that a glyph draws, and where. A shape that the file lacks is left out.</summary>
    public List<(string Shape, int X, int Y)> Outline(int glyph)
    {
        int at = Start(glyph), end = Start(glyph + 1);
        if (at == end || Short(at) >= 0)
        {
            return at == end ? [] : [(Convert.ToBase64String(bytes, at, end - at), 0, 0)];
        }

        List<(string, int, int)> shapes = [];
        at += 10;
        for (int flags = 0x20; (flags & 0x20) != 0; at += (flags & 1) != 0 ? 8 : 6)
        {
            flags = Short(at);
            Assert.True((flags & 0xCA) == 2, "A part is scaled or placed by its points, which this reader cannot follow.");
            var (x, y) = (flags & 1) != 0 ? (Short(at + 4), Short(at + 6)) : ((sbyte)bytes[at + 4], (sbyte)bytes[at + 5]);
            shapes.AddRange(Outline(Short(at + 2)).Select(part => (part.Shape, part.X + x, part.Y + y)));
        }

        return shapes;
    }

    /// <summary>The glyph of each character, from the character map that covers all planes.</summary>
    public Dictionary<int, int> Glyphs()
    {
        int cmap = _tables["cmap"];
        int map = Enumerable.Range(0, Short(cmap + 2)).Select(i => cmap + Long(cmap + 8 + 8 * i)).First(at => Short(at) == 12);
        return Enumerable.Range(0, Long(map + 12))
            .Select(group => map + 16 + 12 * group)
            .SelectMany(at => Enumerable.Range(0, Long(at + 4) - Long(at) + 1).Select(i => (Long(at) + i, Long(at + 8) + i)))
            .ToDictionary();
    }

    private int Start(int glyph) => _tables["glyf"] + Long(_tables["loca"] + 4 * glyph);

    private int Short(int at) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(at));

    private int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));
}
