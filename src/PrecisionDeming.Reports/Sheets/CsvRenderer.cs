using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Reports.Sheets;

/// <summary>Writes a flat table as RFC 4180 CSV, with the byte-order mark that tells Excel it is UTF-8.</summary>
internal static partial class CsvRenderer
{
    public static void Write(ReportTable table, Stream stream)
    {
        using var writer = new StreamWriter(stream, Encoding.UTF8, 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(',', table.Columns.Select(column => Field(column.Heading))));
        foreach (var row in table.Rows)
        {
            writer.WriteLine(string.Join(',', row.Select(cell => cell.Number switch
            {
                null => Field(cell.Text),
                { } number => double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "",
            })));
        }
    }

    private static string Field(string text)
    {
        text = FormulaStart().Replace(PlainText.Visible(text), "$0'");
        return text.AsSpan().ContainsAny(',', '"', ';') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    // An apostrophe keeps a spreadsheet from running a cell. One that splits at semicolons also starts a cell after each of
    // those.
    [GeneratedRegex("""(?:^|;)(?=[ "]*[=+\-@])""")]
    private static partial Regex FormulaStart();
}
