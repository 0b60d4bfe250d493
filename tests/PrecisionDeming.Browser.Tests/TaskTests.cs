using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

public sealed class TaskTests(Session session) : PageTest(session)
{
    [Fact]
    public async Task Paste_two_fields_and_one_click_give_a_PDF()
    {
        await Paste(Cells("comparison.csv"));
        await Judge("12; 30", "10%");
        Assert.Contains("Verdict: acceptable", FirstPageOf(await Download("PDF")));
        await AssertAgreesWith("fit comparison.csv --level 12 --level 30 --allowable-bias 10%");
        Assert.Equal(0, await Page.EvaluateAsync<int>(
            "async () => localStorage.length + sessionStorage.length + document.cookie.length"
            + " + (await indexedDB.databases()).length"));
    }

    [Fact]
    public async Task A_dropped_file_is_fitted_by_every_regression()
    {
        await Drop(Example("comparison.csv"));
        await Field("All regressions").CheckAsync();
        await AssertAgreesWith("compare comparison.csv");
        await AssertFitForTheBench();
    }

    [Fact]
    public async Task Four_columns_of_results_lead_to_a_comparison_of_instruments()
    {
        await Paste(Cells("instruments.csv"));
        await Judge("30", "5%");
        await Button("Compare them all as instruments").ClickAsync();
        JsonNode shown = await AssertAgreesWith("instruments instruments.csv --level 30 --allowable-bias 5%");
        Assert.Equal("unacceptable", (string?)shown["comparisons"]![0]!["verdict"]);
        await Expect(Report.Locator(".verdict")).ToContainTextAsync("Clinic");

        await Unfold("Your data");
        await Field("Role of Clinic").SelectOptionAsync("");
        await Field("Reference instrument").SelectOptionAsync("Main");
        await AssertAgreesWith("instruments instruments.csv --level 30 --allowable-bias 5% --reference Main"
            + " --column Main --column Backup --column Night");
        Assert.DoesNotContain("Clinic", FirstPageOf(await Download("PDF")));
    }

    [Fact]
    public async Task Each_instrument_s_file_is_added_and_a_sample_is_excluded_from_all()
    {
        string[] paths = [.. Enumerable.Range(1, 3).Select(column => Path.Combine(Folder, $"analyser-{column}.csv"))];
        string[][] rows = [.. File.ReadLines(Example("instruments.csv")).Select(line => line.Split(','))];
        foreach (var (index, path) in paths.Index())
        {
            File.WriteAllLines(path, rows.Select(cells => $"{cells[0]},{cells[index + 1]}"));
        }

        await Field("Several instruments").CheckAsync();
        await Choose(paths[0]);
        await Pick("Add a file…", paths[1..]);
        await Judge("30", "5%");
        await Field("Reference instrument").SelectOptionAsync("analyser-2");
        await Reaches("current");
        await Unfold("Your data");
        await Button("Exclude S02, row 3").ClickAsync();
        await GiveReason("short");
        await AssertAgreesWith(
            $"instruments '{string.Join("' '", paths)}' --level 30 --allowable-bias 5% --reference analyser-2 --exclude S02");
    }

    [Fact]
    public async Task A_pasted_precision_table_gives_a_profile_for_the_comparison_that_waited()
    {
        await Paste(Cells("comparison.csv"));
        await Field("Precision").CheckAsync();
        await Reaches("empty");
        await Paste(Cells("precision-old.csv"));
        await AssertAgreesWith("profile precision-old.csv");
        string profile = await Download("JSON");

        await Field("Two methods").CheckAsync();
        await Unfold("Method and precision");
        await Field("Precision of X").SelectOptionAsync("file");
        await Pick("Choose: Precision file of X", profile);
        await Field("Precision of Y").SelectOptionAsync("table");
        await PasteInto(Field("Precision table of Y"), Cells("precision-new.csv"));
        await AssertAgreesWith($"fit comparison.csv --x-profile '{profile}' --y-profile precision-new.csv");
    }

    [Fact]
    public async Task A_study_is_planned_from_precision_and_then_from_a_pilot()
    {
        const string Goal = "--level 12 --allowable-bias 8% --runs 200";
        await Field("Plan a study").CheckAsync();
        await Unfold("Goal and assumptions");
        await Field("Simulated studies").FillAsync("200");
        foreach (var (axis, sd, cv) in new[] { ("X", "0.6", "4.5"), ("Y", "0.5", "3.5") })
        {
            await Field($"Precision of {axis}").SelectOptionAsync("numbers");
            await Field($"SD of {axis}").FillAsync(sd);
            await Field($"CV of {axis}, %").FillAsync(cv);
        }

        await Field("Range of the samples").FillAsync("5 to 100");
        await Judge("12", "8%");
        JsonNode plan = await AssertAgreesWith($"plan --range 5:100 --x-profile rl:0.6,4.5% --y-profile rl:0.5,3.5% {Goal}");
        Assert.Contains($"needs {(int)plan["robustN"]!} samples", FirstPageOf(await Download("PDF")));

        await Paste(Cells("comparison.csv"));
        plan = await AssertAgreesWith($"plan comparison.csv {Goal}");
        await Expect(Report.Locator(".verdict")).ToContainTextAsync($"needs {(int)plan["robustN"]!} samples");
    }

    [Theory]
    [InlineData("Two methods, 80 samples")]
    [InlineData("An outlier and unusable results")]
    [InlineData("A lot check of ten samples")]
    [InlineData("A file from each analyser")]
    [InlineData("An export of three analytes")]
    [InlineData("Six lots that drift")]
    [InlineData("Four instruments")]
    public async Task The_first_screen_of_a_laptop_shows_the_verdict_and_a_plot(string example)
    {
        await Page.SetViewportSizeAsync(1366, 768);
        await Field("Simulated examples").SelectOptionAsync(new SelectOptionValue { Label = example });
        await Reaches("current");
        await Expect(Report.Locator(".verdict").First).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(Report.Locator("figure > svg").First).ToBeInViewportAsync(new() { Ratio = 1 });
    }
}
