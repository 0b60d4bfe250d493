using System.Net;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Cli.Tests.Web;

public sealed partial class AnswerTests : Workspace
{
    [Theory]
    [InlineData("fit outlier.csv --level 12 --allowable-bias 10% --exclude row=5:clotted")]
    [InlineData("fit comparison.csv --x-profile precision-old.csv --y-profile precision-new.csv --ci bca --resamples 199")]
    [InlineData("fit export.csv --instrument Analyser --value Result --by Analyte --level 7")]
    [InlineData("compare comparison.csv --level 12 --resamples 199")]
    public async Task Downloads_are_the_reports_of_the_command_byte_for_byte(string line)
    {
        using var site = new Site();
        Assert.Equal(0, Run([.. Words(line), "--report", PathOf("report.json"), "--report", PathOf("report.html")]).Code);
        foreach (string name in new[] { "report.json", "report.html" })
        {
            Assert.Equal(File.ReadAllText(PathOf(name)), (await site.Post(name, Site.Body(Words(line)))).Text);
        }

        // The screen has the report's title and verdict, and folds away what the report gives only with its appendix.
        string screen = (await site.Post("full", Site.Body(Words(line))))["html"]!;
        Assert.Contains(screen.Split("</div>")[0], File.ReadAllText(PathOf("report.html")));
        string whole = (await site.Post("report.html", Site.Body([.. Words(line), "--appendix", "true"]))).Text;
        string[] rows = [.. screen.Split("<tr>").Skip(1).Select(row => row.Split("</tr>")[0])];
        Assert.NotEmpty(rows);
        Assert.All(rows.Where(row => !row.Contains("appendix")), row => Assert.Contains(row, whole));
    }

    [Theory]
    [InlineData("fit comparison.csv --level 12 --outlier-threshold 0.000001", "")]
    [InlineData("fit outlier.csv --calibration never", "")]
    [InlineData("fit outlier.csv", "calibration")]
    [InlineData("fit outlier.csv --ci bootstrap --resamples 199", "limits calibration")]
    [InlineData("fit comparison.csv --method passing-bablok --level 12 --resamples 199", "limits")]
    public async Task The_first_answer_is_final_unless_it_says_what_it_lacks(string line, string pending)
    {
        using var site = new Site();
        Response first = await site.Post("first", Site.Body(Words(line))), full = await site.Post("full", Site.Body(Words(line)));
        Assert.Equal(pending, string.Join(' ', first.Json["pending"]!.AsArray().GetValues<string>()));
        Assert.Equal(pending == "", first["html"] == full["html"]);
        Assert.Equal(Json(Words(line)).Text("run.command"), first["command"]);
    }

    [Fact]
    public async Task A_draft_has_no_limits_of_the_line_and_no_verdict()
    {
        using var site = new Site();
        var body = Site.Body(Words("fit comparison.csv --level 12 --allowable-bias 10% --ci bootstrap --resamples 199"));
        async Task<string> Opening(string route) => (await site.Post(route, body))["html"]!.Split("</section>")[0];
        string draft = await Opening("first"), full = await Opening("full");
        Assert.Matches(Limits(), full);
        Assert.DoesNotMatch(Limits(), draft);
        Assert.Contains("acceptable", full);
        Assert.DoesNotContain("acceptable", draft);
    }

    [Theory]
    [InlineData("--lambda", "-1")]
    [InlineData("--resamples", "5")]
    [InlineData("--calibration", "sometimes")]
    [InlineData("--y", "Absent")]
    public async Task A_refusal_is_that_of_the_command_and_names_its_field(string option, string value)
    {
        using var site = new Site();
        Response response = await site.Post("first", Site.Body("fit", Example("comparison.csv"), option, value));
        Assert.Equal((HttpStatusCode.UnprocessableEntity, option), (response.Status, response["option"]));
        Assert.Contains(response["message"]!, Run("fit", Example("comparison.csv"), $"{option}={value}").Error);
    }

    private static string[] Words(string line) =>
        [.. line.Split(' ').Select(word => word.EndsWith(".csv", StringComparison.Ordinal) ? Example(word) : word)];

    [GeneratedRegex(@"\([-−]?[\d.]+, [-−]?[\d.]+\)")]
    private static partial Regex Limits();
}
