using PrecisionDeming.Inference;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Inference;

public class JackknifeTests
{
    [Theory]
    [InlineData("rl", 18)]
    [InlineData("rl", 61)]
    [InlineData("rl", 137)]
    [InlineData("known", 45)]
    [InlineData("constant-cv", 45)]
    [InlineData("linnet", 45)]
    public void Every_refit_lands_where_a_cold_fit_does(string name, int count)
    {
        RegressionMethod method = AllMethods.Named(name);
        for (int seed = 0; seed < 12; seed++)
        {
            Pairs pairs = Studies.Varied(100 * count + seed, count);
            var lines = pairs.Fit(method).LeaveOneOut(default).Lines;
            Assert.All(
                Enumerable.Range(0, count), i => Close.Relative(pairs.Without(i).Fit(method).Slope, lines[i].Slope, 1e-10));
        }
    }

    [Fact]
    public void Refits_change_minimum_when_a_cold_fit_would()
    {
        int changes = 0;
        var rivalled = Enumerable.Range(0, 3000).Select(seed => Studies.Draw(seed, 62, 0.15, 0.04, 3, 2000, 0, 1))
            .Select(pairs => new Pairs([0.1, .. pairs.X], [0.1, .. pairs.Y]))
            .Where(pairs => pairs.Fit().Warnings.Any(warning => warning.Code == "two-minima"));
        foreach (Pairs pairs in rivalled.Take(6))
        {
            LineFit fit = pairs.Fit();
            var lines = fit.LeaveOneOut(default).Lines;
            for (int i = 0; i < lines.Length; i++)
            {
                LineFit cold = pairs.Without(i).Fit();
                Close.Relative(cold.Slope, lines[i].Slope, 1e-10);
                changes += cold.Profile!.Sigma == 0 != (fit.Profile!.Sigma == 0) ? 1 : 0;
            }
        }

        Assert.True(changes > 10, $"Only {changes} refits changed minimum, so the test shows little.");
    }

    [Fact]
    public void Limits_predictions_and_influence_follow_from_the_refits()
    {
        Pairs pairs = Studies.Draw(1, 11);
        LineFit fit = pairs.Fit();
        LineFit[] refits = [.. Enumerable.Range(0, 11).Select(i => pairs.Without(i).Fit())];
        double Covariance(Func<LineFit, double> a, Func<LineFit, double> b) =>
            10.0 / 11 * refits.Sum(refit => (a(refit) - refits.Average(a)) * (b(refit) - refits.Average(b)));
        double se = Math.Sqrt(Covariance(refit => refit.Predict(12), refit => refit.Predict(12)));

        // 1.812461122812 is t for 90% with 10 degrees of freedom.
        LineInference limits = fit.Jackknife(0.9);
        Close.Relative(fit.Predict(12) - 12 + 1.812461122812 * se, limits.BiasAt(12).Upper, 1e-9);
        Close.Relative(limits.BiasAt(12).Upper / 0.12, limits.PercentBiasAt(12)!.Upper, 1e-14);
        Close.Relative(Covariance(refit => refit.Intercept, refit => refit.Slope), limits.Covariance, 1e-9);
        Assert.Null(limits.PercentBiasAt(0));

        SampleInfluence influence = fit.Influence()!;
        Close.Relative(pairs.Y[3] - refits[3].Predict(pairs.X[3]), influence.LeaveOneOutResiduals[3], 1e-9);
        Close.Relative((fit.Slope - refits[3].Slope) / limits.Slope.StandardError, influence.OnSlope[3], 1e-8);
    }

    [Theory]
    [InlineData("rl", 0.0, false)]
    [InlineData("rl", 0.2, false)]
    [InlineData("rl", 0.0, true)]
    [InlineData("linnet", 0.2, true)]
    [InlineData("constant-sd", 0.0, true)]
    public void The_linear_time_form_is_within_half_a_percent(string name, double bend, bool leverage)
    {
        var (x, y) = Studies.Draw(2, 2001);
        for (int i = 0; i < x.Length; i++)
        {
            double stretch = leverage && i > 1997 ? 30 : 1;
            (x[i], y[i]) = (stretch * x[i], stretch * y[i] * (1 + bend * i / 2000));
        }

        LineFit fit = new Pairs(x, y).Fit(AllMethods.Named(name));
        LineInference linear = fit.Jackknife();
        LineCovariance exact = LeaveOneOut.Of(fit, approximate: false, default).Covariance;
        Assert.True(linear.IsLinearTime);
        Close.Relative(Math.Sqrt(exact.SlopeVariance), linear.Slope.StandardError, 0.005);
        Close.Relative(exact.SdAt(0), linear.Intercept.StandardError, 0.005);
    }

    [Fact]
    public void Cancellation_stops_the_refits() => Assert.Throws<OperationCanceledException>(
        () => Studies.Draw(1, 100).Fit().Jackknife(cancellationToken: new CancellationToken(canceled: true)));
}
