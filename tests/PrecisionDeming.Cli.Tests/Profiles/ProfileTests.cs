namespace PrecisionDeming.Cli.Tests.Profiles;

public class ProfileTests : Workspace
{
    private static readonly string Precision = Example("precision-old.csv");

    [Fact]
    public void A_table_its_saved_profile_and_its_formula_give_one_fit()
    {
        Reply profile = Json("profile", Precision, "--report", PathOf("old.json"));
        File.WriteAllText(PathOf("redirected.json"), profile.Output, System.Text.Encoding.Unicode);
        double expected = Fit(Precision).Number("analyses.0.slope.se");
        string[] others = [PathOf("old.json"), PathOf("redirected.json"), profile.Text("profiles.0.formula")!];
        Assert.All(others, source => Assert.Equal(expected, Fit(source).Number("analyses.0.slope.se")));
        Assert.NotEqual(expected, Fit("sd:1").Number("analyses.0.slope.se"));
    }

    /// <summary>The fixture is a file as format version 1 wrote it. It must never be edited.</summary>
    [Fact]
    public void A_profile_saved_in_format_1_still_opens()
    {
        Reply reply = Fit(Repository.PathOf("tests/PrecisionDeming.Cli.Tests/Fixtures/profile-v1.json"));
        Assert.Equal(
            "linear-sd:sigma=0.40982917988266593,kappa=0.03903550660663829", reply.Text("analyses.0.givenProfiles.x.formula"));
    }

    [Theory]
    [InlineData("rl:kappa=0.03,sigma=0.5")]
    [InlineData("RL: 0.5, 3%")]
    public void A_profile_can_be_written_by_name_or_by_position(string text) =>
        Assert.Equal("rl:sigma=0.5,kappa=0.03", Fit(text).Text("analyses.0.givenProfiles.x.formula"));

    [Theory]
    [InlineData("{\"schemaVersion\":2,\"profiles\":[]}", "Upgrade")]
    [InlineData("{\"schemaVersion\":1,\"profiles\":[]}", "no fitted form")]
    [InlineData("{\"schemaVersion\":1,\"analyses\":[]}", "not a saved profile")]
    [InlineData("{\"schemaVersion\":1,\"profiles\":[{\"model\":\"sd\",\"parameters\":{\"sigma\":-1}}]}", "bad parameter")]
    [InlineData("{\"schemaVersion\":1,\n\"profiles\":[", "line 2")]
    [InlineData("just words", "gives no profile")]
    public void A_file_that_is_no_profile_is_refused(string text, string words)
    {
        Reply reply = Fit(Write("bad.json", text));
        Assert.Equal(2, reply.Code);
        Assert.Contains(words, reply.Error);
    }

    [Fact]
    public void Samples_well_outside_the_profile_s_range_get_a_warning()
    {
        Assert.Contains(
            "outside-profile-range", Fit(Write("low.csv", "Mean,SD,df\n5,0.6,40\n10,0.8,40\n20,1.1,40\n")).Warnings());
        Assert.DoesNotContain("outside-profile-range", Fit(Precision).Warnings());
    }

    [Fact]
    public void A_profile_keeps_its_table_s_unit()
    {
        Reply reply = Json("profile", Write("p.csv", "Mean (mg/dL),SD (mg/dL),df\n5,0.6,40\n100,4,40\n"), "--unit", "mmol/L");
        Assert.Equal(("mg/dL", "unit-mismatch"), (reply.Text("unit"), reply.Text("warnings.0.code")));
    }

    [Fact]
    public void A_form_with_too_many_parameters_is_reported()
    {
        string file = Write("three.csv", "Mean,SD,df\n5,0.6,40\n10,0.8,40\n20,1.1,40\n");
        Reply all = Json("profile", file), one = Json("profile", file, "--model", "power");
        Assert.Equal((0, 4, "power"), (all.Code, all.Length("profiles"), all.Text("notFitted.0.model")));
        Assert.Equal((3, 0), (one.Code, one.Length("profiles")));
    }

    private static Reply Fit(string xProfile) =>
        Json("fit", Example("comparison.csv"), "--x-profile", xProfile, "--y-profile", "rl:0.5,0.035");
}
