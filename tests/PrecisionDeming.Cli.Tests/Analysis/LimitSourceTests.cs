namespace PrecisionDeming.Cli.Tests.Analysis;

public class LimitSourceTests : Workspace
{
    private static readonly string[] Panel =
    [
        "fit", Example("export.csv"), "--id", "Sample", "--instrument", "Analyser", "--value", "Result",
        "--x", "Old", "--y", "New", "--by", "Analyte",
    ];

    private static readonly string[] LotCheck = ["fit", Example("lot-check.csv")];

    [Fact]
    public void Each_analyte_of_a_panel_gets_its_own_limit_in_its_own_unit()
    {
        Reply reply = Json([.. Panel, "--settings", Example("settings.csv"), "--allowable-error", "clia"]);
        Assert.Equal(6 / 18.0156, reply.Number("analyses.0.totalError.allowable.absolute"), 1e-9);
        Assert.Equal(17.68, reply.Number("analyses.1.totalError.allowable.absolute"), 0.001);
        Assert.Null(reply["analyses.2.totalError.allowable.absolute"]);
        Assert.Equal("Ferritin", reply.Text("analyses.2.limitSources.totalError.analyte"));
        Assert.Contains("home use", reply.Text("analyses.0.limitSources.totalError.caution"));
        Assert.DoesNotContain("option-ignored", reply.Warnings());
    }

    [Fact]
    public void The_settings_file_takes_sources_and_a_reference_interval()
    {
        string settings = Write("limits.csv", """
            name;unit;levels;allowable bias;TEa;reference interval
            Glucose;mmol/L;"3,9; 7";"bv:6,0;8";clia;3,9 to 5,5
            Creatinine;;90;5%;bv:6,8;
            Ferritin;;15;5%;clia:Cortisol;
            """);
        Reply reply = Json([.. Panel, "--settings", settings, "--allowable-error", "50%"]);
        Assert.Equal(2.5, reply.Number("analyses.0.allowableBias.percent"), 1e-12);
        Assert.Equal(8, reply.Number("analyses.0.totalError.allowable.percent"));
        Assert.Equal(5.5, reply.Number("analyses.0.referenceInterval.given.max"));
        Assert.Equal(7.45, reply.Number("analyses.1.totalError.allowable.percent"), 1e-12);
        Assert.Equal("Cortisol", reply.Text("analyses.2.limitSources.totalError.analyte"));
    }

    [Fact]
    public void An_analyte_without_a_published_limit_keeps_its_panel_from_passing()
    {
        string[] words =
        [
            "fit", Groups("Albumin", "Lipase"), "--by", "Test", "--allowable-error", "clia", "--level", "30",
            "--allowable-bias", "20%", "--require-acceptable",
        ];
        Reply reply = Json(words);
        Assert.Equal("acceptable", reply.Text("analyses.0.totalError.verdict"));
        Assert.Equal("acceptable", reply.Text("analyses.1.verdict"));
        Assert.Contains("no-published-limit", reply.Warnings(1));
        Assert.Equal((4, "inconclusive"), (reply.Code, reply.Text("verdict")));
    }

    [Fact]
    public void Sites_take_the_limit_of_the_analyte_unless_one_is_named_like_another()
    {
        string[] options = ["--by", "Test", "--allowable-error", "clia", "--analyte", "Albumin", "--unit", "g/L"];
        Assert.Equal(8, Json(["fit", Groups("North", "South"), .. options]).Number("analyses.1.totalError.allowable.percent"));
        Assert.Contains("Albumin or Potassium", Run(["fit", Groups("North", "K"), .. options]).Error);
    }

    [Fact]
    public void The_unit_is_that_of_the_results_after_their_factor()
    {
        string file = Write("mg.csv", "Old (mg/dL),New (mg/dL)\n" + string.Concat(
            Enumerable.Range(1, 8).Select(i => $"{40 * i},{40 * i + i % 3}\n")));
        string[] words = ["fit", file, "--allowable-error", "clia", "--analyte", "Glucose"];
        string[] converted = [.. words, "--x-factor", "0.0555", "--y-factor", "0.0555"];
        Assert.Equal(6, Json(words).Number("analyses.0.totalError.allowable.absolute"));
        Assert.Contains("in doubt", Run([.. words, "--unit", "mmol/L"]).Error);
        Assert.Contains("--unit", Run(converted).Error);
        Assert.Equal(0.333, Json([.. converted, "--unit", "mmol/L"]).Number("analyses.0.totalError.allowable.absolute"), 1e-4);
    }

    [Theory]
    [InlineData("--allowable-error clia", "--analyte")]
    [InlineData("--allowable-error clia --analyte Troponin --unit ng/L", "Troponin T")]
    [InlineData("--allowable-error clia --analyte Glucose --unit mmol/L --log", "--log")]
    [InlineData("--allowable-error clia --allowable-error 5% --analyte Albumin", "at most one")]
    [InlineData("--allowable-bias clia --level 5 --analyte Albumin", "total error")]
    [InlineData("--allowable-bias bv:5 --level 5", "bv:5,8.1")]
    [InlineData("--allowable-bias bv:5,0,8,1 --level 5", "bv:5,8.1")]
    [InlineData("--allowable-bias bv:5,8 --allowable-bias 3% --level 5", "at most one")]
    [InlineData("--allowable-bias 5%", "from the range of the samples: 3.1, ")]
    public void A_limit_that_cannot_be_used_is_refused_with_the_remedy(string options, string message)
    {
        Reply reply = Run([.. LotCheck, .. options.Split(' ')]);
        Assert.Equal(2, reply.Code);
        Assert.Contains(message, reply.Error);
    }

    [Fact]
    public void Offered_levels_are_never_judged()
    {
        Reply reply =
            Json([.. Panel, "--settings", Write("bias.csv", "name,allowable bias\nGlucose,5%\n"), "--require-acceptable"]);
        Assert.Equal(
            (4, 3, 0), (reply.Code, reply.Length("analyses.0.offeredLevels"), reply.Length("analyses.0.decisionLevels")));
        Assert.Null(reply["analyses.0.verdict"]);
    }

    [Fact]
    public void A_study_like_a_saved_one_looks_the_limit_up_for_its_own_analyte()
    {
        Assert.Equal(0, Run([.. LotCheck, "--allowable-error", "clia", "--analyte", "ALB", "--save", PathOf("a.deming")]).Code);
        Reply reply = Json([.. LotCheck, "--like", PathOf("a.deming"), "--analyte", "Amylase"]);
        Assert.Equal(20, reply.Number("analyses.0.totalError.allowable.percent"));
        Assert.Null(Json("fit", PathOf("a.deming"), "--allowable-error", "5%")["analyses.0.limitSources"]);
    }

    [Fact]
    public void Limits_lists_all_or_those_of_a_name()
    {
        Assert.Equal(87, Json("limits").Length("limits"));
        Assert.Contains("8% or 6 mg/dL (0.333 mmol/L)", Run("limits", "glu", "--unit", "mmol/L").Output);
        Reply several = Json("limits", "troponin");
        Assert.Equal((2, null), (several.Length("limits"), several.Text("matched")));
        Assert.Equal(2, Run("limits", "lipase").Code);
        Assert.Equal(2, Run("limits", "glucose", "--unit", "kPa").Code);
    }

    private string Groups(params string[] names) => Write("groups.csv", "Test,Old,New\n" + string.Concat(
        from name in names
        from i in Enumerable.Range(0, 40)
        select $"{name},{20 + i}.{i * 7 % 10},{20 + i}.{i * 3 % 10}\n"));
}
