using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PrecisionDeming.Cli.Tests.Web;
using PrecisionDeming.Studies;

namespace PrecisionDeming.Cli.Tests.Standings;

/// <summary>One study must stand the same by every route, and in every report. A new task adds its route here.</summary>
public sealed partial class RouteAgreementTests : Workspace
{
    private const string Green = "acceptable", Amber = "acceptable, but not robust", Red = "unacceptable";

    private static readonly string[] Pair = ["--x", "Old", "--y", "New"];

    public static MatrixTheoryData<Spoiling, bool, int> Studies => new(Enum.GetValues<Spoiling>(), [true, false], [1, 2]);

    [Theory]
    [MemberData(nameof(Studies))]
    public async Task Every_route_gives_the_standing_that_the_study_deserves(Spoiling spoiling, bool byBias, int seed)
    {
        var drawn = new DrawnStudy(spoiling, seed);
        string file = Write("study.csv", drawn.Text), saved = PathOf("first.deming"), page = PathOf("report.html");
        string[] limits = ["--level", "30", .. byBias ? ["--allowable-bias", "5%"] : new[] { "--allowable-error", "12%" }];
        var study = new StudyDefinition { X = "Old", Y = "New", Levels = [30] };
        study = byBias ? study with { AllowableBias = new(percent: 5) } : study with { AllowableError = new(percent: 12) };

        StudyResult library = study.Run(file);
        string wanted = Deserved(spoiling, byBias) ?? $"{library.Standing}";
        var found = new Dictionary<string, string> { ["library"] = $"{library.Standing}" };
        Assert.Equal(wanted == Green, library.IsAcceptableAndRobust);

        Reply command = Json(["fit", file, .. Pair, .. limits, "--require-robust", "--save", saved, "--report", page]);
        Assert.Equal(wanted == Green ? 0 : 4, command.Code);
        found["command"] = Words(command.Json);
        found["report"] = Banner(File.ReadAllText(page));
        found["terminal"] = Headline().Match(Run(["fit", file, .. Pair, .. limits]).Output).Groups[1].Value;

        Reply reopened = Json("fit", saved);
        Assert.DoesNotContain("result-changed", reopened.Warnings());
        found["saved study"] = Words(reopened.Json);
        found["saved headline"] = SavedVerdict(saved);

        using var site = new Site();
        JsonNode body = (await site.Study("open", saved)).Json;
        found["page"] = Banner((await site.Study("full", body))["html"]!);
        found["page's download"] = Words((await site.Study("report.json", body)).Json);
        found["routes with options"] = Banner((await site.Post("full", Site.Body(["fit", file, .. Pair, .. limits])))["html"]!);

        var sound = new DrawnStudy(Spoiling.Nothing, seed + 100);
        string[] groups = ["fit", Write("groups.csv", drawn.Beside(sound)), .. Pair, .. limits, "--by", "Change"];
        found["group"] = Words(Json([.. groups, "--report", page])["standing.parts.0"]!);
        found["summary cell"] = SummaryCell(File.ReadAllText(page), "first");

        // The drift is a verdict on the bias too, so it can only add to what a count of single results finds.
        Reply link = Json([.. groups, "--chain"]);
        Run(["fit", Write("sound.csv", sound.Text), .. Pair, .. limits, "--save", PathOf("second.deming")]);
        Reply savedLink = Json("fit", saved, PathOf("second.deming"), "--chain");
        found["link"] = Words(link[byBias ? "standing.parts.0" : "standing.parts.0.parts.0"]!);
        found["saved link"] = Words(savedLink[byBias ? "standing.parts.0" : "standing.parts.0.parts.0"]!);
        Assert.Equal(Words(link.Json), Words(savedLink.Json));
        Assert.True(wanted == Green || Words(link.Json) != Green);

        Reply several = Json(["instruments", file, "--reference", "Old", .. limits, "--report", page]);
        found["pair of instruments"] = Words(several["standing.parts.0.parts.0"]!);
        found["report of instruments"] = Banner(File.ReadAllText(page));

        Assert.Equal(found.ToDictionary(route => route.Key, _ => wanted), found);
    }

    /// <summary>Null where a count of single results may go either way.</summary>
    private static string? Deserved(Spoiling spoiling, bool byBias) => spoiling switch
    {
        Spoiling.Nothing or Spoiling.MissingResult or Spoiling.OwnMarks => Green,
        Spoiling.ReadsHigh => Red,
        Spoiling.SiteCalledOutside or Spoiling.ShiftsBetweenDays when !byBias => null,
        _ => Amber,
    };

    private static string Words(JsonNode node) =>
        (string?)node["verdict"] is var verdict && verdict == Green && !(bool)node["robust"]! ? Amber : verdict ?? "none";

    private static string Banner(string html)
    {
        Match banner = BannerMarkup().Match(html);
        string words = Headline().Match(banner.Groups[2].Value).Groups[1].Value;
        return WithItsColour(words, banner.Groups[1].Value);
    }

    private static string SummaryCell(string html, string name)
    {
        string row = html.Split("<tr>").First(each => each.Contains($">{name}<", StringComparison.Ordinal)).Split("</tr>")[0];
        Match cell = CellMarkup().Matches(row)[^1];
        return WithItsColour(WebUtility.HtmlDecode(cell.Groups[2].Value), cell.Groups[1].Value);
    }

    private static string WithItsColour(string words, string colour)
    {
        Assert.Equal(words switch { Green => "good", Red => "bad", _ => "caution" }, colour);
        return words;
    }

    private static string SavedVerdict(string path)
    {
        using var archive = System.IO.Compression.ZipFile.OpenRead(path);
        JsonArray headlines = JsonNode.Parse(archive.GetEntry("study.json")!.Open())!["headlines"]!.AsArray();
        return (string)headlines.Single(each => (string?)each!["quantity"] == "the verdict")!["text"]!;
    }

    [GeneratedRegex("Verdict: ([a-z, ]+)")]
    private static partial Regex Headline();

    [GeneratedRegex("""class="verdict (\w+)".*?<strong>([^<]*)""", RegexOptions.Singleline)]
    private static partial Regex BannerMarkup();

    [GeneratedRegex("""<td class="text (\w+)">([^<]*)""")]
    private static partial Regex CellMarkup();
}
