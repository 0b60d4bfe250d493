namespace PrecisionDeming.Cli.Tests.Analysis;

public class InstrumentsTests : Workspace
{
    private static readonly string Data = Example("instruments.csv");
    private static readonly string[] Judged = ["--level", "60", "--level", "200", "--allowable-bias", "5%"];
    private static readonly string[][] Rows = [.. File.ReadLines(Data).Select(line => line.Split(','))];

    [Fact]
    public void The_instrument_that_was_made_to_read_high_is_named()
    {
        Reply reply = Json(["instruments", Data, .. Judged]);
        Assert.Equal(("unacceptable", "Clinic"), (reply.Text("comparisons.0.verdict"), reply.Text("comparisons.0.standsApart")));
        Assert.Equal(6, reply.Length("comparisons.0.pairs"));
        Assert.Contains("Clinic stands apart", Run(["instruments", Data, .. Judged]).Output);
        Assert.Equal(4, Run(["instruments", Data, .. Judged, "--require-acceptable"]).Code);
        string[] three = ["--column", "Main", "--column", "Backup", "--column", "Night"];
        Assert.Equal(0, Run(["instruments", Data, .. Judged, .. three, "--require-robust"]).Code);
    }

    [Fact]
    public void A_reference_is_judged_against_each_of_the_others()
    {
        Reply reply = Json(["instruments", Data, .. Judged, "--reference", "backup"]);
        Assert.Equal(["Backup", "Backup", "Backup"], reply["comparisons.0.pairs"]!.AsArray().Select(pair => (string?)pair!["x"]));
        Assert.Contains("one of the instruments", Run("instruments", Data, "--reference", "Spare").Error);
    }

    [Fact]
    public void Columns_a_long_table_and_a_file_for_each_give_the_same_lines()
    {
        IEnumerable<string> Of(int column) =>
            Rows.Skip(1).Where(row => row[column] != "").Select(row => $"{row[0]},{row[column]}");
        int[] columns = [1, 2, 3, 4];
        string tall = Write("long.csv", string.Join(
            '\n', columns.SelectMany(column => Of(column).Select(row => $"{row},{Rows[0][column]}"))
                .Prepend("Sample,Result,Unit no")));
        string[] files =
        [
            .. columns.Select(column =>
                Write($"{Rows[0][column]}.csv", string.Join('\n', Of(column).Reverse().Prepend($"Sample,{Rows[0][column]}")))),
        ];
        Reply wide = Json("instruments", Data);
        Reply[] others =
        [
            Json("instruments", tall, "--id", "Sample", "--value", "Result", "--instrument", "Unit no"),
            Json(["instruments", .. files, "--id", "Sample"]),
        ];
        Assert.All(others, other => Assert.All(columns, column =>
        {
            string slope = $"comparisons.0.instruments.{column - 1}.slope.estimate";
            Assert.Equal(wide.Number(slope), other.Number(slope), 1e-7);
        }));
    }

    [Fact]
    public void A_slipped_decimal_point_is_named_with_its_sample_and_instrument()
    {
        Reply reply = Json(["instruments", Data, .. Judged, "--correct", "3:Backup=261"]);
        Assert.Equal(
            ("S02", "Backup"),
            (reply.Text("comparisons.0.wildReadings.0.id"), reply.Text("comparisons.0.wildReadings.0.instrument")));
    }

    [Fact]
    public void A_level_beyond_the_data_qualifies_the_verdict()
    {
        Reply reply = Json("instruments", Data, "--level", "900", "--allowable-bias", "20%");
        Assert.Equal(("acceptable", false), (reply.Text("comparisons.0.verdict"), (bool)reply["comparisons.0.robust"]!));
    }

    [Fact]
    public void Two_instruments_are_sent_to_fit()
    {
        Reply reply = Run("instruments", Example("comparison.csv"));
        Assert.Equal(2, reply.Code);
        Assert.Contains("deming fit", reply.Error);
    }

    [Fact]
    public void A_saved_comparison_gives_the_same_answer()
    {
        Reply first = Json(["instruments", Data, .. Judged, "--exclude", "S03:clot", "--save", PathOf("a.deming")]);
        Assert.Equal(
            first["comparisons"]!.ToJsonString(), Json("instruments", PathOf("a.deming"))["comparisons"]!.ToJsonString());
    }
}
