using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression;

public class InvarianceTests
{
    /// <summary>The agreement that the project promises between processors, too.</summary>
    private const double Same = 1e-9;

    private static readonly InferenceOptions Quick = new() { Resamples = 99 };

    public static TheoryData<string> Methods => AllMethods.Names;

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_unit_changes_nothing(string method)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            Pairs pairs = Studies.Varied(seed, 20 + 13 * seed);
            double unit = new[] { 1e-9, 1e9, 2.496 }[seed % 3];
            AssertSame(
                Summary(pairs.Fit(AllMethods.Named(method)), 1),
                Summary(pairs.Scaled(unit).Fit(AllMethods.Named(method, unit)), unit));
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_order_of_the_rows_changes_nothing(string method)
    {
        for (int seed = 10; seed < 14; seed++)
        {
            Pairs pairs = Studies.Varied(seed, 25 * seed - 225);
            AssertSame(
                Summary(pairs.Fit(AllMethods.Named(method)), 1), Summary(pairs.Shuffled(seed).Fit(AllMethods.Named(method)), 1));
        }
    }

    [Theory]
    [InlineData("rl")]
    [InlineData("known")]
    [InlineData("constant-cv")]
    [InlineData("constant-sd")]
    [InlineData("linnet")]
    public void Swapping_x_and_y_with_the_inverse_lambda_inverts_the_line(string method)
    {
        for (int seed = 20; seed < 40; seed++)
        {
            Pairs pairs = Studies.Varied(seed, 30);
            double lambda = Math.Pow(3, seed % 5 - 2);
            LineFit fit = pairs.Fit(AllMethods.Named(method, lambda: lambda)), swapped = pairs.Swapped.Fit(
                AllMethods.Named(method, lambda: 1 / lambda));
            Close.Relative(1 / fit.Slope, swapped.Slope, Same);
            Close.Absolute(-fit.Intercept / fit.Slope, swapped.Intercept, Same * pairs.X.Min());
        }
    }

    private static void AssertSame(double?[] expected, double?[] actual) =>
        Assert.All(expected.Zip(actual), pair =>
            Close.Absolute(pair.First ?? -1, pair.Second ?? -1, Same * (Math.Abs(pair.First ?? 0) + 0.01)));

    private static double?[] Summary(LineFit fit, double unit)
    {
        LineInference limits = fit.Infer(Quick);
        ResidualDiagnostics residuals = fit.Diagnose()!;
        Estimate bias = limits.BiasAt(15 * unit);
        return
        [
            fit.Slope, fit.Intercept / unit, fit.Spearman, limits.Slope.Lower, limits.Slope.Upper, limits.Intercept.Lower / unit,
            bias.Lower / unit, bias.Upper / unit, residuals.CurvatureP, residuals.ShapiroWilkP, residuals.ScaledResiduals.Max(),
        ];
    }
}
