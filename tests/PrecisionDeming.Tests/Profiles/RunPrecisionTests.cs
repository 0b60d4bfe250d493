namespace PrecisionDeming.Tests.Profiles;

public class RunPrecisionTests
{
    // Runs (1, 3) and (5, 7, 9): W = 10/3, B = 30 and n₀ = 2.4, so the variance is B/2.4 + 1.4W/2.4 = 12.5 + 35/18.
    [Fact]
    public void Unequal_runs_give_what_paper_gives()
    {
        var (variance, df, repeatability) = RunPrecision.Of([(2, 2, 2), (3, 7, 4)]);
        Assert.Equal(130.0 / 9, variance, 1e-13);
        Assert.Equal(Math.Pow(130.0 / 9, 2) / ((12.5 * 12.5) + (Math.Pow(35.0 / 18, 2) / 3)), df, 1e-13);
        Assert.Equal(10.0 / 3, repeatability!.Value, 1e-14);
    }

    [Fact]
    public void The_part_between_runs_is_never_negative() =>
        Assert.Equal(new(2, 2, 2), RunPrecision.Of([(2, 10, 2), (2, 10.5, 2)]));

    [Fact]
    public void One_run_or_single_readings_give_the_plain_variance()
    {
        Assert.Equal(new(4, 2, 4), RunPrecision.Of([(3, 7, 4)]));
        Assert.Equal(new(4, 2, null), RunPrecision.Of([(1, 5, 0), (1, 7, 0), (1, 9, 0)]));
        Assert.Equal(new(0, 3, 0), RunPrecision.Of([(3, 0.1, 0), (2, 0.1, 0)]));
    }
}
