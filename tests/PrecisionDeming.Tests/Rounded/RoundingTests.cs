using PrecisionDeming.Diagnostics;
using PrecisionDeming.Rounded;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Rounded;

public class RoundingTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    /// <summary>Like bilirubin to one decimal: at the low end nearly every pair is tied.</summary>
    internal static Pairs Coarse(int seed, double slope = 1) =>
        Rounded(Studies.Draw(seed, 60, sigma: 0.005, kappa: 0.02, low: 0.2, high: 6, intercept: 0, slope), 0.1);

    [Theory]
    [InlineData(0.1, 1)]
    [InlineData(0.5, 1)]
    [InlineData(5, 1)]
    [InlineData(1, 1e-9)]
    [InlineData(0.1, 18.016)]
    [InlineData(1, 1 / 88.4)]
    public void The_step_is_found_in_any_unit(double step, double unit) =>
        Close.Relative(step * unit, StepOf(Rounded(Studies.Draw(1, 60), step).Scaled(unit).X)?.Step, 1e-9);

    [Fact]
    public void A_step_that_was_converted_and_rounded_again_is_found() => Close.Relative(
        8.84, StepOf([.. Rounded(Studies.Draw(1, 60, 0.01, 0.02, 0.5, 4, 0), 0.1).X.Select(x => Math.Round(88.4 * x))])?.Step,
        0.01);

    [Fact]
    public void Three_significant_digits_widen_the_step_with_each_decade()
    {
        double[] x = Studies.Draw(1, 60, 0, 0.02, 1.5, 900, 0).X;
        Resolution steps = StepOf([.. x.Select(value => Math.Round(value, 2 - (int)Math.Log10(value)))])!;
        Assert.Equal([0.01, 0.1, 1], new double[] { 5, 50, 500 }.Select(steps.At));
    }

    [Fact]
    public void Unrounded_readings_have_no_step_and_means_have_that_of_their_replicates()
    {
        Assert.Null(StepOf(Studies.Draw(1, 60).X));
        Close.Relative(0.1, Resolution.Of(new([1.1 / 3, 2.9 / 3, 7.7 / 2, 5.3], [3, 3, 2, 1]))?.Step, 1e-12);
    }

    [Fact]
    public void Data_are_coarse_only_where_the_step_rivals_the_scatter()
    {
        Assert.True(Coarse(1).Fit().Rounding.IsCoarse);
        Assert.False(Rounded(Studies.Draw(1, 60), 0.1).Fit().Rounding.IsCoarse);
    }

    [Fact]
    public void Set_values_are_not_taken_for_rounded_ones()
    {
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(1, 30).Select(i => 10.0 * i)];
        double[] y = [.. x.Select(value => Math.Round(value + 0.3 * random.Normal(), 2))];
        y[12] += 4;
        Assert.Contains(Deming.Fit(x, y).ScreenOutliers().Flagged, suspect => suspect is { Index: 12, IsConfirmed: true });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void One_step_is_never_an_outlier_and_a_typing_error_always_is(int seed)
    {
        Pairs pairs = Coarse(seed);
        pairs.Y[2] = pairs.X[2] + 0.1;
        pairs.X[30] *= 10;
        LineFit fit = pairs.Fit(), medians = pairs.Fit(RegressionMethod.PassingBablok());
        Differences absolute = Differences.Absolute(fit.Samples), percent = Differences.Percent(fit.Samples)!;
        OutlierSearch[] searches =
            [fit.ScreenOutliers(), percent.FindOutliers(), EsdChoice.Run(medians, absolute, percent, null, new()).Search];
        Assert.All(searches, search =>
        {
            Assert.Contains(30, search.Believed);
            Assert.DoesNotContain(search.Flagged, suspect => suspect.Index == 2);
        });
    }

    [Fact]
    public void Rounding_is_no_evidence_against_normality_but_heavy_tails_still_are()
    {
        ResidualDiagnostics[] rounded = [.. Enumerable.Range(1, 20).Select(seed => Coarse(seed).Fit().Diagnose()!)];
        Assert.InRange(rounded.Count(residuals => residuals.ShapiroWilkP < 0.05), 15, 20);
        Assert.InRange(rounded.Count(residuals => residuals.LooksNormal == false), 0, 3);
        Pairs wild = Coarse(1);
        (wild.Y[10], wild.Y[25], wild.Y[50]) = (wild.Y[10] + 0.6, wild.Y[25] - 0.5, wild.Y[50] + 1.5);
        Assert.False(wild.Fit().Diagnose()!.LooksNormal);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_unit_and_the_order_of_the_rows_play_no_part(int seed)
    {
        Pairs pairs = Coarse(seed);
        (double Z, double? P, double Limit) Figures(Pairs of, double unit)
        {
            LineFit fit = of.Fit();
            var search = fit.ScreenOutliers(new() { Calibration = OutlierCalibration.Never });
            return (search.Forward[0].Z, fit.Diagnose()!.NormalityP, fit.Jackknife().AgreementAt(unit).Upper / unit);
        }

        var (first, second) = (Figures(pairs, 1), Figures(pairs.Shuffled(seed).Scaled(17.1), 17.1));
        Close.Relative(first.Z, second.Z, 1e-6);
        Close.Relative(first.P, second.P, 1e-5);
        Close.Relative(first.Limit, second.Limit, 1e-6);
    }

    private static Resolution? StepOf(double[] values) => Resolution.Of(new(values));

    private static Pairs Rounded(Pairs pairs, double step) =>
        new([.. pairs.X.Select(x => step * Math.Round(x / step))], [.. pairs.Y.Select(y => step * Math.Round(y / step))]);
}
