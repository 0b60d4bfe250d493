using System.IO.Compression;
using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

public sealed class SavingTests(Session session) : PageTest(session)
{
    private const string Limits = "--level 12 --level 30 --allowable-bias 10%";

    [Fact]
    public async Task A_study_is_saved_opened_and_starts_the_next_one()
    {
        await Paste(Cells("outlier.csv"));
        await Judge("12; 30", "10%");
        await Unfold("Details for the report");
        (string Label, string Text)[] details =
        [
            ("Analyte", "Urea"), ("Laboratory", "Core"), ("Analyst", "AB"), ("Specimen type", "Serum"), ("Study dates", "March"),
            ("Instrument of X", "Alpha"), ("Serial number of X", "SN-1"), ("Reagent lot of X", "L-1"),
            ("Instrument of Y", "Beta"),
            ("Serial number of Y", "SN-2"), ("Reagent lot of Y", "L-2"), ("Source of the limits", "SOP-7"),
            ("Comments", "Routine"),
        ];
        foreach (var (label, text) in details)
        {
            await Field(label).FillAsync(text);
        }

        await Field("Technical appendix").CheckAsync();
        await Unfold("Your data");
        await Button("Exclude S23, row 24").ClickAsync();
        await GiveReason("clotted");
        string saved = await Download("Save study");
        Assert.StartsWith("Urea-comparison-L-2-March-", Path.GetFileName(saved));
        await AssertAgreesWith($"fit '{saved}'");
        string before = (await Downloaded()).ToJsonString();

        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
        await Pick("Open study…", saved);
        Assert.Equal(before, (await AssertAgreesWith($"fit outlier.csv {Limits} --exclude S23")).ToJsonString());
        string page = FirstPageOf(await Download("PDF"));
        Assert.All(details, detail => Assert.Contains(detail.Text, page));
        Assert.Contains("clotted", page);

        await Button("Start next study").ClickAsync();
        await Reaches("empty");
        await Choose(Example("comparison.csv"));
        JsonNode labels = (await AssertAgreesWith($"fit comparison.csv {Limits}"))["run"]!["labels"]!;
        Assert.Equal("Core", (string?)labels["laboratory"]);

        // The lots are of two instruments, so neither follows the other.
        Assert.All(["dates", "comments", "xLot", "yLot"], key => Assert.Null(labels[key]));
    }

    [Fact]
    public async Task Unsaved_work_is_not_lost_without_a_warning()
    {
        await Paste(Cells("comparison.csv"));
        await Field("Simulated examples").SelectOptionAsync("1");
        await Expect(Page.Locator("dialog")).ToContainTextAsync("This study is not saved");
        await Answer("Cancel");
        await AssertAgreesWith("fit comparison.csv");

        var asked = new TaskCompletionSource<IDialog>();
        Page.Dialog += (_, dialog) => asked.TrySetResult(dialog);
        await Page.EvaluateAsync("() => { setTimeout(() => location.reload()); }");
        IDialog warning = await asked.Task.WaitAsync(TimeSpan.FromSeconds(20));
        Assert.Equal("beforeunload", warning.Type);
        await warning.DismissAsync();
        await Expect(Page.Locator("#data summary")).ToContainTextAsync("80 rows");
    }

    [Fact]
    public async Task A_study_of_the_command_opens_with_its_files_and_says_if_its_result_has_changed()
    {
        string saved = Path.Combine(Folder, "old.deming");
        string line = $"fit '{Example("export.csv")}' --id 1 --instrument analyser --value D --by Analyte --exclude S01:short"
            + $" --settings '{Example("settings.csv")}' --x New --y Old --x-profile precision-old.csv --y-profile cv:0.05";
        await Typed($"{line} --save '{saved}'");
        using (ZipArchive archive = ZipFile.Open(saved, ZipArchiveMode.Update))
        {
            using Stream stream = archive.GetEntry("study.json")!.Open();
            JsonNode study = JsonNode.Parse(stream)!;
            study["headlines"]![0]!["value"] = 7;
            stream.SetLength(0);
            using var writer = new StreamWriter(stream);
            writer.Write(study.ToJsonString());
        }

        await Pick("Open study…", saved);
        await AssertAgreesWith(line);
        await Expect(Report).ToContainTextAsync("the number of samples was 7 and is now 39");
    }

    [Fact]
    public async Task A_damaged_study_is_refused_and_the_work_in_hand_stays()
    {
        string damaged = Path.Combine(Folder, "damaged.deming");
        File.WriteAllText(damaged, "not an archive");
        await Paste(Cells("comparison.csv"));
        await Reaches("current");
        await Pick("Open study…", damaged);
        await Expect(Status).ToContainTextAsync("is damaged, or is not a saved study");
        await AssertAgreesWith("fit comparison.csv");
    }

    [Fact]
    public async Task A_file_that_the_program_was_started_with_opens_once()
    {
        using var server = new Server(start => start.ArgumentList.Add(Example("comparison.csv")));
        IPage page = await Page.Context.Browser!.NewPageAsync();
        await page.GotoAsync(server.Address);
        await Expect(page.Locator("#data summary")).ToContainTextAsync("80 rows");
        Assert.DoesNotContain("open=", page.Url);
        await page.GotoAsync(server.Address);
        await Expect(page.Locator("#status")).ToContainTextAsync("opened already");
        await page.CloseAsync();
    }
}
