namespace PrecisionDeming.Cli.Tests.Analysis;

/// <summary>Faults that lie outside the samples that are counted, or that a mean would hide. None may pass as robust.</summary>
public class HiddenFaultTests : Workspace
{
    private static readonly string[] Bias = ["--level", "50", "--allowable-bias", "5%", "--require-robust"];
    private static readonly string[] Singles = ["--allowable-error", "10%", "--require-robust"];

    [Theory]
    [InlineData("50,<3", 4)]
    [InlineData("<3,40", 4)]
    [InlineData("60,>500", 4)]
    [InlineData("2,<3", 0)]
    [InlineData("<3,<3", 0)]
    [InlineData(">500,480", 0)]
    public void A_limit_counts_against_a_lot_only_when_it_is_certainly_outside(string pair, int code) => Assert.Equal(
        code, Run(["fit", Write("a.csv", File.ReadAllText(Example("lot-check.csv")) + $"S11,{pair}\n"), .. Singles]).Code);

    [Fact]
    public void So_does_a_replicate_that_is_a_limit()
    {
        string[] Fit(int failed) =>
        [
            "fit", Table("Old,New,Again", i => $"{Read(i, 0)},{Read(i, 1)},{(i < failed ? ">1000" : Read(i, 2))}"),
            "--x", "Old", "--y", "New", "--y-replicate", "Again", .. Singles,
        ];
        Assert.Equal((0, 4), (Run(Fit(0)).Code, Run(Fit(8)).Code));
    }

    [Theory]
    [InlineData("<3")]
    [InlineData("31")]
    public void Good_instruments_do_not_hide_a_bad_one(string wrong)
    {
        string[] Compare(int failed) =>
        [
            "instruments", Table("A,B,C,D", i => $"{Read(i, 0)},{Read(i, 1)},{Read(i, 2)},{(i < failed ? wrong : Read(i, 3))}"),
            .. Singles,
        ];
        Assert.Equal((0, 4), (Run(Compare(0)).Code, Run(Compare(4)).Code));
        Assert.Equal((0, 4), (Run([.. Compare(0), "--reference", "A"]).Code, Run([.. Compare(4), "--reference", "A"]).Code));
    }

    [Fact]
    public void The_worst_instrument_does_not_hide_another_that_fails()
    {
        string file = Table("A,B,C,D", i =>
            $"{Read(i, 0)},{Read(i, 1, i >= 36 ? 1.2 : 1)},{Read(i, 2)},{Read(i, 3, i < 10 ? 1.2 : 1)}");
        string[] command = ["instruments", file, "--reference", "A", .. Singles];
        Reply reply = Json(command);
        Assert.Equal(
            [("D", 30), ("B", 36), ("C", 40)],
            Enumerable.Range(0, 3).Select(i => $"comparisons.0.totalError.instruments.{i}")
                .Select(one => (reply.Text($"{one}.name"), reply.Number($"{one}.within"))));
        Assert.Contains("too low for B (90%)", string.Join(' ', Run(command).Output.Split()));
    }

    [Theory]
    [InlineData("fit", "analyses")]
    [InlineData("instruments", "comparisons")]
    public void A_slipped_decimal_point_does_not_bring_a_level_within_the_range(string command, string parts)
    {
        string file = Table("A,B,C", i => $"{Read(i, 0, i == 39 ? 10 : 1)},{Read(i, 1)},{Read(i, 2)}");
        string[] columns = command == "fit" ? ["--x", "A", "--y", "B"] : [];
        Reply reply = Json([command, file, .. columns, "--level", "110", "--allowable-bias", "20%"]);
        Assert.Contains("(outliers aside), and do not reach 110", reply.Text($"{parts}.0.checks.range.message"));
    }

    [Fact]
    public void Replicates_of_an_instrument_are_judged_singly()
    {
        string file = Table("Analyser,Result", i =>
            $"A,{Read(i, 0)}\nS{i},B,{Read(i, 1)}\nS{i},C,{Read(i, 2, 1.3)}\nS{i},C,{Read(i, 3, i < 10 ? 0.7 : 1)}");
        Reply reply = Json(["instruments", file, "--instrument", "Analyser", "--reference", "A", .. Singles]);
        Assert.Equal(
            ("C", 30, 80),
            (reply.Text("comparisons.0.totalError.instrument"), reply.Number("comparisons.0.totalError.within"),
                reply.Number("comparisons.0.totalError.n")));
    }

    [Theory]
    [InlineData("<3")]
    [InlineData("QNS")]
    public void An_instrument_without_a_number_is_named(string cell)
    {
        Reply reply = Run(["instruments", Table("A,B,C,D", i => $"{Read(i, 0)},{Read(i, 1)},{Read(i, 2)},{cell}"), .. Bias]);
        Assert.Equal(4, reply.Code);
        Assert.Contains("The results of \"D\" are not numbers", reply.Error);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.02, false)]
    public void The_days_of_the_new_method_are_checked_too(double shift, bool holds)
    {
        string New(int i) => $"{i % 5},{Read(i, 1, 1 + shift * (i % 5 - 2))}";
        string x = Table("Day,Result", i => $"{i % 4},{Read(i, 0)}", "x.csv"), y = Table("Day,Result", New, "y.csv");
        string tall = Table("Analyser,Day,Result", i => $"Old,{i % 4},{Read(i, 0)}\nS{i},New,{New(i)}");
        string[][] layouts = [[x, y], [x, y, "--run", "Day"], [tall, "--instrument", "Analyser", "--run", "Day"]];
        Assert.All(layouts, layout => Assert.Equal(
            holds, (bool)Json(["fit", .. layout, "--value", "Result", .. Bias])["analyses.0.checks.runs.holds"]!));
    }

    [Fact]
    public void A_range_does_not_hide_gross_errors_within_it()
    {
        string[] Fit(int failed) =>
        [
            "fit", Table("Old,New", i => i < failed ? "50,500" : $"{Read(i, 0)},{Read(i, 1)}"), "--between", "10:90", .. Singles,
        ];
        Assert.Equal((0, 4), (Run(Fit(0)).Code, Run(Fit(4)).Code));
    }

    [Fact]
    public void A_copied_column_is_no_proof_of_agreement() =>
        Assert.Equal(4, Run(["fit", Table("Old,New", i => $"{Read(i, 0)},{Read(i, 0)}"), .. Bias]).Code);

    [Fact]
    public void An_amount_that_cannot_be_meant_in_logarithms_is_doubted()
    {
        string[] fit = ["fit", Example("comparison.csv"), "--log", "--level", "30", "--require-robust", "--allowable-bias"];
        Assert.Equal((0, 4), (Run([.. fit, "0.2"]).Code, Run([.. fit, "2"]).Code));
    }

    [Fact]
    public void A_column_that_marks_outliers_casts_no_doubt_on_the_file() => Assert.Equal(
        0, Run(["fit", Table("Old,New,Outlier", i => $"{Read(i, 0)},{Read(i, 1)},1"), "--x", "Old", "--y", "New", .. Bias]).Code);

    /// <summary>A reading of a sample from 20 to 98, with an error of up to 1%.</summary>
    private static string Read(int sample, int method, double factor = 1) => FormattableString.Invariant(
        $"{factor * (20 + 2 * sample) * (1 + 0.02 * (new Random(7 * sample * sample + 1009 * method).NextDouble() - 0.5)):F2}");

    private string Table(string header, Func<int, string> row, string name = "data.csv") =>
        Write(name, $"Sample,{header}\n" + string.Concat(Enumerable.Range(0, 40).Select(i => $"S{i},{row(i)}\n")));
}
