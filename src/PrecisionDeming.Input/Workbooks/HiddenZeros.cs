using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace PrecisionDeming.Input;

/// <summary>Finds the sheets of a binary workbook that are set to hide zeros, which the workbook library does not tell.</summary>
internal static class HiddenZeros
{
    private const int ShowsZeros = 0x10;

    /// <summary>For each worksheet of an xls workbook whose records were checked, in order ([MS-XLS], Window2).</summary>
    public static List<bool> OfXls(ReadOnlySpan<byte> stream)
    {
        const int Password = 0x2F, SheetPlace = 0x85;
        var sheets = new List<bool>();
        for (int at = 0; BiffRecords.Next(stream, ref at, first: 0, out int kind, out var content);)
        {
            if (kind == Password)
            {
                return [];
            }

            if (kind == SheetPlace && content[5] == 0)
            {
                sheets.Add(InSheet(stream[ReadInt32LittleEndian(content)..]));
            }
        }

        return sheets.Count > 0 ? sheets : [InSheet(stream)];
    }

    /// <summary>For the sheet of this name in an xlsb workbook ([MS-XLSB], BrtBundleSh and BrtBeginWsView).</summary>
    public static bool OfXlsb(Package package, string workbook, string name)
    {
        const int SheetLink = 156, View = 137, Cells = 145;
        foreach (var (_, link) in Records(package, workbook).Where(record => record.Kind == SheetLink))
        {
            int length = 2 * Math.Max(0, ReadInt32LittleEndian(link.AsSpan(8)));
            if (Encoding.Unicode.GetString(link.AsSpan(16 + length)) == name)
            {
                string path = package.Links(workbook)[Encoding.Unicode.GetString(link, 12, length)].Path;
                return Records(package, path).FirstOrDefault(record => record.Kind is View or Cells) is (View, [var flags, ..])
                    && (flags & ShowsZeros) == 0;
            }
        }

        return false;
    }

    // A chart within the sheet has a start, a window and an end of its own.
    private static bool InSheet(ReadOnlySpan<byte> rest)
    {
        const int End = 0x0A, Window = 0x23E, OldWindow = 0x3E;
        for (int depth = 0, at = 0; at + 4 <= rest.Length && depth >= 0; at += 4 + ReadUInt16LittleEndian(rest[(at + 2)..]))
        {
            int kind = ReadUInt16LittleEndian(rest[at..]);
            depth += at > 0 && BiffRecords.IsStart(kind) ? 1 : kind == End ? -1 : 0;
            if (depth == 0 && kind is Window or OldWindow && rest[at..] is [_, _, _, _, var flags, _, _, _, var shows, ..])
            {
                return kind == Window ? (flags & ShowsZeros) == 0 : shows == 0;
            }
        }

        return false;
    }

    private static IEnumerable<(int Kind, byte[] Content)> Records(Package package, string path)
    {
        const int Longest = 1 << 20;
        using var reader = new BinaryReader(new BufferedStream(package.Part(path)?.Open() ?? Stream.Null));
        for (int low; (low = reader.BaseStream.ReadByte()) >= 0;)
        {
            int kind = low < 128 ? low : (low - 128) + (128 * reader.ReadByte()), length = reader.Read7BitEncodedInt();
            yield return (kind, length <= Longest ? reader.ReadBytes(length) : throw new InvalidDataException());
        }
    }
}
