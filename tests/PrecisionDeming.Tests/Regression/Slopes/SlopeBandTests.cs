using PrecisionDeming.Regression;
using PrecisionDeming.Regression.Slopes;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression.Slopes;

public class SlopeBandTests
{
    private const int Resamples = 20;

    [Theory]
    [InlineData("passing-bablok")]
    [InlineData("passing-bablok-equivariant")]
    [InlineData("theil-sen")]
    public void A_resample_gets_the_line_of_the_plain_solver(string name)
    {
        RegressionMethod method = AllMethods.Named(name);
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            SampleColumns study = method.ToColumns(Awkward(random, seed).Samples), drawn = new(study.Count);
            LineSolver plain = method.CreateSolver(CancellationToken.None);
            LineSolver fast = method.SolversOfSelections(study, SlopeBand.MinResamples, default)();
            for (int resample = 0; resample < Resamples; resample++)
            {
                // Every fourth is far from the study, so that its median can leave the band.
                int[] indices = Draw(random, study.Count, resample % 4 == 0 ? 12 : study.Count);
                drawn.FillWith(study, indices);
                Solution? expected = FitException.OrNull(() => plain.Solve(drawn));
                Line[]? found = FitException.OrNull(() => new[] { fast.SolveSelection(drawn, indices) });
                Assert.Equal(expected is null, found is null);
                if (expected is { Line: var line } && found is [var other])
                {
                    // Among slopes that are equal as decimals, the plain search itself settles only to the last few bits.
                    double size = Ties.Largest(drawn.Ys) + Math.Abs(line.Slope) * Ties.Largest(drawn.Xs);
                    Assert.Equal(line.Slope, other.Slope, 4e-15 * Math.Abs(line.Slope));
                    Assert.Equal(line.Intercept, other.Intercept, 4e-15 * size);
                }
            }
        }
    }

    [Theory]
    [InlineData(4, 1.05)]
    [InlineData(1, 1)]
    [InlineData(0, 1)]
    [InlineData(1, -1.05)]
    public void The_band_itself_answers_for_ordinary_resamples(int decimals, double slope)
    {
        var random = new Random(1);
        SampleColumns study = RegressionMethod.TheilSen().ToColumns(Rounded(1, 1000, slope, decimals).Samples);
        Assert.All(Enum.GetValues<SlopeRule>(), rule =>
        {
            var search = new BandSearch(SlopeBand.Of(study, rule, default)!);
            int answered = Enumerable.Range(0, 100)
                .Count(_ => search.Slope(Draw(random, study.Count, study.Count), 80) is not null);
            Assert.InRange(answered, 97, 100);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(65)]
    [InlineData(700)]
    public void Weighted_inversions_are_those_of_every_pair(int count)
    {
        var random = new Random(count);
        int[] order = [.. Enumerable.Range(0, count)], weights = [.. order.Select(_ => random.Next(4))];
        random.Shuffle(order);
        long expected = order.Select((a, i) => order.Skip(i).Where(b => b < a).Sum(b => (long)weights[a] * weights[b])).Sum();
        Assert.Equal(expected, new WeightTree().CountInversions(order, weights));
    }

    private static int[] Draw(Random random, int count, int among) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(among))];

    private static Pairs Rounded(int seed, int count, double slope, int decimals)
    {
        var (x, y) = Studies.Draw(seed, count, intercept: 0, slope: slope);
        return new([.. x.Select(value => Math.Round(value, decimals))], [.. y.Select(value => Math.Round(value, decimals))]);
    }

    /// <summary>Ties, coarse steps, falling lines, gross outliers, other units, and readings one bit apart.</summary>
    private static Pairs Awkward(Random random, int seed)
    {
        int count = random.Next(201, 400);
        var (wholeX, wholeY) = AwkwardReadings.Draw(random, count);
        double[] units = random.GetItems<double>([1, 1, 1, 88.42, 1e-7], 2);
        var (x, y) = seed % 2 == 0
            ? new Pairs(AwkwardReadings.InUnit(wholeX, units[0]), AwkwardReadings.InUnit(wholeY, units[1]))
            : Rounded(seed, count, random.GetItems<double>([1, 1.05, -1, 0.02], 1)[0], random.Next(5));
        for (int outliers = random.Next(3) * 4; outliers > 0; outliers--)
        {
            (outliers % 2 == 0 ? x : y)[random.Next(count)] *= random.GetItems<double>([10, -1, 1e5], 1)[0];
        }

        y[0] = seed % 10 == 0 ? Math.BitIncrement(y[1]) : y[0];
        return new(x, y);
    }
}
