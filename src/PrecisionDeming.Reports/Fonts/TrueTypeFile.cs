using System.Buffers.Binary;
using System.Text;

namespace PrecisionDeming.Reports.Fonts;

/// <summary>The tables of an embedded TrueType font, as the OpenType specification lays them out.</summary>
internal sealed class TrueTypeFile(byte[] bytes)
{
    public byte[] Bytes => bytes;

    /// <summary>Where a table starts.</summary>
    public int Table(string tag) => Long(Entry(tag) + 8);

    public int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    /// <summary>How far a character moves the pen, as a share of the type's size; null if the font lacks it.</summary>
    public double? Advance(Rune letter)
    {
        const int UnitsPerEm = 18, MetricCount = 34;
        return Glyph(letter.Value) is > 0 and var glyph
            ? (double)Word(Table("hmtx") + 4 * Math.Min(glyph, Word(Table("hhea") + MetricCount) - 1))
                / Word(Table("head") + UnitsPerEm)
            : null;
    }

    /// <summary>A copy with a table replaced. The new one goes after the end, and no checksum is renewed.</summary>
    public TrueTypeFile With(string tag, ReadOnlySpan<byte> table)
    {
        int start = (bytes.Length + 3) & ~3;
        byte[] copy = new byte[start + ((table.Length + 3) & ~3)];
        bytes.CopyTo(copy, 0);
        table.CopyTo(copy.AsSpan(start));
        BinaryPrimitives.WriteInt32BigEndian(copy.AsSpan(Entry(tag) + 8), start);
        BinaryPrimitives.WriteInt32BigEndian(copy.AsSpan(Entry(tag) + 12), table.Length);
        return new(copy);
    }

    /// <summary>A copy under another name.</summary>
    public TrueTypeFile Named(string family, string style)
    {
        const int Header = 6, Record = 12, Windows = 3, Unicode = 1, English = 0x409;
        (int Id, string Text)[] names = [(1, family), (2, style), (4, $"{family} {style}")];
        List<int> words = [0, names.Length, Header + Record * names.Length];
        int offset = 0;
        foreach (var (id, text) in names)
        {
            words.AddRange([Windows, Unicode, English, id, 2 * text.Length, offset]);
            offset += 2 * text.Length;
        }

        words.AddRange(names.SelectMany(name => name.Text, (_, letter) => (int)letter));
        return With("name", [.. words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word })]);
    }

    // From the character map of format 12, which covers all planes in runs of characters.
    private int Glyph(int letter)
    {
        int cmap = Table("cmap");
        int map = Enumerable.Range(0, Word(cmap + 2)).Select(i => cmap + Long(cmap + 8 + 8 * i)).First(at => Word(at) == 12);
        return Enumerable.Range(0, Long(map + 12)).Select(run => map + 16 + 12 * run)
            .Where(at => Long(at) <= letter && letter <= Long(at + 4))
            .Select(at => Long(at + 8) + letter - Long(at))
            .FirstOrDefault();
    }

    private int Entry(string tag) =>
        Enumerable.Range(0, Word(4)).Select(i => 12 + 16 * i).First(at => Ascii.Equals(bytes.AsSpan(at, 4), tag));
}
