using PrecisionDeming.Instruments;

namespace PrecisionDeming.Tests.Instruments;

public class WildSearchTests
{
    [Theory]
    [InlineData(3, 0, 0, 10.0)]
    [InlineData(3, 39, 2, 10.0)]
    [InlineData(3, 39, 1, 0.1)]
    [InlineData(4, 20, 3, -1.0)]
    [InlineData(6, 30, 2, 1.4)]
    public void A_typing_error_is_named_with_its_instrument(int instruments, int sample, int instrument, double factor)
    {
        double[,] table = Panels.Draw(1, 40, instruments);
        WildSearch search = WildSearch.Of(new(table.Map((j, i, v) => (j, i) == (sample, instrument) ? factor * v : v)));
        WildReading wild = Assert.Single(search.Wild);
        Assert.Equal([(sample, instrument)], search.Suspects);
        Assert.Equal(Math.Sign(factor - 1), Math.Sign(wild.Z));
        Close.Relative(table[sample, instrument], wild.Expected, 0.2);
        Assert.True(search.IsComplete);
    }

    [Fact]
    public void A_typing_error_that_dwarfs_a_narrow_range_is_found()
    {
        double[,] table = Panels.Draw(1, 30, 3, low: 133, high: 147, sigma: 1, kappa: 0, slope: _ => 1);
        table[7, 1] *= 10;
        Assert.Equal([(7, 1)], WildSearch.Of(new(table)).Suspects);
    }

    [Fact]
    public void A_typing_error_is_found_beside_an_instrument_at_the_floor_of_precision()
    {
        double[,] table = Panels.Draw(1, 40, 3, slope: _ => 1).Map((j, i, value) => i == 0 ? 8 * Math.Pow(10, j / 39.0) : value);
        Assert.True(table.Fit().Model.IsAtFloor(0));
        Assert.All([0, 1, 2], wrong => Assert.Equal(
            [(20, wrong)], WildSearch.Of(new(table.Map((j, i, value) => (j, i) == (20, wrong) ? 2 * value : value))).Suspects));
    }

    [Fact]
    public void Two_readings_cannot_tell_which_is_wrong()
    {
        double[,] table = Panels.Draw(1, 40, 3);
        (table[9, 0], table[9, 2]) = (double.NaN, 10 * table[9, 2]);
        WildSearch search = WildSearch.Of(new(table));
        Assert.Single(Assert.Single(search.Wild).Rivals);
        Assert.Equal([(9, 1), (9, 2)], search.Suspects.Order());
    }

    [Fact]
    public void Several_wild_readings_are_found_in_any_order_and_unit()
    {
        double[,] table = Panels.Draw(1, 40, 5);
        (table[10, 1], table[25, 1]) = (table[25, 1], table[10, 1]);
        (table[33, 0], table[33, 4]) = (1.5 * table[33, 0], 0.5 * table[33, 4]);
        WildSearch first = WildSearch.Of(new(table));
        WildSearch second = WildSearch.Of(new(Panels.Table(40, 5, (j, i) => 1e-6 * table[39 - j, 4 - i])));
        Assert.Equal([(10, 1), (25, 1), (33, 0), (33, 4)], first.Suspects.Order());
        Assert.Equal(first.Suspects.Order(), second.Suspects.Select(wild => (39 - wild.Sample, 4 - wild.Instrument)).Order());
        Close.Relative(first.Wild.Max(wild => wild.Z), second.Wild.Max(wild => wild.Z), 1e-4);
    }

    [Fact]
    public void A_difference_of_one_rounding_step_is_not_wild()
    {
        double[,] table = Panels.Table(30, 4, (j, i) => (j + 3 + ((j, i) == (8, 2) ? 1 : 0)) / 10.0);
        Assert.Equal([(8, 2)], WildSearch.Of(new(table)).Suspects);
        Assert.Empty(WildSearch.Of(new(table, step: (_, _) => 0.1)).Wild);
    }

    [Fact]
    public void Clean_studies_seldom_have_a_wild_reading() =>
        Assert.InRange(Enumerable.Range(0, 40).Count(seed => WildSearch.Of(new(Panels.Draw(seed, 20, 4))).Wild.Count > 0), 0, 6);

    [Fact]
    public void A_search_that_uses_up_its_suspects_says_so() => Assert.False(
        WildSearch.Of(new(Panels.Draw(1, 10, 4).Map((j, i, value) => j == 2 * i && i < 2 ? 10 * value : value))).IsComplete);
}
