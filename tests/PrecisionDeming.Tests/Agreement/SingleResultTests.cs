using PrecisionDeming.Agreement;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Agreement;

public class SingleResultTests
{
    [Theory]
    [InlineData(12.0)]
    [InlineData(70.0)]
    public void The_limits_at_a_level_follow_the_true_scatter(double level)
    {
        var (lower, upper) = Studies.Draw(1, 1500, intercept: 0, slope: 1.5).Fit().Jackknife().AgreementAt(level);
        double sd = double.Hypot(double.Hypot(0.6, 0.05 * level), double.Hypot(0.6, 0.075 * level));
        Close.Absolute(0.5 * level, (lower + upper) / 2, 0.2 * sd);
        Close.Relative(1.96 * sd, (upper - lower) / 2, 0.08);
    }

    [Fact]
    public void With_replicates_the_limits_are_still_for_single_readings()
    {
        // Each reading has an SD of 1, and each sample an effect of its own with an SD of 2.
        var random = new Random(2);
        PrecisionLevel Read(double level) =>
            PrecisionLevel.FromReplicates([.. Enumerable.Range(0, 3).Select(_ => level + random.Normal())]);
        var pairs = Enumerable.Range(0, 1200).Select(i => (X: Read(20 + i / 10.0), Y: Read(20 + i / 10.0 + 2 * random.Normal())))
            .ToList();
        int[] threes = [.. pairs.Select(_ => 3)];
        PairedSamples samples = new PairedSamples([.. pairs.Select(pair => pair.X.Mean)], [.. pairs.Select(pair => pair.Y.Mean)])
            .WithReplicateCounts(threes, threes)
            .WithReplicateVariances([.. pairs.Select(pair => pair.X.Variance)], [.. pairs.Select(pair => pair.Y.Variance)]);
        Close.Relative(
            1.96 * Math.Sqrt(6), Deming.Fit(samples, RegressionMethod.ConstantSd()).Jackknife().AgreementAt(80).Upper, 0.06);
        Close.Relative(1.96 * Math.Sqrt(6), Differences.Absolute(samples).SingleUpperLimit?.Value, 0.06);
    }

    // The differences of the means have a variance of 1, and duplicates with a variance of 2 add half of it on each side.
    [Fact]
    public void Flat_limits_for_single_readings_add_what_the_means_lack()
    {
        PairedSamples samples = new PairedSamples([1, 2, 3, 4, 5], [1, 3, 2, 5, 4])
            .WithReplicateCounts([2, 2, 2, 2, 2], [2, 2, 2, 2, 2]).WithReplicateVariances([2, 2, 2, 2, 2], [1, 2, 3, 2, 2]);
        Close.Relative(1.959963985 * Math.Sqrt(3), Differences.Absolute(samples).SingleUpperLimit?.Value, 1e-9);
        Assert.Null(Differences.Absolute(new([1, 2, 3, 4, 5], [1, 3, 2, 5, 4])).SingleUpperLimit);
    }

    [Fact]
    public void A_result_exactly_at_the_limit_is_within()
    {
        TotalError total = TotalError.Of(new([1.1, 2.2, 10, 10, 0], [1.4, 1.9, 11, 8.9, 0.6]), new(0.3, 10), requiredPercent: 60);
        Assert.Equal((3, Verdict.Acceptable), (total.Within, total.Verdict));
        Assert.Equal([3, 4], total.Outside);
        Assert.Equal([1, -1, 1, -1.1, 2], total.ErrorIndices.Select(index => Math.Round(index, 9)));
        Assert.Equal(Verdict.Unacceptable, TotalError.Of(new([1, 1], [1, 2]), new(0.3), 50.1).Verdict);
    }

    // Wilson's limits are the two shares from which the observed one lies z standard errors away.
    [Theory]
    [InlineData(9, 10)]
    [InlineData(3, 70)]
    public void Wilsons_limits_solve_the_score_equation(int count, int total)
    {
        Estimate share = Shares.Wilson(count, total, 0.95)!;
        Assert.All([share.Lower!.Value / 100, share.Upper!.Value / 100], p =>
            Close.Absolute(1.959963985, Math.Abs((double)count / total - p) / Math.Sqrt(p * (1 - p) / total), 1e-8));
    }

    [Fact]
    public void A_censored_result_counts_only_where_its_side_is_certain()
    {
        static Interval Below(double limit, bool included = false) => new(double.NegativeInfinity, limit, included);
        Interval above = new(14, double.PositiveInfinity, false), twenty = new(20, 20, true);
        var counts = new Concordance(
            new([14, 13.9, 5], [0.1 * 140, 15, 5]),
            [(Below(14), Below(3)), (above, twenty), (twenty, Below(3)), (Below(14, included: true), twenty),
                (Below(15), twenty)], 14, 0.95);
        Assert.Equal((2, 1, 1, 2, 3), (counts.Both, counts.OnlyX, counts.OnlyY, counts.Neither, counts.Censored));
        Close.Relative(200.0 / 3, counts.PositiveAgreement?.Value, 1e-12);
    }

    [Fact]
    public void The_mean_difference_has_t_limits_on_the_steadier_scale()
    {
        // The differences 1, 2 and 3 have an SD of 1, and t for two degrees of freedom is 4.303.
        var three = new MeanDifference(new([140, 141, 139], [141, 143, 142]), 0.95);
        Close.Relative(2 + 4.302652730 / Math.Sqrt(3), three.BiasAt(140).Upper, 1e-8);
        var wide = new MeanDifference(Studies.Draw(1, 60, 0, 0.02, 5, 500, 0).Samples, 0.95);
        Assert.True(wide.IsInPercent);
        Close.Absolute(4.9, wide.BiasAt(100).Value, 1);
    }

    [Fact]
    public void A_percentage_of_the_mean_is_turned_into_one_of_x()
    {
        // Y is 1.25 times X on average, which is 22.2% of the pair's mean.
        double[] x = [10, 20, 40, 80, 160, 320, 640, 1280];
        var model = new MeanDifference(new(x, [.. x.Select((value, i) => value * (i % 2 == 0 ? 1.249 : 1.251))]), 0.95);
        Assert.True(model.IsInPercent);
        Close.Absolute(25, model.BiasAt(100).Value, 0.001);
        Close.Absolute(0.8, PrecisionDeming.Decisions.Recalibration.Of(model)!.Slope, 0.0001);
        var (lower, upper) = model.AgreementAt(100);
        Assert.InRange(24.9, lower, upper);
        Assert.InRange(25.1, lower, upper);
    }

    [Fact]
    public void A_limit_of_200_percent_of_the_mean_does_not_exist()
    {
        Estimate bias = new MeanDifference(new([1, 10, 100], [9, 11, 900]), 0.95, inPercent: true).BiasAt(10);
        Assert.NotNull(bias.Lower);
        Assert.Null(bias.Upper);
    }

    [Fact]
    public void Rounded_differences_that_are_all_equal_do_not_give_limits_of_no_width() =>
        Close.Relative(Math.Sqrt(1.0 / 6 / 3), new MeanDifference(new([141, 138, 144], [141, 138, 144]), 0.95)
            .BiasAt(140).StandardError, 1e-9);
}
