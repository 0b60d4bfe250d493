using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Browser.Tests;

/// <summary>Three analytes in an export from each analyser, as a study that grows from day to day.</summary>
public sealed class PanelTests(Session session) : PageTest(session)
{
    [Fact]
    public async Task A_sample_is_excluded_whole_unless_one_result_is_asked_for()
    {
        await Open(40);
        await Exclude("S01", "Glucose", "clotted");
        await AssertCounts(39, 39, 39);
        Assert.Contains("S01 (clotted)", FirstPageOf(await Download("PDF")));

        await Exclude("S02", "Ferritin", "diluted", "Exclude only its Ferritin result");
        await AssertCounts(39, 39, 38);
        Assert.Matches("S02[^;]*Ferritin result only: diluted", FirstPageOf(await Download("PDF")));
    }

    [Fact]
    public async Task The_files_change_places_after_an_exclusion_and_name_the_methods()
    {
        await Open(40);
        await Expect(Page.Locator("#X")).ToHaveTextAsync("Old");
        await Expect(Page.Locator("#Y")).ToHaveTextAsync("New");
        await Exclude("S02", "Ferritin", "diluted", "Exclude only its Ferritin result");
        await Reaches("current");
        await Button("Swap X and Y").ClickAsync();
        await Expect(Page.Locator("#X")).ToHaveTextAsync("New");
        await AssertAgreesWith($"fit '{Export("New", 1, 40)}' '{Export("Old", 1, 40)}' --by Analyte"
            + $" --exclude row={RowOf("New", "S02", "Ferritin")}");
    }

    [Fact]
    public async Task Exclusions_and_corrections_stay_with_their_samples_as_the_files_grow()
    {
        await Open(20);
        await Exclude("S01", "Glucose", "clotted");
        await Exclude("S02", "Ferritin", "diluted", "Exclude only its Ferritin result");
        await Exclude("S03", "Glucose", "short");
        await Correct("S04", "Creatinine", "111", "misread");
        await Correct("S05", "Creatinine", "222", "mistyped");

        // Every later row has moved, one sample has gone, and one result was mended in the file itself.
        string[] grown = [Export("New", 1, 30), Export("Old", 1, 30)];
        foreach (string path in grown)
        {
            File.WriteAllLines(path, File.ReadAllLines(path).Where(line => !line.StartsWith("S03", StringComparison.Ordinal))
                .Select(line => line.StartsWith("S05,Creatinine", StringComparison.Ordinal) ? "S05,Creatinine,222" : line));
        }

        await Pick("Choose a file…", grown);
        await Answer("Same study: replace the data");
        string kept = $"--by Analyte --exclude S01 --exclude row={RowOf("Old", "S02", "Ferritin")}"
            + $" --correct {RowOf("Old", "S04", "Creatinine")}:Result=111";
        await AssertAgreesWith($"fit '{grown[1]}' '{grown[0]}' {kept}");
        await Expect(Page.Locator("#record .lapsed")).ToHaveTextAsync(
            [new Regex("S03.*no longer have that sample"), new("S05.*now have 222 there")]);
        await AssertFitForTheBench();

        // One further file is chosen, and the other is pasted.
        await Pick("Choose a file…", Export("Old", 31, 40, "day-2"));
        await Answer("Same study: add 30 rows to Old.csv");
        await Reaches("current");
        await Paste(File.ReadAllText(Export("New", 31, 40, "day-2")).Replace(',', '\t'), "Same study: add 30 rows to New.csv");
        await Expect(Page.Locator("#sources b")).ToHaveTextAsync(["Old + day-2.txt", "New + pasted.txt"]);
        await AssertCounts(38, 38, 37);
        JsonNode correction = Assert.Single((await Downloaded())["run"]!["corrections"]!.AsArray())!;
        Assert.Equal(RowOf("Old", "S04", "Creatinine"), (int)correction["row"]!);
    }

