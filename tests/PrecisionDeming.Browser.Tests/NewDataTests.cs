using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

/// <summary>What one study passes on to the next, and what cannot vanish from it.</summary>
public sealed class NewDataTests(Session session) : PageTest(session)
{
    private ILocator InUse => Page.Locator("#in-force");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Folded_settings_are_in_view_and_pass_to_other_data_only_if_asked(bool isRemovedFirst)
    {
        await Choose(Example("comparison.csv"));
        await Expect(InUse).ToBeHiddenAsync();
        await Judge("12", "10%");
        await Unfold("Method and precision");
        await Field("Log scale").CheckAsync();
        await Unfold("Details for the report");
        await Field("Specimen type").FillAsync("Urine");
        await Field("Analyte").FillAsync("Glucose");
        await Page.EvaluateAsync("document.querySelectorAll('form details').forEach(fold => fold.open = false)");
        await Expect(InUse.Locator("button")).ToHaveTextAsync(["Log scale", "Specimen type: Urine"]);
        await Expect(InUse).ToBeInViewportAsync(new() { Ratio = 1 });
        await Button("Log scale").ClickAsync();
        await Expect(Field("Log scale")).ToBeFocusedAsync();

        await (isRemovedFirst ? Button("Remove comparison.csv").ClickAsync() : Task.CompletedTask);
        await Pick("Choose a file…", Example("outlier.csv"));
        await Expect(Page.Locator("dialog")).ToContainTextAsync("Analyte: Glucose · Specimen type: Urine · Log scale");
        await AssertFitForTheBench();
        await Answer("Another study: clear the settings");
        Assert.Null((await AssertAgreesWith("fit outlier.csv"))["run"]!["labels"]!["analyte"]);
        await Expect(InUse).ToBeHiddenAsync();
    }

    [Fact]
    public async Task The_new_lot_becomes_the_old_one_and_names_the_download()
    {
        await Choose(Example("lot-check.csv"));
        await Unfold("Details for the report");
        await Field("Analyte").FillAsync("Glucose");
        await Field("Reagent lot of X").FillAsync("L1");
        await Field("Reagent lot of Y").FillAsync("L2");
        await Field("Study dates").FillAsync("March 2026");
        Assert.Equal("Glucose-comparison-L2-March-2026.deming", Path.GetFileName(await Download("Save study")));

        await Button("Start next study").ClickAsync();
        await Expect(Field("Reagent lot of X")).ToHaveValueAsync("L2");
        await Expect(Field("Reagent lot of Y")).ToHaveValueAsync("");
        await Choose(Example("lot-check.csv"));
        await Field("Reagent lot of Y").FillAsync("L3");
        Assert.Matches(@"^Glucose-comparison-L3-\d{4}-\d\d-\d\d\.pdf$", Path.GetFileName(await Download("PDF")));
    }

    [Fact]
    public async Task A_study_with_invalid_fields_is_saved_and_opens_with_all_that_could_be_read()
    {
        await Paste(Cells("outlier.csv"));
        await Unfold("Your data");
        await Button("Exclude S23, row 24").ClickAsync();
        await GiveReason("clotted");
        await Unfold("Confidence limits and outliers");
        await Field("Confidence, %").FillAsync("20");
        await Judge("12", "ten");
        await Expect(Status).ToContainTextAsync("is not a number");
        string saved = await Download("Save study", "problem");
        await Expect(Status).ToContainTextAsync("It leaves out “Allowable bias”");

        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
        await Pick("Open study…", saved);
        await Expect(Page.Locator("#problem")).ToContainTextAsync("“Confidence, %” is \"20\"");
        await Field("Confidence, %").FillAsync("");
        await AssertAgreesWith("fit outlier.csv --level 12 --exclude S23");
    }

    [Fact]
    public async Task A_typed_row_that_is_deleted_or_cleared_after_a_verdict_stays_on_the_record()
    {
        await Paste(Cells("outlier.csv"));
        await Judge("12; 30", "10%");
        await Reaches("current");
        await Unfold("Your data");
        await Button("Delete S23, row 24").ClickAsync();
        await GiveReason("typed twice");

        string result = await Field("New, row 2").InputValueAsync();
        foreach (string column in new[] { "New", "Old", "Sample" })
        {
            await Reaches("current");
            await Field($"{column}, row 2").FillAsync("");
        }

        await GiveReason("wrong patient");
        await Expect(Field("New, row 2")).ToHaveValueAsync(result);
        JsonNode shown =
            await AssertAgreesWith("fit outlier.csv --level 12 --level 30 --allowable-bias 10% --exclude S23 --exclude S01");
        Assert.Equal(2, shown["analyses"]![0]!["excluded"]!.AsArray().Count(row => (bool)row!["byUser"]!));
        string page = FirstPageOf(await Download("PDF"));
        Assert.All(["S23 (typed twice)", "S01 (wrong patient)"], trace => Assert.Contains(trace, page));
    }
}
