namespace PrecisionDeming.Reports;

internal enum ReportFormat
{
    Html,
    Pdf,
    Xlsx,
    Csv,
    Json,
}

/// <summary>The file extensions and media types of the report formats.</summary>
internal static class ReportFormats
{
    public static IReadOnlyList<ReportFormat> All { get; } =
        [ReportFormat.Html, ReportFormat.Pdf, ReportFormat.Xlsx, ReportFormat.Csv, ReportFormat.Json];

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
