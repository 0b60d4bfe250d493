using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Cli.Tests.Web;

/// <summary>The routes that the page itself uses.</summary>
public sealed class StudyRouteTests : Workspace
{
    private const string ForATerminal = "--[a-z]|command|terminal|deming (fit|serve|profile|plan)";

    [Fact]
    public void Every_setting_has_a_label_of_its_own()
    {
        Assert.Distinct(PageHost.Labels.Values);
        Assert.All(Enum.GetValues<Hint>(), hint => Assert.DoesNotMatch(ForATerminal, PageHost.Instance.Say(hint)));
    }

    [Fact]
    public async Task The_page_s_files_name_no_option_and_its_methods_are_the_library_s()
    {
        using var site = new Site();
        string[] names =
            [.. typeof(PageHost).Assembly.GetManifestResourceNames().Where(name => Path.GetExtension(name) is ".js" or ".html")];
        Assert.Contains("page/index.html", names);
        foreach (string name in names)
        {
            Assert.DoesNotMatch(ForATerminal, (await Response.Of(site.Client.GetAsync(name["page/".Length..]))).Text);
        }

        Response setup = await Response.Of(site.Client.GetAsync("api/study/setup"));
        Assert.Equal(StudyMethod.All.Select(each => each.Title),
            setup.Json["methods"]!.AsArray().Select(each => (string)each!["title"]!));
        Assert.DoesNotMatch(ForATerminal, setup.Text);
    }

    [Theory]
    [InlineData("fit", "duplicates.csv", "{}", "X", "Name them with “X, established” and “Y, new”")]
    [InlineData("fit", "comparison.csv", """{"allowableBias":{"percent":5}}""", "AllowableBias", "Add “Decision levels”")]
    [InlineData("fit", "comparison.csv", """{"allowableBias":{"percent":-5}}""", null, "above 0")]
    [InlineData("fit", "comparison.csv", """{"lambda":-1}""", "Lambda", "“Variance ratio λ”")]
    [InlineData("fit", "comparison.csv", """{"cells":"here"}""", "Cells", "“Block of cells” is \"here\"")]
    [InlineData("fit", "comparison.csv", """{"settingsFile":"settings.csv"}""", null, "was given no file")]
    [InlineData("instruments", "comparison.csv", "{}", "Columns", "under “Two methods”")]
    public async Task A_refusal_names_its_field(string task, string file, string definition, string? setting, string words)
    {
        Response response = await Post("first", task, definition, file, File.ReadAllText(Example(file)));
        Assert.Equal((HttpStatusCode.UnprocessableEntity, setting), (response.Status, response["setting"]));
        Assert.Contains(words, response["message"]);
        Assert.DoesNotMatch(ForATerminal, response["message"]);
    }

    [Theory]
    [InlineData("simulate", "{}")]
    [InlineData("plan", "{}")]
    [InlineData("fit", "null")]
    [InlineData("fit", "[]")]
    [InlineData("fit", """{"unknown":1}""")]
    public async Task A_request_that_is_no_study_is_refused(string task, string definition) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Post("full", task, definition, "a.csv", "Old,New\n1,2\n")).Status);

    [Fact]
    public async Task A_file_on_the_disk_is_never_read()
    {
        using var site = new Site();
        var body = new JsonObject
        {
            ["task"] = "fit",
            ["definition"] = new JsonObject(),
            ["files"] = new JsonArray(Example("comparison.csv")),
            ["uploads"] = new JsonArray(),
        };
        foreach (string route in new[] { "split", "limits", "preview", "first", "full", "save", "open", "report.json" })
        {
            Assert.Contains("was given no file", (await site.Study(route, body))["message"]);
        }
    }

    [Theory]
    [InlineData("Sample,Old,New", "Id X Y")]
    [InlineData("Sample,New,Old", "Id Y X")]
    [InlineData("Sample,Old,New,Difference", "Id X Y -")]
    [InlineData("Sample,New a,Old a,New b,Old b", "Id Y X Y X")]
    [InlineData("Sample,Lot 1,Lot 2,Reference", "Id - - -")]
    [InlineData("Sample,Method 1,Method 2,Method 3,Method 4", "Id - - - -")]
    public async Task Roles_are_suggested_only_where_the_headers_are_plain(string header, string roles)
    {
        var rows = Enumerable.Range(1, 6)
            .Select(row => $"S{row}" + string.Concat(header.Split(',').Skip(1).Select(_ => $",{row}.5")));
        Response response = await Post("preview", "fit", "{}", "a.csv", string.Join('\n', rows.Prepend(header)));
        JsonArray columns = response.Json["preview"]!["tables"]![0]!["columns"]!.AsArray();
        Assert.Equal(roles, string.Join(' ', columns.Select(column => (string?)column!["role"] ?? "-")));
    }

    [Theory]
    [InlineData("Levels", "numbers", null, "fit compare instruments plan", false)]
    [InlineData("Specimen", "text", "report", "fit compare instruments profile", false)]
    [InlineData("Model", "choice", "precision", "profile", true)]
    [InlineData("Slope", "number", "plan", "plan", false)]
    [InlineData("Log", "tick", null, "fit compare plan", true)]
    public async Task The_setup_says_where_a_setting_lives(string key, string kind, string? part, string tasks, bool needsData)
    {
        using var site = new Site();
        JsonNode field = (await Response.Of(site.Client.GetAsync("api/study/setup"))).Json["groups"]!.AsArray()
            .SelectMany(group => group!["fields"]!.AsArray()).Single(each => (string?)each!["key"] == key)!;
        Assert.Equal(
            (kind, part, tasks, needsData),
            ((string?)field["kind"], (string?)field["part"],
                string.Join(' ', field["tasks"]!.AsArray()), (bool)field["needsData"]!));
    }

    [Fact]
    public async Task The_next_study_has_the_settings_without_those_of_one_study()
    {
        const string Definition = """{"levels":[3],"exclusions":[{"target":"S1"}],"report":{"analyte":"Urea","dates":"May"}}""";
        Response response = await Post("next", "fit", Definition, "a.csv", "");
        Assert.Equal("[3]", response.Json["levels"]!.ToJsonString());
        Assert.Equal("""{"analyte":"Urea"}""", response.Json["report"]!.ToJsonString());
        Assert.Null(response.Json["exclusions"]);
    }

    [Fact]
    public async Task Handed_files_go_once_and_only_for_their_token()
    {
        var handover = new Handover([Example("comparison.csv")], new());
        using var site = new Site(handover: handover);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Study($"handed/{new string('0', 32)}", [])).Status);
        JsonNode file = Assert.Single((await site.Study($"handed/{handover.Token}", [])).Json.AsArray())!;
        Assert.Equal("comparison.csv", (string?)file["name"]);
        Assert.Equal(File.ReadAllBytes(Example("comparison.csv")), Convert.FromBase64String((string)file["content"]!));
        Assert.Equal(HttpStatusCode.NotFound, (await site.Study($"handed/{handover.Token}", [])).Status);
    }

    private static async Task<Response> Post(string route, string task, string definition, string name, string text)
    {
        using var site = new Site();
        return await site.Study(route, new JsonObject
        {
            ["task"] = task,
            ["definition"] = JsonNode.Parse(definition),
            ["files"] = new JsonArray(name),
            ["uploads"] = new JsonArray(
                new JsonObject { ["name"] = name, ["content"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) }),
            ["suggest"] = true,
        });
    }
}
