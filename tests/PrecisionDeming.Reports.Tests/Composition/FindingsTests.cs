namespace PrecisionDeming.Reports.Tests.Composition;

public class FindingsTests
{
    private static readonly AnalysisResult Study = Analyses.Analysis();

    [Theory]
    [InlineData(
        2.301, 2.06, 2.61, 0.48, "The scatter is 2.3 times what these profiles predict", "shape of the profiles still holds")]
    [InlineData(2.301, 2.06, 2.61, 0.01, "which can bias the slope", "shape of the profiles does not hold")]
    [InlineData(1.04, 0.93, 1.18, 0.48, "1.04 times", "in keeping with them")]
    [InlineData(0.6, 0.54, 0.68, 0.48, "0.60 times", "overstate the imprecision")]
    public void Given_profiles_are_judged_by_size_and_shape(
        double sd, double lower, double upper, double p, string size, string shape)
    {
        string text = Words(Study.Residuals! with { ScaledSd = new(sd, null, lower, upper), Profile = new(sd, 0, p, 0) });
        Assert.Contains(size, text);
        Assert.Contains(shape, text);
    }

    [Theory]
    [InlineData("rl", 0.001, 0.5, "- The scatter grows with concentration: it fits a constant CV (P = 0.50), not a constant SD")]
    [InlineData("rl", 0.5, 0.001, "- The scatter fits a constant SD (P = 0.50), not a constant CV")]
    [InlineData("rl", 0.5, 0.4, "- The scatter fits either")]
    [InlineData("rl", 0.001, null, "it does not fit a constant SD (P = 0.0010).")]
    [InlineData("ols", 0.001, 0.5, "This method assumes a constant SD")]
    [InlineData("linnet", 0.5, 0.001, "This method assumes a constant CV")]
    public void The_scatter_is_set_against_what_the_method_assumes(string method, double sdP, double? cvP, string expected) =>
        Assert.Contains(expected, Words(Study.Residuals! with { Profile = new(1, 0.1, sdP, cvP) }, method));

    [Fact]
    public void A_failed_test_raises_a_concern()
    {
        var residuals = Study.Residuals! with { QqrP = 0.003, LooksNormal = false };
        string text = Runs.Words(Analyses.Fit(Study with { Residuals = residuals, Checks = Analyses.Straightness(0.02) }));
        Assert.Contains("! The residuals do not look normal (Shapiro-Wilk P = 0.41, QQr P = 0.0030)", text);
        Assert.Contains("! The relation looks curved (P = 0.020)", text);
    }

    [Fact]
    public void A_line_near_identity_is_not_called_agreement() =>
        Assert.Contains("does not show that the methods agree", InFull(Study with { IdentityP = 0.6 }));

    [Fact]
    public void Confirmed_outliers_stand_apart_from_those_that_could_be_chance()
    {
        Assert.DoesNotContain("S60", Runs.Words(Analyses.Fit(Study)));
        string text = InFull(Study);
        Assert.Contains("Confirmed outlier: sample S1 (row 2), calibrated P = 0.031.", text);
        Assert.Contains("Flagged by the screen, but could be chance: sample S60 (row 61), calibrated P = 0.29.", text);
        Assert.Contains("the intercept is -2.871 (-3.696, -2.046) and the slope 1.032 (0.979, 1.085)", text);
    }

    [Fact]
    public void Without_a_calibrated_P_a_sample_is_only_a_suspect()
    {
        var outliers = Study.Outliers! with { Flagged = [new(2, null, double.PositiveInfinity, 0, null, null)] };
        string text = Runs.Words(Analyses.Fit(Study with { Outliers = outliers }));
        Assert.Contains("Suspect: row 2, Z = infinite.", text);
        Assert.DoesNotContain("onfirmed", text);
    }

    [Fact]
    public void A_verdict_that_hangs_on_the_outliers_is_pointed_out()
    {
        var outliers = Study.Outliers! with { Refit = Study.Outliers.Refit! with { Verdict = Verdict.Acceptable } };
        Assert.Contains("the verdict becomes acceptable", InFull(Study with { Outliers = outliers }));
    }

    [Theory]
    [InlineData(Verdict.Acceptable, "Verdict: acceptable. On average New agrees with Old at 12 ng/mL", "inside")]
    [InlineData(Verdict.Unacceptable, "Verdict: unacceptable. New reads too low at 12 ng/mL", "outside")]
    public void The_verdict_names_the_levels_that_decide_it(Verdict verdict, string expected, string side)
    {
        var level = Study.DecisionLevels[0] with { Verdict = verdict, LineVerdict = verdict };
        var judged = Study with { AllowableBias = new(2, 10), DecisionLevels = [level] };
        Assert.Contains(
            $"{expected}: the 95% limits of the bias lie wholly {side} the allowable bias (the greater of ±2 ng/mL and ±10%).",
            Runs.Words(Analyses.Fit(judged)));
    }

    [Fact]
    public void A_missing_verdict_says_what_it_needs() => Assert.Contains(
        "No verdict. A verdict needs an allowable bias (AllowableBias), or an allowable total error (AllowableError).",
        Runs.Words(Analyses.Fit(Analyses.Unjudged(Study))));

    [Fact]
    public void What_decides_the_verdict_is_said_first()
    {
        var total = new TotalErrorResult(new(null, 10), 95, 60, 50, new(83.3, null, 71, 92), Verdict.Unacceptable, []);
        Assert.Contains("Verdict: unacceptable. 50 of 60 results", Runs.Words(Analyses.Fit(Study with { TotalError = total })));
    }

    private static string InFull(AnalysisResult analysis) => Runs.Squeeze(ReadBack.Html(Analyses.Fit(analysis)).Value);

    private static string Words(ResidualsResult residuals, string method = "rl") =>
        Runs.Words(Analyses.Fit(Study with { Residuals = residuals, Method = method }));
}
