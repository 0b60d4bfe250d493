using static System.Buffers.Binary.BinaryPrimitives;

namespace PrecisionDeming.Input;

/// <summary>Checks that the records of an xls workbook fit together ([MS-XLS]), as the format has no checksum.</summary>
/// <remarks>
/// The workbook library trusts them. It ends a sheet without a word where a record's length leads astray, fills a short cell from
/// whatever its buffer held before, and takes all memory for a run of cells that ends in column 65,535.
/// </remarks>
internal static class BiffRecords
{
    private const int End = 0x0A, Password = 0x2F, SheetPlace = 0x85, RunOfNumbers = 0xBD, Worksheet = 0x10;

    public static void Check(ReadOnlySpan<byte> stream)
    {
        // Encryption leaves only the kinds and lengths of the records readable, and the places of the sheets.
        bool encrypted = false;
        var sheets = new SortedSet<int>();
        for (int at = 0; Next(stream, ref at, first: 0, out int kind, out var content);)
        {
            encrypted |= kind == Password;
            Require(IsWhole(kind, content, encrypted));
            if (kind == SheetPlace && (encrypted || content[5] == 0))
            {
                Require(sheets.Add(ReadInt32LittleEndian(content)));
            }
        }

        int reached = 0;
        foreach (int first in sheets)
        {
            // Some programs give the place after the sheet's start, which says what kind of sheet it is.
            Require(first >= reached && (encrypted || !IsStart(ReadUInt16LittleEndian(stream[first..]))
                || ReadUInt16LittleEndian(stream[(first + 6)..]) == Worksheet));
            for (reached = first; Next(stream, ref reached, first, out int kind, out var content);)
            {
                Require(IsWhole(kind, content, encrypted));
            }
        }
    }

    /// <summary>False at the end of a part, or at the start of another, as some programs write no end.</summary>
    public static bool Next(ReadOnlySpan<byte> stream, ref int at, int first, out int kind, out ReadOnlySpan<byte> content)
    {
        Require(at + 4 <= stream.Length);
        kind = ReadUInt16LittleEndian(stream[at..]);
        int length = ReadUInt16LittleEndian(stream[(at + 2)..]);
        Require(at + 4 + length <= stream.Length && (kind != End || length == 0));
        content = stream.Slice(at + 4, length);
        if (kind == End || (at > first && IsStart(kind)))
        {
            return false;
        }

        at += 4 + length;
        return true;
    }

    public static bool IsStart(int kind) => kind is 0x009 or 0x209 or 0x409 or 0x809;

    /// <summary>Whether a record of a row or a cell is as long as what it holds.</summary>
    private static bool IsWhole(int kind, ReadOnlySpan<byte> content, bool encrypted) => kind switch
    {
        RunOfNumbers => content.Length >= 12 && content.Length % 6 == 0 && (encrypted
            || ReadUInt16LittleEndian(content[^2..]) - ReadUInt16LittleEndian(content[2..]) + 1 == (content.Length / 6) - 1),
        0x002 => content.Length == 9, // A whole number of Excel 2.
        0x003 => content.Length == 15, // A number of Excel 2.
        0x203 => content.Length == 14, // A number.
        0x27E or 0x0FD => content.Length == 10, // A packed number, or the place of a shared text.
        0x208 => content.Length <= 20, // A row's height, which would otherwise swallow the cells after it.
        0x006 or 0x206 or 0x406 => content.Length >= 14, // A formula, with its value.
        _ => true,
    };

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException();
        }
    }
}
