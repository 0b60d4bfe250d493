using System.Globalization;

namespace PrecisionDeming.Cli.Tests.Analysis;

/// <summary>Awkward layouts of the same 80 pairs, each of which must give the line of the plain file.</summary>
public sealed class LayoutTests : Workspace
{
    private static readonly string[][] Pairs =
        [.. File.ReadLines(Example("comparison.csv")).Skip(1).Select(line => line.Split(','))];

    [Theory]
    [InlineData("--y-cells", "85:165")]
    [InlineData("--where", "Compound=Cortisone")]
    public void One_block_of_the_second_file_is_chosen(string option, string value) =>
        AssertPlain(Json([.. Compounds(), option, value]));

    [Fact]
    public void Blocks_are_never_averaged()
    {
        Reply reply = Run(Compounds());

        Assert.Equal(2, reply.Code);
        Assert.Contains("\"Cortisol\", \"Cortisone\"", reply.Error);
    }

    [Fact]
    public void Repeated_options_make_one_key()
    {
        string rows = string.Concat(Pairs.Select((pair, i) => $"{i / 4},{i % 4},M,a,{pair[1]}\n{i / 4},{i % 4},M,b,{pair[2]}\n"));

        AssertPlain(Json(
            "fit", Write("long.csv", $"Patient,Visit,Model,Lot,Result\n{rows}"), "--id", "Patient", "--id", "Visit",
            "--instrument", "Model", "--instrument", "Lot", "--x", "M / a", "--y", "M / b"));
    }

    [Fact]
    public void Sheets_are_joined_and_stay_so_in_a_saved_study()
    {
        static string Table(IEnumerable<string[]> rows) =>
            $"<table>{string.Concat(rows.Select(row => $"<tr><td>{string.Join("<td>", row)}"))}</table>";
        string file = Write("pages.xls", $"<html>{Table([["Sample", "Old", "New"], .. Pairs[..50]])}{Table(Pairs[50..])}</html>");

        Assert.Contains("sheet-continues", Json("fit", file).Warnings());
        AssertPlain(Json("fit", file, "--join-sheets", "--save", PathOf("a.deming")));
        AssertPlain(Json("fit", PathOf("a.deming")));
    }

    [Theory]
    [InlineData("--join-sheets")]
    [InlineData("--y-cells", "1:20")]
    public void An_option_that_the_file_has_no_use_for_is_refused(params string[] option)
    {
        Reply reply = Run(["fit", Example("comparison.csv"), .. option]);

        Assert.Equal(2, reply.Code);
        Assert.Contains(option[0], reply.Error);
    }

    [Fact]
    public void A_wild_replicate_is_named_by_its_own_row_and_value()
    {
        var random = new Random(4);
        string[] rows =
        [
            "Sample,Analyser,Result",
            .. from sample in Enumerable.Range(1, 25)
               from analyser in "ABCABC"
               select string.Create(
                   CultureInfo.InvariantCulture,
                   $"S{sample},{analyser},{(4 + sample) * (0.99 + (0.02 * random.NextDouble())):F2}"),
        ];
        rows[60] = "S10,C,21.5";

        Reply reply = Json("instruments", Write("a.csv", string.Join('\n', rows)), "--id", "Sample", "--instrument", "Analyser");

        const string Wild = "comparisons.0.wildReadings.0";
        Assert.Equal(
            ("C", 61, 21.5), (reply.Text($"{Wild}.instrument"), reply.Number($"{Wild}.row"), reply.Number($"{Wild}.reading")));
    }

    private static void AssertPlain(Reply reply)
    {
        Assert.Equal((0, ""), (reply.Code, reply.Error));
        Assert.Equal((1, 80), (reply.Length("analyses"), reply.Number("analyses.0.n")));
        Close.Relative(
            Json("fit", Example("comparison.csv")).Number("analyses.0.slope.estimate"),
            reply.Number("analyses.0.slope.estimate"),
            1e-9);
    }

    // The second block holds the new method's results, and the first has them in the reverse order.
    private string[] Compounds()
    {
        static string Rows(Func<int, string> result) => string.Concat(Pairs.Select((pair, i) => $"{pair[0]},{result(i)}\n"));
        return
        [
            "fit", Write("old.csv", $"Name,Result\n{Rows(i => Pairs[i][1])}"),
            Write("new.csv", $"Compound 1: Cortisol\nName,Conc.\n{Rows(i => Pairs[^(i + 1)][2])}\n"
                + $"Compound 2: Cortisone\nName,Conc.\n{Rows(i => Pairs[i][2])}"),
            "--id", "Name", "--x", "Result", "--y", "Conc.",
        ];
    }
}
