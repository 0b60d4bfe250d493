using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace PrecisionDeming.Input;

/// <summary>Reads the sheets of an xlsx or xls workbook. Only this class loads the workbook library.</summary>
internal static class WorkbookReader
{
    public static (string ReadAs, List<Table> Tables) Read(
        string name, ArraySegment<byte> bytes, ReadOptions options, GridBuilder builder)
    {
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        bool zipped = bytes[0] == 'P';
        var remarks = new Remarks();
        List<Sheet> sheets;
        try
        {
            if (zipped)
            {
                CheckArchive(name, stream, options.Limits);
            }
            else
            {
                CheckSectors(bytes);
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(stream);
            sheets = ReadSheets(name, reader, options, builder, remarks);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{Wording.File(name)} is protected by a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // The library meets a damaged file with whatever exception its parser happens to raise.
            throw new InputException(
                $"{Wording.File(name)} is cut short, damaged or not an Excel workbook. Save it again as xlsx or CSV.");
        }

        var tables = new List<Table>();
        foreach (var sheet in sheets.Where(sheet => sheet.Grid.RowCount > 0))
        {
            var own = remarks.Copy();
            if (sheet.HiddenRows > 0)
            {
                own.Warn("hidden-rows", $"Sheet {Wording.Quote(sheet.Name)} hides or filters out "
                    + $"{Wording.Count(sheet.HiddenRows, "row")}. Hidden rows are read like any other.");
            }

            var source = new TableSource(name, sheet.Name, null, options.Decimal);
            tables.Add(TableBuilder.Build(sheet.Grid, source, own, sheet.Merged));
        }

        return ($"Excel workbook ({(zipped ? "xlsx" : "xls")})", tables);
    }

    // The library allocates by these fields of an xls header, so damage to them could take all memory.
    private static void CheckSectors(ReadOnlySpan<byte> bytes)
    {
        int shift = BinaryPrimitives.ReadUInt16LittleEndian(bytes[0x1E..]);
        int miniShift = BinaryPrimitives.ReadUInt16LittleEndian(bytes[0x20..]);
        long indexSectors = BinaryPrimitives.ReadUInt32LittleEndian(bytes[0x48..]);
        if (shift is not (9 or 12) || miniShift != 6 || indexSectors << shift > bytes.Length)
        {
            throw new InvalidDataException();
        }
    }

    private static void CheckArchive(string name, MemoryStream stream, ReadLimits limits)
    {
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (archive.Entries.Sum(entry => (double)entry.Length) > limits.UnpackedBytes)
            {
                throw ReadLimits.Exceeded(name, limits.UnpackedBytes, "bytes once unpacked");
            }

            if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook", StringComparison.OrdinalIgnoreCase)))
            {
                throw new InputException($"{Wording.File(name)} is a zip archive or a document, but not an Excel workbook. "
                    + "Unpack it, or save the results as xlsx or CSV.");
            }
        }

        stream.Position = 0;
    }

    private static List<Sheet> ReadSheets(
        string name, IExcelDataReader reader, ReadOptions options, GridBuilder builder, Remarks remarks)
    {
        int count = reader.ResultsCount;
        int? wanted = options.Sheet is null ? null : FindSheet(reader, options.Sheet);
        var sheets = new List<Sheet>();
        var hidden = new List<string>();
        for (int index = 0; index < count; index++, reader.NextResult())
        {
            if (wanted is null && reader.VisibleState is "hidden" or "veryhidden")
            {
                hidden.Add(reader.Name);
            }
            else if (wanted is null || wanted == index)
            {
                sheets.Add(ReadSheet(name, reader, options.Limits, builder));
            }
        }

        if (hidden.Count > 0)
        {
            remarks.Note($"Hidden sheets are read only when {Term.Sheet} names them: {Wording.List(hidden)}.");
        }

        return sheets;
    }

    private static int FindSheet(IExcelDataReader reader, string wanted)
    {
        var names = new List<string>();
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            names.Add(reader.Name);
        }

        reader.Reset();
        int found = names.FindIndex(name => Vocabulary.SameName(name, wanted));
        return (found >= 0 ? found : Vocabulary.Position(wanted, names.Count)) ?? throw new InputException(
            $"There is no sheet {Wording.Quote(wanted)}. The sheets are {Wording.List(names)}.{Wording.Suggest(wanted, names)}",
            Term.Sheet);
    }

    private static Sheet ReadSheet(string name, IExcelDataReader reader, ReadLimits limits, GridBuilder builder)
    {
        if ((long)reader.RowCount * reader.FieldCount > limits.Cells)
        {
            throw ReadLimits.Exceeded(name, limits.Cells, "cells");
        }

        int hiddenRows = 0;
        for (int number = 1; reader.Read(); number++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                AddCell(reader, column, builder);
            }

            hiddenRows += builder.EndRow(number) && reader.RowHeight == 0 ? 1 : 0;
        }

        MergedCells[] merged = [.. (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow)
            .Select(range => new MergedCells(range.FromColumn, range.FromRow + 1, range.ToRow + 1))];
        return new(reader.Name, builder.Finish(), hiddenRows, merged);
    }

    private static void AddCell(IExcelDataReader reader, int column, GridBuilder builder)
    {
        var invariant = CultureInfo.InvariantCulture;
        object? value = reader.GetValue(column);
        if (value is double or int)
        {
            // A cell that shows 5.4% holds 0.054; the user's limits and levels refer to what is shown.
            double number = Convert.ToDouble(value, invariant);
            bool percent = IsPercentFormat(reader.GetNumberFormatString(column, invariant));
            builder.Add(percent ? (100 * number).ToString("G15", invariant) + "%" : number.ToString("R", invariant), true);
            return;
        }

        builder.Add(value switch
        {
            DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", invariant),
            null => ErrorText(reader.GetCellError(column)),
            _ => Convert.ToString(value, invariant),
        });
    }

    private static string ErrorText(CellError? error) => error switch
    {
        null => "",
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    // A percent sign in quotes or after a backslash is only a label and does not scale the number.
    private static bool IsPercentFormat(string? format) =>
        format?.IndexOf('%') is >= 0 and int at && format.AsSpan(0, at).Count('"') % 2 == 0
            && format[..at] is not [.., '\\' or '_'];

    private sealed record Sheet(string Name, Grid Grid, int HiddenRows, MergedCells[] Merged);
}
