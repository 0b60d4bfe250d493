namespace PrecisionDeming.Cli.Tests.Analysis;

public class CorrectionTests : Workspace
{
    private static readonly string Data = Example("outlier.csv");

    [Fact]
    public void A_correction_gives_the_answer_of_the_edited_file_and_is_on_the_record()
    {
        string[] fit = ["fit", Data, "--correct", "24:New=88.1:typing error: 132.1"];
        Reply edited = Json(
            "fit", Write("edited.csv", File.ReadAllText(Data).Replace("132.1", "88.1", StringComparison.Ordinal)));
        Assert.Equal(edited["analyses"]!.ToJsonString(), Json(fit)["analyses"]!.ToJsonString());
        Assert.Contains("row 24, New from 132.1 to 88.1 (typing error: 132.1)", Run(fit).Output);
    }

    [Fact]
    public void It_is_saved_with_its_study_and_not_carried_to_the_next()
    {
        Run("fit", Data, "--correct", "24:New=88.1:typing error", "--save", PathOf("a.deming"));
        Assert.Equal("132.1", Json("fit", PathOf("a.deming")).Text("run.corrections.0.was"));
        Assert.Null(Json("fit", Data, "--like", PathOf("a.deming"))["run.corrections"]);
    }

    [Fact]
    public void A_row_far_down_a_long_file_can_be_corrected()
    {
        string Table(int odd) =>
            "Old,New\n" + string.Concat(Enumerable.Range(1, 3000).Select(i => $"{i},{(i == 2047 ? odd : i + (i % 3))}\n"));
        Assert.Equal(
            Json("fit", Write("a.csv", Table(2050)), "--method", "ols").Number("analyses.0.slope.estimate"),
            Json("fit", Write("b.csv", Table(9)), "--method", "ols", "--correct", "2048:B=2050")
                .Number("analyses.0.slope.estimate"));
    }

    [Fact]
    public void The_second_file_is_named_in_brackets()
    {
        string second = Example("new-analyser.csv");
        Reply reply = Json(
            "fit", Example("old-analyser.csv"), second, "--where", "Type=Patient", "--correct", $"[{second}]3:3=100");
        Assert.Equal((second, "GLU (mg/dL)"), (reply.Text("run.corrections.0.file"), reply.Text("run.corrections.0.column")));
    }

    [Theory]
    [InlineData("1:New=5", "Row 1 of")]
    [InlineData("999:New=5", "Row 999 of")]
    [InlineData("5:Newer=5", "no column \"Newer\"")]
    [InlineData("Sheet2!5:New=5", "No sheet \"Sheet2\"")]
    [InlineData("[b.csv]5:New=5", "A correction is for \"b.csv\"")]
    [InlineData("S23=5", "ROW:COLUMN=VALUE")]
    public void A_cell_that_is_not_there_is_refused(string correction, string words)
    {
        Reply reply = Run("fit", Data, "--correct", correction);
        Assert.Equal(2, reply.Code);
        Assert.Contains(words, reply.Error);
    }
}
