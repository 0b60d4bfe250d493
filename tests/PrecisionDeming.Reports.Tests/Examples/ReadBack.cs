using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using Microsoft.VisualBasic.FileIO;
using UglyToad.PdfPig;

namespace PrecisionDeming.Reports.Tests.Examples;

/// <summary>Writes a report and reads it again with a parser that shares no code with the writer.</summary>
internal static class ReadBack
{
    public static byte[] Bytes(RunResult result, ReportFormat format)
    {
        using var stream = new MemoryStream();
        ReportWriter.Write(result, format, stream);
        Assert.True(stream.CanWrite, "The stream must stay open.");
        return stream.ToArray();
    }

    public static XElement Html(RunResult result) => XElement.Parse(HtmlOutput.Fragment(result), LoadOptions.PreserveWhitespace);

    public static IEnumerable<XElement> Named(this XElement root, string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    public static XElement Plot(this XElement html, string name) =>
        html.Named("figure").Single(figure => (string?)figure.Attribute("data-plot") == name);

    /// <summary>The shapes that stand for samples, by row.</summary>
    public static Dictionary<int, XElement> Dots(this XElement plot) =>
        plot.Descendants().Where(shape => shape.Attribute("data-row") is not null)
            .ToDictionary(shape => (int)shape.Attribute("data-row")!);

    /// <summary>The text of each page in the order drawn, with single spaces.</summary>
    public static List<string> PdfPages(RunResult result)
    {
        using var pdf = PdfDocument.Open(Bytes(result, ReportFormat.Pdf));
        return [.. pdf.GetPages().Select(page => Runs.Squeeze(string.Concat(
            page.Letters.Select(
                (letter, i) => i > 0 && letter.TextSequence != page.Letters[i - 1].TextSequence
                    ? " " + letter.Value
                    : letter.Value))))];
    }

    public static Dictionary<string, List<object?[]>> Sheets(byte[] workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(workbook));
        Dictionary<string, List<object?[]>> sheets = [];
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    public static List<Dictionary<string, string>> Csv(RunResult result)
    {
        using var parser = new TextFieldParser(new MemoryStream(Bytes(result, ReportFormat.Csv)))
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };
        string[] headings = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(headings.Length, fields.Length);
            rows.Add(headings.Zip(fields).ToDictionary());
        }

        return rows;
    }
}
