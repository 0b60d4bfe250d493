using System.Globalization;
using System.Text.Json.Nodes;
using SpreadCheetah;
using UglyToad.PdfPig;

namespace PrecisionDeming.Browser.Tests;

public sealed class JourneyTests(Session session) : PageTest(session)
{
    [Fact]
    public async Task Pasted_data_less_a_clicked_dot_give_the_numbers_of_the_command_line()
    {
        await Paste(Cells("outlier.csv"));
        await Field("Decision levels").FillAsync("12; 30");
        await Field("Allowable bias").FillAsync("10%");
        await Reaches("current");
        ILocator dot = Report.Locator("figure.wide [data-row='24']");
        await dot.ScrollIntoViewIfNeededAsync();
        await dot.ClickAsync();
        await GiveReason("it's clotted");
        await Reaches("current");
        await Expect(Report).ToContainTextAsync("excluded by the user: it's clotted");
        await Expect(dot).ToHaveCountAsync(0);

        // Typed independently of the page, on the original file.
        await Command.Run(Folder, $"deming fit '{Example("outlier.csv")}' --level 12 --exclude S23 --report typed.json");
        JsonNode slope = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "typed.json")))!["analyses"]![0]!["slope"]!;
        string Rounded(string key) => ((double)slope[key]!).ToString("F3", CultureInfo.InvariantCulture);
        string[] digits = [Rounded("estimate"), Rounded("lower"), Rounded("upper")];
        await Expect(Report.Locator("tr:has(td:text-is('Slope'))").First)
            .ToContainTextAsync($"{digits[0]} ({digits[1]}, {digits[2]})");
        using (var pdf = PdfDocument.Open(await Download("PDF")))
        {
            Assert.All(digits, number => Assert.Contains(number, pdf.GetPage(1).Text));
            Assert.Contains(pdf.GetPages(), page => page.Text.Contains("clotted", StringComparison.Ordinal));
        }

        string json = await Download("JSON");
        await Button("Command…").ClickAsync();
        await Download("Save pasted.txt");
        await Button("Copy").ClickAsync();
        await Expect(Page.Locator("#copied")).ToHaveTextAsync("Copied.");
        await Command.Run(Folder, await Page.EvaluateAsync<string>("navigator.clipboard.readText()") + " --report copied.json");
        Assert.Equal(File.ReadAllText(Path.Combine(Folder, "copied.json")), File.ReadAllText(json));
        Assert.Equal(0, await Page.EvaluateAsync<int>(
            "async () => localStorage.length + sessionStorage.length + document.cookie.length"
            + " + (await indexedDB.databases()).length"));
    }

    [Fact]
    public async Task A_dot_of_a_workbook_is_named_and_excluded_on_its_own_sheet()
    {
        await Choose(await Workbook(("Sodium", "comparison.csv"), ("Urea", "outlier.csv")));
        await Reaches("current");
        ILocator dot = Report.Locator("figure.wide [data-row='24']").Last;
        await dot.EvaluateAsync(
            "dot => new Promise(done => { dot.scrollIntoView({ block: 'center' }); requestAnimationFrame(done); })");
        await dot.HoverAsync();
        await Expect(Page.Locator("#tip")).ToContainTextAsync("S23 (row 24)");
        await dot.ClickAsync();
        await GiveReason("clotted");
        Assert.Contains("row=Urea!24:clotted", await ShownCommand());
        JsonArray analyses = JsonNode.Parse(File.ReadAllText(await Download("JSON")))!["analyses"]!.AsArray();
        Assert.Equal([80, 57], analyses.Select(analysis => (int)analysis!["n"]!));

        await Field("Sheet").SelectOptionAsync("Sodium");
        Assert.Equal("deming fit study.xlsx --sheet Sodium", await ShownCommand());
    }

    [Fact]
    public async Task The_keyboard_alone_excludes_a_sample_of_one_group_and_takes_it_back()
    {
        await Choose(Example("export.csv"));
        await Field("Layout").SelectOptionAsync("long");
        await Field("Instrument column").SelectOptionAsync("Analyser");
        await Page.GetByText("Samples and several analytes").PressAsync("Enter");
        await Field("Analyse separately by").SelectOptionAsync("Analyte");
        string before = await ShownCommand();
        await Page.Locator("#preview summary").PressAsync("Enter");
        await Field("Find a sample").FillAsync("ferritin");
        foreach (string key in new[] { "Tab", "Tab", "Tab", "Tab", "Enter" })
        {
            await Page.Keyboard.PressAsync(key);
        }

        await GiveReason("lipaemic");
        await Reaches("current");
        await Expect(Page.Locator("#preview tr.excluded")).ToHaveCountAsync(2);
        JsonArray analyses = JsonNode.Parse(await FetchJson())!["analyses"]!.AsArray();
        Assert.Equal([40, 40, 39], analyses.Select(analysis => (int)analysis!["n"]!));
        await Expect(Page.Locator("#preview :focus")).ToHaveTextAsync("Undo");
        await Page.Keyboard.PressAsync("Enter");
        Assert.Equal(before, await ShownCommand());
    }

    [Fact]
    public async Task Every_example_gives_a_verdict_and_leaves_no_setting_behind()
    {
        int examples = await Page.Locator("#example optgroup option").CountAsync();
        Assert.True(examples >= 5);
        for (int index = 0; index < examples; index++)
        {
            await Field("Simulated examples").SelectOptionAsync($"{index}");
            await Expect(Button("Clear")).ToBeVisibleAsync();
            Assert.StartsWith("deming fit simulated-", await ShownCommand());
            await Expect(Report.Locator(".verdict:is(.good, .caution, .bad)").First).ToBeVisibleAsync();
            await Button("Clear").ClickAsync();
        }

        await Paste(Cells("comparison.csv"));
        Assert.Equal("deming fit pasted.txt", await ShownCommand());
    }

    [Fact]
    public async Task A_dropped_file_is_compared_by_every_method_at_tablet_width()
    {
        await Page.SetViewportSizeAsync(820, 1180);
        IJSHandle dropped = await Page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'dropped.csv')); return data; }",
            File.ReadAllText(Example("comparison.csv")));
        await Page.DispatchEventAsync("main", "drop", new { dataTransfer = dropped });
        await Field("Method").SelectOptionAsync("ols");
        await Field("Compare methods").CheckAsync();
        Assert.Equal("deming compare dropped.csv", await ShownCommand());
        await Expect(Report.Locator(".verdict")).ToBeInViewportAsync();
        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        Assert.Empty(await Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('input, select, textarea')]"
            + ".filter(c => !c.labels.length && !c.ariaLabel).map(c => c.id)"));
    }

    /// <summary>Downloads the JSON without moving the focus.</summary>
    private async Task<string> FetchJson() => File.ReadAllText(
        await (await Page.RunAndWaitForDownloadAsync(() => Button("JSON").DispatchEventAsync("click"))).PathAsync());

    private async Task<string> Workbook(params (string Sheet, string Example)[] sheets)
    {
        string path = Path.Combine(Folder, "study.xlsx");
        await using FileStream stream = File.Create(path);
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream);
        foreach (var (sheet, example) in sheets)
        {
            await book.StartWorksheetAsync(sheet);
            foreach (string line in File.ReadLines(Example(example)))
            {
                await book.AddRowAsync(Array.ConvertAll(line.Split(','), text =>
                    double.TryParse(text, CultureInfo.InvariantCulture, out double n) ? new DataCell(n) : new DataCell(text)));
            }
        }

        await book.FinishAsync();
        return path;
    }
}
