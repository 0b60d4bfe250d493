using System.Globalization;
using PrecisionDeming.Reports.Composition;

namespace PrecisionDeming.Reports.Tests.Composition;

public class DigitsTests
{
    [Theory]
    [InlineData(-3.1214, 0.606, "-3.121")]
    [InlineData(1.08608, 0.0241, "1.086")]
    [InlineData(9.9101, 0.434, "9.910")]
    [InlineData(1234.5678, 0.0021, "1234.5678")]
    [InlineData(0.004, 25.3, "0.0")]
    [InlineData(-0.0004, 2.53, "0.00")]
    [InlineData(123456, 8200, "123500")]
    [InlineData(-3.1214e-9, 0.606e-9, "-3.121e-9")]
    [InlineData(-3.1214e9, 0.606e9, "-3.121e9")]
    [InlineData(2, 0, "2.000")]
    [InlineData(0, 0, "0")]
    [InlineData(1, 1e-17, "1.00000000000")]
    public void Digits_follow_the_standard_error(double value, double error, string expected) =>
        Assert.Equal(expected, Cells.Of(Analyses.Limits(value, error)).Text);

    [Fact]
    public void Rounding_loses_under_a_twentieth_of_the_error_in_any_unit()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            var (unit, neighbour) = (Math.Pow(10, random.Next(-12, 13)), Math.Pow(10, random.Next(-12, 13)));
            var (value, error) = (unit * (200 * random.NextDouble() - 100), unit * 0.001 * Math.Pow(50_000, random.NextDouble()));
            string text = Cells.Of(Analyses.Limits(value, error), beside: neighbour).Text;
            Close.Absolute(value, double.Parse(text, CultureInfo.InvariantCulture), 0.05001 * error);
        }
    }

    [Fact]
    public void Limits_set_the_digits_when_there_is_no_standard_error() =>
        Assert.Equal("1.034 (0.968, 1.093)", Cells.Of(new Estimate(1.03412, null, 0.96771, 1.09302)).FullText);

    [Fact]
    public void Missing_limits_are_said_to_be_missing() =>
        Assert.Equal("1.034 (no limits)", Cells.Of(new Estimate(1.03412, null, null, null)).FullText);

    [Fact]
    public void A_bias_takes_the_power_of_ten_of_its_level() =>
        Assert.Equal("-0.539e-9", Cells.Of(Analyses.Limits(-0.5391e-9, 0.48e-9), beside: 30e-9).Text);

    [Theory]
    [InlineData(-43.02, 7.58, 52e6, "-43.02", "7.58")]
    [InlineData(43_020, 7580, 52e6, "43020", "7580")]
    [InlineData(628e3, 98e3, 2e6, "628000", "98000")]
    [InlineData(628e6, 98e6, 2e9, "0.6280e9", "0.0980e9")]
    [InlineData(2_000_000_012, 12, 2e9, "2.000000012e9", "12")]
    [InlineData(4.302e-12, 0.758e-12, 52e-9, "4.302e-12", "0.758e-12")]
    [InlineData(4.302e-6, 0.758e-6, 52, "0.000004302", "0.000000758")]
    public void Digits_are_not_buried_in_the_zeros_of_a_larger_number(
        double value, double error, double beside, string expected, string expectedError)
    {
        var estimate = Analyses.Limits(value, error);
        Assert.Equal(expected, Cells.Of(estimate, beside: beside).Text);
        Assert.Equal(expectedError, Cells.StandardError(estimate, beside).Text);
    }

    [Theory]
    [InlineData(2854, 52e6, 473.2, "473")]
    [InlineData(2854, 52e6, 0.473, "0.4730")]
    [InlineData(2854, 52e6, 39_088_752, "39088752")]
    [InlineData(2854, 52e9, 39_088_752_000, "39.09e9")]
    [InlineData(2.854e6, 52e6, 47.3, "47.30")]
    [InlineData(2.854e9, 52e9, 473e6, "0.473e9")]
    [InlineData(2.854e-9, 52e-3, 47.3e-6, "0.00004730")]
    [InlineData(2.854e-9, 52e-9, 0.473e-9, "0.473e-9")]
    [InlineData(2.854, 52, 0.0002, "0.000")]
    [InlineData(2.854, 5200, 4730, "4730.000")]
    public void A_column_keeps_the_digits_of_values_far_from_its_typical_one(
        double typical, double largest, double value, string expected) =>
        Assert.Equal(expected, Digits.For(typical, 4).Beside(largest).Format(value));

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1)]
    [InlineData(1e6)]
    public void Samples_over_six_decades_are_listed_with_their_own_digits(double unit)
    {
        double[] values = [.. Enumerable.Range(0, 20).Select(i => 47.3 * unit * Math.Pow(10, i / 3.0))];
        var study = Analyses.Analysis(20, unit);
        var html = ReadBack.Html(Analyses.Fit(study with
        {
            XRange = study.XRange! with { Min = values[0], Max = values[^1] },
            SampleValues = study.SampleValues! with { X = values, Y = values, Latent = values },
        }) with
        { Run = Analyses.Run with { Labels = new() { Appendix = true } } });
        Assert.All(html.Named("td").Concat(html.Named("text")), cell => Assert.DoesNotMatch(@"\b0\.0000\d*e", cell.Value));
        var listing = html.Named("table").Single(table => table.Named("th").Any(heading => heading.Value == "True value"));
        var shown = listing.Named("tr").Skip(1).Select(row => row.Elements().ElementAt(4).Value).ToList();
        Assert.All(values, (value, i) => Close.Relative(value, double.Parse(shown[i], CultureInfo.InvariantCulture), 0.005));
    }

    [Theory]
    [InlineData(12, "12")]
    [InlineData(1200, "1200")]
    [InlineData(2_062_500, "2062500")]
    [InlineData(0.30000000000000004, "0.3")]
    [InlineData(2.5e-9, "2.5e-9")]
    [InlineData(2e10, "20e9")]
    [InlineData(double.PositiveInfinity, "infinite")]
    public void Plain_numbers_have_no_padding(double value, string expected) => Assert.Equal(expected, Digits.Plain(value));

    [Theory]
    [InlineData(0, "P < 0.0001")]
    [InlineData(0.00259, "P = 0.0026")]
    [InlineData(0.04996, "P = 0.04996")]
    [InlineData(0.0499996, "P = 0.0499996")]
    [InlineData(0.05, "P = 0.050")]
    [InlineData(0.6929, "P = 0.69")]
    public void P_values_show_their_side_of_the_threshold(double p, string expected) => Assert.Equal(expected, Digits.PIs(p));
}
