using MathNet.Numerics.LinearAlgebra;
using PrecisionDeming.Bends;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Checks;

public class BiasCurveTests
{
    [Theory]
    [InlineData(30, 0.1)]
    [InlineData(200, 2.5)]
    [InlineData(200, 5.1)]
    public void The_local_fit_and_its_variance_are_those_of_the_full_smoother_matrix(int count, double at)
    {
        var random = new Random(count);
        double[] s = [.. Enumerable.Range(0, count).Select(_ => 5 * random.NextDouble()).Order()];
        double[] d = [.. s.Select(value => Math.Sin(value) + 0.1 * random.Normal())];
        double reach = 1.15 * s.Select(value => Math.Abs(value - at)).Order().ElementAt(LocalQuadratic.Neighbours(count) - 1);
        int[] near = [.. Enumerable.Range(0, count).Where(i => Math.Abs(s[i] - at) < reach)];
        var design = Matrix<double>.Build.Dense(near.Length, 3, (i, power) => Math.Pow(s[near[i]] - at, power));
        var weights = Matrix<double>.Build.DenseDiagonal(
            near.Length, near.Length, i => 1 - Math.Pow((s[near[i]] - at) / reach, 2));
        var solver = (design.Transpose() * weights * design).Inverse() * design.Transpose() * weights;
        var maker = Matrix<double>.Build.DenseIdentity(near.Length) - design * solver;
        var values = Vector<double>.Build.DenseOfEnumerable(near.Select(i => d[i]));
        var (residuals, spread) = (maker * values, (maker * maker.Transpose()).Diagonal());
        double variance = Enumerable.Range(0, near.Length).Sum(i => Math.Pow(solver[0, i] * residuals[i], 2) / spread[i]);

        LocalQuadratic fit = LocalQuadratic.At(s, d, at)!;
        Close.Absolute(solver.Row(0) * values, fit.Height, 1e-9);
        Close.Absolute(solver.Row(1) * values, fit.Slope, 1e-8);
        Close.Relative(variance, fit.Uncertainty(null, 0).Variance, 1e-7);
    }

    [Fact]
    public void Its_limits_cover_the_bias_of_a_bent_assay_where_those_of_the_line_do_not()
    {
        const double Truth = -0.25 * 800 * 800 * 800 / 1e6;
        LineFit[] fits = [.. Enumerable.Range(1, 200).Select(seed => Flattening(seed).Fit())];
        static bool Covers(Estimate bias) => bias.Lower <= Truth && Truth <= bias.Upper;
        Assert.InRange(fits.Count(fit => Covers(fit.Curve().BiasAt(800))), 178, 199);
        Assert.InRange(fits.Count(fit => Covers(fit.Jackknife().BiasAt(800))), 0, 20);
    }

    [Fact]
    public void It_does_not_depend_on_the_unit_or_the_rows_and_turns_round_with_the_methods()
    {
        Pairs pairs = Flattening(1);
        Estimate bias = pairs.Fit().Curve().BiasAt(500), other = pairs.Shuffled(2).Scaled(1e-6).Fit().Curve().BiasAt(500e-6);
        Close.Relative(bias.Value, 1e6 * other.Value, 1e-4);
        Close.Relative(bias.Upper!.Value, 1e6 * other.Upper, 1e-4);
        Close.Absolute(-bias.Value, new Pairs(pairs.Y, pairs.X).Fit().Curve().BiasAt(500 + bias.Value).Value,
            0.2 * bias.StandardError!.Value);
    }

    [Fact]
    public void Far_beyond_the_samples_it_has_no_limits() => Assert.Null(Flattening(1).Fit().Curve().BiasAt(1e5).Lower);

    [Fact]
    public void A_bend_is_judged_level_by_level_and_gets_no_count_of_samples()
    {
        LineInference limits = Flattening(1).Fit().Jackknife();
        Judgement Judged(double level, double percent) =>
            limits.Judge(new() { Levels = [level], AllowableBias = new(percent: percent) });
        Assert.Equal((Verdict.Acceptable, true), (Judged(50, 10).Verdict, Judged(50, 10).IsRobust));
        Assert.Contains("beyond the allowable", Judged(50, 10).Checks.Single(check => check.Name == "straightness").Message);
        Assert.Equal((Verdict.Acceptable, Verdict.Unacceptable), (Judged(800, 10).LineVerdict, Judged(800, 10).Verdict));
        double near = -limits.Fit.Curve().BiasAt(800).Value / 8 - 0.1;
        Assert.Equal((null, Verdict.Unacceptable), (Judged(800, near).Outlook!.MoreSamples, Judged(800, near).Outlook!.Leans));
    }

    [Fact]
    public void A_level_in_a_wide_gap_is_not_robust()
    {
        var (x, y) = Studies.Draw(1, 80, 0.2, 0.02, 5, 1000, 0, 1);
        int[] kept = [.. Enumerable.Range(0, 80).Where(i => x[i] is < 25 or > 300)];
        Judgement judgement = new Pairs([.. kept.Select(i => x[i])], [.. kept.Select(i => y[i])]).Fit().Jackknife()
            .Judge(new() { Levels = [100], AllowableBias = new(percent: 15) });
        Assert.Contains("between 80 and 120", judgement.Checks.Single(check => check is { Name: "range", Holds: false }).Message);
    }

    private static Pairs Flattening(int seed)
    {
        var (x, y) = Studies.Draw(seed, 100, 0.2, 0.02, 5, 1000, 0, 1);
        return new(x, [.. y.Select(v => v * (1 - 0.25 * v * v / 1e6))]);
    }
}
