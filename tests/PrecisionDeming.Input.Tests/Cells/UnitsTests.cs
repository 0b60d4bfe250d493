namespace PrecisionDeming.Input.Tests;

public class UnitsTests
{
    [Theory]
    [InlineData("µmol/L", "umol / l", false)]
    [InlineData("ng/mL", "μg/L", false)]
    [InlineData("mcg/L", "ng/ml", false)]
    [InlineData("mIU/L", "µU/mL", false)]
    [InlineData("mM", "mmol/L", false)]
    [InlineData("x10^9/L", "10³/µL", false)]
    [InlineData("G/L", "K/uL", false)]
    [InlineData("G/L", "g/l", false)]
    [InlineData("sec", "s", false)]
    [InlineData("mg/L", null, false)]
    [InlineData("", "mg/L", false)]
    [InlineData("mg/dL", "mg/L", true)]
    [InlineData("mg/dL", "mmol/L", true)]
    [InlineData("g/L", "10^9/L", true)]
    [InlineData("10^12/L", "10^9/L", true)]
    [InlineData("%", "mmol/mol", true)]
    [InlineData("mg/g", "mg/mmol", true)]
    public void Only_another_scale_differs(string? a, string? b, bool differ) =>
        Assert.Equal((differ, differ), (Units.Differ(a, b), Units.Differ(b, a)));
}
