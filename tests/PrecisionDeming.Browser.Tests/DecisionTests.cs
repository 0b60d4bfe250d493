using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

/// <summary>What follows a verdict: cut-offs for the new method, the drift over lots, pooled sites and claims.</summary>
public sealed class DecisionTests(Session session) : PageTest(session)
{
    private const string Lots = "fit lots.csv --x 'Old lot' --y 'New lot' --by Change --level 50 --allowable-bias 7%";

    [Fact]
    public async Task A_red_verdict_leads_to_equivalents_a_correction_and_a_reference_interval()
    {
        string path = Write("ferritin.csv", File.ReadLines(Example("export.csv")).Where(
            (line, row) => row == 0 || line.Contains("Ferritin", StringComparison.Ordinal)));
        await Choose(path);
        await Judge("15", "10%");
        await Field("Allowable total error").FillAsync("20%");
        await Expect(Report.Locator(".verdict.bad").First).ToBeVisibleAsync();
        await Unfold("Reference interval");
        await Field("Reference interval of X").FillAsync("30 to 300");
        JsonNode shown = (await AssertAgreesWith($"fit '{path}' --id Sample --instrument Analyser --value Result --level 15"
            + " --allowable-bias 10% --allowable-error 20% --reference-interval 30:300"))["analyses"]![0]!;
        Assert.InRange((double)shown["referenceInterval"]!["upper"]!["estimate"]!, 340, 380);
        Assert.NotNull(shown["correction"]);
        await Expect(Report).ToContainTextAsync("equivalent", new() { IgnoreCase = true });
        await Expect(Report).ToContainTextAsync("corrected", new() { IgnoreCase = true });
    }

    [Fact]
    public async Task Groups_bring_the_chain_and_the_pool_into_view()
    {
        await Paste(Cells("lots.csv"));
        await Judge("50", "7%");
        await Expect(Field("The groups are successive lots")).ToHaveCountAsync(0);
        await Unfold("Your data");
        await Field("Role of Change").SelectOptionAsync("By");
        await Field("Also pool the groups").CheckAsync();
        Assert.Equal(7, (await AssertAgreesWith($"{Lots} --pooled"))["analyses"]!.AsArray().Count);
        await Field("Also pool the groups").UncheckAsync();
        await Field("The groups are successive lots").CheckAsync();
        await AssertAgreesWith($"{Lots} --chain");
        await Expect(Report.Locator(".verdict.bad").First).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Saved_lot_checks_that_are_dropped_together_show_their_drift(bool namesLots)
    {
        // The names run against the lots, and the second check has an exclusion.
        string[] saved = await Task.WhenAll("ABCDEF".Select((lot, i) => SaveCheck(
            lot, $"check-{9 - i}", (namesLots ? $"--x-lot {lot} --y-lot {(char)(lot + 1)} " : "")
                + (lot == 'B' ? $"--exclude {FirstOf('B')}:clotted" : ""))));
        await Drop(saved);
        await (namesLots ? Task.CompletedTask : Answer("They are in reverse"));
        JsonNode shown = await Downloaded(), typed = await Typed($"{Lots} --chain --exclude {FirstOf('B')}");
        static IEnumerable<string> Figures(JsonNode result) =>
            result["analyses"]!.AsArray().Select(each => $"{each!["n"]} {each["decisionLevels"]}");
        Assert.Equal(Figures(typed), Figures(shown));
        Assert.Equal(namesLots ? "A to B" : "check-9", (string?)shown["analyses"]![0]!["name"]);
        await Expect(Report.Locator(".verdict.bad").First).ToBeVisibleAsync();
        await Expect(Report).ToContainTextAsync("clotted");
        await AssertFitForTheBench();
    }

    [Fact]
    public async Task Lot_checks_with_only_a_total_error_get_a_level_with_a_click_and_then_show_their_drift()
    {
        await Drop(await Task.WhenAll("ABCDEF".Select(lot =>
            SaveCheck(lot, $"{lot}", $"--x-lot {lot} --y-lot {(char)(lot + 1)}", "--allowable-error 12%"))));
        await Expect(Status).ToContainTextAsync("needs a decision level");
        await Page.Locator("#Levels-offer button").ClickAsync();
        await Expect(Report.Locator(".verdict.bad").First).ToContainTextAsync("The drift exceeds the allowable total error");
        string saved = await Download("Save study");
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
        await Drop(saved);
        await Expect(Report.Locator(".verdict.bad").First).ToContainTextAsync("The lots have drifted");
    }

    [Fact]
    public async Task A_chain_with_a_gap_or_of_two_analytes_is_refused()
    {
        string first = await SaveCheck('A', "first", "--x-lot A --y-lot B --analyte Urea");
        await Drop(first, await SaveCheck('C', "third", "--x-lot C --y-lot D"));
        await Expect(Status).ToContainTextAsync("do not follow one another");
        await Drop(first, await SaveCheck('B', "second", "--x-lot B --y-lot C --analyte Iron"));
        await Expect(Status).ToContainTextAsync("Open those of one analyte and unit");
        await Reaches("empty");
    }

    [Fact]
    public async Task Claims_of_precision_are_verified_on_one_page()
    {
        await Field("Precision").CheckAsync();
        await Paste(Cells("five-days.csv"));
        await Field("Claimed repeatability").FillAsync("1,6%");
        await Field("Claimed within-laboratory precision").FillAsync("1.2; 2.2%");
        JsonNode shown = await AssertAgreesWith("profile five-days.csv --id Level --run Day --value Result"
            + " --claimed-repeatability 1.6% --claimed-within-lab 1.2 --claimed-within-lab 2.2%");
        Assert.Contains("\"verified\"", shown.ToJsonString());
        Assert.Contains("verified", Assert.Single(PagesOf(await Download("PDF"))));
    }

    private static IEnumerable<string> RowsOf(char lot) =>
        File.ReadLines(Example("lots.csv")).Where(line => line.StartsWith($"{lot} to", StringComparison.Ordinal));

    private static string FirstOf(char lot) => RowsOf(lot).First().Split(',')[1];

    private async Task<string> SaveCheck(char lot, string name, string options, string limits = "--level 50 --allowable-bias 7%")
    {
        Write($"{name}.csv", RowsOf(lot).Select(line => line.Split(',', 2)[1]).Prepend("Sample,Current,Next"));
        await Command.Run(Folder, $"deming fit {name}.csv {limits} {options} --save {name}.deming");
        return Path.Combine(Folder, $"{name}.deming");
    }
}
