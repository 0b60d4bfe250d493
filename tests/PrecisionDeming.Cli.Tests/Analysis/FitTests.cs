using System.Globalization;

namespace PrecisionDeming.Cli.Tests.Analysis;

public class FitTests : Workspace
{
    private static readonly string Data = Example("comparison.csv");

    private static readonly string[] Export =
    [
        Example("export.csv"), "--id", "Sample", "--instrument", "Analyser", "--value", "Result", "--x", "Old", "--y", "New",
        "--by", "Analyte",
    ];

    private static readonly string[] Duplicates =
        [Example("duplicates.csv"), "--x", "Old 1", "--x-replicate", "Old 2", "--y", "New 1", "--y-replicate", "New 2"];

    [Fact]
    public void The_command_gives_the_library_s_numbers()
    {
        double[] Column(int index) =>
            [.. File.ReadLines(Data).Skip(1).Select(line => double.Parse(line.Split(',')[index], CultureInfo.InvariantCulture))];
        LineFit fit = Deming.Fit(new(Column(1), Column(2)), RegressionMethod.RockeLorenzato(VarianceRatio.FromVariances(2, 1)));
        Reply reply = Json("fit", Data, "--lambda", "2", "--level", "12", "--confidence", "90", "--samples");
        Assert.Equal(fit.Jackknife(0.9).BiasAt(12).Lower, reply.Number("analyses.0.decisionLevels.0.bias.lower"));
        Assert.Equal(fit.Profile!.Kappa, reply.Number("analyses.0.profile.corrected.kappa"));
        Assert.Equal(fit.LatentValues[3], reply.Number("analyses.0.samples.3.latent"));
        Assert.Equal((90, "S04"), (reply.Number("analyses.0.confidence"), reply.Text("analyses.0.samples.3.id")));
    }

    [Fact]
    public void The_paper_s_example_prints_the_paper_s_figures_on_one_screen()
    {
        Reply reply = Run("fit", Repository.PublicData("vitamin-d.csv"), "--x", "LIAISON", "--y", "Lumipulse", "--level", "12");
        Assert.All(["-3.121", "1.086", "9.910 (9.052, 10.768)"], figure => Assert.Contains(figure, reply.Output));
        Assert.InRange(reply.Output.Count(letter => letter == '\n'), 10, 30);
    }

    [Theory]
    [InlineData("10%", 0, "acceptable")]
    [InlineData("1%", 4, "inconclusive")]
    public void A_pipeline_can_require_an_acceptable_verdict(string limit, int code, string verdict)
    {
        Reply reply = Json("fit", Data, "--level", "12", "--level", "30", "--allowable-bias", limit, "--require-acceptable");
        Assert.Equal((code, verdict), (reply.Code, reply.Text("analyses.0.verdict")));
    }

    [Fact]
    public void Settings_give_each_analyte_its_own_limits()
    {
        Reply reply = Json(["fit", .. Export, "--settings", Example("settings.csv")]);
        Assert.Equal(["acceptable", "acceptable", "unacceptable"], Enumerable.Range(0, 3)
            .Select(i => reply.Text($"analyses.{i}.verdict")));
        Assert.Equal(("µmol/L", 20), (reply.Text("analyses.1.unit"), reply.Number("analyses.1.decisionLevels.1.allowable")));
        Assert.Contains("shared-levels", Json(["fit", .. Export, "--level", "15"]).Warnings(2));
        Assert.Contains(
            "no-settings", Json(["fit", .. Export, "--settings", Write("one.csv", "name,levels\nGlucose,7\n")]).Warnings(1));
        Assert.Equal(2, Run(["fit", .. Export, "--settings", Write("none.csv", "name,levels\nUrea,7\n")]).Code);
    }

    [Fact]
    public void Settings_and_profiles_that_do_not_match_the_data_get_a_warning()
    {
        string data = Write("units.csv", File.ReadAllText(Data).Replace("Old,New", "Old (mmol/L),New (mmol/L)"));
        string profile = Write("p.csv", "Mean (mg/dL),SD (mg/dL),df\n5,0.6,40\n100,4,40\n");
        Reply relabelled = Json("fit", data, "--unit", "mg/dL");
        Assert.Equal(("mmol/L", "unit-mismatch"), (relabelled.Text("analyses.0.unit"), Assert.Single(relabelled.Warnings())));
        Assert.Empty(Json("fit", data, "--unit", "mM").Warnings());
        string[] warnings = Json("fit", data, "--x-profile", profile, "--y-profile", "cv:5").Warnings();
        Assert.Superset(new HashSet<string> { "unit-mismatch", "cv-scale" }, warnings.ToHashSet());
        string settings = Write("more.csv", "name,levels\nGlucose,7\nUrea,7\n");
        Assert.Contains("unused-settings", Json(["fit", .. Export, "--settings", settings]).Warnings());
    }

