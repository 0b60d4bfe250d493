using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace PrecisionDeming.Input;

/// <summary>The sheets of an xls or xlsb workbook. Only this class loads the workbook library.</summary>
/// <remarks><paramref name="hidesZeros"/> takes a sheet's place and its name.</remarks>
internal sealed class BinaryBook(Func<Stream> open, GridBuilder grid, Func<int, string, bool> hidesZeros)
{
    /// <summary>Excel's own limit. It also stops an endless run of cells that encryption hid from the check of records.</summary>
    private const int MostColumns = 16_384;

    private readonly Dictionary<string, NumberFormat> _formats = [];

    /// <summary>
    /// A copy of an xls file in which formats of elapsed time are formats of dates; null when it has none. The library gives up
    /// on the whole sheet at a number too large for the first kind, such as a barcode, but passes it on for the second.
    /// </summary>
    public static byte[]? WithoutElapsedTime(ReadOnlySpan<byte> bytes)
    {
        const byte ElapsedFormat = 46, DateFormat = 22;
        byte[] copy = bytes.ToArray();
        for (int at = 0; at < copy.Length; at++)
        {
            // A cell style's record, with the number of its format after that of its font.
            if (copy.AsSpan(at) is [0xE0, 0, 16 or 20, 0, _, _, ElapsedFormat, 0, ..])
            {
                copy[at + 6] = DateFormat;
            }
        }

        foreach (var encoding in new[] { Encoding.ASCII, Encoding.Unicode })
        {
            foreach (string unit in "[h]: [H]: [hh]: [HH]: [m]: [M]: [mm]: [MM]:".Split(' '))
            {
                byte[] old = encoding.GetBytes(unit), plain = encoding.GetBytes(unit.Replace('[', ' ').Replace(']', ' '));
                for (var rest = copy.AsSpan(); rest.IndexOf(old) is >= 0 and int at; rest = rest[at..])
                {
                    plain.CopyTo(rest[at..]);
                }
            }
        }

        return bytes.SequenceEqual(copy) ? null : copy;
    }

    public IEnumerable<SheetEntry> Sheets()
    {
        using var reader = Open();
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            int place = index;
            yield return new(reader.Name, reader.VisibleState is "hidden" or "veryhidden", () => Read(reader, place));
        }
    }

    private static string ErrorText(CellError? error) => error switch
    {
        null => "",
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private IExcelDataReader Open()
    {
        try
        {
            return ExcelReaderFactory.CreateReader(open());
        }
        catch (InvalidPasswordException)
        {
            throw WorkbookReader.Locked(grid.Name);
        }
    }

    private Sheet Read(IExcelDataReader reader, int place)
    {
        // The library walks every place of the sheet's rectangle, blank or not.
        grid.Span((long)reader.RowCount * Math.Max(1, reader.FieldCount));
        if (reader.FieldCount > MostColumns)
        {
            throw new InvalidDataException();
        }

        var sheet = new SheetBuilder(grid);
        for (int number = 1; reader.Read(); number++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                sheet.Put(column, Show(reader, column));
            }

            sheet.EndRow(number, reader.RowHeight == 0);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            sheet.Merge(range.FromColumn, range.FromRow + 1, range.ToRow + 1);
        }

        return sheet.Finish(hidesZeros(place, reader.Name));
    }

    private ShownCell Show(IExcelDataReader reader, int column)
    {
        var invariant = CultureInfo.InvariantCulture;
        object? value = reader.GetValue(column);
        if (value is double or int)
        {
            string code = reader.GetNumberFormatString(column, invariant) ?? "General";
            var format = _formats.GetValueOrDefault(code) ?? (_formats[code] = new(code));
            return format.Show(Convert.ToDouble(value, invariant));
        }

        return value switch
        {
            DateTime date => ShownCell.Of(date),
            null => new(ErrorText(reader.GetCellError(column))),
            _ => new(Convert.ToString(value, invariant) ?? ""),
        };
    }
}
