using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace PrecisionDeming.Input;

/// <summary>The container around an xls workbook: named streams, each stored as a chain of sectors ([MS-CFB]).</summary>
/// <remarks>The workbook library keeps its own reader private, and OpenMcdf refuses some files that it reads.</remarks>
internal sealed class CompoundFile
{
    private const int HeaderLength = 512, EntryLength = 128, SmallSector = 64, FirstLinksAt = 0x4C;

    /// <summary>From here up, the number of a sector is a mark: the end of a chain, or a free place.</summary>
    private const uint FirstMark = 0xFFFFFFFA;

    private readonly ReadOnlyMemory<byte> _header, _sectors;
    private readonly int _sectorLength;
    private readonly byte[] _links;

    public CompoundFile(ReadOnlyMemory<byte> bytes)
    {
        _header = bytes[..HeaderLength];
        _sectorLength = ReadUInt16LittleEndian(_header.Span[0x1E..]) is (9 or 12) and var shift
            && ReadUInt16LittleEndian(_header.Span[0x20..]) == 6 ? 1 << shift : throw new InvalidDataException();
        _sectors = bytes[_sectorLength..];
        _links = Links();
    }

    /// <summary>The first stream that has one of these names; null when there is none.</summary>
    public byte[]? Stream(params string[] names)
    {
        byte[] directory = Chain(Field(0x30));
        for (int at = 0; at + EntryLength <= directory.Length; at += EntryLength)
        {
            var entry = directory.AsSpan(at, EntryLength);
            string name = Encoding.Unicode.GetString(entry[..Math.Min(64, (int)ReadUInt16LittleEndian(entry[64..]))]);
            if (names.Contains(name.TrimEnd('\0'), StringComparer.OrdinalIgnoreCase))
            {
                // Short streams lie in small sectors, within the stream of the directory's first entry.
                uint first = ReadUInt32LittleEndian(entry[116..]), length = ReadUInt32LittleEndian(entry[120..]);
                byte[] content = length >= Field(0x38)
                    ? Chain(first)
                    : Chain(first, Chain(Field(0x3C)), Chain(ReadUInt32LittleEndian(directory.AsSpan(116))), SmallSector);
                return content.Length > length ? content[..(int)length] : content;
            }
        }

        return null;
    }

    private static byte[] Chain(uint first, byte[] links, ReadOnlySpan<byte> sectors, int sectorLength)
    {
        using var content = new MemoryStream();
        for (uint sector = first; sector < FirstMark; sector = Next(sector))
        {
            Append(content, sectors, sector, sectorLength);
        }

        return content.ToArray();

        uint Next(uint sector) => sector < links.Length / 4 ? ReadUInt32LittleEndian(links.AsSpan((int)sector * 4)) : FirstMark;
    }

    /// <summary>Nothing is longer than the sectors that it is made of, which ends a chain that runs in a circle.</summary>
    private static void Append(MemoryStream content, ReadOnlySpan<byte> sectors, uint sector, int sectorLength)
    {
        long start = (long)sector * sectorLength;
        if (start >= sectors.Length || content.Length >= sectors.Length)
        {
            throw new InvalidDataException();
        }

        content.Write(sectors.Slice((int)start, Math.Min(sectorLength, sectors.Length - (int)start)));
    }

    private uint Field(int at) => ReadUInt32LittleEndian(_header.Span[at..]);

    private byte[] Chain(uint first) => Chain(first, _links, _sectors.Span, _sectorLength);

    /// <summary>
    /// Each sector's successor. The header lists the first sectors of this table, and each further list ends with the place
    /// of the next.
    /// </summary>
    private byte[] Links()
    {
        using var links = new MemoryStream();
        var list = _header.Span[FirstLinksAt..];
        long further = Field(0x48) <= _sectors.Length / _sectorLength ? Field(0x48) : throw new InvalidDataException();
        for (uint next = Field(0x44); ; further--)
        {
            for (int at = 0; at < list.Length; at += 4)
            {
                if (ReadUInt32LittleEndian(list[at..]) is < FirstMark and uint sector)
                {
                    Append(links, _sectors.Span, sector, _sectorLength);
                }
            }

            if (further == 0 || next >= FirstMark)
            {
                return links.ToArray();
            }

            var whole = _sectors.Span.Slice(checked((int)next * _sectorLength), _sectorLength);
            list = whole[..^4];
            next = ReadUInt32LittleEndian(whole[^4..]);
        }
    }
}
