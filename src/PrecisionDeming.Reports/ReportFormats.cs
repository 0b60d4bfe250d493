namespace PrecisionDeming.Reports;

/// <summary>The format of a report.</summary>
public enum ReportFormat
{
    /// <summary>A web page that needs no other file.</summary>
    Html,

    /// <summary>A document to print and sign.</summary>
    Pdf,

    /// <summary>An Excel workbook, with unrounded figures.</summary>
    Xlsx,

    /// <summary>One flat table.</summary>
    Csv,

    /// <summary>Every figure, under names that stay from release to release.</summary>
    Json,
}

/// <summary>The file extensions and media types of the report formats.</summary>
internal static class ReportFormats
{
    /// <summary>The format that a file's extension names, in any letter case; null if it names none.</summary>
    public static ReportFormat? FromPath(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".html" or ".htm" => ReportFormat.Html,
        ".pdf" => ReportFormat.Pdf,
        ".xlsx" => ReportFormat.Xlsx,
        ".csv" => ReportFormat.Csv,
        ".json" => ReportFormat.Json,
        _ => null,
    };

    /// <summary>With its leading point.</summary>
    public static string Extension(this ReportFormat format) => "." + format.ToString().ToLowerInvariant();

    public static string MediaType(this ReportFormat format) => format switch
    {
        ReportFormat.Html => "text/html; charset=utf-8",
        ReportFormat.Pdf => "application/pdf",
        ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ReportFormat.Csv => "text/csv; charset=utf-8",
        _ => "application/json",
    };
}
