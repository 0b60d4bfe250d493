using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Profiles;

public class ProfileFitTests
{
    private static readonly double[] Means = [2, 5, 10, 20, 50, 100, 200];

    private static readonly PrecisionProfile[] Truths =
    [
        PrecisionProfile.ConstantSd(2), PrecisionProfile.ConstantCv(0.05), PrecisionProfile.RockeLorenzato(0.8, 0.04),
        PrecisionProfile.LinearSd(0.8, 0.04), PrecisionProfile.Power(0.5, 0.07, 1.3), PrecisionProfile.Sadler(0.9, 0.05, 3.1),
    ];

    public static TheoryData<ProfileForm> Forms => [.. Enum.GetValues<ProfileForm>()];

    [Theory]
    [MemberData(nameof(Forms))]
    public void Exact_variances_give_back_their_form_first_in_any_unit(ProfileForm form)
    {
        PrecisionProfile truth = Truths.Single(profile => profile.Form == form);
        foreach (double unit in new[] { 1, 1e-9, 1e9 })
        {
            var levels = Means.Select(mean => PrecisionLevel.FromSd(unit * mean, unit * truth.SdAt(mean), 5000));
            ProfileFit best = ProfileFit.Rank(levels).Fits[0];
            Assert.Equal(form, best.Profile.Form);

            // An exponent is found by comparing losses, to about six digits.
            Assert.All(Means, mean => Close.Relative(unit * truth.SdAt(mean), best.Profile.SdAt(unit * mean), 1e-5));
            Close.Absolute(2 * truth.Parameters.Count, best.Aic, 1e-5);
        }
    }

    [Fact]
    public void A_constant_sd_is_the_pooled_one_and_has_its_deviance()
    {
        // (1·10 + 4·20)/30 = 3, and the terms s²/v − 1 cancel.
        var fit = ProfileFit.Of(
            [PrecisionLevel.FromVariance(1, 1, 10), PrecisionLevel.FromVariance(2, 4, 20)], ProfileForm.ConstantSd);
        Close.Relative(3, fit.Profile.VarianceAt(7), 1e-13);
        Close.Relative(-10 * Math.Log(1 / 3.0) - 20 * Math.Log(4 / 3.0), fit.Deviance, 1e-12);
    }

    [Theory]
    [InlineData(2, 10_000)]
    [InlineData(5, 3000)]
    public void Replicates_recover_the_profiles_and_lambda(int mostReplicates, int count)
    {
        var random = new Random(count);
        PrecisionLevel Level(double level, double factor) => PrecisionLevel.FromReplicates(
            [.. new int[random.Next(2, mostReplicates + 1)].Select(_ =>
                level + factor * Truths[2].SdAt(level) * random.Normal())]);
        PrecisionLevel[] Levels(double factor) =>
            [.. Enumerable.Range(0, count).Select(i => Level(3 * Math.Pow(60, (double)i / count), factor))];
        PrecisionLevel[] x = Levels(1), y = Levels(0.5);
        ProfileFit fit = ProfileFit.Of(x, ProfileForm.RockeLorenzato);

        // With 7,500 to 10,000 degrees of freedom, σ and κ have errors near 1.5% and λ near 2.3%.
        Close.Relative(0.8, fit.Profile.Parameters["sigma"], 0.05);
        Close.Relative(0.04, fit.Profile.Parameters["kappa"], 0.05);
        Close.Relative(4, VarianceRatio.FromReplicates(x, y).XOverY, 0.07);
        Assert.True(fit.GoodnessOfFitP > 0.001);
        Assert.True(ProfileFit.Of(x, ProfileForm.ConstantSd).GoodnessOfFitP < 1e-6);
    }

    [Fact]
    public void Identical_duplicates_count_as_data()
    {
        double[][] readings = [[0.1, 0.1, 0.1], [9, 11], [19, 21]];
        var levels = readings.Select(sample => PrecisionLevel.FromReplicates(sample));
        ProfileFit fit = ProfileFit.Of(levels, ProfileForm.ConstantSd);
        Close.Relative(1, fit.Profile.VarianceAt(5), 1e-13);
        Assert.True(double.IsFinite(fit.Deviance));
        Assert.Null(fit.GoodnessOfFitP);
    }

    [Fact]
    public void A_blank_with_identical_readings_leaves_every_variance_positive()
    {
        ProfileRanking ranking = ProfileFit.Rank(
            [PrecisionLevel.FromReplicates(0, 0), .. Means.Select(mean => PrecisionLevel.FromSd(mean, mean / 20, 10))]);
        Assert.Contains(ranking.Fits, fit => fit.Profile.Form == ProfileForm.RockeLorenzato);
        Assert.All(ranking.Fits, fit => Assert.True(fit.Profile.VarianceAt(0) > 0));
        Assert.Equal(FailureReason.ReadingNotPositive, ranking.Failures[ProfileForm.ConstantCv].Reason);
    }

    [Fact]
    public void Forms_that_the_levels_cannot_carry_are_reported()
    {
        ProfileRanking ranking = ProfileFit.Rank(Means[..3].Select(mean => PrecisionLevel.FromSd(mean, 1 + mean / 10, 10)));
        Assert.Equal([ProfileForm.Power, ProfileForm.Sadler], ranking.Failures.Keys.Order());
        Assert.All(ranking.Failures.Values, failure => Assert.Equal(FailureReason.TooFewSamples, failure.Reason));
        Assert.Empty(ProfileFit.Rank(Means.Select(mean => PrecisionLevel.FromSd(mean, 0, 10))).Fits);

        // Sadler's form reaches an exponential only as j grows without bound.
        var exponential = Means.Select(mean => PrecisionLevel.FromVariance(mean, Math.Exp(mean / 40), 50));
        Assert.Equal(FailureReason.NoConvergence, ProfileFit.Rank(exponential).Failures[ProfileForm.Sadler].Reason);
    }
}
