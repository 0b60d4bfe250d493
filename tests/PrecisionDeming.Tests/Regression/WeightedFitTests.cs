using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression;

public class WeightedFitTests
{
    /// <summary>Both iterations stop at 1e-13.</summary>
    private const double Converged = 1e-10;

    /// <summary>Sxx = Syy = 10 and Sxy = 8, about (3, 3).</summary>
    private static readonly Pairs Five = new([1, 2, 3, 4, 5], [1, 3, 2, 5, 4]);

    private static readonly Dictionary<string, (PrecisionProfile Profile, Func<double, double> Plain)> Forms = new()
    {
        ["sd"] = (PrecisionProfile.ConstantSd(2), _ => 4),
        ["cv"] = (PrecisionProfile.ConstantCv(0.1), m => 0.01 * m * m),
        ["rl"] = (PrecisionProfile.RockeLorenzato(2, 0.1), m => 4 + 0.01 * m * m),
        ["linear-sd"] = (PrecisionProfile.LinearSd(2, 0.1), m => Math.Pow(2 + 0.1 * Math.Abs(m), 2)),
        ["power"] = (PrecisionProfile.Power(0.5, 0.07, 1.3), m => 0.5 + 0.07 * Math.Pow(Math.Abs(m), 1.3)),
        ["sadler"] = (PrecisionProfile.Sadler(0.5, 0.07, 1.8), m => Math.Pow(0.5 + 0.07 * Math.Abs(m), 1.8)),
        ["function"] = (PrecisionProfile.FromVariance(m => Math.Exp(m / 30)), m => Math.Exp(m / 30)),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_profile_gives_the_plain_fixed_point(string form)
    {
        var (profile, plain) = Forms[form];
        Pairs pairs = Studies.Draw(7, 37);
        LineFit fit = pairs.Fit(RegressionMethod.KnownProfiles(profile, Forms["rl"].Profile));
        PlainFit expected = PlainDeming.Known(pairs.X, pairs.Y, (_, m) => plain(m), (_, m) => Forms["rl"].Plain(m))!;
        Close.Relative(expected.Slope, fit.Slope, Converged);
        Close.Absolute(expected.Intercept, fit.Intercept, 100 * Converged);
        double equation3 = pairs.X.Select((x, i) =>
            Math.Pow(x - expected.Mu[i], 2) / expected.G[i] + Math.Pow(pairs.Y[i] - fit.FittedValues[i], 2) / expected.H[i]
            + Math.Log(expected.G[i] * expected.H[i])).Sum();
        Close.Relative(equation3, fit.Minus2LogLikelihood, Converged);
        Close.Relative(plain(-12), profile.VarianceAt(-12), 1e-14);
    }

    [Fact]
    public void An_sd_for_each_reading_can_stand_beside_a_profile()
    {
        Pairs pairs = Studies.Draw(8, 21);
        double[] sds = [.. pairs.X.Select((_, i) => 0.5 + i % 5)];
        PairedSamples samples = pairs.Samples.WithStandardDeviations(sds, []).WithReplicateCounts([.. sds.Select(_ => 2)], []);
        LineFit fit = Deming.Fit(samples, RegressionMethod.KnownProfiles(null, Forms["cv"].Profile));
        Close.Relative(PlainDeming.Known(pairs.X, pairs.Y, (i, _) =>
            sds[i] * sds[i] / 2, (_, m) => 0.01 * m * m)!.Slope, fit.Slope, Converged);
        Assert.Throws<ArgumentException>(() => Deming.Fit(samples, RegressionMethod.KnownProfiles(null, null)));
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-9)]
    public void An_all_but_exact_x_still_takes_y_s_variance_on_the_line(double sd)
    {
        Pairs pairs = Studies.Draw(12, 20, sigma: 0, kappa: 0.1);
        LineFit fit = pairs.Fit(RegressionMethod.KnownProfiles(PrecisionProfile.ConstantSd(sd), Forms["cv"].Profile));
        Close.Relative(
            PlainDeming.Known(pairs.X, pairs.Y, (_, _) => sd * sd, (_, m) => 0.01 * m * m)!.Slope, fit.Slope, Converged);
    }

