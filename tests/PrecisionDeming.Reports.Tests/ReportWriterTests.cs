using System.Globalization;
using System.IO.Compression;

namespace PrecisionDeming.Reports.Tests;

public class ReportWriterTests
{
    private const int Limit = 5_000_000;

    private static readonly ReportFormat[] Formats = Enum.GetValues<ReportFormat>();

    [Fact]
    public void The_extension_chooses_the_format()
    {
        Assert.All(
            Formats,
            format => Assert.Equal(format, ReportFormats.FromPath("a.b/Report" + format.Extension().ToUpperInvariant())));
        Assert.Equal("application/pdf", ReportFormats.FromPath("report.pdf")?.MediaType());
        Assert.Null(ReportFormats.FromPath("report.docx"));
        Assert.Null(ReportFormats.FromPath("pdf"));
    }

    [Theory]
    [MemberData(nameof(Runs.Kinds), MemberType = typeof(Runs))]
    public void Every_format_can_be_written_to_a_stream_that_cannot_seek(string kind) => Assert.All(Formats, format =>
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.NoCompression, leaveOpen: true))
        {
            ReportWriter.Write(Runs.Of(kind), format, stream);
        }

        Assert.InRange(packed.Length, 100, Limit);
    });

    [Fact]
    public void The_culture_of_the_machine_changes_nothing()
    {
        var odd = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" },
        };
        Assert.Equal(Under(CultureInfo.InvariantCulture), Under(odd));

        static string[] Under(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                var result = Analyses.Fit();
                var sheets = ReadBack.Sheets(ReadBack.Bytes(result, ReportFormat.Xlsx));
                return
                [
                    Runs.Text(result), Runs.Json(result, true), HtmlOutput.Document(result), .. ReadBack.PdfPages(result),
                    .. ReadBack.Csv(result).SelectMany(row => row.Values),
                    .. sheets["Report"].SelectMany(row => row)
                    .Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""),
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    [Fact]
    public void A_large_study_is_thinned_but_keeps_its_flagged_and_extreme_samples()
    {
        var study = Analyses.Analysis(100_000);
        FlaggedResult ordinary = new(50_001, "S50000", 4, 0.001, null, null);
        var result = Analyses.Fit(study with { Outliers = study.Outliers! with { Flagged = [ordinary] } });
        var html = ReadBack.Html(result);
        var dots = html.Plot("qq").Dots();
        Assert.InRange(dots.Count, 1000, 1501);
        Assert.Contains(ordinary.Row, dots.Keys);
        Assert.Contains(study.SampleValues!.ScaledResidual!.Index().MaxBy(pair => pair.Item).Index + 2, dots.Keys);
        Assert.Contains("of 100,000 points, keeping the extremes and all flagged samples", html.Plot("scatter").Value);
        Assert.Contains("These are the first 2,400 of 100,000.", html.Value);
        Assert.InRange(ReadBack.Bytes(result, ReportFormat.Html).Length, 1, Limit);
        Assert.InRange(ReadBack.Bytes(result, ReportFormat.Pdf).Length, 1, Limit);
    }

    [Theory]
    [InlineData(20, "Scaled residuals")]
    [InlineData(100, "shows only the scatter and difference plots of each")]
    [InlineData(1000, "gives only the summary")]
    public void Many_analyses_share_the_room(int count, string expected)
    {
        var study = Analyses.Analysis(Math.Min(500, 100_000 / count));
        string html = HtmlOutput.Document(
            Analyses.Fit([.. Enumerable.Range(0, count).Select(i => study with { Name = $"Lot {i}" })]).WithAppendix());
        Assert.Contains(expected, html);
        Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(html), 1, Limit);
    }
}
