using static System.FormattableString;

namespace PrecisionDeming.Cli.Tests.Analysis;

public class DecisionTests : Workspace
{
    private static readonly string[] Lots = ["fit", Example("lots.csv"), "--x", "Old lot", "--y", "New lot"];

    [Fact]
    public void Equivalents_and_the_correction_follow_from_the_line()
    {
        Reply reply = Json("fit", Example("comparison.csv"), "--level", "40", "--reference-interval", "2:40");
        var (intercept, slope) = (reply.Number("analyses.0.intercept.estimate"), reply.Number("analyses.0.slope.estimate"));
        Assert.Equal(intercept + 2 * slope, reply.Number("analyses.0.referenceInterval.lower.estimate"), 1e-12);
        double predicted = reply.Number("analyses.0.decisionLevels.0.predicted.upper");
        Assert.Equal(predicted, reply.Number("analyses.0.referenceInterval.upper.upper"), 1e-12);
        Assert.Equal(-intercept / slope, reply.Number("analyses.0.correction.intercept"), 1e-12);
        Assert.Contains("reference-outside-range", reply.Warnings());
    }

    [Fact]
    public void With_logarithms_the_equivalents_stay_in_the_unit_of_the_results()
    {
        string file = Pairs(x => 2 * x);
        Reply reply = Json("fit", file, "--log", "--reference-interval", "20:100");
        Assert.Equal(200, reply.Number("analyses.0.referenceInterval.upper.estimate"), 2.0);
        Assert.Equal(2, Run("fit", file, "--log", "--reference-interval", "0:100").Code);
    }

    [Fact]
    public void A_bent_relation_is_converted_by_its_curve_and_gets_no_correction()
    {
        Reply reply = Json("fit", Pairs(x => x - 0.0015 * x * x), "--level", "180", "--allowable-bias", "5%");
        Assert.Null(reply["analyses.0.correction"]);
        Assert.Equal(131.4, reply.Number("analyses.0.decisionLevels.0.equivalent.estimate"), 2.0);
        Assert.True(reply.Number("analyses.0.decisionLevels.0.predicted.estimate") > 135);
    }

    [Theory]
    [InlineData("5%", "acceptable")]
    [InlineData("0.5%", "unacceptable")]
    public void A_correction_removes_bias_but_not_scatter(string allowed, string verdict)
    {
        Reply reply = Json("fit", Pairs(x => 1.2 * x), "--allowable-error", allowed);
        Assert.Equal("unacceptable", reply.Text("analyses.0.totalError.verdict"));
        Assert.Equal(verdict, reply.Text("analyses.0.correction.totalError.verdict"));
    }

    [Fact]
    public void Lots_that_are_each_acceptable_fail_as_a_chain()
    {
        string[] words = [.. Lots, "--by", "Change", "--level", "50", "--allowable-bias", "7%", "--require-acceptable"];
        Assert.Equal(0, Run(words).Code);
        Reply reply = Json([.. words, "--chain", "--pooled"]);
        double carried = 50;
        for (int lot = 0; lot < 6; lot++)
        {
            carried = reply.Number($"analyses.{lot}.intercept.estimate")
                + reply.Number($"analyses.{lot}.slope.estimate") * carried;
            Assert.Equal(carried - 50, reply.Number($"analyses.{lot}.decisionLevels.0.cumulativeBias.estimate"), 1e-10);
            Assert.Equal("acceptable", reply.Text($"analyses.{lot}.verdict"));
        }

        Assert.Equal(
            (4, "unacceptable", "unacceptable"), (reply.Code, reply.Text("analyses.5.chain.verdict"), reply.Text("verdict")));
        Assert.Null(reply["analyses.6.chain"]);
    }

    [Fact]
    public void A_lot_without_a_fit_ends_the_chain()
    {
        string[] lines = File.ReadAllLines(Example("lots.csv"));
        string file = Write("gap.csv", string.Join('\n', lines[..22].Concat(lines[41..61])));
        Reply reply = Json("fit", file, "--by", "Change", "--chain", "--level", "50", "--allowable-bias", "7%");
        Assert.Equal((3, "acceptable"), (reply.Code, reply.Text("analyses.0.chain.verdict")));
        Assert.Null(reply["analyses.2.decisionLevels.0.cumulativeBias"]);
        Assert.Contains("chain-broken", reply.Warnings(2));
    }

    [Fact]
    public void Pooling_keeps_apart_the_samples_of_two_sites_that_share_an_id()
    {
        // The second site has duplicates, and each has an unusable row.
        string Rows(Func<int, int, string> id) => "Site,Sample,Old,New\n" + string.Concat(
            from site in Enumerable.Range(0, 2)
            from i in Enumerable.Range(0, 15)
            from again in Enumerable.Range(0, site + 1)
            let y = i == 3 ? "clot" : $"{10 + 5 * i}.{(3 * i + site + 4 * again) % 10}"
            select $"{(site == 0 ? "North" : "South")},{id(site, i)},{10 + 5 * i}.{(7 * i + 2 * site + again) % 10},{y}\n");
        string[] options = ["--id", "Sample", "--x", "Old", "--y", "New", "--between", "12:75", "--level", "30"];
        Reply pooled = Json(["fit", Write("a.csv", Rows((_, i) => $"S{i}")), .. options, "--by", "Site", "--pooled"]);
        Reply whole = Json(["fit", Write("b.csv", Rows((site, i) => $"S{100 * site + i}")), .. options]);
        Assert.Equal(("All groups", true), (pooled.Text("analyses.2.name"), (bool)pooled["analyses.2.pooled"]!));
        string[] paths = ["n", "slope.se", "reading.rowsRead", "reading.rowsUsed", "decisionLevels.0.agreement.upper"];
        foreach (string path in paths)
        {
            Assert.Equal(whole.Number($"analyses.0.{path}"), pooled.Number($"analyses.2.{path}"), 1e-9);
        }

        Assert.Equal(whole.Length("analyses.0.excluded"), pooled.Length("analyses.2.excluded"));
    }

    [Theory]
    [InlineData("--pooled", "--by")]
    [InlineData("--chain --level 50", "--by")]
    [InlineData("--chain --by Change", "--level")]
    [InlineData("--reference-interval 9:3", "rising")]
    public void What_cannot_be_done_is_refused(string options, string message) =>
        Assert.Contains(message, Run([.. Lots, .. options.Split(' ')]).Error);

    [Theory]
    [InlineData("--pooled")]
    [InlineData("--chain")]
    public void Different_analytes_are_neither_pooled_nor_chained(string option)
    {
        Reply reply = Run(
            "fit", Example("export.csv"), "--id", "Sample", "--instrument", "Analyser", "--value", "Result",
            "--x", "Old", "--y", "New", "--by", "Analyte", "--settings", Example("settings.csv"), option);
        Assert.Equal(2, reply.Code);
        Assert.Contains(option, reply.Error);
    }

    /// <summary>Sixty samples from 10 to 200, with a fixed pattern of errors of about 1% in each method.</summary>
    private string Pairs(Func<double, double> relation) => Write("pairs.csv", "Old,New\n" + string.Concat(
        from i in Enumerable.Range(0, 60)
        let x = 10 + 190.0 * i / 59
        select Invariant($"{x * (1 + 0.01 * Math.Sin(2.4 * i)):F3},{relation(x) * (1 + 0.01 * Math.Sin(1.0 * i * i)):F3}\n")));
}