    [Theory]
    [InlineData("constant-sd")]
    [InlineData("constant-cv")]
    public void A_misplaced_decimal_point_still_gives_a_line_and_its_refits(string name)
    {
        RegressionMethod method = AllMethods.Named(name);
        for (int seed = 0; seed < 60; seed++)
        {
            Pairs pairs = Studies.Draw(seed, 20);
            pairs.Y[seed % 20] *= name == "constant-sd" ? 10 : 0.1;
            var lines = pairs.Fit(method).LeaveOneOut(default).Lines;
            Assert.All(Enumerable.Range(0, 20), i => Close.Relative(pairs.Without(i).Fit(method).Slope, lines[i].Slope, 1e-8));
        }
    }

    [Fact]
    public void Given_sigma_and_kappa_scale_x_by_lambda()
    {
        Pairs pairs = Studies.Draw(9, 30);
        LineFit fit = pairs.Fit(RegressionMethod.KnownRockeLorenzato(0.6, 0.05, VarianceRatio.FromSds(3, 1)));
        Close.Relative(PlainDeming.AtShape(pairs.X, pairs.Y, 9, 12)!.Slope, fit.Slope, Converged);
    }

    [Fact]
    public void Constant_sd_has_its_closed_form()
    {
        Close.Absolute(1, Five.Fit(RegressionMethod.ConstantSd()).Slope, 1e-14);

        // With λ = 4 the slope is the positive root of λSxy·β² + (Sxx − λSyy)β − Sxy.
        Close.Relative(
            (30 + Math.Sqrt(1924)) / 64, Five.Fit(RegressionMethod.ConstantSd(VarianceRatio.FromVariances(4, 1))).Slope, 1e-14);
    }

    [Fact]
    public void Least_squares_has_its_textbook_limits()
    {
        LineInference limits = Five.Fit(RegressionMethod.OrdinaryLeastSquares()).Infer();
        Close.Absolute(0.6, limits.Intercept.Value, 1e-14);
        Close.Relative(0.8 + 3.182446305284 * Math.Sqrt(0.12), limits.Slope.Upper, 1e-12);
        Close.Relative(-3 * 0.12, limits.Covariance, 1e-13);

        // The identity leaves a sum of squares of 4 and the fit 3.6, so F = (0.4/2)/1.2, whose tail is (1 + 2F/3)^−1.5.
        Close.Relative(Math.Pow(1 + 1 / 9.0, -1.5), limits.IdentityP, 1e-12);
    }

    [Fact]
    public void Weighted_least_squares_is_least_squares_of_the_ratio_on_the_reciprocal()
    {
        Pairs pairs = Studies.Draw(10, 30, intercept: 20);
        LineInference weighted = pairs.Fit(RegressionMethod.WeightedLeastSquares()).Infer();
        LineInference ratio = new Pairs([.. pairs.X.Select(x => 1 / x)], [.. pairs.Y.Zip(pairs.X, (y, x) => y / x)])
            .Fit(RegressionMethod.OrdinaryLeastSquares()).Infer();
        Close.Relative(ratio.Intercept.Lower, weighted.Slope.Lower, Converged);
        Close.Relative(ratio.Slope.Upper, weighted.Intercept.Upper, Converged);
    }

    [Fact]
    public void Linnet_is_deming_at_its_own_weights()
    {
        const double Lambda = 4;
        Pairs pairs = Studies.Draw(11, 30, 0, 0.1, 1, 10, 2, 1.5);
        LineFit fit = pairs.Fit(RegressionMethod.Linnet(VarianceRatio.FromVariances(Lambda, 1)));
        double Consensus(int i)
        {
            double share = fit.Residuals[i] / (1 + Lambda * fit.Slope * fit.Slope);
            return (pairs.X[i] + Lambda * fit.Slope * share + Lambda * (pairs.Y[i] - share)) / (1 + Lambda);
        }

        PlainFit plain = PlainDeming.Known(
            pairs.X, pairs.Y, (i, _) => Lambda * Math.Pow(Consensus(i), 2), (i, _) => Math.Pow(Consensus(i), 2))!;
        Close.Relative(plain.Slope, fit.Slope, Converged);
        Assert.Contains(fit.Warnings, warning => warning.Code == "linnet-far-from-identity");
        Assert.Empty(Studies.Draw(11, 40).Fit(RegressionMethod.Linnet()).Warnings);
    }
}
