using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace PrecisionDeming.Reports.Tests;

/// <summary>Text from a user's file is shown as typed, and never runs, in every format.</summary>
public class HostileTextTests
{
    public static TheoryData<string> Texts =>
        ["<script>", "\"><b a='&amp;", "=SUM(A1)", "[mmol/L]", "x^{2}_{i}", "{0} \\ ) (", "_x0041_", "@a,\"b\""];

    [Theory]
    [MemberData(nameof(Texts))]
    public void In_the_terminal_and_in_json(string text)
    {
        Assert.Contains($"Confirmed outlier: sample {text} (row 2)", Runs.Words(With(text)));
        Assert.Equal(text, (string?)JsonNode.Parse(Runs.Json(With(text), true))!["analyses"]![0]!["samples"]![0]!["id"]);
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void In_html_and_svg(string text)
    {
        var html = ReadBack.Html(With(text));
        Assert.Equal(Shape(ReadBack.Html(With("plain"))), Shape(html));
        Assert.Equal(text, html.Named("h1").Single().Value);
        Assert.Contains(html.Named("td"), cell => cell.Value == text);
        var svg = XElement.Parse(ReportWriter.Plots(With(text))[0].Svg);
        var texts = svg.Named("text").Select(element => element.Value).ToList();
        Assert.Contains($"X: {text}, {text}", texts);
        Assert.Contains(text, texts);
        Assert.StartsWith($"Sample {text} (row 2)", svg.Dots()[2].Value);

        static string[] Shape(XElement root) =>
            [.. root.Descendants().Select(element => element.Name.LocalName).Distinct().Order()];
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void In_pdf(string text)
    {
        string page = ReadBack.PdfPages(With(text))[0];
        Assert.Contains($"{text} (comparative method)", page);
        Assert.Contains($"X: {text}, {text}", page);
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void In_the_workbook(string text)
    {
        byte[] workbook = ReadBack.Bytes(With(text), ReportFormat.Xlsx);
        var sheets = ReadBack.Sheets(workbook);
        Assert.Equal(text, sheets["Report"][0][0]);
        Assert.Equal(text, sheets["Samples"][1][3]);
        using var zip = new ZipArchive(new MemoryStream(workbook));
        Assert.All(zip.Entries, entry => Assert.Empty(XElement.Load(entry.Open()).Named("f")));
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("+1", "'+1")]
    [InlineData("-1+1", "'-1+1")]
    [InlineData("@a,\"b\"", "'@a,\"b\"")]
    [InlineData("\t=1", "' =1")]
    [InlineData("a;=1", "a;'=1")]
    [InlineData("<script> a-b", "<script> a-b")]
    public void In_csv_a_formula_gets_an_apostrophe(string text, string expected) =>
        Assert.Equal(expected, ReadBack.Csv(With(text))[0]["id"]);

    [Fact]
    public void Control_characters_are_spelled_out_in_every_format()
    {
        var result = With("\u001B\u202E\uD800");
        const string Shown = @"\u001B\u202E\uD800";
        string terminal = Runs.Text(result, new() { Verbose = true, Samples = true });
        Assert.Contains(Shown, terminal);
        Assert.DoesNotContain(terminal, c => c is '\u001B' or '\u202E' or '\uD800');
        Assert.Equal(Shown, ReadBack.Html(result).Named("h1").Single().Value);
        Assert.StartsWith(Shown, ReadBack.PdfPages(result)[0]);
        Assert.Equal(Shown, ReadBack.Sheets(ReadBack.Bytes(result, ReportFormat.Xlsx))["Report"][0][0]);
        Assert.Equal(Shown, ReadBack.Csv(result)[0]["id"]);
        Assert.DoesNotContain(Runs.Json(result, true), c => c is (< ' ' and not '\n') or > '~');
    }

    private static ComparisonResult With(string text)
    {
        var study = Analyses.Analysis(20);
        var analysis = study with
        {
            Name = text,
            X = text,
            Y = text,
            Unit = text,
            Excluded = [new(70, text, text, text)],
            Warnings = [new("rounding", text)],
            Outliers = study.Outliers! with { Flagged = [study.Outliers.Flagged[0] with { Id = text }] },
            SampleValues = study.SampleValues! with { Id = [text, .. study.SampleValues.Id.Skip(1)] },
        };
        var labels = new ReportDetails { Title = text, Analyte = text, Analyst = text, Signatures = [text] };
        var run = new RunRecord("1.0.0", text, [new(text, text, text)], [new(text, text)], labels);
        return Analyses.Fit(analysis) with { Run = run };
    }
}
