using MathNet.Numerics.Distributions;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Diagnostics;

public class OutlierScreenTests
{
    private static readonly OutlierOptions Uncalibrated = new() { Calibration = OutlierCalibration.Never };

    [Theory]
    [InlineData(1, 80)]
    [InlineData(2, 80)]
    [InlineData(3, 80)]
    [InlineData(4, 2500)]
    public void The_screen_takes_the_steps_of_the_paper(int seed, int count)
    {
        Pairs pairs = WithOutliers(seed, count, 5, 70);
        OutlierSearch search = pairs.Fit().ScreenOutliers(Uncalibrated);
        LineFit FitWithout(List<int> aside) => Deming.Fit(pairs.Samples.Without(aside), RegressionMethod.RockeLorenzato());
        double Z(int i, LineFit fit, ResidualProfile profile) =>
            (pairs.Y[i] - fit.Predict(pairs.X[i])) / double.Hypot(profile.Sigma, profile.Kappa * pairs.X[i]);

        var aside = new List<int>();
        foreach (Suspect step in search.Forward)
        {
            LineFit fit = FitWithout(aside);
            ResidualProfile profile = fit.Diagnose()!.Profile;
            aside.Add(Enumerable.Range(0, count).Except(aside).MaxBy(i => Math.Abs(Z(i, fit, profile))));
            Assert.Equal(aside[^1], step.Index);
            Close.Relative(Z(step.Index, fit, profile), step.Z, 1e-9);
        }

        Assert.Equal(count == 80 ? 4 : 25, aside.Count);
        ResidualProfile held = FitWithout(aside).Diagnose()!.Profile;
        foreach (Suspect step in search.Reincluded)
        {
            LineFit fit = FitWithout(aside);
            Assert.Equal(aside.MinBy(i => Math.Abs(Z(i, fit, held))), step.Index);
            double p = 2 * Normal.CDF(0, 1, -Math.Abs(Z(step.Index, fit, held)));
            Close.Relative(Math.Min(1, p * (count - aside.Count)), step.BonferroniP, 1e-7);
            Assert.True(step.BonferroniP >= 0.01);
            aside.Remove(step.Index);
        }

        Assert.Equal(aside.Order(), search.Flagged.Select(suspect => suspect.Index));
        Assert.Superset(new HashSet<int> { 5, 70 }, aside.ToHashSet());
        Assert.All(search.Flagged, suspect => Assert.Null(suspect.IsConfirmed));
    }

    [Theory]
    [InlineData("rl")]
    [InlineData("known")]
    [InlineData("passing-bablok")]
    public void A_gross_outlier_is_confirmed_in_any_unit_and_row_order(string name)
    {
        Pairs pairs = WithOutliers(4, 24, 15);
        Suspect found = Assert.Single(pairs.Fit(AllMethods.Named(name)).ScreenOutliers().Flagged);
        Suspect again = Assert.Single(pairs.Shuffled(1).Scaled(1e-9).Fit(AllMethods.Named(name, 1e-9)).ScreenOutliers().Flagged);
        Assert.Equal((15, true, found.CalibratedP), (found.Index, found.IsConfirmed, again.CalibratedP));
    }

    [Fact]
    public void Profiles_that_are_too_tight_do_not_flag_everything()
    {
        Pairs pairs = WithOutliers(5, 60, 30);
        int[] Flagged(double factor) =>
        [
            .. pairs.Fit(RegressionMethod.KnownRockeLorenzato(0.6 * factor, 0.05 * factor))
                .ScreenOutliers(Uncalibrated).Flagged.Select(suspect => suspect.Index),
        ];
        Assert.Contains(30, Flagged(1));
        Assert.Equal(Flagged(1), Flagged(0.1));
    }

    [Fact]
    public void Calibration_stops_early_for_a_sample_that_could_be_chance()
    {
        OutlierSearch search = Enumerable.Range(0, 50).Select(seed => Studies.Draw(seed, 60).Fit().ScreenOutliers())
            .First(found => found.Flagged is [{ CalibratedP: > 0.2 }]);
        Assert.Equal(51.0 / (search.Simulations + 1), search.Flagged[0].CalibratedP);
        Assert.False(search.Flagged[0].IsConfirmed);
    }

    [Fact]
    public void A_large_study_is_calibrated_at_full_resolution()
    {
        OutlierSearch search = WithOutliers(6, 2500, 100).Fit().ScreenOutliers();
        Assert.Contains(search.Flagged, suspect => suspect is { Index: 100, CalibratedP: 0.001 });
        Assert.Equal(999, search.Simulations);
    }

    [Fact]
    public void A_very_large_study_is_not_calibrated_unasked()
    {
        OutlierSearch search = WithOutliers(6, 60_000, 100).Fit().ScreenOutliers();
        Assert.Contains(search.Flagged, suspect => suspect is { Index: 100, CalibratedP: null });
        Assert.Equal((25, 0), (search.MaxOutliers, search.Simulations));
    }

    [Fact]
    public void Flagging_all_that_were_looked_for_is_said()
    {
        OutlierSearch search = WithOutliers(7, 100, 20, 60).Fit().ScreenOutliers(Uncalibrated with { MaxOutliers = 2 });
        Assert.Equal("all-flagged", Assert.Single(search.Warnings).Code);
    }

    [Fact]
    public void One_sample_off_an_exact_line_is_infinitely_far()
    {
        // Whole numbers would be taken for rounded results, whose scatter is never 0.
        double[] x = [.. Enumerable.Range(1, 45).Select(i => i + Math.Sqrt(i))];
        double[] y = [.. x.Select((value, i) => i == 8 ? 15 : value)];
        Suspect found = Assert.Single(Deming.Fit(x, y).ScreenOutliers(Uncalibrated).Flagged);
        Assert.Equal((8, double.PositiveInfinity, 0), (found.Index, found.Z, found.BonferroniP));
    }

    [Fact]
    public void The_screen_needs_twenty_samples() => Assert.Equal(
        FailureReason.TooFewSamples,
        Assert.Throws<FitException>(() => Studies.Draw(1, 19).Fit().ScreenOutliers()).Failure.Reason);

    private static Pairs WithOutliers(int seed, int count, params int[] places)
    {
        Pairs pairs = Studies.Draw(seed, count);
        foreach (int place in places)
        {
            pairs.Y[place] += 12 * Math.Sqrt(2) * double.Hypot(0.6, 0.05 * pairs.X[place]);
        }

        return pairs;
    }
}
