using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Agreement;

public class AgreementTests
{
    [Fact]
    public void Limits_of_agreement_follow_bland_and_altman()
    {
        // The differences 1, 2, 0, 2, 0 have mean 1 and SD 1; t for 95% with 4 degrees of freedom is 2.776445105198.
        var samples = new PairedSamples([1, 2, 3, 4, 5], [2, 4, 3, 6, 5]);
        var absolute = Differences.Absolute(samples);
        const double Z = 1.959963984540054;
        Close.Relative(1 - 2.776445105198 / Math.Sqrt(5), absolute.Mean.Lower, 1e-10);
        Close.Relative(1 + Z + 2.776445105198 * Math.Sqrt(0.2 + Z * Z / 8), absolute.UpperLimit.Upper, 1e-10);
        Close.Relative(1 - Z, Differences.Absolute(samples, 0.8).LowerLimit.Value, 1e-12);
        Assert.Equal((1, 40), (absolute.Median, Differences.Percent(samples)!.Median));
    }

    [Fact]
    public void A_pair_of_blanks_has_no_percent_difference() =>
        Assert.Null(Differences.Percent(new([0, 2, 3, 4, 5], [0, 4, 3, 6, 5])));

    [Fact]
    public void The_esd_test_finds_outliers_that_mask_each_other()
    {
        double[] differences = [.. Enumerable.Range(0, 22).Select(i => i % 3 - 1.0), 9, 9.1, 9.2];
        OutlierSearch search = Differences.Absolute(new(new double[25], differences)).FindOutliers(new() { MaxOutliers = 5 });
        Assert.Equal([22, 23, 24], search.Flagged.Select(suspect => suspect.Index));
        Assert.True(search.Forward[0].BonferroniP > 0.05);
        Assert.Equal(2, search.Reincluded.Count);
    }

    [Fact]
    public void The_esd_p_meets_the_tabulated_critical_value()
    {
        // Nine values of mean 0 and sum of squares 8, and a tenth at Grubbs's two-sided 5% point for n = 10, which is 2.290.
        double g = 2.290, far = Math.Sqrt(8 * g * g / (9 * 0.81 - 0.9 * g * g));
        var samples = new PairedSamples(new double[10], [1, -1, 1, -1, 1, -1, 1, -1, 0, far]);
        Suspect first = Differences.Absolute(samples).FindOutliers().Forward[0];
        Close.Relative(g, first.Z, 1e-12);
        Close.Absolute(0.05, first.BonferroniP, 0.0003);
    }

    [Fact]
    public void Differences_equal_as_decimals_have_no_outlier()
    {
        double[] x = [.. Enumerable.Range(1, 30).Select(i => Math.Round(0.37 * i * i, 2))];
        var differences = Differences.Absolute(new(x, [.. x.Select(value => Math.Round(value + 0.1, 2))]));
        Assert.Equal(0, differences.Sd);
        Assert.Empty(differences.FindOutliers().Forward);
    }

    [Theory]
    [InlineData(-1.9, 2.0, Verdict.Acceptable)]
    [InlineData(1.9, 2.1, Verdict.Inconclusive)]
    [InlineData(-3, 3, Verdict.Inconclusive)]
    [InlineData(2.1, 3, Verdict.Unacceptable)]
    [InlineData(-3, -2.1, Verdict.Unacceptable)]
    public void The_verdict_compares_the_whole_interval_with_the_greater_limit(double lower, double upper, Verdict expected)
    {
        var bias = new Estimate((lower + upper) / 2, null, lower, upper);
        Assert.Equal(expected, new AllowableBias(1.5, 10).Judge(bias, 20));
        Assert.Equal(expected, new AllowableBias(2, 10).Judge(bias, 5));
    }

    [Fact]
    public void The_overall_verdict_is_the_worst()
    {
        Assert.Equal(
            Verdict.Unacceptable, AllowableBias.Overall([Verdict.Inconclusive, Verdict.Unacceptable, Verdict.Acceptable]));
        Assert.Equal(Verdict.Inconclusive, AllowableBias.Overall([Verdict.Inconclusive, Verdict.Acceptable]));
        Assert.Equal(Verdict.Inconclusive, AllowableBias.Overall([]));
        LineInference limits = Studies.Draw(1, 200, intercept: 0, slope: 1).Fit().Jackknife();
        Assert.Equal(Verdict.Acceptable, AllowableBias.Overall([new AllowableBias(percent: 5).Judge(limits, 30)]));
    }
}
