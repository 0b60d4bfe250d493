using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Diagnostics;

public class ResidualTests
{
    // R 4.2: shapiro.test(v)$p.value.
    [Theory]
    [InlineData(new[] { 1.9, 2.1, 2.2, 3.4, 5.6 }, 0.0861828404974)]
    [InlineData(new[] { 148.0, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236 }, 0.0067038140565)]
    public void Shapiro_wilk_agrees_with_r_in_small_samples(double[] sorted, double p) =>
        Close.Relative(p, Normality.ShapiroWilkP(sorted), 1e-6);

    // R 4.2: shapiro.test((1:40)^2)$p.value.
    [Fact]
    public void Shapiro_wilk_agrees_with_r_in_a_larger_sample() =>
        Close.Relative(0.00182304874628, Normality.ShapiroWilkP([.. Enumerable.Range(1, 40).Select(i => (double)i * i)]), 1e-6);

    [Theory]
    [InlineData(40)]
    [InlineData(400)]
    public void Qqr_rejects_one_normal_sample_in_twenty(int count)
    {
        var random = new Random(count);
        int rejected = Enumerable.Range(0, 1000)
            .Count(_ => Normality.QqrP([.. Enumerable.Range(0, count).Select(_ => random.Normal()).Order()]) < 0.05);

        // 50 ± 3 binomial SDs.
        Assert.InRange(rejected, 29, 71);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_residual_profile_minimises_equation_9(int seed)
    {
        Pairs pairs = Studies.Draw(seed, 80, sigma: 1.2);
        LineFit fit = pairs.Fit();
        ResidualDiagnostics found = fit.Diagnose()!;
        double Loss(Func<double, double> shape)
        {
            double scale = pairs.X.Zip(fit.Residuals, (x, e) => e * e / shape(x)).Average();
            return pairs.X.Sum(x => 1 + Math.Log(scale * shape(x)));
        }

        double rho = Math.Exp(PlainDeming.Golden(log => Loss(x => Math.Exp(2 * log) + x * x), 0, 7));
        double least = Loss(x => rho * rho + x * x);
        double TailP(double loss) => 2 * Normal.CDF(0, 1, -Math.Sqrt(loss - least));
        Close.Relative(rho, found.Profile.Sigma / found.Profile.Kappa, 1e-5);
        Close.Relative(TailP(Loss(_ => 1)), found.Profile.ConstantSdP, 1e-6);
        Close.Relative(TailP(Loss(x => x * x)), found.Profile.ConstantCvP, 1e-6);
        Close.Relative(1, found.ScaledResiduals.Average(r => r * r), 1e-10);
        Assert.Null(found.ScaledSd);
    }

    [Fact]
    public void A_blank_has_no_constant_cv_test()
    {
        var (x, y) = Studies.Draw(1, 30);
        Assert.Null(Deming.Fit([0, .. x], [0.4, .. y]).Diagnose()!.Profile.ConstantCvP);
    }

    [Fact]
    public void Given_profiles_scale_by_equation_7_and_warn_when_they_are_too_tight()
    {
        Pairs pairs = Studies.Draw(4, 101);
        ResidualDiagnostics right = pairs.Fit(RegressionMethod.KnownRockeLorenzato(0.6, 0.05)).Diagnose()!;
        ResidualDiagnostics tight = pairs.Fit(RegressionMethod.KnownRockeLorenzato(0.3, 0.025)).Diagnose()!;
        double Variance(int _, double level) => 0.36 + 0.0025 * level * level;
        PlainFit plain = PlainDeming.Known(pairs.X, pairs.Y, Variance, Variance)!;
        double e = pairs.Y[7] - plain.Intercept - plain.Slope * pairs.X[7];
        Close.Relative(e / Math.Sqrt(plain.H[7] + plain.Slope * plain.Slope * plain.G[7]), right.ScaledResiduals[7], 1e-9);

        // 129.5611972 is chi-squared's upper 2.5% point with 100 degrees of freedom.
        Close.Relative(2 * right.ScaledSd!.Value * Math.Sqrt(100 / 129.5611972), tight.ScaledSd!.Lower, 1e-9);
        Assert.Empty(right.Warnings);
        Assert.Equal("residual-sd", Assert.Single(tight.Warnings).Code);
    }

    [Theory]
    [InlineData("rl")]
    [InlineData("known")]
    public void Unequal_replicates_leave_scaled_residuals_of_one_size(string name)
    {
        var random = new Random(5);
        int[] counts = [.. Enumerable.Range(0, 2000).Select(i => i % 2 == 0 ? 1 : 9)];
        double Mean(double level, int count) => level + double.Hypot(0.6, 0.05 * level) * random.Normal() / Math.Sqrt(count);
        double[] Read() => [.. counts.Select((count, i) => Mean(10 + i / 20.0, count))];
        PairedSamples samples = new PairedSamples(Read(), Read()).WithReplicateCounts(counts, counts);
        var scaled = Deming.Fit(samples, AllMethods.Named(name)).Diagnose()!.ScaledResiduals;

        // A mean square of 1,000 has an SD of 0.045.
        Close.Absolute(1, scaled.Where((_, i) => i % 2 == 0).Average(r => r * r), 0.14);
        Close.Absolute(1, scaled.Where((_, i) => i % 2 == 1).Average(r => r * r), 0.14);
    }

    [Fact]
    public void Curvature_is_the_t_test_of_a_weighted_quadratic()
    {
        var (x, y) = Studies.Draw(6, 50);
        y = [.. y.Select(value => value + 0.001 * value * value)];
        PlainFit plain = PlainDeming.Known(x, y, (_, m) => m * m, (_, m) => m * m)!;
        double Root(int i) => Math.Sqrt(plain.H[i] + plain.Slope * plain.Slope * plain.G[i]);
        var design = Matrix<double>.Build.Dense(50, 3, (i, power) => Math.Pow(plain.Mu[i], power) / Root(i));
        var response = Vector<double>.Build.Dense(50, i => (y[i] - plain.Intercept - plain.Slope * x[i]) / Root(i));
        Vector<double> terms = design.QR().Solve(response);
        double scale = Math.Pow((response - design * terms).L2Norm(), 2) / 47;
        double t = terms[2] / Math.Sqrt(scale * design.TransposeThisAndMultiply(design).Inverse()[2, 2]);
        double? found = new Pairs(x, y).Fit(RegressionMethod.ConstantCv()).Diagnose()!.CurvatureP;
        Close.Relative(2 * StudentT.CDF(0, 1, 47, -Math.Abs(t)), found, 1e-7);
    }
}
