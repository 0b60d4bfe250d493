using System.Text.Json.Nodes;
using PrecisionDeming.Cli.Tests.Web;
using PrecisionDeming.Studies;
using static System.FormattableString;

namespace PrecisionDeming.Cli.Tests.Standings;

/// <summary>Saved lot checks that are put together.</summary>
public sealed class ChainTests : Workspace
{
    [Theory]
    [InlineData(1.04, 4, "Verdict: unacceptable. The lots have drifted.", "The drift exceeds the allowable total error")]
    [InlineData(1.0, 0, "Verdict: acceptable. The lots have not drifted", "The drift stays within the allowable total error")]
    public void Checks_that_each_pass_a_total_error_are_judged_together(double factor, int code, string headline, string reason)
    {
        string[] checks = [.. Enumerable.Range(1, 3).Select(lot => Save(lot, factor, "--allowable-error", "8%"))];
        Assert.All(checks, check => Assert.Equal(0, Run("fit", check, "--require-robust").Code));

        Reply chain = Run(["fit", .. checks, "--chain", "--level", "50", "--require-robust"]);
        Assert.Equal(code, chain.Code);
        Assert.All([headline, reason, "3 of 3 changes"], words => Assert.Contains(words, chain.Output.ReplaceLineEndings(" ")));
        Assert.Equal(code == 0, new StudyDefinition { Levels = [50] }.FollowLots([.. checks]).IsAcceptableAndRobust);
    }

    [Fact]
    public void A_chain_says_what_it_needs()
    {
        string[] checks = [Save(1, 1), Save(2, 1)];
        Assert.Contains("needs a decision level", Run(["fit", .. checks, "--chain"]).Error);
        Assert.Contains(
            "The drift could not be judged", Run(["fit", .. checks, "--chain", "--level", "50"]).Output.ReplaceLineEndings(" "));
        Assert.Contains("--chain", Run(["fit", .. checks]).Error);
        Assert.Contains("belongs to one lot check", Run(["fit", .. checks, "--chain", "--exclude", "S1"]).Error);
    }

    [Fact]
    public void A_check_that_failed_its_own_limit_fails_beside_a_later_one_with_a_wider_limit()
    {
        Reply chain = Json("fit", Save(1, 1.04, "--allowable-error", "3%"), Save(2, 0.96, "--allowable-error", "10%"), "--chain",
            "--level", "50");
        Assert.Equal(["unacceptable", "acceptable"],
            [chain.Text("analyses.0.totalError.verdict"), chain.Text("analyses.1.totalError.verdict")]);
        Assert.Equal("unacceptable", chain.Text("verdict"));
    }

    [Fact]
    public async Task The_page_s_chain_keeps_each_record_and_can_be_saved_and_opened_again()
    {
        string[] judged = ["--level", "50", "--allowable-bias", "7%"];
        string first =
            Save(1, 1, [.. judged, "--exclude", "S3:clotted", "--correct", "2:New=20.1:typed wrongly", "--ignore", "Rack"]);
        using var site = new Site();
        JsonNode body = (await site.Study("chain", first, Save(2, 1, judged))).Json["study"]!;
        string html = (await site.Study("full", body))["html"]!;
        Assert.All(["have not drifted", "clotted", "typed wrongly", "Rack"], words => Assert.Contains(words, html));
        Assert.Equal(2, (await site.Study("preview", body)).Json["preview"]!["tables"]!.AsArray().Count);

        File.WriteAllBytes(PathOf("chain.deming"), (await site.Study("save", body)).Bytes);
        Reply reopened = Json("fit", PathOf("chain.deming"), "--require-robust");
        Assert.Equal((0, 2), (reopened.Code, reopened.Length("analyses")));
        Assert.Contains("one analyte", Run("fit", PathOf("chain.deming"), first, "--chain").Error);
    }

    /// <summary>Twelve samples from 20 to 130, each within 1% of the factor.</summary>
    private string Save(int lot, double factor, params string[] options)
    {
        var random = new Random(lot);
        var rows = Enumerable.Range(0, 12).Select(
            i => Invariant($"S{i},{20 + 10 * i},{(20 + 10 * i) * factor * (0.99 + 0.02 * random.NextDouble()):F2},r{i % 2}"));
        string file = Write($"lot{lot}.csv", string.Join('\n', rows.Prepend("Sample,Old,New,Rack"))),
            saved = PathOf($"lot{lot}.deming");
        Assert.Equal(0, Run(["fit", file, "--x", "Old", "--y", "New", .. options, "--save", saved]).Code);
        return saved;
    }
}
