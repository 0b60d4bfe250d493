using PrecisionDeming.Regression;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression;

public class RivalTests
{
    /// <summary>In these studies the scan alone ends on a worse fixed point than a cold start does, in some refit.</summary>
    [Theory]
    [InlineData(110)]
    [InlineData(135)]
    [InlineData(232)]
    [InlineData(251)]
    [InlineData(384)]
    [InlineData(639)]
    public void Refits_take_the_best_of_several_fixed_points_and_the_user_is_warned(int seed)
    {
        Pairs pairs = Studies.SmallAndSpoilt(seed);
        Assert.True(RefitsAgree(pairs));
        Assert.True(IsWarned(pairs));
        Judgement judged = pairs.Fit().Jackknife().Judge(new() { Levels = [pairs.X[0]], AllowableBias = new(1e9) });
        Assert.Equal((false, false), (judged.IsRobust, judged.Checks.Single(check => check.Name == "outliers").Holds));
        Assert.Equal(pairs.Fit().Slope, pairs.Shuffled(1).Scaled(1e-6).Fit().Slope, 1e-7);
    }

    [Fact]
    public void With_gross_errors_the_refits_are_those_of_a_plain_fit_unless_the_user_is_warned()
    {
        Pairs[] studies =
        [
            .. Enumerable.Range(0, 40).Select(Studies.SmallAndSpoilt)
                .Where(pairs => FitException.OrNull(() => pairs.Fit()) is not null && !IsWarned(pairs)),
        ];
        Assert.InRange(studies.Length, 25, 40);
        Assert.All(studies, pairs => Assert.True(RefitsAgree(pairs)));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(0.3)]
    public void Sound_small_studies_get_no_such_warning(double low) =>
        Assert.DoesNotContain(Enumerable.Range(0, 200), seed => IsWarned(Studies.Draw(seed, 5 + seed % 20, low: low)));

    private static bool IsWarned(Pairs pairs) => pairs.Fit().Warnings.Any(warning => warning.Code == "fit-not-unique");

    private static bool RefitsAgree(Pairs pairs)
    {
        Line[] lines = pairs.Fit().LeaveOneOut(default).Lines;
        return Enumerable.Range(0, lines.Length).All(i =>
            PatientDeming.Fit(pairs.Without(i), PatientDeming.Floor(pairs)) is { } plain
            && Math.Abs(plain.Slope / lines[i].Slope - 1) < 1e-3);
    }
}
