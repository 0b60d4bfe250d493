using System.Text.Json;
using PrecisionDeming.Web;

namespace PrecisionDeming.Cli.Tests.Web;

public sealed class PreviewTests
{
    [Fact]
    public async Task Rows_keep_their_numbers_and_excluded_ones_say_why()
    {
        DataPreview preview = await Of(
            "ID\tOld\tNew\na\t1.5\t1.6\n\nb\t<5\t2.2\nc\t3.5\t3.1\nd\t4.5\t4.4\n", "--exclude", "row=5:clot");
        PreviewTable table = Assert.Single(preview.Tables);
        Assert.Equal(["Sample", "X", "Y"], table.Columns.Select(column => column.Role));
        Assert.Equal(
            [(2, "a", true), (4, "b", false), (5, "c", false), (6, "d", true)], table.Rows.Select(r => (r.Row, r.Id, r.Used)));
        Assert.Equal(["b", "<5", "2.2"], table.Rows[1].Cells);
        Assert.EndsWith("clot", table.Rows[2].Reason);
    }

    [Theory]
    [InlineData]
    [InlineData("--x", "Absent")]
    public async Task It_exists_while_the_columns_are_unsettled(params string[] options)
    {
        DataPreview preview = await Of("A,B,C\n1.5,1.6,1.7\n2.5,2.6,2.7\n3.5,3.6,3.7\n", options);
        Assert.Empty(preview.StudySheets);
        Assert.Equal((null, 3, 3), (preview.Tables[0].X, preview.Tables[0].Columns.Length, preview.Tables[0].Rows.Length));
    }

    [Fact]
    public async Task Columns_of_one_name_are_told_apart_by_number()
    {
        PreviewTable table = (await Of("ID,Result,Result\na,1.5,1.6\nb,2.5,2.6\nc,3.5,3.6\n")).Tables[0];
        Assert.Equal(["ID", "2", "3"], table.Columns.Select(column => column.Key));
        Assert.Equal(("2", "3"), (table.X, table.Y));
    }

    [Fact]
    public async Task A_long_table_offers_its_instruments_before_two_are_chosen()
    {
        DataPreview preview = await Of("ID,Analyser,Result\na,P,1.5\na,Q,1.6\na,R,1.7\n", "--instrument", "Analyser");
        Assert.Equal(["P", "Q", "R"], preview.Instruments);
    }

    private static async Task<DataPreview> Of(string text, params string[] options)
    {
        using var site = new Site();
        return JsonSerializer.Deserialize(
            (await site.Post("preview", Site.Pasted(text, options))).Bytes, WebJson.Default.DataPreview)!;
    }
}
