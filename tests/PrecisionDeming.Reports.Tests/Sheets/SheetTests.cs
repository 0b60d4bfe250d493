using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Sheets;

namespace PrecisionDeming.Reports.Tests.Sheets;

public class SheetTests
{
    private static readonly AnalysisResult Study = Analyses.Analysis();

    [Fact]
    public void The_workbook_holds_unrounded_numbers()
    {
        var sheets = ReadBack.Sheets(ReadBack.Bytes(Analyses.Fit(Study), ReportFormat.Xlsx));
        Assert.Equal(["Report", "Samples", "Estimates"], sheets.Keys);
        Assert.Equal(
            ["Intercept", Analyses.Intercept, Study.Intercept!.Lower, Study.Intercept.Upper, Study.Intercept.StandardError],
            sheets["Report"].First(row => Equals(row[0], "Intercept"))[..5]);
        Assert.Contains(sheets["Report"], row => Equals(row[1], Analyses.Run.Inputs[0].Sha256));
        int residual = Array.IndexOf(sheets["Samples"][0], "residual");
        Assert.Equal(Study.SampleValues!.Residual!, sheets["Samples"][1..^1].Select(row => (double)row[residual]!));
    }

    [Fact]
    public void A_number_that_is_not_finite_does_not_spoil_the_file()
    {
        var result = Analyses.Fit(Study with { Slope = new(1, double.NaN, double.NegativeInfinity, null) });
        var report = ReadBack.Sheets(ReadBack.Bytes(result, ReportFormat.Xlsx))["Report"];
        Assert.Equal(["Slope", 1.0, "-infinite", null, "undefined"], report.First(row => Equals(row[0], "Slope"))[..5]);
    }

    [Fact]
    public void A_number_is_shown_with_its_remark()
    {
        var table = new ReportTable([ReportColumn.Number("RMSE")], [[new("0.135", 0.1354) { Limits = "(87%)" }]]);
        using var stream = new MemoryStream();
        WorkbookRenderer.Write(new("Title", "", [new(null, [table])]), [], stream);
        Assert.Equal(0.1354, ReadBack.Sheets(stream.ToArray())["Report"][2][0]);
        using var zip = new ZipArchive(new MemoryStream(stream.ToArray()));
        var formats = XElement.Load(zip.GetEntry("xl/styles.xml")!.Open()).Named("numFmt");
        Assert.Contains("0.000\" (87%)\"", formats.Select(format => (string?)format.Attribute("formatCode")));
    }

    [Fact]
    public void Rows_that_a_sheet_cannot_hold_go_on_in_the_next()
    {
        var result = Analyses.Fit(Study);
        using var stream = new MemoryStream();
        WorkbookRenderer.Write(ReportComposer.Compose(result, Scope.Workbook), FlatTables.Of(result), stream, rowsPerSheet: 25);
        var sheets = ReadBack.Sheets(stream.ToArray());
        Assert.All(sheets.Values, sheet => Assert.InRange(sheet.Count, 1, 25));
        var parts = new[] { "Samples", "Samples 2", "Samples 3" }.Select(name => sheets[name]).ToList();
        Assert.All(parts, part => Assert.Equal("row", part[0][2]));
        Assert.Equal(Enumerable.Range(2, 61), parts.SelectMany(part => part.Skip(1)).Select(row => (int)(double)row[2]!));
    }

    [Fact]
    public void The_csv_of_a_fit_accounts_for_every_row()
    {
        var rows = ReadBack.Csv(Analyses.Fit(Study));
        Assert.Equal(Study.Account.RowsRead, rows.Count);
        Assert.Equal(
            Study.SampleValues!.Latent!, rows[..^1].Select(row => double.Parse(row["latent"], CultureInfo.InvariantCulture)));
        Assert.Equal(("used", "confirmed"), (rows[0]["status"], rows[0]["outlier"]));
        var last = rows[^1];
        Assert.Equal(
            ["62", "excluded", "<5", "below the measuring range", ""],
            [last["row"], last["status"], last["text"], last["reason"], last["x"]]);
    }

    [Fact]
    public void The_csv_of_a_failed_fit_says_no_answer_even_without_samples()
    {
        var row = Assert.Single(ReadBack.Csv(Runs.Of("failed")));
        Assert.Equal(("no answer", "There are only 3 usable samples."), (row["status"], row["reason"]));
    }

    [Theory]
    [InlineData("compare", 0, "intercept", "-3.12137254901961")]
    [InlineData("compare", 3, "verdict", "acceptable")]
    [InlineData("compare", 4, "failure", "There are only 3 usable samples.")]
    [InlineData("profile", 0, "formula", "rl:sigma=0.707107,kappa=0.0632456")]
    [InlineData("profile", 10, "failure", "The fit did not converge.")]
    [InlineData("simulate", 2, "rmse", "0.1354")]
    [InlineData("plan", 0, "halfWidth90", "0.5712")]
    [InlineData("validate", 0, "expected", "1.08608")]
    public void Each_other_result_has_a_flat_table(string kind, int row, string column, string expected) =>
        Assert.Equal(expected, ReadBack.Csv(Runs.Of(kind))[row][column]);
}
