using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression;

public class FailureTests
{
    public static TheoryData<string> Methods => AllMethods.Names;

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_method_refuses_data_that_hold_no_line(string name)
    {
        RegressionMethod method = AllMethods.Named(name);
        Assert.Equal(FailureReason.TooFewSamples, Failure([1, 2, 3, 4], [1, 2, 3, 5], method).Reason);
        Assert.Equal(FailureReason.NoSpread, Failure([5, 5, 5, 5, 5], [1, 2, 3, 4, 5], method).Reason);
        Assert.Equal(FailureReason.NoSpread, Failure([1, 2, 3, 4, 5], [5, 5, 5, 5, 5], method).Reason);
        Assert.Equal(FailureReason.NoAssociation, Failure([1, 2, 3, 4, 5], [2, 1, 3, 1, 2], method).Reason);
        FitFailure notFinite = Failure([1, 2, 3, 4, 5], [1, 2, double.NaN, 4, 5], method);
        Assert.Equal((FailureReason.NotFinite, 2), (notFinite.Reason, notFinite.SampleIndex));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Points_on_a_line_give_that_line_with_no_error_and_a_warning(string name)
    {
        double[] x = [0.1, 0.7, 1.3, 2.9, 4.1, 7.7];
        LineFit fit = new Pairs(x, [.. x.Select(value => Math.Round(0.3 + 1.1 * value, 2))]).Fit(AllMethods.Named(name));
        Close.Relative(1.1, fit.Slope, 1e-14);
        Close.Relative(0.3, fit.Intercept, 1e-14);
        Assert.Equal(new Estimate(fit.Slope, 0, fit.Slope, fit.Slope), fit.Infer().Slope);
        Assert.Equal("exact-line", Assert.Single(fit.Warnings).Code);
        Assert.Null(fit.Diagnose());
    }

    [Theory]
    [InlineData("constant-cv")]
    [InlineData("linnet")]
    [InlineData("wls")]
    public void Proportional_weights_refuse_a_blank(string name)
    {
        FitFailure failure = Failure([1, 0, 3, 4, 5], [1, 0.5, 3, 5, 5], AllMethods.Named(name));
        Assert.Equal((FailureReason.ReadingNotPositive, 1), (failure.Reason, failure.SampleIndex));
    }

    [Fact]
    public void A_variance_that_is_not_positive_names_the_sample()
    {
        PrecisionProfile good = PrecisionProfile.ConstantSd(1);
        PrecisionProfile[] bad =
        [
            PrecisionProfile.Power(20, -1, 2), PrecisionProfile.LinearSd(4.5, -1), PrecisionProfile.Sadler(4.5, -1, 1.5),
            PrecisionProfile.FromVariance(level => level > 4.5 ? double.NaN : 1),
        ];
        Assert.All(bad, profile =>
        {
            FitFailure failure = Failure([1, 2, 5, 3, 4], [1, 2, 4, 3, 4.2], RegressionMethod.KnownProfiles(profile, good));
            Assert.Equal((FailureReason.VarianceNotPositive, 2), (failure.Reason, failure.SampleIndex));
        });
    }

    [Fact]
    public void A_line_that_rests_on_one_sample_has_no_limits()
    {
        LineFit fit = Deming.Fit([5, 5, 5, 5, 9], [5.1, 4.9, 5.2, 5, 9]);
        FitFailure failure = Assert.Throws<FitException>(() => fit.Jackknife()).Failure;
        Assert.Equal((FailureReason.RefitFailed, 4), (failure.Reason, failure.SampleIndex));
    }

    [Fact]
    public void A_negative_association_is_fitted_with_a_warning()
    {
        var (x, y) = Studies.Draw(1, 40, sigma: 1, kappa: 0);
        LineFit fit = new Pairs(x, [.. y.Select(value => -value)]).Fit();
        Close.Relative(-new Pairs(x, y).Fit(RegressionMethod.ConstantSd()).Slope, fit.Slope, 0.01);
        Assert.Contains(fit.Warnings, warning => warning.Code == "negative-association");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Wild_data_give_finite_numbers_or_a_failure(string name)
    {
        var random = new Random(1);
        int fitted = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            double Wild(double level) =>
                Math.Round(level * Math.Exp(0.5 * random.Normal()) + (trial % 2) * random.Normal(), trial % 3);
            double[] levels = [.. Enumerable.Range(0, 5 + trial).Select(_ => Math.Exp(1 + 4 * random.NextDouble()))];
            try
            {
                LineFit fit = new Pairs([.. levels.Select(Wild)], [.. levels.Select(Wild)]).Fit(AllMethods.Named(name));
                Estimate bias = fit.Infer(new() { Resamples = 99 }).BiasAt(10);
                Assert.True(
                    double.IsFinite(
                        bias.Value + (bias.Lower ?? 0) + (bias.Upper ?? 0) + (fit.Diagnose()?.ScaledResiduals.Sum() ?? 0)));
                fitted++;
            }
            catch (FitException exception)
            {
                Assert.NotEmpty(exception.Message);
            }
        }

        Assert.InRange(fitted, 25, 40);
    }

    [Fact]
    public void Mistakes_in_arguments_are_not_failures_of_the_fit()
    {
        LineFit fit = Studies.Draw(1, 20).Fit(RegressionMethod.PassingBablok());
        Assert.Throws<ArgumentException>(() => new PairedSamples([1, 2], [1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => fit.Infer(new() { Confidence = 95 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => VarianceRatio.FromVariances(double.NaN, 1));
        Assert.Throws<NotSupportedException>(() => fit.Jackknife());
    }

    private static FitFailure Failure(double[] x, double[] y, RegressionMethod method)
    {
        Assert.False(Deming.TryFit(new(x, y), method, out LineFit? fit, out FitFailure? failure));
        Assert.Null(fit);
        return failure;
    }
}
