using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

public sealed class GridTests(Session session) : PageTest(session)
{
    private static string[] Lines(string name) => Cells(name).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [Fact]
    public async Task A_lot_check_is_typed_with_Tab_and_Enter_and_its_failed_sample_is_marked()
    {
        await Button("Type results").ClickAsync();
        foreach (string line in Lines("lot-check.csv").Skip(1))
        {
            foreach (var (index, cell) in line.Replace("5.76", "6.76").Split('\t').Index())
            {
                await Page.Keyboard.TypeAsync(cell);
                await Page.Keyboard.PressAsync(index == 2 ? "Enter" : "Tab");
            }
        }

        await Unfold("Single results");
        await Field("Allowable total error").FillAsync("8%");
        await Unfold("Method and precision");
        await Field("Method").SelectOptionAsync("differences");
        await Expect(Row(3)).ToContainTextAsync("outside the allowable total error");
        await Expect(Report.Locator(".verdict")).ToContainTextAsync("9 of 10");
        await AssertFitForTheBench();

        await Field("New, row 3").FillAsync("5.76");
        await AssertAgreesWith("fit lot-check.csv --method differences --allowable-error 8%");
        await Expect(Row(3)).Not.ToContainTextAsync("outside");
        Assert.Contains("10 of 10", FirstPageOf(await Download("PDF")));
    }

    [Fact]
    public async Task Pasted_rows_are_added_below_and_an_exclusion_stays_with_its_sample()
    {
        string[] lines = Lines("outlier.csv");
        await Paste(string.Join('\n', lines[..41]));
        await Unfold("Your data");
        await Expect(Row(24)).ToContainTextAsync("outlier");
        await Button("Exclude S23, row 24").ClickAsync();
        await GiveReason("clotted");
        await Paste(string.Join('\n', lines[41..51]), "Same study: add 10 rows");

        // These come with their headings, and with the columns in another order.
        await Paste(
            string.Join('\n', lines[51..].Prepend(lines[0]).Select(line => string.Join('\t', line.Split('\t').Reverse()))),
            "Same study: add 10 rows");
        await AssertAgreesWith("fit outlier.csv --exclude S23");

        await Button("Delete S02, row 3").ClickAsync();
        await Answer("Delete the row");
        await Field("New, row 2").FillAsync("41");
        JsonNode shown = await AssertAgreesWith("fit outlier.csv --exclude S23 --exclude S02 --correct 2:New=41");
        Assert.Equal(
            "S23", (string?)shown["analyses"]![0]!["excluded"]!.AsArray().Single(row => (bool)row!["byUser"]!)!["id"]);
        await Expect(Row(23)).ToContainTextAsync("clotted");
    }

    [Fact]
    public async Task A_paste_replaces_nothing_unasked()
    {
        await Paste(Cells("comparison.csv"));
        await Unfold("Your data");
        await PasteInto(Field("Old, row 2"), "1\t2\n3\t4\n");
        await Expect(Page.Locator("dialog")).ToContainTextAsync("Paste over 4 cells?");
        await AssertFitForTheBench();
        await Answer("Cancel");
        await PasteInto(Field("Paste cells from a spreadsheet"), Cells("comparison.csv"));
        await Expect(Page.Locator("dialog")).ToContainTextAsync("80 are there already, and would count twice");
        await Answer("Cancel");
        await AssertAgreesWith("fit comparison.csv");
        await Paste(Cells("outlier.csv"), "Same study: replace the data");
        await AssertAgreesWith("fit outlier.csv");
    }

    [Fact]
    public async Task A_cell_of_a_file_changes_only_with_a_reason_which_is_on_page_one()
    {
        await Choose(Example("outlier.csv"));
        await Unfold("Your data");
        await Field("New, row 24").FillAsync("82.1");
        await Page.Keyboard.PressAsync("Enter");
        await Answer("Cancel");
        await Expect(Field("New, row 24")).ToHaveValueAsync("132.1");

        await Field("New, row 24").FillAsync("82.1");
        await Field("Decision levels").ClickAsync();
        await GiveReason("copied wrongly");
        await AssertAgreesWith("fit outlier.csv --correct 24:New=82.1");
        string page = FirstPageOf(await Download("PDF"));
        Assert.All(["132.1", "82.1", "copied wrongly"], text => Assert.Contains(text, page));
        await Button("Undo: New in row 24 to 82.1").ClickAsync();
        await AssertAgreesWith("fit outlier.csv");
    }

    [Fact]
    public async Task The_keyboard_alone_excludes_a_sample_and_takes_it_back()
    {
        await Choose(Example("export.csv"));
        await Reaches("current");
        await Page.Locator("#data summary").PressAsync("Enter");
        await Field("Find a sample").FillAsync("ferritin");
        await Page.Locator("#grid tbody input").First.PressAsync("Home");
        await Page.Keyboard.PressAsync("ArrowLeft");
        await Page.Keyboard.PressAsync("Enter");
        await GiveReason("lipaemic");
        await Reaches("current");
        await Expect(Page.Locator("#grid tr.excluded")).ToHaveCountAsync(2);
        await Expect(Report).ToContainTextAsync("39 from 80 rows");
        await Expect(Page.Locator("#grid :focus")).ToHaveTextAsync("Include");
        await Page.Keyboard.PressAsync("Enter");
        await AssertAgreesWith("fit export.csv --id Sample --instrument Analyser --value Result --by Analyte");
    }

    [Fact]
    public async Task A_dot_of_a_workbook_is_named_and_excluded_on_its_own_sheet()
    {
        string path = await Workbook(
            ("Sodium", File.ReadLines(Example("comparison.csv"))), ("Urea", File.ReadLines(Example("outlier.csv"))));
        await Choose(path);
        await Reaches("current");
        ILocator dot = Report.Locator("figure.wide [data-row='24']").Last;
        await dot.EvaluateAsync(
            "dot => new Promise(done => { dot.scrollIntoView({ block: 'center' }); requestAnimationFrame(done); })");
        await dot.HoverAsync();
        await Expect(Page.Locator("#tip")).ToContainTextAsync("S23 (row 24)");
        await dot.ClickAsync();
        await GiveReason("clotted", "Exclude only its Urea result");
        JsonNode shown = await AssertAgreesWith($"fit '{path}' --exclude 'row=Urea!24'");
        Assert.Equal([80, 57], shown["analyses"]!.AsArray().Select(analysis => (int)analysis!["n"]!));

        await Field("Sheet").SelectOptionAsync("Sodium");
        await AssertAgreesWith("fit comparison.csv");
    }
}
