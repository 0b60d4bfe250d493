namespace PrecisionDeming.Input.Tests;

public class NumberTextTests
{
    [Theory]
    [InlineData("12.3", 12.3)]
    [InlineData("12,3", 12.3)]
    [InlineData("−.5", -0.5)]
    [InlineData("+5.", 5)]
    [InlineData("'7", 7)]
    [InlineData("７．４", 7.4)]
    [InlineData("1,5E−3", 0.0015)]
    [InlineData("1.037,3", 1037.3)]
    [InlineData("1,037.3", 1037.3)]
    [InlineData("1'037.3", 1037.3)]
    [InlineData("1\u202F037,3", 1037.3)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("0,123", 0.123)]
    [InlineData("12.3 H", 12.3)]
    [InlineData("12.3*", 12.3)]
    [InlineData("12.3 (L)", 12.3)]
    [InlineData("12.3 mmol/L L", 12.3)]
    [InlineData("12.3µg/L", 12.3)]
    [InlineData("5.4 %", 5.4)]
    [InlineData("12 x10^9/L", 12)]
    [InlineData("12 10*9/L", 12)]
    [InlineData("60 mL/min/1.73m2", 60)]
    public void A_number_is_read_as_people_write_it(string text, double expected)
    {
        var reading = NumberText.Parse(text);
        Assert.Equal((expected, false), (reading.Value, reading.IsAmbiguous));
    }

    [Theory]
    [InlineData("1O.5 1O 1l 5-10 1:64 1.5E 1e+ 1.2.3 12,34,5 1.5,3 3/4 <5 >2500 NaN Inf 1e999 0x10 -- . 2+ 5k 1.2x10^3 (5)")]
    [InlineData("3_Mar 3-Mar 3/Mar Mar-12 2024-03-01 01.03.2024 12_5 1O_mg/L 12_or_13 5_x 1_23.4")]
    public void Anything_else_is_never_a_number(string texts) =>
        Assert.All(texts.Split(' '), text => Assert.False(NumberText.Parse(text.Replace('_', ' ')).IsNumber, text));

    [Fact]
    public void The_short_way_agrees_with_the_general_one()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++)
        {
            string text = new(random.GetItems("00123456789123456789.,".AsSpan(), random.Next(18)));
            Assert.Equal(NumberText.ParseAny(text), NumberText.Parse(text));
        }
    }

    [Fact]
    public void One_separator_before_three_digits_can_go_either_way()
    {
        var reading = NumberText.Parse("1,060");
        Assert.Equal((1060, 1.06), (reading.Under(DecimalMark.Point), reading.Under(DecimalMark.Comma)));
    }
}
