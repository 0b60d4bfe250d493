namespace PrecisionDeming.Input.Tests;

public class HandOverTests
{
    private const string Long = "id,Box,Result~p,A,1~p,B,2~p,B,4~q,A,QNS~q,A,5~q,B,6~r,A,7~r,B,8";

    [Fact]
    public void A_named_run_is_never_a_result_an_id_or_a_pooled_group()
    {
        var study = Given.Study("Plate,x,y~1.5,1,2~2.5,3,4~1.5,5,6", new() { RunColumn = "plate" });
        Assert.Equal([1, 3, 5], study.X);
        Assert.Equal(("Plate", true), (study.Runs!.Column, study.Runs.IsNamed));
        Assert.Equal([0, 1, 0], study.Runs.Of);
        Assert.Equal(["1.5", "2.5"], study.Runs.Names);
        Assert.Empty(Given.Study("id,Analyser,x,y~p,A,1,2~q,B,3,4", new() { RunColumn = "Analyser" }).Warnings);
    }

    [Fact]
    public void A_blank_run_is_carried_down_or_refused_by_row()
    {
        var layout = new Layout { RunColumn = "Day" };
        Assert.Equal([0, 0, 1, 1, 1], Given.Study("id,Day,x,y~p,1,1,2~q,,3,4~r,2,5,6~s,,7,8~t,,9,9", layout).Runs!.Of);
        Assert.Contains("row 3", Given.Refusal("id,Day,x,y~p,1,1,2~q,,3,4~r,2,5,6~s,2,7,8", layout).Message);
        Assert.Equal([0, 1, 1], Given.Study("id,Day,x,y~p,1,1,2~q,,QNS,4~r,2,5,6~s,2,7,8", layout).Runs!.Of);
    }

    [Fact]
    public void A_sample_in_several_runs_takes_its_first()
    {
        var study = Given.Study("id,Day,x,y~p,1,1,2~p,2,1,2~q,3,5,6", new() { Id = "id", RunColumn = "Day" });
        Assert.Equal(["1", "3"], study.Runs!.Names);
        Assert.Contains(study.Notes, note => note.Contains("1 sample differ"));
    }

    [Theory]
    [InlineData("Run date", "2024-03-01 08:10|2024-03-01 14:55|2024-03-02T09:00:01|2024-03-02", 2)]
    [InlineData("Batch no.", "A7|a7|B1|B1", 2)]
    [InlineData("Lot no.", "A7|a7|B1|B1", null)]
    [InlineData("Day", "1|2|3|3", null)]
    [InlineData("Day", "1|1|1|1", null)]
    [InlineData("Day", "1|1|2|", null)]
    [InlineData("Date of birth", "1970-01-01|1970-01-01|1980-01-01|1980-01-01", null)]
    public void Runs_are_found_only_where_they_are_plain(string header, string cells, int? count)
    {
        string rows = string.Concat(cells.Split('|').Select((cell, i) => $"~S{i},{i}.5,{i}.7,{cell}"));
        var runs = Given.Study($"id,x,y,{header}{rows}", new() { X = "x", Y = ["y"] }).Runs;
        Assert.Equal(count, runs?.Names.Count);
        Assert.NotEqual(true, runs?.IsNamed);
    }

    [Fact]
    public void Samples_taken_away_have_all_their_rows_listed()
    {
        var study = Given.Study(Long, new() { Instrument = "Box" });
        Assert.Equal([[2, 4], [6], [8]], study.OfY.Each(study.OfY.Numbers));
        var less = study.Without([1], "too high", []);
        Assert.Equal([(5, "too high"), (6, "too high"), (7, "too high")], less.Excluded.Select(row => (row.Row, row.Reason)));
        Assert.Equal((8, 5), (less.RowsRead, less.RowsUsed));
        Assert.Equal(["p", "r"], less.Ids);
        Assert.Equal([2, 1], less.OfY.Each(less.OfY.Count));
        var least = less.Without([0], "too low", []);
        Assert.Equal((7, 8, 2, false), (least.X.Single(), least.Rows.Single(), least.RowsUsed, least.OfY.IsReplicated));
    }

    [Fact]
    public void A_run_that_loses_its_samples_is_gone()
    {
        var runs = Given.Study("Day,x,y~1,1,2~2,3,4~3,5,6", new() { RunColumn = "Day" }).Without([0], "low", []).Runs!;
        Assert.Equal([0, 1], runs.Of);
        Assert.Equal(["2", "3"], runs.Names);
    }

    [Fact]
    public void The_users_exclusions_keep_their_words() => Assert.Equal(
        [(true, "clot: large"), (true, null), (false, null)],
        Given.Study("id,x,y~p,1,2~q,3,4~r,QNS,6~s,7,8", new() { Exclusions = [new("p", "clot: large"), new("q")] })
            .Excluded.Select(row => (row.ByUser, row.UserReason)));

    [Fact]
    public void Limits_are_kept_as_bounds()
    {
        var study = Given.Study(
            "id;x;y~a;1.5;2.5~b;<3;4.5~c;≥9;>2,500~d;<=3;QNS~e;<3;2~f;<3;1~f;4.5;1~g;<2;1~g;<3;2~h;<2;1~h;>9;1~i;<2;<2~i;QNS;3",
            new() { Id = "id", X = "x", Y = ["y"], Exclusions = [new("e")] });
        CensoredSample[] expected =
        [
            new(3, "b", Bounds.Below(3, false), Bounds.Exactly(4.5)),
            new(4, "c", Bounds.Above(9, true), Bounds.Above(2500, false)),
            new(7, "f", Bounds.Below(3, false), Bounds.Exactly(1)) { IsAside = true },
            new(9, "g", Bounds.Below(3, false), Bounds.Exactly(1.5)),
            new(11, "h", Bounds.Anywhere, Bounds.Exactly(1)),
            new(13, "i", Bounds.Below(2, false), Bounds.Exactly(3)) { IsAside = true },
        ];
        Assert.Equal(expected,
            study.Censored.Select(each => each with { X = each.X with { Text = null }, Y = each.Y with { Text = null } }));
        Assert.Equal(
            Bounds.Above(31, false) with { Text = "> 31" }, Given.Study("id,x,y,y flag~a,1,2,~b,25,31,>").Censored.Single().Y);
    }

    [Theory]
    [InlineData("Test code,x,y~ALT,1,2~AST,3,4~ALT,5,6", true)]
    [InlineData("id,x,y~a,1.5,2~b,\"3,5\",4~c,5.5,6", false)]
    public void A_warning_says_whether_it_is_a_doubt(string text, bool isDoubt) =>
        Assert.Equal(isDoubt, Assert.Single(Given.Study(text).Warnings).IsDoubt);
}
