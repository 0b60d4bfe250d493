namespace PrecisionDeming.Input.Tests;

public class PrecisionReaderTests
{
    [Theory]
    [InlineData("Sample,Mean,SD,N~a,10,2,3~b,20,0,2", true)]
    [InlineData("Level;Mean (mg/L);%CV;n~1;10,0;20%;3~2;20,0;0%;2", true)]
    [InlineData("Sample,Average,Std. Dev.,CV%,N,df~a,10,2,20,80,2~b,20,0,0,80,1", false)]
    [InlineData("Mean,Variance,Degrees of freedom~10,4,2~20,0,1", false)]
    [InlineData("Sample,Rep 1,Rep 2,Rep 3,Mean~a,8,10,12,10~b,20,20,,20~c,5,,,5", false)]
    [InlineData("Sample,Run,Result~a,1,8~b,1,20~a,2,10~b,2,20~a,3,12~c,1,5", false)]
    [InlineData("Level,Result~1,8~2,20~1,10~2,20~1,12", false)]
    [InlineData("Level,Target,R1,R2,R3~a,11,8,10,12~b,21,20,20,", false)]
    [InlineData("Level,First,Second,Repeat~a,8,10,12~b,20,20,", false)]
    [InlineData("Nominal,Result~9.5,8~21,20~9.5,10~21,20~9.5,12", false)]
    [InlineData("Level,Result~a,8~,10~,12~b,20~,20~c,<1~,<1~,<1", false)]
    [InlineData("Level,x̄,s,n~a,10,2,3~b,20,0,2", true)]
    [InlineData("Nivel,Valor medio,Desv. típica,Repeticiones~a,10,2,3~b,20,0,2", true)]
    [InlineData("Mean (ng/mL),Total SD (µg/L),CV%,df~10,2,20,2~20,0,0,1", false)]
    [InlineData("Mean,Lot 2 SD,Lot 2 CV,df~10,2,20,2~20,0,0,1", false)]
    public void Each_layout_gives_the_same_levels(string text, bool fromN)
    {
        var data = Read(text);
        Assert.Equal([(10, 4, 2), (20, 0, 1)], data.Levels.Select(level => (level.Mean, level.Variance, level.Df)));
        Assert.Equal(fromN, data.Warnings.Any(warning => warning.Code == "df-from-n"));
        Assert.Equal(data.RowsRead, data.RowsUsed + data.Excluded.Count(row => !row.RowUsed));
    }

    [Theory]
    [InlineData("Mean,Repeatability SD,Total SD,N~10,1,2,80~20,2,3,80", "Sd")]
    [InlineData("Mean,SD~10,1~20,2", "ReadingCount")]
    [InlineData("Sample,Low,High~a,1.1,10.2~b,1.2,10.1~c,1.0,10.4", "Replicates")]
    [InlineData("Sample,Old 1,Old 2,New 1,New 2~a,10,11,10,12~b,20,21,22,20", "Replicates")]
    [InlineData("Method A,Method B~10,11~20,21", "Replicates")]
    [InlineData("Level,Mean,SEM,N~a,10,1,5~b,20,2,5", "Sd")]
    [InlineData("Level,Mean,2SD,N~a,10,1,5~b,20,2,5", "Sd")]
    [InlineData("Level,Mean,± 2 SD,N~a,10,1,5~b,20,2,5", "Sd")]
    [InlineData("Level,Mean,Scatter,N~a,10,1,5~a,20,2,5", "Sd")]
    [InlineData("Mean,Within-run SD,Total CV%,N~10,1,10,5~20,2,10,5", "Sd")]
    [InlineData("Mean,SD,Total CV%,N~10,1,15,5~20,2,15,5", "Sd")]
    [InlineData("Mean (ng/mL),SD (pg/mL),N~10,200,5~20,300,5", null)]
    public void What_is_not_plain_is_refused(string text, string? setting) =>
        Assert.Equal(setting, Assert.Throws<InputException>(() => Read(text)).Setting?.Key);

    [Fact]
    public void Options_name_columns_or_one_size_and_bad_levels_are_listed()
    {
        var data = Read("c,w,t~10,1,2~20,2,-3~30,3,NA", new() { Mean = "c", Sd = "t", DegreesOfFreedom = "39.5" });
        Assert.Equal(new PrecisionRow(2, null, 10, 4, 39.5), Assert.Single(data.Levels));
        Assert.Equal(["-3", "NA"], data.Excluded.Select(row => row.Text));
    }

    [Fact]
    public void One_instrument_is_taken_from_a_long_table()
    {
        var data = Read("id,Box,v~a,A,1~a,B,10~a,A,3~a,B,14~b,B,5", new() { Instrument = "Box", X = "B" });
        Assert.Equal(new PrecisionRow(3, "a", 12, 8, 1), Assert.Single(data.Levels));
        Assert.Equal("a single reading gives no variance", Assert.Single(data.Excluded).Reason);
    }

    [Fact]
    public void Tight_columns_that_lie_apart_are_levels()
    {
        var data = Read("Day,Level 1,Level 2~1,119,138~2,120,140~3,121,142~4,QNS,140~5,,140");
        Assert.Equal(
            [("Level 1", 120, 1, 2), ("Level 2", 140, 2, 4)],
            data.Levels.Select(level => (level.Id, Math.Round(level.Mean, 9), Math.Round(level.Variance, 9), level.Df)));
        Assert.Equal([5, 6], data.Excluded.Select(row => row.Row));
    }

    [Fact]
    public void Ten_thousand_pairs_are_read()
    {
        var data = Read("id,a,b~" + string.Concat(Enumerable.Range(100, 10_000).Select(i => $"s{i},{i},{i + 2}~")));
        Assert.Equal(10_000, data.Levels.Count(level => level is { Variance: 2, Df: 1 }));
    }

    private static PrecisionData Read(string text, Layout? layout = null) =>
        PrecisionReader.Read(Given.Text(text), layout ?? new());
}
