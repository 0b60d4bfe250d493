namespace PrecisionDeming.Cli.Tests.Requests;

/// <summary>Laboratories' layouts from end to end. The expected values come from a separate prototype.</summary>
public class LabFileTests : Workspace
{
    [Theory]
    [InlineData("form.xlsx|--lambda|1|--x|B|--x-replicate|C|--y|D|--y-replicate|E", 40, 1.035227861)]
    [InlineData("form.xlsx|--cells|A1:E31|--x|X 1|--y|Y 1", 30, 1.041651388)]
    [InlineData("shown-as-censored.xlsx", 38, 1.035688404)]
    [InlineData("shown-as-censored.xls", 38, 1.035688404)]
    [InlineData("unit-in-the-format.xlsx", 40, 1.038264519)]
    [InlineData("with-controls.csv|--where|Material=Patient", 37, 1.037863387)]
    [InlineData("with-controls.csv|--where|material != qc", 37, 1.037863387)]
    [InlineData("two-units.csv|--y-factor|18", 40, 1.038264519)]
    [InlineData("analytes-across.csv|--instrument|Analyser|--value|Val|--value|Leu", 40, 1.032318908)]
    public void Each_gives_its_line(string line, int n, double slope)
    {
        string[] words = line.Split('|');
        Reply reply = Json(["fit", Fixture(words[0]), .. words[1..]]);
        Assert.Equal(n, reply.Number("analyses.0.n"));
        Assert.Equal(slope, reply.Number("analyses.0.slope.estimate"), 1e-5);
    }

    [Fact]
    public void Two_files_are_joined_and_both_are_saved()
    {
        string x = Write("a.txt", File.ReadAllText(Fixture("analyser-a.txt")));
        string y = Write("b.csv", File.ReadAllText(Fixture("analyser-b.csv")));
        Reply first = Json("fit", x, y, "--x", "WBC", "--where", "HGB!=0", "--cells", "A:C", "--save", PathOf("s.deming"));
        File.Delete(x);
        File.Delete(y);
        Reply again = Json("fit", PathOf("s.deming"));
        Assert.Equal(1.036376203, first.Number("analyses.0.slope.estimate"), 1e-5);
        Assert.Equal((2, 2), (again.Length("run.inputs"), again.Length("analyses.0.excluded")));
        Assert.Equal(first["analyses"]!.ToJsonString(), again["analyses"]!.ToJsonString());
    }

    [Fact]
    public void A_factor_in_the_settings_file_is_for_its_analysis_and_is_on_the_record()
    {
        string settings = Write("settings.csv", "name,y factor\nLeu,\nVal,0.5\n");
        Reply reply = Json(
            "fit", Fixture("analytes-across.csv"), "--instrument", "Analyser", "--value", "Leu", "--value", "Val",
            "--method", "ols", "--settings", settings);
        Assert.Equal(201, reply.Number("analyses.0.yRange.max"));
        Assert.InRange(reply.Number("analyses.1.slope.estimate"), 0.49, 0.54);
        Assert.Contains("multiplied by 0.5", reply["analyses.1.reading.notes"]!.ToJsonString());
    }

    [Fact]
    public void A_factor_also_converts_the_samples_that_a_check_puts_back()
    {
        string[] options = ["--level", "50", "--allowable-bias", "10%", "--exclude", "S04:clot"];
        const string Bias = "analyses.0.checks.exclusions.decisionLevels.0.bias.estimate";
        Assert.Equal(
            Json(["fit", Fixture("with-controls.csv"), .. options]).Number(Bias),
            Json(["fit", Fixture("two-units.csv"), "--y-factor", "18", .. options]).Number(Bias), 1e-5);
    }

    [Theory]
    [InlineData("--where", "Old>=5")]
    [InlineData("--where", "Material")]
    [InlineData("--cells", "A1")]
    [InlineData("--y-factor", "0")]
    [InlineData("--y-id", "Sample")]
    [InlineData("--y-sheet", "1")]
    public void A_bad_value_is_refused_by_its_option(string option, string value)
    {
        Reply reply = Run("fit", Fixture("with-controls.csv"), option, value);
        Assert.Equal(2, reply.Code);
        Assert.Contains(option, reply.Error);
    }

    [Theory]
    [InlineData("five-by-five.csv", 1)]
    [InlineData("levels-and-days.csv", 3, "--run", "Day")]
    public void Precision_over_runs_is_within_laboratory(string name, int levels, params string[] options)
    {
        Reply reply = Json(["profile", Fixture(name), .. options]);
        Assert.Equal(levels, reply.Length("levels"));
        Assert.Equal(5.80723342, reply.Number("levels.0.sd"), 1e-8);
        Assert.Equal(1.214578116, reply.Number("levels.0.repeatabilitySd"), 1e-8);
        Assert.Equal(4.294240744, reply.Number("levels.0.df"), 1e-6);
    }

    [Fact]
    public void A_profile_by_group_gives_each_group_that_has_levels_in_every_report()
    {
        string file = Write("p.csv", "Test,Mean,SD,df\nNa,140,2,19\nK,4,0.1,19\nCl,100,,19\n");
        Reply reply = Json(
            "profile", file, "--by", "Test", "--model", "sd", "--report", PathOf("r.pdf"), "--report", PathOf("r.csv"),
            "--report", PathOf("r.json"), "--report", PathOf("r.xlsx"), "--save", PathOf("p.deming"));
        Assert.Equal((3, "K", "too-few-samples"), (reply.Code, reply.Text("groups.1.name"), reply.Text("groups.2.failure.code")));
        Assert.Equal(0.1, reply.Number("groups.1.profile.profiles.0.parameters.sigma"), 1e-9);
        Assert.StartsWith("group,model,", File.ReadAllText(PathOf("r.csv")));
        Reply again = Json("profile", PathOf("p.deming"));
        Assert.Equal((0.1, 0), (again.Number("groups.1.profile.levels.0.sd"), again.Length("groups.1.profile.warnings")));
        Assert.Contains(
            "several groups",
            Run("fit", Example("comparison.csv"), "--x-profile", PathOf("r.json"), "--y-profile", "cv:0.1").Error);
    }

    [Fact]
    public void The_count_of_excluded_rows_agrees_with_their_list()
    {
        string rows = string.Concat(Enumerable.Range(1, 12)
            .Select(i => $"S{i},{i},{(i < 3 ? "" : i)},{(i == 9 ? "" : i + (i % 2))}\n"));
        string text = Run("fit", Write("d.csv", "id,a,b,c\n" + rows), "--x", "a", "--x-replicate", "b", "--y", "c").Output;
        Assert.Contains("12 rows, 1 excluded, 2 used in part", text);
    }

    private static string Fixture(string name) => Repository.PathOf($"tests/PrecisionDeming.Input.Tests/Fixtures/{name}");
}
