namespace PrecisionDeming.Input.Tests;

public class InstrumentReaderTests
{
    private const double None = double.NaN;

    [Fact]
    public void Columns_and_a_long_table_give_the_same_readings()
    {
        var wide = Read([Given.File("four-instruments.csv")])[0];
        var tall = Read([Given.File("four-instruments-long.csv")], new() { Instrument = "Analyser" })[0];
        Assert.Equal(["North", "South", "East", "West"], wide.Instruments);
        Assert.Equal(wide.Instruments, tall.Instruments);
        Assert.Equal(228, tall.Methods.Sum(method => method.Each(method.Count).Sum()));
        List<string?> ids = [.. wide.Ids];
        foreach (var (instrument, means) in tall.Means.Index())
        {
            Assert.All(means.Index().Where(mean => !double.IsNaN(mean.Item)), mean =>
                Assert.Equal(wide.Means[instrument][ids.IndexOf(tall.Ids[mean.Index])], mean.Item));
        }
    }

    [Fact]
    public void A_sample_needs_two_instruments_and_keeps_them_when_a_third_fails()
    {
        var study = Read(
            [Given.Text("id,A,B,C,Mean~p,1,2,3,2~p,3,2,3,2~q,4,<1,6,5~r,7,,,7~s,1,1,1,1")],
            new() { Id = "id", Exclusions = [new("s", "clot")] })[0];
        Assert.Equal([[2, 4], [2, None], [3, 6]], study.Means);
        Assert.Equal([[2, 1], [2, 0], [2, 1]], study.Methods.Select(method => method.Each(method.Count)));
        Assert.Equal([2, 0], study.Methods[0].Each(study.Methods[0].Numbers).Select(readings => readings[^1] - readings[0]));
        Assert.Equal([(4, true, false), (5, false, false), (6, false, true)],
            study.Excluded.Select(e => (e.Row, e.RowUsed, e.ByUser)));
    }

    [Fact]
    public void Each_group_has_its_own_instruments()
    {
        var studies = Read(
            [Given.Text("id,Test,Box,Result~p,Na,A,1~p,Na,B,2~p,Na,C,3~p,K,C,4~p,K,A,5~qc,K,A,6~qc,K,C,7~p,Na,D,9")],
            new() { Instrument = "Box", By = "Test", Columns = ["A", "B", "C"], Where = [new("id", "qc", false)] });
        Assert.Equal([("Na", "ABC"), ("K", "AC")], studies.Select(study => (study.Name, string.Concat(study.Instruments))));
        Assert.Equal([[5], [4]], studies[1].Means);
    }

    [Fact]
    public void A_file_for_each_instrument_is_joined_by_id_and_named_after_it()
    {
        var study = Read(
        [
            Given.Named("x/north.csv", "Sample,Glucose (mg/dL)~01,1~02,2~05,5"),
            Given.Named("south.txt", "Sample\tGLU (mg/dL)~3\t30~1\t10~2\tQNS"),
            Given.Named("east.csv", "Sample;Result (mmol/L)~2;200~3;300~1;100~1;102"),
        ])[0];
        Assert.Equal(["north", "south", "east"], study.Instruments);
        Assert.Equal(["01", "02", "3"], study.Ids);
        Assert.Equal([2, 3, 2], study.Rows);
        Assert.Equal([[1, 2, None], [10, None, 30], [101, 200, 300]], study.Means);
        Assert.Equal([(0, "05"), (1, "2")], study.Excluded.Select(row => (row.File, row.Id)));
        Assert.Equal(("units-differ", null), (Assert.Single(study.Warnings).Code, study.Unit));
    }

    [Theory]
    [InlineData("id,A~p,1~q,2", "")]
    [InlineData("id,A,B~p,1,2", "A a")]
    [InlineData("id,A,B~p,1,2", "A Bee")]
    public void Columns_that_are_too_few_repeated_or_absent_are_refused(string text, string columns)
    {
        var layout = new Layout { Columns = columns.Split(' ', StringSplitOptions.RemoveEmptyEntries) };
        Assert.Equal("Columns", Assert.Throws<InputException>(() => Read([Given.Text(text)], layout)).Setting?.Key);
    }

    private static IReadOnlyList<InstrumentData> Read(InputFile[] files, Layout? layout = null)
    {
        var studies = InstrumentReader.Read(files, layout ?? new());
        Assert.All(studies, study => Assert.Equal(study.RowsRead, study.RowsUsed + study.Excluded.Count(row => !row.RowUsed)));
        return studies;
    }
}