    [Fact]
    public async Task The_grid_shows_the_limits_of_a_file_and_the_file_goes_when_they_are_changed()
    {
        await Open(40);
        await Judge("5", "50%");
        await Field("Allowable bias of Ferritin").FillAsync("77%");
        await Expect(Page.Locator("#analytes #SettingsFile")).ToBeVisibleAsync();
        await Pick("Choose: File of limits", Example("settings.csv"));
        await Expect(Field("Allowable bias of Ferritin")).ToHaveValueAsync("10%");
        await Expect(Field("Decision levels of Ferritin")).ToHaveValueAsync("15; 300");
        string files = $"fit '{Export("Old", 1, 40)}' '{Export("New", 1, 40)}' --by Analyte";
        Assert.Contains("settings.csv", (await AssertAgreesWith($"{files} --settings settings.csv"))["run"]!.ToString());
        await AssertFitForTheBench();

        await Field("Allowable bias of Ferritin").FillAsync("");
        await Expect(Field("Allowable bias of Ferritin")).ToHaveAttributeAsync("placeholder", "50%");
        string changed = Path.Combine(Folder, "changed.csv");
        File.WriteAllText(changed, File.ReadAllText(Example("settings.csv")).Replace("10%", "50%"));
        Assert.DoesNotContain("settings.csv", (await AssertAgreesWith($"{files} --settings '{changed}'"))["run"]!.ToString());
    }

    [Fact]
    public async Task Limits_are_pasted_with_their_headings_by_name_or_as_a_bare_block()
    {
        await Open(40);
        await PasteInto(Field("Unit of Glucose"), Cells("settings.csv"));
        await Expect(Field("Decision levels of Ferritin")).ToHaveValueAsync("15; 300");
        await AssertAgreesWith($"fit '{Export("Old", 1, 40)}' '{Export("New", 1, 40)}' --by Analyte --settings settings.csv");

        await PasteInto(Field("Unit of Glucose"), "Ferritin\t20\t12%\nGlucose\t5\t6%\n");
        await Expect(Field("Allowable bias of Ferritin")).ToHaveValueAsync("12%");
        await Expect(Field("Decision levels of Glucose")).ToHaveValueAsync("5");
        await PasteInto(Field("Allowable bias of Creatinine"), "7%\n8%\n");
        await Expect(Field("Allowable bias of Ferritin")).ToHaveValueAsync("8%");
        await PasteInto(Field("Allowable bias of Creatinine"), "1%\n2%\n3%\n");
        await Expect(Status).ToContainTextAsync("Nothing was changed");
        await Expect(Field("Allowable bias of Creatinine")).ToHaveValueAsync("7%");
    }

    /// <summary>One analyser's results for a span of the samples. The two analysers list theirs in different orders.</summary>
    private string Export(string analyser, int first, int last, string? name = null)
    {
        string[][] lines = [.. File.ReadLines(Example("export.csv")).Select(line => line.Split(','))];
        string Cell(string[] row, string column) => row[Array.IndexOf(lines[0], column)];
        string[] samples = [.. Enumerable.Range(first, last - first + 1).Select(number => $"S{number:00}")];
        var rows = lines.Where(row => Cell(row, "Analyser") == analyser && samples.Contains(Cell(row, "Sample")));
        string path = Path.Combine(Folder, $"{name ?? analyser}.csv");
        File.WriteAllLines(path, rows.GroupBy(row => Cell(row, analyser == "Old" ? "Analyte" : "Sample")).SelectMany(same => same)
            .Select(row => $"{Cell(row, "Sample")},{Cell(row, "Analyte")},{Cell(row, "Result")}")
            .Prepend("Sample,Analyte,Result"));
        return path;
    }

    private int RowOf(string analyser, string sample, string analyte) => 1 + Array.FindIndex(
        File.ReadAllLines(Path.Combine(Folder, $"{analyser}.csv")),
        line => line.StartsWith($"{sample},{analyte},", StringComparison.Ordinal));

    private async Task Open(int samples)
    {
        await Pick("Choose a file…", Export("New", 1, samples), Export("Old", 1, samples));
        await Answer("Old.csv");
        await Reaches("current");
    }

    private async Task Find(string sample)
    {
        await Reaches("current");
        await Unfold("Your data");
        await Field("Find a sample").FillAsync(sample);
    }

    private async Task Exclude(string sample, string analyte, string reason, string? choice = null)
    {
        await Find(sample);
        await Button($"Exclude {sample}, row {RowOf("Old", sample, analyte)}").ClickAsync();
        await GiveReason(reason, choice);
    }

    private async Task Correct(string sample, string analyte, string value, string reason)
    {
        await Find(sample);
        await Field($"Result, row {RowOf("Old", sample, analyte)}").FillAsync(value);
        await Page.Keyboard.PressAsync("Enter");
        await GiveReason(reason);
    }

    private async Task AssertCounts(params int[] samples) =>
        Assert.Equal(samples, (await Downloaded())["analyses"]!.AsArray().Select(each => (int)each!["n"]!));
}
