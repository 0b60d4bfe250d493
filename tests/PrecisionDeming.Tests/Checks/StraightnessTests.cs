using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using PrecisionDeming.Bends;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Checks;

public class StraightnessTests
{
    /// <summary>The plain version: Harrell's truncated powers, and the normal equations of the whole design.</summary>
    [Theory]
    [InlineData(1, 30.0)]
    [InlineData(2, 9.0)]
    [InlineData(3, 200.0)]
    public void The_curve_is_the_weighted_regression_on_a_restricted_cubic_spline(int seed, double level)
    {
        var (x, y) = Studies.Draw(seed, 41);
        double[] e = [.. y.Zip(x, (b, a) => b - a)], w = [.. x.Select(a => 1 / (a * a))];
        double[] t = [.. new[] { 0.05, 0.275, 0.5, 0.725, 0.95 }.Select(p => x.QuantileCustom(p, QuantileDefinition.R7))];
        static double Cube(double v) => Math.Pow(Math.Max(v, 0), 3) / 1e4;
        double[] Terms(double at) =>
        [
            1, at,
            .. t[..3].Select(knot => Cube(at - knot) - Cube(at - t[3]) * (t[4] - knot) / (t[4] - t[3])
                + Cube(at - t[4]) * (t[3] - knot) / (t[4] - t[3])),
        ];
        (Vector<double> B, double Squares, Matrix<double> Inverse) Solve(int terms)
        {
            var design = Matrix<double>.Build.DenseOfRows(
                x.Select((at, i) => Terms(at)[..terms].Select(v => v * Math.Sqrt(w[i]))));
            var response = Vector<double>.Build.Dense(x.Length, i => e[i] * Math.Sqrt(w[i]));
            Matrix<double> inverse = design.TransposeThisAndMultiply(design).Inverse();
            Vector<double> b = inverse * design.TransposeThisAndMultiply(response);
            return (b, Math.Pow((response - design * b).L2Norm(), 2), inverse);
        }

        var (line, full) = (Solve(2), Solve(5));
        var row = Vector<double>.Build.Dense(Terms(level));
        double error = Math.Sqrt(row * full.Inverse * row * full.Squares / 36);
        ResidualCurve curve = ResidualCurve.Bend(x, e, w)!;
        Close.Absolute(1 - FisherSnedecor.CDF(3, 36, (line.Squares - full.Squares) / 3 / (full.Squares / 36)), curve.P, 1e-8);
        Close.Absolute(row * full.B + StudentT.InvCDF(0, 1, 36, 0.975) * error, curve.At(level, 0.95).Upper, 1e-6 * error);
    }

    [Fact]
    public void Few_distinct_values_get_fewer_knots_and_two_get_none()
    {
        double[] Levels(int distinct) => [.. Enumerable.Range(0, 30).Select(i => 1.0 + i % distinct)];
        double[] noise = [.. Enumerable.Range(0, 30).Select(i => 0.01 * Math.Sin(7.0 * i))], ones = [.. noise.Select(_ => 1.0)];
        Assert.True(ResidualCurve.Bend(Levels(3), [.. Levels(3).Zip(noise, (x, e) => x * x + e)], ones)?.P < 1e-6);
        Assert.Null(ResidualCurve.Bend(Levels(2), noise, ones));
    }

    [Theory]
    [MemberData(nameof(AllMethods.Names), MemberType = typeof(AllMethods))]
    public void A_bend_withdraws_the_verdict_of_every_method(string name)
    {
        // Y reads 16% low at 800, and 13% is allowed.
        var (x, y) = Studies.Draw(4, 60, 0.2, 0.02, 5, 1000, 0, 1);
        var bent = new Pairs(x, [.. y.Select(v => v * (1 - 0.25 * v * v / 1e6))]);
        Judgement judgement = bent.Fit(AllMethods.Named(name)).Infer(new() { Resamples = 199 })
            .Judge(new() { Levels = [800], AllowableBias = new(percent: 13) });
        Assert.NotEqual(Verdict.Acceptable, judgement.Verdict);
        Close.Absolute(-128, judgement.Curve!.BiasAt(800).Value, 30);
    }

    [Fact]
    public void A_typing_error_is_no_curve_even_when_outliers_were_not_sought()
    {
        int curved = Enumerable.Range(1, 20).Count(seed =>
        {
            Pairs pairs = Studies.Draw(seed, 40);
            pairs.X[seed] *= 10;
            return Straightness.Of(pairs.Fit(), null, default)!.IsRejected;
        });
        Assert.InRange(curved, 0, 4);
    }
}
