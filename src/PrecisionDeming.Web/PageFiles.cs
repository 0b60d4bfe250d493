using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PrecisionDeming.Reports;

namespace PrecisionDeming.Web;

internal sealed record Content(string MediaType, byte[] Bytes)
{
    public static Content Json<T>(T value, JsonTypeInfo<T> type) =>
        new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, type));
}

/// <summary>The page's own files and the examples. All lie in the assembly, so no path can reach the disk.</summary>
internal static class PageFiles
{
    public static Content? Find(string path) => path switch
    {
        "/" => Find("/index.html"),
        "/report.css" => new(MediaType(path), Encoding.UTF8.GetBytes(HtmlOutput.Stylesheet)),
        _ => Embedded("page" + path) is { } bytes ? new(MediaType(path), bytes) : null,
    };

    private static byte[]? Embedded(string name)
    {
        using Stream? stream = typeof(PageFiles).Assembly.GetManifestResourceStream(name);
        if (stream is null)
        {
            return null;
        }

        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static string MediaType(string path) => Path.GetExtension(path) switch
    {
        ".html" => "text/html",
        ".css" => "text/css",
        ".js" => "text/javascript",
        ".svg" => "image/svg+xml",
        _ => "text/csv",
    } + "; charset=utf-8";
}
