using System.Globalization;
using System.Text;

namespace PrecisionDeming.Cli.Tests.Standings;

/// <summary>Only the user's word, on the record, keeps a column or a sheet from the checks.</summary>
public sealed class IgnoreTests : Workspace
{
    private const string LongHeader = "Method,Result";

    private static readonly string[] Judged = ["--level", "30", "--allowable-bias", "5%", "--require-robust"];

    [Theory]
    [InlineData(Spoiling.SiteCalledOutside, "Note")]
    [InlineData(Spoiling.TwoAnalytes, "note")]
    [InlineData(Spoiling.ShiftsBetweenDays, "2")]
    public void An_ignored_column_reaches_no_check_and_the_first_page_says_so(Spoiling spoiling, string column)
    {
        string file = Write("study.csv", new DrawnStudy(spoiling, 1).Text), page = PathOf("report.html");
        foreach (string[] task in (string[][])[["fit", file, "--x", "Old", "--y", "New"], ["instruments", file]])
        {
            Assert.Equal(4, Run([.. task, .. Judged]).Code);
            Reply ignored = Json([.. task, .. Judged, "--ignore", column, "--report", page]);
            Assert.Equal(0, ignored.Code);
            Assert.StartsWith("column", ignored.Text("run.ignored.0"));
            Assert.Contains("not checked: column", File.ReadAllText(page));
        }
    }

    [Theory]
    [InlineData("Nite", "Did you mean \"Note\"?")]
    [InlineData("New", "is named by both --y and --ignore")]
    public void A_column_that_cannot_be_ignored_is_refused(string column, string words)
    {
        Reply reply =
            Run("fit", Write("a.csv", new DrawnStudy(Spoiling.Nothing, 1).Text), "--x", "Old", "--y", "New", "--ignore", column);
        Assert.Equal(2, reply.Code);
        Assert.Contains(words, reply.Error);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_sheet_with_results_keeps_the_run_from_green_until_the_user_says_what_is_meant(bool isHidden)
    {
        string book = Book(("Glucose", "Old,New", false), ("Notes", null, false), ("Sodium", "Na old,Na new", isHidden));
        string[] fit = ["fit", book, "--x", "Old", "--y", "New", "--allowable-error", "10%", "--require-robust"];
        Reply whole = Json(fit);
        Assert.Equal((4, 1), (whole.Code, whole.Length("notCompared")));
        Assert.Equal(("Sodium", "sheet"), (whole.Text("notCompared.0.name"), whole.Text("notCompared.0.kind")));
        Assert.Contains("Verdict: acceptable, but not robust; 1 not compared", Run(fit).Output);
        Assert.Equal(0, Run([.. fit, "--sheet", "Glucose"]).Code);
        Assert.Equal("sheet \"Sodium\"", Json([.. fit, "--ignore", "Sodium"]).Text("run.ignored.0"));
        Assert.Equal(0, Run([.. fit, "--ignore", "Sodium"]).Code);

        Run([.. fit, "--save", PathOf("a.deming")]);
        Run("fit", Example("lot-check.csv"), "--allowable-error", "10%", "--save", PathOf("b.deming"));
        Assert.Equal(1, Json("fit", PathOf("a.deming"), PathOf("b.deming"), "--chain", "--level", "20").Length("notCompared"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_sheet_with_a_long_table_has_results_too(bool isHidden)
    {
        string book = Book(("Glucose", "Old,New", false), ("Sodium", LongHeader, isHidden));
        Reply whole = Json("fit", book, "--allowable-error", "10%", "--require-robust");
        Assert.Equal((4, "Sodium"), (whole.Code, whole.Text("notCompared.0.name")));
    }

    [Fact]
    public void A_section_with_results_that_was_passed_over_is_not_compared()
    {
        string Section(string title, string header) => $"{title}\n{string.Join('\n', Rows(header))}\n";
        string file = Write("two.csv", Section("Sodium", "Na old,Na new") + "\n" + Section("Glucose", "Old,New"));
        string[] fit = ["fit", file, "--x", "Old", "--y", "New", "--allowable-error", "10%", "--require-robust"];
        Assert.Equal((4, "block"), (Json(fit).Code, Json(fit).Text("notCompared.0.kind")));
        Assert.Equal(0, Run([.. fit, "--cells", "A15:C25"]).Code);
    }

    [Fact]
    public void Real_groups_that_happen_not_to_overlap_are_seldom_taken_for_a_sheet_s_own_marks()
    {
        const int Studies = 300;
        var random = new Random(1);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        double Error() => 1 + 0.033 * Normal();
        var rows = from study in Enumerable.Range(0, Studies)
                   from sample in Enumerable.Range(0, 40)
                   let truth = 10 + 2 * sample
                   let tube = sample % 2 == 0 ? (Name: "gel", Factor: 1.08) : (Name: "plain", Factor: 0.92)
                   select FormattableString.Invariant(
                       $"s{study},{truth * Error():F2},{truth * tube.Factor * Error():F2},{tube.Name}");
        Reply all = Json(
            "fit", Write("tubes.csv", string.Join('\n', rows.Prepend("Study,Old,New,Tube"))), "--by", "Study", "--level", "40",
            "--allowable-bias", "6%", "--outliers", "none");
        var acceptable = all["standing.parts"]!.AsArray().Where(part => (string?)part!["verdict"] == "acceptable").ToList();
        Assert.InRange(acceptable.Count, 0.8 * Studies, Studies);
        Assert.InRange(acceptable.Count(part => (bool)part!["robust"]!), 0, 0.05 * Studies);
    }

    private static IEnumerable<string> Rows(string header) => Enumerable.Range(1, 10)
        .Select(i => header == LongHeader ? $"S{(i + 1) / 2},{(i % 2 == 1 ? "Old" : "New")},{10 * i}.5"
            : $"S{i},{10 * i}.5,{10 * i}.{i * 7 % 10}")
        .Prepend($"Sample,{header}");

    /// <summary>A workbook in Excel's XML format. A sheet without a header holds one line of text.</summary>
    private string Book(params (string Name, string? Header, bool IsHidden)[] sheets)
    {
        const string Office = "urn:schemas-microsoft-com:office";
        var xml = new StringBuilder($"<Workbook xmlns=\"{Office}:spreadsheet\" xmlns:ss=\"{Office}:spreadsheet\">");
        foreach (var (name, header, isHidden) in sheets)
        {
            var rows = (header is null ? ["Simulated data"] : Rows(header)).Select(
                row => string.Concat(row.Split(',').Select(cell => $"<Cell><Data ss:Type=\"String\">{cell}</Data></Cell>")));
            string hidden = isHidden
                ? $"<WorksheetOptions xmlns=\"{Office}:excel\"><Visible>SheetHidden</Visible></WorksheetOptions>"
                : "";
            string table = $"<Table><Row>{string.Join("</Row><Row>", rows)}</Row></Table>";
            xml.Append(CultureInfo.InvariantCulture, $"<Worksheet ss:Name=\"{name}\">{table}{hidden}</Worksheet>");
        }

        return Write("book.xml", $"{xml}</Workbook>");
    }
}
