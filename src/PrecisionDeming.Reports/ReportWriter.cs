using System.Text;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Html;
using PrecisionDeming.Reports.Pdf;
using PrecisionDeming.Reports.Sheets;

namespace PrecisionDeming.Reports;

/// <summary>Writes a result as a report file.</summary>
internal static class ReportWriter
{
    /// <summary>Leaves the stream open. It need not be able to seek, but must allow synchronous writes.</summary>
    public static void Write(RunResult result, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Html:
                stream.Write(Encoding.UTF8.GetBytes(HtmlOutput.Document(result)));
                break;
            case ReportFormat.Pdf:
                PdfRenderer.Write(ReportComposer.Compose(result, Scope.Page), stream);
                break;
            case ReportFormat.Xlsx:
                WorkbookRenderer.Write(ReportComposer.Compose(result, Scope.Workbook), FlatTables.Of(result), stream);
                break;
            case ReportFormat.Csv:
                CsvRenderer.Write(FlatTables.Of(result)[0].Table, stream);
                break;
            case ReportFormat.Json:
                JsonOutput.Write(result, stream, includeSamples: true);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    /// <summary>
    /// Every plot as an SVG file. The names are distinct, and hold only a to z, digits and hyphens before ".svg".
    /// </summary>
    public static IReadOnlyList<(string FileName, string Svg)> Plots(RunResult result) =>
        PlotFiles.Of(ReportComposer.Compose(result, Scope.PlotFiles));
}
