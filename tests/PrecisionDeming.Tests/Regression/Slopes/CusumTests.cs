using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Tests.Regression.Slopes;

public class CusumTests
{
    // The first three are the critical values in Passing and Bablok's test, to four decimals.
    [Theory]
    [InlineData(1.2238, 0.10)]
    [InlineData(1.3581, 0.05)]
    [InlineData(1.6276, 0.01)]
    [InlineData(0.8276, 0.50)]
    [InlineData(0.5196, 0.95)]
    public void The_tail_matches_the_quantiles_of_the_distribution(double h, double p) =>
        Close.Absolute(p, Cusum.KolmogorovTail(h), 1e-4);

    [Fact]
    public void The_two_series_meet() =>
        Close.Absolute(Cusum.KolmogorovTail(1), Cusum.KolmogorovTail(Math.BitDecrement(1)), 1e-15);

    [Fact]
    public void Separate_sides_give_the_largest_statistic()
    {
        // Two points above, then four below: D = 1 and h² = 2·4/6. The last point is on the line.
        double? p = Cusum.Test([10, 20, 30, 40, 50, 60, 70], [11, 21, 29, 39, 49, 59, 70], 0, 1);
        Close.Absolute(2 * (Math.Exp(-8.0 / 3) - Math.Exp(-32.0 / 3) + Math.Exp(-24)), p, 1e-15);
    }

    [Fact]
    public void Points_at_one_place_along_the_line_cancel() =>
        Assert.Equal(1, Cusum.Test([0.1, 0.7, 0.3, 0.5], [0.7, 0.1, 0.5, 0.3], 0, 1));

    [Fact]
    public void There_is_no_test_without_points_on_both_sides()
    {
        Assert.Null(Cusum.Test([], [], 0, 1));
        Assert.Null(Cusum.Test([0.1, 0.2, 0.7, 1.1], [0.3, 0.4, 0.9, 1.3], 0.2, 1));
        Assert.Null(Cusum.Test([1, 2, 3], [1, 2, 4], 0, 1));
    }

    [Fact]
    public void Row_order_unit_and_mirroring_change_nothing()
    {
        var random = new Random(4);
        var solver = new MedianLineSolver(SlopeRule.PassingBablok);
        int tested = 0;
        for (int study = 0; study < 500; study++)
        {
            var (wholeX, wholeY) = AwkwardReadings.Draw(random, random.Next(5, 80));
            double[] x = AwkwardReadings.InUnit(wholeX, 1), y = AwkwardReadings.InUnit(wholeY, 1);
            if (solver.TrySolve(x, y, out var line, default))
            {
                double? expected = Cusum.Test(x, y, line.Intercept, line.Slope);
                double unit = random.GetItems<double>([1e-9, 2.496, 1e9], 1)[0];
                (x, y) = (AwkwardReadings.InUnit(wholeX, unit), AwkwardReadings.InUnit(wholeY, unit));
                Array.Reverse(x);
                Array.Reverse(y);
                Assert.True(solver.TrySolve(x, y, out line, default));
                Assert.Equal(expected, Cusum.Test(x, y, line.Intercept, line.Slope));
                Assert.Equal(expected, Cusum.Test(x, [.. y.Select(value => -value)], -line.Intercept, -line.Slope));
                tested += expected is null ? 0 : 1;
            }
        }

        Assert.True(tested > 200, $"Only {tested} studies had a P value.");
    }
}
