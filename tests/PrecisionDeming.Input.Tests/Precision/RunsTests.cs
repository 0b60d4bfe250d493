namespace PrecisionDeming.Input.Tests;

public class RunsTests
{
    private const string Close = "1,100,103~2,102,101~3,98,104~4,101,106~5,99,101";
    private const string Far = "1,50,203~2,52,201~3,48,204~4,51,206~5,49,201";

    [Theory]
    [InlineData("Rep,Run 1,Run 2~1,99,104~2,101,106", null, null)]
    [InlineData("Day,Rep 1,Rep 2~1,99,101~2,104,106", "Day", null)]
    [InlineData("Day,Result~Mon,99~Tue,104~mon,101~Tue,106", "Day", null)]
    [InlineData("Sample,Day,Result~1,1,99~2,,101~3,2,104~4,,106", "Day", null)]
    [InlineData("Level,Day,Result~a,1,99~a,1,101~b,1,5~a,2,104~a,2,106~b,2,6", "Day", null)]
    [InlineData("Level,Rep,Day 1,Day 2~a,1,99,104~a,2,101,106~b,1,5,6~b,2,5,6", null, null)]
    [InlineData("Material,Day 1,Day 2~a,99,104~a,101,106", null, "Material")]
    [InlineData("Day,Level 1,Level 2~1,99,100~1,101,101~2,104,103~2,106,104", "Day", null)]
    [InlineData("Level,Day,Rep1,Rep2~Low,1,99,101~Low,2,104,106~High,1,300,301~High,2,303,305", null, null)]
    [InlineData("Level,Day,Rep1,Rep2~1,1,99,101~,2,104,106~2,1,300,301~,2,303,305", null, null)]
    [InlineData("Run,Control,Result 1,Result 2~1,a,99,101~1,b,300,301~2,a,104,106~2,b,303,305", null, null)]
    [InlineData(
        "Date,Sample,R1,R2~2024-03-01,a,99,101~2024-03-01,b,300,301~2024-03-02,a,104,106~2024-03-02,b,303,305", null, null)]
    [InlineData("Target,Day,Rep 1,Rep 2~100,Mon,99,101~100,Tue,104,106~300,Mon,300,301~300,Tue,303,305", null, null)]
    [InlineData("Level,Day,Rep1,Rep2~Low,1,99,101~Low,2,104,106~High,1,300,301~High,2,303,305", null, "Level")]
    [InlineData("Level,Day,Rep1,Rep2~Low,1,99,101~Low,2,104,106~High,1,300,301~High,2,303,305", "Day", null)]
    [InlineData("Level 1~Day,Rep1,Rep2~1,99,101~2,104,106~~Level 2~Day,Rep1,Rep2~1,300,301~2,303,305", null, null)]
    public void Each_layout_gives_the_same_runs(string text, string? run, string? id)
    {
        var data = Read(text, new() { RunColumn = run, Id = id });
        Assert.Equal([(2, 100, 2), (2, 105, 2)], data.Levels[0].Runs!);
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("Day,Level 1,Level 2~" + Close, "")]
    [InlineData("Sample,QC low,QC high~" + Close, "")]
    [InlineData("Sample,A,B~" + Far, "")]
    [InlineData("Day,Serum,Plasma~" + Close, "Serum Plasma")]
    public void Columns_are_levels_by_header_distance_or_name(string text, string named)
    {
        var data = Read(text, new() { LevelColumns = named.Split(' ', StringSplitOptions.RemoveEmptyEntries) });
        Assert.Equal([(2.5, 4), (4.5, 4)], data.Levels.Select(level => (Math.Round(level.Variance, 9), level.Df)));
    }

    [Fact]
    public void Samples_measured_in_several_runs_stay_levels()
    {
        var data = Read("Sample,Run 1,Run 2,Run 3~1,135,136,135~2,144,143,144~3,139,139,140~4,131,132,131");
        Assert.Equal(4, data.Levels.Count(level => level is { Runs: null, Df: 2 }));
    }

    [Fact]
    public void What_may_be_a_wrong_layout_gets_a_warning()
    {
        Assert.Equal(["replicates-differ"], Given.Codes(Read("Sample,A,B~" + Far, new() { Replicates = ["A", "B"] }).Warnings));
        Assert.Equal(["runs-as-levels"], Given.Codes(Read("Day,Rep 1,Rep 2~" + Close).Warnings));
    }

    [Fact]
    public void The_results_of_two_methods_are_not_pooled_in_silence()
    {
        const string Text = "meth,Sample,repl,y~Old,a,1,10.1~Old,a,2,10.3~New,a,1,12.1~New,a,2,12.3";
        Assert.Equal(["pooled-groups"], Given.Codes(Read(Text).Warnings));
        Assert.Empty(Read(Text, new() { Instrument = "meth", X = "New" }).Warnings);
    }

    [Theory]
    [InlineData("Day,Result~1,5~1,50~2,6~2,51", "Id")]
    [InlineData("Day,Result~1,5~1,5~2,6~2,6~,5", "RunColumn")]
    public void Runs_of_unnamed_materials_and_blank_runs_are_refused(string text, string setting) =>
        Assert.Equal(setting, Assert.Throws<InputException>(() => Read(text, new() { RunColumn = "Day" })).Setting?.Key);

    [Theory]
    [InlineData("Test,Mean,SD,df~Na,10,2,1~K,4,1,1~Na,20,1,1~Cl,5,1,1")]
    [InlineData("Test,Sample,Rep 1,Rep 2~Na,a,9,11~K,a,3.9,4.1~Na,b,19,21~Cl,a,5,5")]
    public void Each_group_has_its_own_levels(string text) => Assert.Equal(
        [("Na", 30), ("K", 4)],
        PrecisionReader.ReadGroups(Given.Text(text), new() { By = "Test", Where = [new("Test", "Cl", false)] })
            .Select(data => (data.Group, data.Levels.Sum(level => level.Mean))));

    [Fact]
    public void A_group_with_too_few_readings_has_no_level_and_stops_no_other() => Assert.Equal(
        [(1, 0), (0, 2), (0, 1)],
        PrecisionReader.ReadGroups(
            Given.Text("Test,Day,Result~Na,1,140~Na,2,141~Cl,1,QNS~Cl,2,100~K,1,QNS"), new() { By = "Test", RunColumn = "Day" })
            .Select(data => (data.Levels.Count, data.Excluded.Count)));

    private static PrecisionData Read(string text, Layout? layout = null) =>
        PrecisionReader.Read(Given.Text(text), layout ?? new());
}
