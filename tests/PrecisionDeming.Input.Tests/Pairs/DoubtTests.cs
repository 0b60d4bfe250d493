namespace PrecisionDeming.Input.Tests;

public class DoubtTests
{
    private const string Rows = "S1,4.2,4.1~S2,15.2,15.7~S3,9.5,9.9~S4,23.3,23.1~S5,6.9,7.2~S6,18.1,18.4";
    private const string Clean = "Sample,Old,New~" + Rows;
    private const string Long = "Sample,Box,Result,Flag~S1,A,1,~S1,B,2,H~S2,A,3,~S2,B,4,~";

    [Theory]
    [InlineData(Clean + "~~Sample,Crea Old,Crea New~T1,547,486", "second-table")]
    [InlineData(Clean + "~~QC results~QC1,5,5.9", "second-table")]
    [InlineData(Clean + "~Level,Target,Found~QC1,5,5.9", "second-table")]
    [InlineData(Clean + "~~,9.05,9.55", "trailing-rows")]
    [InlineData(Clean + "~~QC1,5,5.9~QC2,20,24", "trailing-rows")]
    [InlineData(Clean + "~~S7,5,5.9", null)]
    [InlineData(Clean + "~S7,lost,spilt~S8,5,5.9~~Checked by the lab", null)]
    [InlineData("Sample,Y,X~" + Rows, "direction-guessed")]
    [InlineData("Sample,Test method,Reference method~" + Rows, "direction-guessed")]
    [InlineData("Sample,Test,Retest~" + Rows, null)]
    [InlineData("Sample,Old (mg/dL),New (mmol/L)~" + Rows, "units-differ")]
    [InlineData("Sample,Old (ng/mL),New (µg/L)~" + Rows, null)]
    [InlineData("Sample,Old,Difference~" + Rows, "column-guessed")]
    [InlineData("Sample,Old,New,Flag~" + Rows + ",<", "qualifier-unclear")]
    [InlineData("Sample,Old,New,Status~" + Rows + ",Rejected by lab", "result-status")]
    [InlineData("Sample,Old,New,Status~" + Rows + ",No error", null)]
    [InlineData("Sample,Old,New,Range~" + Rows + ",<5.2", null)]
    [InlineData(Clean + "~N/A,3,3~N/A,20,21", "placeholder-ids")]
    [InlineData(Clean + "~2.40101E+11,3,3~2.40101E+11,20,21", "placeholder-ids")]
    [InlineData(Clean + "~S1,20,21", "shared-ids-differ")]
    [InlineData(Clean + "~S1,4.6,4.4~S2,14.1,15~S3,9,9.1~S4,25,24~S5,7,7", null)]
    public void A_doubt_is_a_warning_and_an_ordinary_file_has_none(string text, string? code) =>
        Assert.Equal(code is null ? [] : [code], Given.Study(text, new() { Id = "Sample" }).Warnings.Select(w => w.Code));

    [Theory]
    [InlineData("Sample,Old qualifier,Old,New qualifier,New~S1,,1,,2~S2,,3,,4~S3,,25,>,31", null)]
    [InlineData("Sample,Old,Flag,New,Flag~S1,1,,2,H~S2,3,,4,~S3,25,,31,>", null)]
    [InlineData(Long + "S3,B,31,>", "Box")]
    public void A_sign_in_its_own_column_makes_a_result_a_limit(string text, string? instrument)
    {
        var study = Given.Study(text, new() { Instrument = instrument });
        Assert.Equal([2, 4], study.Y);
        Assert.Equal("> 31", Assert.Single(study.Excluded).Text);
        Assert.EndsWith("above the measuring range", study.Excluded[0].Reason);
    }

    [Fact]
    public void The_sign_of_a_method_not_used_changes_nothing()
    {
        var study = Given.Study("id,a,b,c,c flag~p,1,2,3,<~q,4,5,6,", new() { X = "a", Y = ["b"] });
        Assert.Equal((2, 0), (study.X.Length, study.Warnings.Count));
    }

    [Fact]
    public void Placeholders_join_no_rows()
    {
        Assert.Equal([1, 3, 5], Given.Study("id,x,y~p,1,2~-,3,4~-,5,6", new() { Id = "id" }).X);
        Assert.Equal([1, 3], Given.Study(Long + "unknown,A,5,~unknown,B,9,", new() { Instrument = "Box" }).X);
    }

    [Fact]
    public void An_id_is_carried_down_unless_one_may_have_been_forgotten()
    {
        var study = Given.Study(
            "Sample,Box,Result~S1,A,1~,B,2~S2,A,3~,B,4~S3,A,5~,B,6~,A,7~,B,8", new() { Instrument = "Box" });
        Assert.Equal([2, 4], study.Y);
        Assert.Equal([6, 7, 8, 9], study.Excluded.Select(row => row.Row));
    }

    [Fact]
    public void A_group_is_one_however_its_accents_are_typed() => Assert.Equal(
        [1, 3, 5], Given.Study("g,x,y~He\u0301mo,1,2~H\u00E9mo,3,4~He\u0301mo,5,6", new() { By = "g" }).X);

    [Theory]
    [InlineData("2.5 (1:10)", "not a number")]
    [InlineData("1. 2. 2024", "a date or time, not a number")]
    public void A_dilution_is_not_called_a_date(string text, string fault) => Assert.Equal(fault, NumberText.Fault(text));
}
