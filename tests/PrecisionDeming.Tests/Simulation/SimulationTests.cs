using PrecisionDeming.Numerics;
using PrecisionDeming.Simulation;

namespace PrecisionDeming.Tests.Simulation;

public class SimulationTests
{
    /// <summary>X is all but exact and Y has SD 2, so least squares has its textbook errors.</summary>
    private static readonly Scenario Textbook = new(
        "textbook", 21, Concentrations.Even(10, 30), new(1, 2), PrecisionProfile.ConstantSd(1e-6), PrecisionProfile.ConstantSd(2))
    {
        Levels = [20],
        Methods = [new(RegressionMethod.OrdinaryLeastSquares())],
    };

    [Fact]
    public void Least_squares_shows_its_textbook_error_and_coverage()
    {
        MethodSummary summary = MethodTrial.Run(Textbook, new(4000, 1), new(), default).Methods[0];

        // Sxx is 770. From 4,000 runs an RMSE has an error of 1.1% and a coverage one of 0.35 points.
        Close.Relative(2 / Math.Sqrt(770), summary.Quantities[1].Rmse, 0.035);
        Close.Relative(2 / Math.Sqrt(21), summary.Quantities[2].Rmse, 0.035);
        Close.Absolute(0.95, summary.Quantities[2].Coverage, 0.011);
        Close.Absolute(0, summary.Quantities[2].Bias, 0.021);
        Close.Relative(1, summary.Quantities[1].Efficiency, 1e-6);
        Assert.Equal((0, 41), (summary.Failures, summary.Quantities[2].Truth));
    }

    [Fact]
    public void One_thread_gives_what_many_give()
    {
        double[] Slopes(int seed) =>
            MethodTrial.Run(Presets.Named("figure1")[0], new(50, seed), null, default).Methods[1].Quantities[1].Values;
        double[][] alone = new double[2][];
        default(Work).For(2, () => seed => alone[seed] = Slopes(seed));
        Assert.Equal(Slopes(0), alone[0]);
        Assert.Empty(alone[0].Intersect(alone[1]));
    }

    [Fact]
    public void Linnet_shows_the_bias_of_the_appendix()
    {
        var methods = MethodTrial.Run(Presets.Named("linnet-bias")[0], new(600, 1), null, default).Methods;

        // The paper's RMSEs. Ours has an error of 3% from 600 runs.
        Close.Relative(0.8082, methods[0].Quantities[0].Rmse, 0.1);
        Close.Relative(0.2533, methods[1].Quantities[0].Rmse, 0.1);
    }

    [Fact]
    public void Studies_that_give_no_fit_are_counted()
    {
        Scenario nearZero = Textbook with { Truth = new(-10, 1), Methods = [new(RegressionMethod.Linnet())] };

        // The lowest true Y is 0, so it alone is negative in half of the studies.
        Assert.InRange(MethodTrial.Run(nearZero, new(200, 1), null, default).Methods[0].Failures, 100, 190);
    }

    [Fact]
    public void Gross_outliers_are_found_and_clean_studies_seldom_confirm_any()
    {
        Scenario scenario = Presets.Named("table1")[1] with { Count = 20 };
        OutlierTrial Study(int runs, int planted) =>
            OutlierTrial.Run(scenario, RegressionMethod.RockeLorenzato(), new(runs, 1) { Outliers = new(planted, 12) }, default);
        Assert.InRange(Study(8, 1).Confirmed, 0.75, 1);
        OutlierTrial clean = Study(100, 0);
        Assert.InRange(clean.Confirmed, 0, 0.12);
        Assert.True(clean.Flagged > clean.Confirmed);
    }

    [Fact]
    public void A_plan_for_a_half_width_meets_the_textbook_size()
    {
        // At the centre the half-width is t·2/√n, which is 0.4 at n = 98.
        SizePlan plan = Plan(new(new AllowableBias(0.4), null, 0));
        Assert.InRange(plan.Count!.Value, 96, 101);
        Assert.True(plan.Checks.Single(check => check.Count == plan.Count).HalfWidths[0] <= 0.4);
    }

    // With no true bias, a chance of 90% needs 0.8/(2/√n) = t + 1.645, which is n = 83.
    [Fact]
    public void A_plan_for_a_verdict_meets_the_textbook_size() =>
        Assert.InRange(Plan(new(null, new AllowableBias(0.8), 0.9)).Count!.Value, 76, 92);

    private static SizePlan Plan(PlanGoal goal) =>
        new Planner(Textbook with { Truth = new(0, 1) }, RegressionMethod.OrdinaryLeastSquares(), goal, new(), new(1500, 1)).Plan(
            default);
}
