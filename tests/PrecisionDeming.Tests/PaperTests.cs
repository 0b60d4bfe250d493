using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests;

/// <summary>The figures that Hawkins and Kraker print, to their last digit. These skip without the public data.</summary>
public class PaperTests
{
    [Fact]
    public void Vitamin_d_with_an_unknown_profile()
    {
        LineInference limits = Studies.Public("vitamin-d.csv", "LIAISON", "Lumipulse").Fit().Jackknife();
        AssertPrinted((-3.121, -4.320, -1.923), limits.Intercept);
        AssertPrinted((1.086, 1.038, 1.134), limits.Slope);
        AssertPrinted((9.910, 9.052, 10.768), limits.PredictionAt(12));
    }

    [Fact]
    public void Vitamin_d_with_known_profiles()
    {
        LineFit fit = Studies.Public("vitamin-d.csv", "LIAISON", "Lumipulse").Fit(
            RegressionMethod.KnownProfiles(
                PrecisionProfile.Power(3.792e-16, 0.06911, 1.27), PrecisionProfile.Power(0.06106, 7.019e-5, 2.184)));
        AssertPrinted((9.303, 8.458, 10.148), fit.Jackknife().PredictionAt(12));
        Close.Absolute(0.6929, fit.Diagnose()!.QqrP, 5e-5);
        Close.Absolute(0.9332, fit.Spearman, 5e-5);
    }

    [Fact]
    public void The_screen_finds_the_two_planted_outliers()
    {
        OutlierSearch search = Studies.Public("ep09.csv", "MPX", "w_outlier").Fit().ScreenOutliers();
        Assert.Equal([(100, -3.29), (44, 3.26), (74, 3.12), (1, 2.51), (40, 2.27)], search.Forward.Select(step =>
            (step.Index + 1, Math.Round(step.Z, 2))));
        Assert.Equal([(0, true), (99, false)], search.Flagged.Select(suspect => (suspect.Index, suspect.IsConfirmed!.Value)));
    }

    private static void AssertPrinted((double Value, double Lower, double Upper) printed, Estimate found)
    {
        Close.Absolute(printed.Value, found.Value, 5e-4);
        Close.Absolute(printed.Lower, found.Lower, 5e-4);
        Close.Absolute(printed.Upper, found.Upper, 5e-4);
    }
}
