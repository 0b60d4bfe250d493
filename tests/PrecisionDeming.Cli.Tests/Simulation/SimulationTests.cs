namespace PrecisionDeming.Cli.Tests.Simulation;

public class SimulationTests : Workspace
{
    private static readonly string[] Scenario =
        ["--range", "8:80", "--x-profile", "rl:0.9,0.08", "--y-profile", "cv:0.05", "--level", "12"];

    [Fact]
    public void Table_1_has_the_paper_s_scenarios_and_methods()
    {
        Reply reply = Json("simulate", "--preset", "table1", "--runs", "5");
        string[] MethodsOf(int scenario) =>
            [.. reply[$"scenarios.{scenario}.methods"]!.AsArray().Select(method => method!["method"]!.GetValue<string>())];
        Assert.Equal((9, "1 2"), (reply.Length("scenarios"), reply.Text("scenarios.3.name")));
        Assert.Equal(["known", "passing-bablok", "linnet", "rl"], MethodsOf(8));
        Assert.Equal(["known", "passing-bablok", "linnet", "linnet-average-lambda", "rl"], MethodsOf(3));
        Assert.InRange(reply.Number("scenarios.3.methods.3.lambda"), 0.1, 0.3);
    }

    [Fact]
    public void A_scenario_is_repeatable_and_has_coverage_on_request()
    {
        string[] simulate = ["simulate", .. Scenario, "--n", "20", "--runs", "200", "--method", "rl", "--slope", "1.1"];
        Reply reply = Json([.. simulate, "--coverage"]);
        Assert.Equal(reply.Output, Json([.. simulate, "--coverage"]).Output);
        Assert.InRange(reply.Number("scenarios.0.methods.0.levels.0.coverage"), 88, 99.5);
        Close.Relative(13.2, reply.Number("scenarios.0.methods.0.levels.0.truth"), 1e-12);
        Assert.Null(Json(simulate)["scenarios.0.methods.0.slope.coverage"]);
    }

    [Fact]
    public void A_plan_from_a_pilot_asks_for_the_pilot_s_size_at_the_pilot_s_width()
    {
        Reply pilot = Json("fit", Example("comparison.csv"), "--level", "30");
        double width = pilot.Number("analyses.0.decisionLevels.0.bias.upper") - pilot.Number(
            "analyses.0.decisionLevels.0.bias.estimate");
        Reply plan = Json(
            "plan", Example("comparison.csv"), "--level", "30", "--half-width", FormattableString.Invariant($"{width}"), "--runs",
            "100");

        // The pilot has 80 samples, and its own width is uncertain by about 10%.
        Assert.InRange(plan.Number("n"), 60, 105);
    }

    [Fact]
    public void An_unused_row_of_a_precision_table_is_said()
    {
        string table = Write("p.csv", "Mean,SD,df\n5,0.6,40\n10,QNS,40\n40,2,40\n90,4,40\n");
        Reply reply = Json("simulate", "--range", "8:80", "--x-profile", table, "--y-profile", "sd:1", "--runs", "5");
        Assert.Equal("profile-rows-excluded", reply.Text("warnings.0.code"));
        Assert.Contains("row 3", reply.Error);
    }

    [Fact]
    public void No_size_makes_a_true_bias_acceptable()
    {
        Reply reply = Json(["plan", .. Scenario, "--slope", "1.2", "--allowable-bias", "10%"]);
        Assert.Equal((3, null, "bias-not-allowable"), (reply.Code, reply["n"], reply.Text("failure.code")));
    }
}
