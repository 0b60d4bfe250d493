using System.Numerics;
using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Tests.Regression.Slopes;

public class MedianLinePropertyTests
{
    private const double Z = 1.959963984540054;

    // A difference of 1 between readings of up to 20,000 keeps about 12 of a double's digits.
    private const double DecimalTolerance = 1e-11;

    // Three roundings in a slope, and a margin of eight on either side where the search ends in a tie.
    private const double DoubleTolerance = 2e-15;

    private static readonly SlopeRule[] Rules = Enum.GetValues<SlopeRule>();

    [Theory]
    [InlineData(0, 12, 1500)]
    [InlineData(13, 60, 400)]
    [InlineData(225, 300, 6)]
    public void Decimals_in_any_unit_match_exact_fractions(int fewest, int most, int studies)
    {
        var random = new Random(most);
        foreach (var rule in Rules)
        {
            var solvers = BothPaths(rule);
            for (int study = 0; study < studies; study++)
            {
                var (x, y) = AwkwardReadings.Draw(random, random.Next(fewest, most + 1));
                var exact = new ExactSlopes(rule, [.. x.Select(v => (BigInteger)v)], [.. y.Select(v => (BigInteger)v)]);
                double unit = random.GetItems<double>([1, 1e-9, 1e9, 2.496, 1.0 / 3], 1)[0];
                Check(rule, solvers, exact, AwkwardReadings.InUnit(x, unit), AwkwardReadings.InUnit(y, unit), DecimalTolerance);
            }
        }
    }

    [Theory]
    [InlineData(1, 0.1, 1.05)]
    [InlineData(9, 0.1, 1.05)]
    [InlineData(9, 3, -0.5)]
    [InlineData(3, 1e-14, 2.496)]
    [InlineData(3, 0, 2.496)]
    public void Arbitrary_doubles_match_exact_fractions_to_the_last_digits(int decades, double noise, double slope)
    {
        var random = new Random(decades);
        foreach (var rule in Rules)
        {
            var solvers = BothPaths(rule);
            for (int n = 3; n < 100; n += 7)
            {
                double[] x = [.. Enumerable.Range(0, n).Select(_ => Math.Pow(10, decades * random.NextDouble()))];
                double[] y = [.. x.Select(value => slope * value * (1 + (noise * (random.NextDouble() - 0.5))))];
                var exact = new ExactSlopes(rule, [.. x.Select(ExactSlopes.Whole)], [.. y.Select(ExactSlopes.Whole)]);
                Check(rule, solvers, exact, x, y, DoubleTolerance);
            }
        }
    }

    [Fact]
    public void Row_order_and_earlier_work_change_no_bit()
    {
        var random = new Random(1);
        foreach (var rule in Rules)
        {
            var used = new MedianLineSolver(rule);
            for (int study = 0; study < 60; study++)
            {
                var (wholeX, wholeY) = AwkwardReadings.Draw(random, random.Next(2, 600));
                double[] x = AwkwardReadings.InUnit(wholeX, 2.496), y = AwkwardReadings.InUnit(wholeY, 2.496);
                new MedianLineSolver(rule).TrySolve(x, y, out var expected, default);
                var rows = x.Zip(y).ToArray();
                random.Shuffle(rows);
                used.TrySolve([.. rows.Select(row => row.First)], [.. rows.Select(row => row.Second)], out var line, default);
                Assert.Equal(expected, line);
            }
        }
    }

    [Fact]
    public void Swapping_the_axes_inverts_each_middle_slope()
    {
        var random = new Random(2);
        int odd = 0, even = 0;
        for (int study = 0; study < 1000; study++)
        {
            var rule = study % 2 == 0 ? SlopeRule.PassingBablok : SlopeRule.Equivariant;
            var (x, y) = AwkwardReadings.Draw(random, random.Next(3, 30));
            var exact = new ExactSlopes(rule, [.. x.Select(v => (BigInteger)v)], [.. y.Select(v => (BigInteger)v)]);
            if (exact.Middle is ({ } first, { } second) && first * second > 0)
            {
                var solver = new MedianLineSolver(rule);
                Assert.True(solver.TrySolve(AwkwardReadings.InUnit(y, 1), AwkwardReadings.InUnit(x, 1), out var line, default));
                Close.Relative(((1 / first) + (1 / second)) / 2, line.Slope, DecimalTolerance);
                odd += exact.Count % 2;
                even += first == second ? 0 : 1;
            }
        }

        Assert.True(odd > 100 && even > 10, $"Only {odd} odd counts, and {even} even ones with two middle slopes.");
    }

    [Fact]
    public void The_search_agrees_with_the_table_on_thousands_of_points()
    {
        var random = new Random(3);
        foreach (var rule in Rules)
        {
            var solvers = BothPaths(rule);
            for (int study = 0; study < 4; study++)
            {
                var (wholeX, wholeY) = AwkwardReadings.Draw(random, 2200);
                double[] x = [.. wholeX.Select(value => value + (study % 2 * random.NextDouble()))];
                double[] y = AwkwardReadings.InUnit(wholeY, 10);
                bool solved = solvers[0].TrySolve(x, y, out var expected, default);
                Assert.Equal(solved, solvers[1].TrySolve(x, y, out var line, default));
                Same(solved ? expected.Slope : null, solved ? line.Slope : null, DoubleTolerance);
            }
        }
    }

    private static MedianLineSolver[] BothPaths(SlopeRule rule) => [new(rule, int.MaxValue), new(rule, 0)];

    private static void Check(
        SlopeRule rule, MedianLineSolver[] solvers, ExactSlopes exact, double[] x, double[] y, double tolerance)
    {
        var (first, second) = exact.Middle;
        var (lower, upper) = exact.Limits(Z);
        foreach (var solver in solvers)
        {
            Assert.Equal(first + second is not null, solver.TrySolve(x, y, out var line, default));
            Assert.Equal(exact.Mirrored, line.Mirrored);
            if (first is { } a && second is { } b)
            {
                Close.Absolute((a + b) / 2, line.Slope, tolerance * Math.Max(Math.Abs(a), Math.Abs(b)));
                SameIntercept(x, y, line.Slope, line.Intercept);
            }

            if (rule != SlopeRule.Equivariant)
            {
                var limits = solver.Limits(x, y, Z, default);
                Assert.Equal(lower is null && upper is null, limits is null);
                Same(lower, limits?.SlopeLower, tolerance);
                Same(upper, limits?.SlopeUpper, tolerance);
                SameIntercept(x, y, x.Any(value => value < 0) ? null : upper, limits?.InterceptLower);
                SameIntercept(x, y, x.Any(value => value < 0) ? null : lower, limits?.InterceptUpper);
            }
        }
    }

    private static void Same(double? expected, double? actual, double tolerance)
    {
        Assert.Equal(expected is null, actual is null);
        Close.Relative(expected ?? 0, actual ?? 0, tolerance);
    }

    private static void SameIntercept(double[] x, double[] y, double? slope, double? actual)
    {
        Assert.Equal(slope is null, actual is null);
        if (slope is { } b)
        {
            double[] heights = [.. x.Zip(y, (u, v) => v - (b * u)).Order()];
            double size = y.Max(Math.Abs) + x.Max(value => Math.Abs(b * value));
            Close.Absolute((heights[(x.Length - 1) / 2] + heights[x.Length / 2]) / 2, actual, DecimalTolerance * size);
        }
    }
}
