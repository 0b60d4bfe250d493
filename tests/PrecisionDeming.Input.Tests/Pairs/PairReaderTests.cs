namespace PrecisionDeming.Input.Tests;

public class PairReaderTests
{
    [Fact]
    public void Replicates_in_rows_and_columns_may_be_unequal()
    {
        var layout = new Layout { Id = "id", X = "a", XReplicates = ["b"], Y = ["y"] };
        var study = Given.Study("id,a,b,y~p,1,3,10~q,5,QNS,20~p,2,6,14~r,<1,,7", layout);
        Assert.Equal(["p", "q"], study.Ids);
        Assert.Equal([2, 3], study.Rows);
        Assert.Equal([3, 5], study.X);
        Assert.Equal([4, 1], study.OfX.Each(study.OfX.Count));
        Close.Relative(14.0 / 3, study.OfX.Each(study.OfX.Variance)[0], 1e-15);
        Assert.Equal([8, 0], study.OfY.Each(study.OfY.Variance));
        Assert.Equal([(3, "QNS", true), (5, "<1", false)], study.Excluded.Select(row => (row.Row, row.Text, row.RowUsed)));
        Assert.Equal((4, 3), (study.RowsRead, study.RowsUsed));
    }

    [Fact]
    public void Repeated_ids_merge_only_when_asked()
    {
        var study = Given.Study("id,x,y~p,1,2~p,3,4~q,5,6");
        Assert.Equal([1, 3, 5], study.X);
        Assert.False(study.OfX.IsReplicated);
        Assert.Equal("repeated-ids", Assert.Single(study.Warnings).Code);
    }

    [Fact]
    public void Stated_SDs_pool_as_a_root_mean_square_and_bad_ones_pass()
    {
        var study = Given.Study("id,x,s,y~p,1,1,2~p,3,7,4~q,5,-1,6~q,5,2,6~r,7,,8", new() { Id = "id", XSd = "s" });
        Assert.Equal([5, -1], study.OfX.Each(study.OfX.Sd));
        Assert.Equal("s is blank", Assert.Single(study.Excluded).Reason);
    }

    [Fact]
    public void A_long_table_pairs_by_id_for_each_candidate()
    {
        var layout = new Layout { Instrument = "Box", X = "a", Y = ["B", "C"] };
        var studies = Given.Studies(Given.Text("Sample,Box,Result~p,A,1~q,A,2~q,B,20~p,b,10~p,C,7~r,,9~,B,4"), layout);
        Assert.Equal(["B", "C"], studies.Select(study => study.Name));
        Assert.Equal([10, 20], studies[0].Y);
        Assert.Equal([7, 8], studies[0].Excluded.Select(row => row.Row));
        Assert.Equal([7], studies[1].Y);
        Assert.StartsWith("unpaired", studies[1].Excluded[0].Reason);
    }

    [Fact]
    public void Groups_keep_their_own_ids_and_units_and_a_blank_group_is_listed()
    {
        var file = Given.Text("Test,id,x,y,Unit~Na,p,140,141,mmol/L~Total,p,70,71,g/L~,p,1,2,~Na,q,150,151,mmol/L");
        var studies = Given.Studies(file, new() { By = "Test", Id = "id" });
        Assert.Equal(
            [("Na", 2, "mmol/L"), ("Total", 1, "g/L")], studies.Select(study => (study.Name, study.X.Length, study.Unit)));
        Assert.Equal(4, Assert.Single(studies[0].Excluded).Row);
        Assert.Equal(4, studies.Sum(study => study.RowsRead));
        Assert.Contains(Given.Studies(file)[0].Warnings, warning => warning.Code == "pooled-groups");
    }

    [Theory]
    [InlineData("a:1", "a:1", "excluded by the user")]
    [InlineData("a:1:late: 2 h", "a:1", "excluded by the user: late: 2 h")]
    [InlineData("a:clot", "a", "excluded by the user: clot")]
    [InlineData("row=5:clot", "b", "excluded by the user: clot")]
    public void A_sample_is_excluded_on_the_record(string request, string id, string reason)
    {
        var study = Given.Study("id,x,y~a,1,2~a:1,3,4~~b,5,6", new() { Exclusions = [new(request)] });
        Assert.Equal((id, reason), (Assert.Single(study.Excluded).Id, study.Excluded[0].Reason));
        Assert.DoesNotContain(id, study.Ids);
    }

    [Theory]
    [InlineData("c")]
    [InlineData("row=1")]
    public void An_exclusion_that_matches_nothing_is_refused(string request) =>
        Assert.Equal("Exclusions", Given.Refusal("id,x,y~a,1,2~b,5,6", new() { Exclusions = [new(request)] }).Setting?.Key);

    [Fact]
    public void Values_that_are_not_finite_are_listed()
    {
        var study = Given.Study("id,x,y~a,1,2~b,NaN,2~c,Inf,2~d,1,1e999~e,3,4~f,5,6");
        Assert.Equal(["NaN", "Inf", "1e999"], study.Excluded.Select(row => row.Text));
    }

    [Fact]
    public void Mixed_units_are_a_warning()
    {
        var study = Given.Study("id,x,y~a,90 mg/dL,91 mg/dL~b,5.1 mmol/L,92 mg/dL");
        Assert.Equal("mixed-units", Assert.Single(study.Warnings).Code);
        Assert.Null(study.Unit);
    }

    [Fact]
    public void One_named_column_leaves_the_other() =>
        Assert.Equal("a against b", Given.Study("id,a,b~p,1,2~q,3,4", new() { X = "b" }).Name);
}
