using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text;

namespace PrecisionDeming.Input.Tests;

/// <summary>Writes rows in each format of workbook. A cell is a number, a text or null, and a row may be empty.</summary>
internal static class Books
{
    public static string[] Formats => ["xlsx", "ods", "fods", "xml", "html", "biff", "xlsb"];

    public static bool IsBinary(string format) => format is "biff" or "xlsb";

    /// <summary><paramref name="edit"/> changes the markup of the sheet before it is packed.</summary>
    public static byte[] Write(string format, IReadOnlyList<object?[]> rows, Func<string, string>? edit = null)
    {
        edit ??= markup => markup;
        string Table(string row, Func<object?, string> cell) =>
            edit(string.Concat(rows.Select(cells => $"<{row}>{string.Concat(cells.Select(cell))}</{row}>")));
        string Open() => "<office:document xmlns:office='o' xmlns:table='t' xmlns:text='x'><table:table table:name='S'>"
            + Table("table:table-row", OdsCell) + "</table:table></office:document>";
        return format switch
        {
            "xlsx" => Zip(
                ("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"),
                ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>"),
                ("xl/s.xml", $"<worksheet><sheetData>{Table("row", XlsxCell)}</sheetData></worksheet>")),
            "ods" => Zip(("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", Open())),
            "fods" => Encoding.UTF8.GetBytes(Open()),
            "xml" => Encoding.UTF8.GetBytes("<Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>"
                + $"<Worksheet ss:Name='S'><Table>{Table("Row", XmlCell)}</Table></Worksheet></Workbook>"),
            "html" => Encoding.UTF8.GetBytes($"<html><TABLE>{Table("TR", cell => $"<td class='a>b'>{Text(cell)}")}</TABLE>"),
            "xlsb" => Xlsb(rows),
            _ => Biff(rows),
        };
    }

    /// <summary>An xlsx workbook from the markup of its sheets. Style 1 has the number format <paramref name="code"/>.</summary>
    public static byte[] Xlsx((string Name, string Markup)[] sheets, string code = "General", string settings = "") => Zip(
    [
        ("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>"
            + string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' r:id='s{i}'/>"))
            + $"</sheets>{settings}</workbook>"),
        ("xl/_rels/workbook.xml.rels", "<Relationships>"
            + string.Concat(sheets.Select((_, i) => $"<Relationship Id='s{i}' Target='s{i}.xml'/>")) + "</Relationships>"),
        ("xl/styles.xml", $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{Text(code)}'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
        .. sheets.Select((sheet, i) => ($"xl/s{i}.xml", $"<worksheet>{sheet.Markup}</worksheet>")),
    ]);

    /// <summary>The cells of an xlsx sheet, from rows that a tilde ends and commas divide. Numbers have style 1.</summary>
    public static string Cells(string rows) => "<sheetData>" + string.Concat(rows.Split('~').Select(row =>
        $"<row>{string.Concat(row.Split(',').Select(cell => cell is ['<', 'c', ..] ? cell
            : double.TryParse(cell, CultureInfo.InvariantCulture, out _) ? $"<c s='1'><v>{cell}</v></c>"
            : XlsxCell(cell)))}</row>")) + "</sheetData>";

    private static string Text(object? cell) => WebUtility.HtmlEncode(Convert.ToString(cell, CultureInfo.InvariantCulture)) ?? "";

    private static string XlsxCell(object? cell) =>
        cell is double ? $"<c><v>{Text(cell)}</v></c>" : $"<c t='inlineStr'><is><t>{Text(cell)}</t></is></c>";

    private static string XmlCell(object? cell) =>
        $"<Cell><Data ss:Type='{(cell is double ? "Number" : "String")}'>{Text(cell)}</Data></Cell>";

    private static string OdsCell(object? cell) => cell is double number
        ? $"<table:table-cell office:value-type='float' office:value='{Text(number)}'>"
            + $"<text:p>{number.ToString("N0", CultureInfo.InvariantCulture)}</text:p></table:table-cell>"
        : $"<table:table-cell><text:p>{Text(cell)}</text:p></table:table-cell>";

    public static byte[] Zip(params (string Name, string Text)[] parts) =>
        Pack([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Text)))]);

    private static byte[] Pack(params (string Name, byte[] Content)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Local);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    // The records of [MS-XLSB]: the list of sheets; a sheet's view, and within its data the start of each row and its cells.
    public static byte[] Xlsb(IReadOnlyList<object?[]> rows, bool showsZeros = true)
    {
        const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static byte[] Wide(string text) => [.. BitConverter.GetBytes(text.Length), .. Encoding.Unicode.GetBytes(text)];
        static byte[] Record(int kind, params byte[] content) =>
            [.. kind < 128 ? [(byte)kind] : new byte[] { (byte)kind, 1 }, (byte)content.Length, .. content];
        static byte[] Cell(object? cell, int column) => cell is double number
            ? Record(5, [.. BitConverter.GetBytes((long)column), .. BitConverter.GetBytes(number)])
            : Record(6, [.. BitConverter.GetBytes((long)column), .. Wide($"{cell}")]);
        var data = rows.SelectMany((cells, row) =>
            Record(0, [.. BitConverter.GetBytes((long)row), 0x2C, 1, .. new byte[7]]).Concat(cells.SelectMany(Cell)));
        return Pack(
            ("xl/workbook.bin", Record(156, [0, 0, 0, 0, 1, 0, 0, 0, .. Wide("a"), .. Wide("S")])),
            ("xl/_rels/workbook.bin.rels", Encoding.UTF8.GetBytes(
                $"<Relationships><Relationship Id='a' Type='{Office}/worksheet' Target='s.bin'/></Relationships>")),
            ("xl/s.bin", [.. Record(137, [(byte)(showsZeros ? 0xDC : 0xCC), 3, .. new byte[28]]),
                .. Record(145), .. data, .. Record(146)]));
    }

    // The records of Excel 2: a start, a number or a label for each cell, the window, and an end.
    public static byte[] Biff(IReadOnlyList<object?[]> rows, bool showsZeros = true)
    {
        List<byte> bytes = [9, 0, 4, 0, 2, 0, 0x10, 0];
        foreach (var (row, column, cell) in rows.SelectMany((cells, row) => cells.Select((cell, column) => (row, column, cell))))
        {
            byte[] value = cell is double number
                ? BitConverter.GetBytes(number)
                : [(byte)$"{cell}".Length, .. Encoding.Latin1.GetBytes($"{cell}")];
            bytes.AddRange([(byte)(cell is double ? 3 : 4), 0, (byte)(7 + value.Length), 0, (byte)row, 0, (byte)column, 0]);
            bytes.AddRange([0, 0, 0, .. value]);
        }

        return [.. bytes, 0x3E, 0, 14, 0, 0, 1, 1, 0, (byte)(showsZeros ? 1 : 0), .. new byte[9], 10, 0, 0, 0];
    }
}
