using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Decisions;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Tests.Decisions;

public class DecisionTests
{
    [Fact]
    public void Biological_variation_gives_the_desirable_limits()
    {
        // √(6² + 8²) = 10.
        Assert.Equal(2.5, AllowableBias.FromBiologicalVariation(6, 8).Percent!.Value, 1e-14);
        Assert.Equal(2.5 + 4.95, AllowableBias.TotalErrorFromBiologicalVariation(6, 8).Percent!.Value, 1e-14);
        Assert.Throws<ArgumentOutOfRangeException>(() => AllowableBias.FromBiologicalVariation(0, 8));
    }

    [Fact]
    public void Lins_coefficient_matches_the_published_formula()
    {
        // From Lin's variance of ρ itself, written out in R.
        Estimate lin = ConcordanceCorrelation.Of(new([1, 2, 3, 4, 5, 6], [1.4, 2.1, 3.9, 4.2, 6.3, 6.4]), 0.95)!;
        double[] expected = [0.9296051017905, 0.0564692122292, 0.6861672020315, 0.9858001634960];
        Assert.Equal(expected, [lin.Value, lin.StandardError!.Value, lin.Lower!.Value, lin.Upper!.Value], Within(1e-11));
    }

    [Fact]
    public void Lins_coefficient_falls_with_a_shift_and_has_no_limits_at_one()
    {
        // Each variance is 2/3, and the means differ by 1.
        Assert.Equal(4.0 / 7, ConcordanceCorrelation.Of(new([1, 2, 3], [2, 3, 4]), 0.95)!.Value, 1e-14);
        Assert.Null(ConcordanceCorrelation.Of(new([1, 2, 3], [1, 2, 3]), 0.95)!.Lower);
        Assert.Null(ConcordanceCorrelation.Of(new([1, 2, 3], [2, 2, 2]), 0.95));
    }

    [Fact]
    public void A_chain_carries_the_level_and_multiplies_each_variance_by_the_later_slopes()
    {
        static Func<double, Estimate> Line(double intercept, double slope, double error) =>
            level => Estimate.Symmetric(intercept + slope * level, error, 2);
        Estimate[] biases = [.. LotChain.CumulativeBias([Line(1, 1.1, 1), Line(0, 2, 3), Line(-4, 3, 2)], 10)];

        // 10 → 12 → 24 → 68, and the variances are 1, 4 + 9, and 9 · 13 + 4.
        Assert.Equal([2, 14, 58], biases.Select(bias => bias.Value), Within(1e-12));
        Assert.Equal([1, 13, 121], biases.Select(bias => Math.Pow(bias.StandardError!.Value, 2)), Within(1e-9));
        Assert.Equal([36, 80], [biases[2].Lower!.Value, biases[2].Upper!.Value], Within(1e-9));
    }

    [Fact]
    public void A_change_without_limits_leaves_the_rest_of_the_chain_without_them()
    {
        Func<double, Estimate>[] changes =
            [level => new(level + 1, null, null, null), level => Estimate.Symmetric(level + 1, 1, 2)];
        Assert.Equal(new(2, null, null, null), LotChain.CumulativeBias(changes, 10).Last());
    }

    [Fact]
    public void The_limits_of_a_chain_cover_the_true_drift()
    {
        const int Studies = 400;
        int covered = 0;
        for (int study = 0; study < Studies; study++)
        {
            var changes = Enumerable.Range(0, 4).Select(Func<double, Estimate> (lot) =>
                Deming.Fit(Draw(4 * study + lot, 20, 1.03), RegressionMethod.ConstantCv()).Jackknife().PredictionAt);
            Estimate drift = LotChain.CumulativeBias(changes, 50).Last();
            double truth = 50 * (Math.Pow(1.03, 4) - 1);
            covered += drift.Lower <= truth && truth <= drift.Upper ? 1 : 0;
        }

        // Each lot keeps its own t, so about 96% is expected, with a standard error of 1%.
        Assert.InRange(100.0 * covered / Studies, 93, 99);
    }

