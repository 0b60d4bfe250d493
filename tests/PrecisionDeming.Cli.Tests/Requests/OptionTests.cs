namespace PrecisionDeming.Cli.Tests.Requests;

public class OptionTests : Workspace
{
    [Theory]
    [InlineData("--require-acceptable")]
    [InlineData("--require-acceptible")]
    [InlineData("--level=12")]
    public void An_option_is_never_taken_for_the_value_of_another(string next)
    {
        Reply reply = Run("fit", Example("comparison.csv"), "--analyst", next);
        Assert.Equal(2, reply.Code);
        Assert.Contains("--analyst needs a value", reply.Error);
        Assert.Equal(next, Json("fit", Example("comparison.csv"), $"--analyst={next}").Text("run.labels.analyst"));
    }

    [Theory]
    [InlineData("10pct")]
    [InlineData("10 PCT")]
    [InlineData("±10%")]
    [InlineData("+/-10 percent")]
    public void A_percentage_needs_no_sign(string text) => Assert.Equal(
        10, Json("fit", Example("comparison.csv"), "--level", "12", "--allowable-bias", text)
            .Number("analyses.0.allowableBias.percent"));

    [Theory]
    [InlineData("--resamples 500", true)]
    [InlineData("--resamples 99 --ci bootstrap", false)]
    [InlineData("--esd-on percent", true)]
    [InlineData("--esd-on percent --method ols", false)]
    [InlineData("--calibration never --method ols", true)]
    [InlineData("--max-outliers 2 --outliers none", true)]
    [InlineData("--seed 3 --outliers none", true)]
    [InlineData("--seed 3", false)]
    [InlineData("--within 90", true)]
    [InlineData("--appendix", true)]
    public void An_option_without_effect_gets_a_warning(string options, bool isIgnored)
    {
        Reply reply = Json(["fit", Example("comparison.csv"), .. options.Split(' ')]);
        Assert.Equal((0, isIgnored), (reply.Code, reply.Warnings().Contains("option-ignored")));
    }

    [Fact]
    public void A_report_that_is_open_elsewhere_stops_all_of_them()
    {
        string first = Write("a.html", "old"), second = Write("b.xlsx", "old");
        using (File.Open(second, FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            Reply reply = Run("fit", Example("comparison.csv"), "--report", first, "--report", second);
            Assert.Equal(2, reply.Code);
            Assert.Contains("open in another program", reply.Error);
        }

        Assert.Equal(["old", "old"], Directory.GetFiles(Folder).Select(File.ReadAllText));
    }
}
