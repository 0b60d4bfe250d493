using MathNet.Numerics.Distributions;
using PrecisionDeming.Numerics;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Inference;

public class BootstrapTests
{
    private static readonly InferenceOptions Percentile = new() { Method = IntervalMethod.Bootstrap, Resamples = 399 };

    public static TheoryData<string> Methods => AllMethods.Names;

    [Theory]
    [MemberData(nameof(Methods))]
    public void One_thread_gives_what_many_give(string name)
    {
        LineFit fit = Studies.Draw(1, 30).Fit(AllMethods.Named(name));
        InferenceOptions options = Percentile with { Method = IntervalMethod.BootstrapBca, Resamples = 99 };
        var alone = new Estimate[2];

        // A loop inside another runs on one thread.
        default(Work).For(2, () => index => alone[index] = fit.Infer(options).BiasAt(20));
        Assert.Equal(fit.Infer(options).BiasAt(20), alone[0]);
        Assert.NotEqual(fit.Infer(options with { Seed = 2 }).BiasAt(20), alone[1]);
    }

    [Fact]
    public void Percentile_limits_are_order_statistics_of_the_resamples()
    {
        LineInference limits = Studies.Draw(2, 40).Fit().Infer(Percentile);
        double[] predictions = [.. limits.Resampling!.Lines.Select(line => line.Intercept + 12 * line.Slope).Order()];
        Close.Relative(predictions[9], limits.PredictionAt(12).Lower, 1e-13);
        Close.Relative(predictions[389], limits.PredictionAt(12).Upper, 1e-13);
    }

    [Fact]
    public void Bca_limits_follow_efron()
    {
        Pairs pairs = Studies.Draw(3, 25, kappa: 0.15);
        RegressionMethod method = RegressionMethod.OrdinaryLeastSquares();
        LineInference limits = pairs.Fit(method).Infer(Percentile with { Method = IntervalMethod.BootstrapBca });
        double[] slopes = [.. limits.Resampling!.Lines.Select(line => line.Slope).Order()];
        double[] deleted = [.. pairs.X.Select((_, i) => pairs.Without(i).Fit(method).Slope)];
        double Moment(int power) => deleted.Sum(slope => Math.Pow(deleted.Average() - slope, power));
        double z0 = Normal.InvCDF(0, 1, slopes.Count(slope => slope < limits.Slope.Value) / 399.0);
        double a = Moment(3) / 6 / Math.Pow(Moment(2), 1.5);
        double z = z0 - 1.959963984540054, rank = 400 * Normal.CDF(0, 1, z0 + z / (1 - a * z));
        Close.Relative(double.Lerp(slopes[(int)rank - 1], slopes[(int)rank], rank % 1), limits.Slope.Lower, 1e-10);
    }

    [Fact]
    public void The_bootstrap_agrees_with_the_jackknife_in_a_large_study()
    {
        LineFit fit = Studies.Draw(4, 300).Fit();

        // An SD from 399 resamples has a relative error of 3.5%.
        Close.Relative(fit.Jackknife().Slope.StandardError, fit.Infer(Percentile).Slope.StandardError, 0.11);
    }

    [Fact]
    public void Failed_resamples_are_counted()
    {
        LineInference limits = Deming.Fit([1, 1, 1, 1, 5, 6], [1.1, 0.9, 1.2, 1, 5, 6.2]).Infer(Percentile);

        // A resample misses both high samples with probability (4/6)⁶ = 0.088.
        Assert.InRange(limits.Resampling!.Failed, 20, 55);
        Assert.Contains(limits.Warnings, warning => warning.Code == "failed-resamples");
    }

    [Fact]
    public void Too_few_samples_or_resamples_give_no_limits()
    {
        Pairs pairs = new([1, 2, 3, 4, 5], [1.1, 2.3, 2.9, 4.2, 5.1]);
        LineInference ranks = pairs.Fit(RegressionMethod.PassingBablok()).Infer(new() { Confidence = 0.999 });
        LineInference resamples = Studies.Draw(1, 30).Fit().Infer(Percentile with { Confidence = 0.999 });
        Assert.All(new[] { ranks, resamples }, limits =>
        {
            Assert.Equal((null, null), (limits.Slope.Lower, limits.BiasAt(3).Upper));
            Assert.Contains(limits.Warnings, warning => warning.Code == "too-few-for-limits");
            Assert.Equal(Verdict.Inconclusive, new AllowableBias(100).Judge(limits, 3));
        });
    }

    [Fact]
    public void Negative_x_takes_the_intercept_limits_from_the_bootstrap()
    {
        var (x, y) = Studies.Draw(5, 40);
        var shifted = new Pairs([.. x.Select(value => value - 30)], [.. y.Select(value => value - 30)]);
        LineFit fit = shifted.Fit(RegressionMethod.PassingBablok());
        Assert.Equal(fit.Infer(Percentile).Intercept, fit.Infer(Percentile with { Method = null }).Intercept);
    }
}
