using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Tests.Regression.Slopes;

public class MedianLineSolverTests
{
    private const double Z = 1.959963984540054;

    [Fact]
    public void The_rules_differ_on_four_points()
    {
        // The slopes are −2, 1, 1, 2, 4 and 4, and one is below −1.
        double[] x = [1, 2, 3, 4], y = [1, 5, 3, 7];
        Assert.Equal(new MedianLine(-1, 2, false), Fit(SlopeRule.Equivariant, x, y));
        Assert.Equal(new MedianLine(0.25, 1.5, false), Fit(SlopeRule.TheilSen, x, y));
        Assert.Equal(new MedianLine(-3.5, 3, false), Fit(SlopeRule.PassingBablok, x, y));
    }

    [Fact]
    public void A_slope_of_minus_one_between_decimals_is_dropped()
    {
        // The slopes are −1, which doubles miss, 1 and 2.
        Assert.NotEqual(-1, (0.5 - 0.7) / (0.3 - 0.1));
        Close.Relative(1.5, Fit(SlopeRule.PassingBablok, [0.1, 0.3, 0.7], [0.7, 0.5, 1.3]).Slope, 1e-14);
    }

    [Fact]
    public void Means_that_differ_in_the_last_bit_are_tied()
    {
        // Without the tied pair the slopes are 2 and 3.
        double[] x = [(0.1 + 0.2 + 0.3) / 3, (0.3 + 0.2 + 0.1) / 3, 1.2];
        Assert.NotEqual(x[0], x[1]);
        Close.Relative(2.5, Fit(SlopeRule.TheilSen, x, [1, 2, 4]).Slope, 1e-14);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void Tied_readings_keep_their_values_in_other_pairs(int tableLimit)
    {
        // Beside 10⁹ the first two X are tied. Of the other five slopes, the median joins the second point to the last.
        double[] x = [1, 1 + (1.0 / 4096), 2, 1e9], y = [3, 6, 2, 2e9];
        Assert.True(new MedianLineSolver(SlopeRule.TheilSen, tableLimit).TrySolve(x, y, out var line, default));
        Assert.Equal((y[3] - y[1]) / (x[3] - x[1]), line.Slope);
    }

    [Fact]
    public void A_constant_offset_between_decimals_has_limits_of_exactly_one()
    {
        double[] x = [.. Enumerable.Range(1, 12).Select(i => i * i / 10.0)], y = [.. x.Select(value => value + 0.7)];
        var limits = new MedianLineSolver(SlopeRule.PassingBablok).Limits(x, y, Z, default);
        Assert.Equal((1, 1), (limits?.SlopeLower, limits?.SlopeUpper));
    }

    [Fact]
    public void A_falling_line_is_mirrored() =>
        Assert.Equal(new MedianLine(10, -1, true), Fit(SlopeRule.PassingBablok, [1, 2, 3], [9, 8, 7]));

    [Fact]
    public void The_equivariant_slope_follows_the_unit_of_either_axis() =>
        Close.Relative(2e18, Fit(SlopeRule.Equivariant, [1e-9, 2e-9, 3e-9, 4e-9], [1e9, 5e9, 3e9, 7e9]).Slope, 1e-14);

    [Fact]
    public void Limits_need_five_samples()
    {
        var solver = new MedianLineSolver(SlopeRule.PassingBablok);
        Assert.Null(solver.Limits([1, 2, 3, 4], [1, 4, 9, 16], Z, default));

        // M = round((10 − 8.0)/2) = 1, so the limits are the extreme slopes.
        Assert.Equal(new RankLimits(3, 9, -18, 0), solver.Limits([1, 2, 3, 4, 5], [1, 4, 9, 16, 25], Z, default));
    }

    [Fact]
    public void Tied_x_can_leave_one_side_without_a_limit() =>
        Assert.Equal(
            new RankLimits(1, null, null, 1),
            new MedianLineSolver(SlopeRule.PassingBablok).Limits([1, 2, 3, 4, 4], [2, 3, 4, 5, 6], Z, default));

    [Fact]
    public void Billions_of_equal_slopes_are_selected()
    {
        // X takes 10 values and Y = 3X ± 1 in tenths, so half the finite slopes are 3 and the rest lie evenly about it.
        int[] x = [.. Enumerable.Range(0, 200_000).Select(i => 10 + (i / 2 % 10))];
        int[] y = [.. x.Select((value, i) => (3 * value) + (i % 2 * 2) - 1)];
        Close.Relative(3, Fit(SlopeRule.TheilSen, AwkwardReadings.InUnit(x, 1), AwkwardReadings.InUnit(y, 1)).Slope, 1e-14);
    }

    [Fact]
    public void A_median_between_two_heavy_ties_is_their_mean()
    {
        // 500 copies each of (0, 0), (1, 1) and (1, 2) give equally many slopes of 1 and 2.
        double[] y = [.. Enumerable.Range(0, 1500).Select(i => i % 3)], x = [.. y.Select(value => Math.Min(value, 1))];
        Assert.Equal(1.5, Fit(SlopeRule.TheilSen, x, y).Slope);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public void A_warm_solver_allocates_nothing(int n)
    {
        double[] x = [.. Enumerable.Range(0, n).Select(i => i)], y = [.. x.Select(value => value + Math.Sin(value))];
        var solver = new MedianLineSolver(SlopeRule.PassingBablok);
        solver.TrySolve(x, y, out _, default);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.TrySolve(y, x, out _, default);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Misuse_and_cancellation_throw()
    {
        var solver = new MedianLineSolver(SlopeRule.Equivariant);
        Assert.Throws<ArgumentException>(() => solver.TrySolve([1, 2], [1, double.NaN], out _, default));
        Assert.Throws<ArgumentOutOfRangeException>(() => solver.TrySolve([1, 2], [1], out _, default));
        Assert.Throws<NotSupportedException>(() => solver.Limits([1, 2], [1, 2], Z, default));
        Assert.Throws<OperationCanceledException>(() => solver.TrySolve([1, 2], [1, 2], out _, new CancellationToken(true)));
    }

    private static MedianLine Fit(SlopeRule rule, double[] x, double[] y)
    {
        Assert.True(new MedianLineSolver(rule).TrySolve(x, y, out var line, default));
        return line;
    }
}
