using PrecisionDeming.Diagnostics;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Diagnostics;

public class CalibrationTests
{
    private const int Batch = 60;

    [Theory]
    [InlineData("rl", 439)]
    [InlineData("known", 359)]
    [InlineData("passing-bablok", 139)]
    public void Studies_take_the_full_procedure_while_it_is_affordable_and_keep_999_beyond(string name, int largest)
    {
        CalibrationPlan Plan(int count, OutlierCalibration mode = OutlierCalibration.WithinBudget) =>
            CalibrationPlan.For(AllMethods.Named(name), count, new OutlierOptions().MaxOutliersFor(count), mode);
        Assert.Equal(Plan(largest, OutlierCalibration.Always), Plan(largest));
        Assert.True(Plan(largest + 1).IsQuick);
        Assert.Equal(new(999, 25), Plan(10_000, OutlierCalibration.Always));
        int[] counts = [500, 10_000, 20_000, 50_000, 50_001];
        Assert.Equal([999, 999, 499, 199, 0], counts.Select(count => Plan(count).Studies));
    }

    [Theory]
    [InlineData("rl", false)]
    [InlineData("rl", true)]
    [InlineData("known", true)]
    [InlineData("constant-cv", false)]
    public void Quick_fits_score_clean_studies_as_cold_ones_do(string name, bool skewed)
    {
        LineFit fit = (skewed ? Skewed(500) : Studies.Draw(1, 500)).Fit(AllMethods.Named(name));
        double[] quick = Scores(fit, new(999, 5, IsQuick: true)), cold = Scores(fit, new(999, 5));
        Assert.InRange(Agreeing(quick, cold, 0.05), Batch - 2, Batch);
    }

    [Fact]
    public void The_first_steps_give_the_score_of_a_large_clean_study()
    {
        LineFit fit = Skewed(3000).Fit();
        double[] few = Scores(fit, new(999, 2, IsQuick: true)), all = Scores(fit, new(999, 25, IsQuick: true));
        Assert.InRange(Agreeing(few, all, 0.05), Batch - 2, Batch);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void The_stand_in_scores_as_a_median_of_slopes_does_in_any_units(double unit)
    {
        var (x, y) = Studies.Draw(1, 1000);
        LineFit fit = new Pairs(x, [.. y.Select(value => value * unit)]).Fit(RegressionMethod.PassingBablokEquivariant());
        double[] standIn = Scores(fit, new(999, 2, IsQuick: true, UsesStandIn: true)), own = Scores(fit, new(999, 2));
        Assert.InRange(Agreeing(standIn, own, 0.25), Batch - 3, Batch);
    }

    [Fact]
    public void A_quick_score_does_not_depend_on_the_studies_before_it()
    {
        var calibration = new Calibration(Skewed(500).Fit(), new(999, 3, IsQuick: true), new(), CancellationToken.None);
        Assert.Equal(
            calibration.ScoreBatch(0, 20, default),
            Enumerable.Range(0, 20).Select(i => calibration.ScoreBatch(i, 1, default)[0]));
    }

    private static double[] Scores(LineFit fit, CalibrationPlan plan) =>
        new Calibration(fit, plan, new(), CancellationToken.None).ScoreBatch(0, Batch, default);

    private static int Agreeing(double[] a, double[] b, double share) =>
        a.Zip(b).Count(pair => Math.Abs(Math.Log(pair.First / pair.Second)) < share);

    /// <summary>Log-normal concentrations, with few samples at either end.</summary>
    private static Pairs Skewed(int count)
    {
        var random = new Random(2);
        double[] mu = [.. Enumerable.Range(0, count).Select(_ => 30 * Math.Exp(0.8 * random.Normal()))];
        double Read(double level) => level + double.Hypot(0.6, 0.05 * level) * random.Normal();
        return new([.. mu.Select(Read)], [.. mu.Select(level => Read(1.05 * level))]);
    }
}