    [Theory]
    [InlineData("deming")]
    [InlineData("median")]
    [InlineData("runs")]
    public void Each_result_is_corrected_by_the_fit_without_it(string kind)
    {
        PairedSamples samples = Draw(7, 24, 1.2);
        int[] runs = [.. Enumerable.Range(0, 24).Select(i => kind == "runs" ? i % 4 : i)];
        RegressionMethod method = kind == "median" ? RegressionMethod.PassingBablok() : RegressionMethod.ConstantCv();
        LineFit fit = Deming.Fit(kind == "runs" ? samples.WithRuns(runs) : samples, method);
        Recalibration correction = Recalibration.Of(new LineModel(fit.Infer()))!;
        Assert.Equal(37, correction.Intercept + correction.Slope * fit.Predict(37), 1e-12);

        double Index(int i)
        {
            LineFit rest = Deming.Fit(samples.Without(Enumerable.Range(0, 24).Where(j => runs[j] == runs[i])), method);
            return ((samples.Y[i] - rest.Intercept) / rest.Slope - samples.X[i]) / (0.03 * samples.X[i]);
        }

        TotalError total = correction.Achieves(null, new(percent: 3), 95, 0.95, default)!;
        Assert.Equal(Enumerable.Range(0, 24).Select(Index), total.ErrorIndices, Within(1e-6));
    }

    [Fact]
    public void A_mean_difference_is_corrected_by_the_mean_of_the_others()
    {
        var model = new MeanDifference(new([10, 11, 12, 13], [11, 13, 15, 19]), 0.95, inPercent: false);
        Recalibration correction = Recalibration.Of(model)!;
        Assert.Equal((-3, 1), (correction.Intercept, correction.Slope));
        TotalError total = correction.Achieves(null, new(1), 95, 0.95, default)!;
        Assert.Equal([1 - 11.0 / 3, 2 - 10.0 / 3, 0, 4], total.ErrorIndices, Within(1e-12));
    }

    [Theory]
    [InlineData(1, 1.253204549)]
    [InlineData(2, 1.307088499)]
    [InlineData(3, 1.336085147)]
    public void The_limit_of_a_claim_shares_five_percent_among_the_levels(int levels, double factorByR) =>
        Assert.Equal(2 * factorByR, ClaimTest.Limit(2, 20, levels), 1e-8);

    [Theory]
    [InlineData(1, 24)]
    [InlineData(1.05, 22)]
    [InlineData(1.5, 9)]
    [InlineData(3, 5)]
    public void The_ratio_of_the_claims_gives_the_degrees_of_freedom(double ratio, double df) =>
        Assert.Equal(df, ClaimTest.WithinLabDf(ratio, [5, 5, 5, 5, 5]));

    [Fact]
    public void Offered_levels_are_round_and_inside_the_range()
    {
        Assert.Equal([31, 160, 280], OfferedLevels.For([.. Enumerable.Range(1, 99).Select(i => 3.14 * i)]));
        Assert.Equal([7.23, 7.35, 7.47], OfferedLevels.For([.. Enumerable.Range(1, 99).Select(i => 7.2 + 0.003 * i)]));
        Assert.Equal([5.55], OfferedLevels.For([5.55, 5.55]));
        Assert.Empty(OfferedLevels.For([]));
    }

    private static Func<double, double, bool> Within(double tolerance) => (a, b) => Math.Abs(a - b) <= tolerance;

    private static PairedSamples Draw(int seed, int count, double slope)
    {
        var random = new RandomStream(1, seed);
        double[] truth = [.. Enumerable.Range(0, count).Select(i => 15 * Math.Pow(10, (double)i / (count - 1)))];
        double[] Read(double factor) => Array.ConvertAll(truth, value => factor * value * (1 + 0.02 * random.NextNormal()));
        return new(Read(1), Read(slope));
    }
}
