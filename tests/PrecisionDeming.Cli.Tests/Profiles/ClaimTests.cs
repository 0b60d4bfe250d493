namespace PrecisionDeming.Cli.Tests.Profiles;

public class ClaimTests : Workspace
{
    private static readonly string[] Study = ["profile", Example("five-days.csv"), "--id", "Level", "--value", "Result"];
    private static readonly string[] ByDay = [.. Study, "--run", "Day"];

    [Fact]
    public void A_cv_is_claimed_at_each_levels_own_mean()
    {
        // The factor is √(χ²(0.975, 20)/20), for two levels.
        Reply reply = Json([.. ByDay, "--claimed-repeatability", "1.6%"]);
        Assert.Equal(
            0.016 * reply.Number("levels.1.mean") * 1.307088499, reply.Number("levels.1.claims.repeatability.limit"), 1e-7);
        Assert.Null(reply["levels.1.claims.withinLab"]);
        Assert.True((bool)reply["verified"]!);
    }

    [Fact]
    public void Several_claims_go_to_the_levels_in_rising_order()
    {
        string[] lines = File.ReadAllLines(Example("five-days.csv"));
        string falling = Write("falling.csv", string.Join('\n', lines[..1].Concat(lines[26..]).Concat(lines[1..26])));
        string[] words = ["profile", falling, .. ByDay[2..], "--claimed-within-lab", "1", "--claimed-within-lab", "2"];
        Reply reply = Json(words);
        Assert.Equal((2, 1), (reply.Number("levels.0.claims.withinLab.claim"), reply.Number("levels.1.claims.withinLab.claim")));
        Assert.Equal(reply.Number("levels.0.df"), reply.Number("levels.0.claims.withinLab.df"));
        Assert.Equal((0, false), (reply.Code, (bool)reply["verified"]!));
        Assert.Contains("not verified. Too high for the claim: the within-laboratory SD at 200.9.", Run(words).Output);
    }

    [Fact]
    public void Without_claims_the_levels_lead_and_forms_that_need_more_are_no_error()
    {
        string text = Run(ByDay).Output;
        Assert.Contains("Within-laboratory CV: 1.65% at 49.89 and 1.78% at 200.9", text.Split("Data")[0]);
        Assert.DoesNotContain("no answer", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_verification_is_a_short_page_to_decide_on_with_the_forms_in_its_appendix()
    {
        string Report(params string[] more)
        {
            string[] words = [.. ByDay, "--claimed-within-lab", "2%", "--analyte", "ALT", "--specimen", "Serum", .. more];
            Assert.Equal(0, Run([.. words, "--report", PathOf("p.html")]).Code);
            return File.ReadAllText(PathOf("p.html"));
        }

        string brief = Report();
        Assert.All(["Verification of precision: ALT", "Serum", "☐ Not accepted"], part => Assert.Contains(part, brief));
        Assert.DoesNotMatch("UTF-8 text|Satterthwaite|AIC", brief);
        Assert.Contains("Satterthwaite", Report("--appendix"));
        Assert.Contains("verified for 2 of 2", Report("--by", "Level"));
    }

    [Fact]
    public void A_saved_study_keeps_its_claims_and_its_result_is_still_a_profile()
    {
        Reply first = Json([.. ByDay, "--claimed-within-lab", "2%", "--save", PathOf("p.deming"), "--report", PathOf("p.json")]);
        Assert.Equal(first["levels"]!.ToJsonString(), Json("profile", PathOf("p.deming"))["levels"]!.ToJsonString());
        Assert.Equal(
            0, Run("fit", Example("comparison.csv"), "--x-profile", PathOf("p.json"), "--y-profile", PathOf("p.json")).Code);
    }

    [Theory]
    [InlineData("--run Day --claimed-repeatability 3% --claimed-within-lab 2%", "is less than")]
    [InlineData("--run Day --claimed-within-lab 1 --claimed-within-lab 2 --claimed-within-lab 3", "has 2 levels")]
    [InlineData("--run Day --claimed-within-lab 1,2", "repeat --claimed-within-lab")]
    [InlineData("--run Day --claimed-within-lab 0", "above 0")]
    public void A_claim_that_cannot_be_tested_is_refused(string options, string message)
    {
        Reply reply = Run([.. Study, .. options.Split(' ')]);
        Assert.Equal(2, reply.Code);
        Assert.Contains(message, reply.Error);
    }

    [Fact]
    public void Without_runs_one_claim_is_tested_with_a_warning_and_two_are_refused()
    {
        string[] words = ["profile", Example("precision-new.csv"), "--claimed-within-lab", "12%"];
        Assert.Equal("claim-without-runs", Json(words).Text("warnings.0.code"));
        Assert.Contains("--run", Run([.. words, "--claimed-repeatability", "5%"]).Error);
    }
}