    [Fact]
    public void One_group_s_failure_keeps_the_others()
    {
        string file = Write("lots.csv", "lot,x,y\nA,1,1.1\nA,2,2.3\nA,3,2.9\nA,4,4.2\nA,5,5.1\nB,1,1\nB,2,2\n");
        Reply reply = Json("fit", file, "--x", "x", "--y", "y", "--by", "lot", "--level", "9");
        Assert.Equal(
            (3, "too-few-samples", null), (reply.Code, reply.Text("analyses.1.failure.code"), reply["analyses.1.slope"]));
        Assert.Null(reply["analyses.0.failure"]);
        Assert.Superset(new HashSet<string> { "few-samples", "level-outside-range" }, reply.Warnings().ToHashSet());
        Assert.Contains("error: B: ", reply.Error);
    }

    [Fact]
    public void A_failure_names_the_sample_as_the_file_does()
    {
        string file = Write(
            "sd.csv", "id,x,y,sx,sy\nA,1,1.1,1,1\nB,QNS,2,1,1\nC,2,2.3,0,1\nD,3,2.9,1,1\nE,4,4.2,1,1\nF,5,5.1,1,1\n");
        Reply reply = Run("fit", file, "--id", "id", "--x", "x", "--y", "y", "--x-sd", "sx", "--y-sd", "sy");
        Assert.Equal(3, reply.Code);
        Assert.Contains("sample \"C\" (row 4)", reply.Error);
    }

    [Fact]
    public void Replicates_give_lambda_and_profiles()
    {
        Reply estimated = Json(["fit", .. Duplicates]), given = Json(["fit", .. Duplicates, "--lambda", "1"]);
        Reply known = Json(["fit", .. Duplicates, "--x-profile", "replicates", "--y-profile", "replicates"]);
        Assert.Equal(("replicates", "given"), (estimated.Text("analyses.0.lambdaSource"), given.Text("analyses.0.lambdaSource")));

        // The true λ is 4; F with 50 and 50 degrees of freedom lies within a factor of 2.
        Assert.InRange(estimated.Number("analyses.0.lambda"), 2, 8);
        Assert.InRange(
            1, known.Number("analyses.0.residuals.scaledSd.lower"), known.Number("analyses.0.residuals.scaledSd.upper"));
    }

    [Theory]
    [InlineData("rl", "screen")]
    [InlineData("passing-bablok", "esd")]
    public void The_fit_without_flagged_samples_equals_excluding_them(string method, string test)
    {
        string[] fit = ["fit", Example("outlier.csv"), "--method", method, "--level", "30"];
        Reply reply = Json(fit);
        Assert.Equal((test, "S23"), (reply.Text("analyses.0.outliers.method"), reply.Text("analyses.0.outliers.flagged.0.id")));
        Assert.Equal(24, reply.Number("analyses.0.outliers.flagged.0.row"));
        Assert.Equal((58, 1), (reply.Number("analyses.0.n"), reply.Length("analyses.0.outliers.flagged")));
        Reply without = Json([.. fit, "--exclude", "S23:clot"]);
        Assert.All(new[] { "predicted", "bias", "percentBias" }, field => Assert.Equal(
            without[$"analyses.0.decisionLevels.0.{field}"]!.ToJsonString(),
            reply[$"analyses.0.outliers.refit.decisionLevels.0.{field}"]!.ToJsonString()));
    }

    [Fact]
    public void Asking_for_a_report_changes_no_result()
    {
        string[] fit = ["fit", Data, "--method", "passing-bablok"];
        Assert.Equal(Json(fit).Output, Json([.. fit, "--report", PathOf("r.html")]).Output);
    }

    [Fact]
    public void Compare_gives_every_method_or_the_reason()
    {
        string file = Write("blank.csv", File.ReadAllText(Data) + "S99,0,0.4\n");
        Reply reply = Json("compare", file, "--resamples", "199");
        var failures = reply["analyses"]!.AsArray().Where(analysis => analysis!["failure"] is not null);
        Assert.Equal((0, 10), (reply.Code, reply.Length("analyses")));
        Assert.Equal(
            ["known", "constant-cv", "linnet", "wls"], failures.Select(analysis => analysis!["method"]!.GetValue<string>()));
        Assert.Equal(Json("fit", file).Number("analyses.0.slope.upper"), reply.Number("analyses.0.slope.upper"));
    }

    [Theory]
    [InlineData(1.0, 0.0, 0.0, 0.0, "constant-sd")]
    [InlineData(0.0, 0.05, 0.0, 0.0, "constant-cv")]
    [InlineData(1.0, 0.04, 0.0, 0.0, "rl")]
    [InlineData(1.0, 0.04, 0.0, 9.0, "passing-bablok")]
    [InlineData(1.0, 0.04, 0.002, 0.0, null)]
    public void Compare_recommends_the_method_that_the_data_were_drawn_for(
        double sigma, double kappa, double bend, double outlier, string? method)
    {
        var random = new Random(3);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        string Row(int i)
        {
            double level = 8 * Math.Pow(25, i / 150.0), sd = double.Hypot(sigma, kappa * level);
            return FormattableString.Invariant(
                $"{level + sd * Normal():F4},{level + bend * level * level + sd * (Normal() + (i % 50 == 9 ? outlier : 0)):F4}");
        }

        string file = Write("drawn.csv", string.Join('\n', Enumerable.Range(0, 150).Select(Row).Prepend("x,y")));
        Assert.Equal(method, Json("compare", file, "--resamples", "99").Text("recommendations.0.method"));
    }
}
