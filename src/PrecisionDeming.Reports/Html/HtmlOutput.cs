using System.Security.Cryptography;
using System.Text;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Html;

namespace PrecisionDeming.Reports;

/// <summary>The report as HTML: a whole file, or a body and a stylesheet for a page of one's own.</summary>
internal static class HtmlOutput
{
    /// <summary>The rules for <see cref="Fragment"/>. They reach nothing outside its <c>article.report</c>.</summary>
    public static string Stylesheet { get; } = Encoding.UTF8.GetString(EmbeddedFiles.Read("report.css"));

    /// <summary>One <c>article</c>, verdict first, with no script, inline style or id.</summary>
    public static string Fragment(RunResult result) =>
        HtmlRenderer.Render(ReportComposer.Compose(result, Scope.Screen), foldsDetails: !result.Run.Labels.Appendix);

    /// <summary>A file that needs no other, and whose own policy forbids scripts and the network.</summary>
    public static string Document(RunResult result)
    {
        var report = ReportComposer.Compose(result, Scope.Page);
        string style =
            Stylesheet + "@page { margin: 12mm 16mm; }\nbody { margin: 0; }\n@media screen { body { margin: 2rem 1rem; } }\n";
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)));
        var head = new Markup()
            .Void("meta", ("charset", "utf-8"))
            .Void(
                "meta", ("http-equiv", "Content-Security-Policy"), ("content", $"default-src 'none'; style-src 'sha256-{hash}'"))
            .Void("meta", ("name", "viewport"), ("content", "width=device-width, initial-scale=1"))
            .Element("title", report.Title);
        return $"<!DOCTYPE html>\n<html lang=\"en\">\n<head>{head}<style>{style}</style></head>\n" +
            $"<body>\n{HtmlRenderer.Render(report, foldsDetails: false)}\n</body>\n</html>\n";
    }
}
