using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using SpreadCheetah;
using UglyToad.PdfPig;

namespace PrecisionDeming.Browser.Tests;

/// <summary>A fresh page for each test. A script error, a breach of the policy or a request to anywhere else fails it.</summary>
public abstract class PageTest(Session session) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> _faults = [];

    protected IPage Page { get; private set; } = null!;

    protected string Folder { get; } = Directory.CreateTempSubdirectory("deming-page-").FullName;

    protected ConcurrentQueue<string> Requests { get; } = [];

    protected ILocator Report => Page.Locator("#report");

    protected ILocator Status => Page.Locator("#status");

    public async ValueTask InitializeAsync()
    {
        Page = await session.Browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = 1366, Height = 768 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        Page.PageError += (_, error) => _faults.Enqueue(error);
        Page.Request += (_, request) => Requests.Enqueue(request.Url);
        Page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                _faults.Enqueue(message.Text);
            }
        };
        await Page.GotoAsync(session.Server.Address);
        await Page.WaitForSelectorAsync("body[data-ready]");
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
        Assert.Empty(_faults);
        Assert.All(Requests, url => Assert.StartsWith(session.Server.Address, url));
    }

    protected static string Example(string name) => Repository.PathOf(Path.Combine("examples", name));

    /// <summary>An example as a spreadsheet copies it.</summary>
    protected static string Cells(string name) => File.ReadAllText(Example(name)).Replace(',', '\t');

    protected static string[] PagesOf(string path)
    {
        using var pdf = PdfDocument.Open(path);
        return [.. pdf.GetPages().Select(page => string.Join(' ', page.GetWords().Select(word => word.Text)))];
    }

    protected static string FirstPageOf(string path) => PagesOf(path)[0];

    /// <summary>The field with this label that is in view.</summary>
    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Row(int number) => Page.Locator($"#grid tbody tr:has(th:text-is('{number}'))");

    protected Task Reaches(string state) => Expect(Page.Locator("main")).ToHaveAttributeAsync("data-state", state);

    /// <summary>Opens a fold by its heading, unless it is open.</summary>
    protected async Task Unfold(string heading)
    {
        ILocator summary = Page.Locator("summary", new() { HasTextString = heading });
        await Expect(summary).ToBeVisibleAsync();
        if (!await summary.EvaluateAsync<bool>("summary => summary.parentElement.open"))
        {
            await summary.ClickAsync();
        }
    }

    protected async Task Judge(string levels, string allowableBias)
    {
        await Field("Decision levels").FillAsync(levels);
        await Field("Allowable bias").FillAsync(allowableBias);
    }

    protected async Task PasteInto(ILocator target, string text)
    {
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await target.PressAsync("ControlOrMeta+V");
    }

    /// <summary>Pastes into the box. With an <paramref name="answer"/>, that is chosen when the page asks what to do.</summary>
    protected async Task Paste(string text, string? answer = null)
    {
        await PasteInto(Field("Paste cells from a spreadsheet"), text);
        await (answer is null ? Expect(Page.Locator("#sources")).ToContainTextAsync("pasted.txt") : Answer(answer));
    }

    protected async Task Answer(string button)
    {
        await Button(button).ClickAsync();
        await Expect(Page.Locator("#dialog-buttons button")).ToHaveCountAsync(0);
    }

    protected async Task Pick(string button, params string[] paths) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => Button(button).ClickAsync())).SetFilesAsync(paths);

    protected async Task Choose(string path)
    {
        await Pick("Choose a file…", path);
        await Expect(Page.Locator("#sources")).ToContainTextAsync(Path.GetFileName(path));
    }

    protected async Task Drop(params string[] paths)
    {
        IJSHandle dropped = await Page.EvaluateHandleAsync(
            "files => { const data = new DataTransfer(); files.forEach(([name, bytes]) => data.items.add("
            + "new File([Uint8Array.from(atob(bytes), each => each.charCodeAt(0))], name))); return data; }",
            paths.Select(path => new[] { Path.GetFileName(path), Convert.ToBase64String(File.ReadAllBytes(path)) }).ToArray());
        await Page.DispatchEventAsync("main", "drop", new { dataTransfer = dropped });
    }

    protected string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(Folder, name), lines);
        return Path.Combine(Folder, name);
    }

    protected async Task<string> Workbook(params (string Sheet, IEnumerable<string> Lines)[] sheets)
    {
        string path = Path.Combine(Folder, "study.xlsx");
        await using FileStream stream = File.Create(path);
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream);
        foreach (var (sheet, lines) in sheets)
        {
            await book.StartWorksheetAsync(sheet);
            foreach (string line in lines)
            {
                await book.AddRowAsync(Array.ConvertAll(line.Split(','), text =>
                    double.TryParse(text, CultureInfo.InvariantCulture, out double n) ? new DataCell(n) : new DataCell(text)));
            }
        }

        await book.FinishAsync();
        return path;
    }

    /// <summary>Saves what a button offers into the test's folder, and returns its path.</summary>
    protected async Task<string> Download(string button, string state = "current")
    {
        await Reaches(state);
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        string path = Path.Combine(Folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    protected async Task<JsonNode> Downloaded() => JsonNode.Parse(File.ReadAllText(await Download("JSON")))!;

    /// <summary>The command's answer to a line that was written without the page. The examples are in its folder.</summary>
    protected async Task<JsonNode> Typed(string line)
    {
        string report = Path.Combine(Folder, "typed.json");
        await Command.Run(Example(""), $"deming {line} --report '{report}'");
        return JsonNode.Parse(File.ReadAllText(report))!;
    }

    /// <summary>The download holds the command's figures to the last digit, and the screen shows its slopes.</summary>
    protected async Task<JsonNode> AssertAgreesWith(string line)
    {
        string[] keys =
        [
            "n", "method", "lambda", "slope", "intercept", "decisionLevels", "verdict", "robust", "differences", "instruments",
            "pairs", "profiles", "levels", "chain", "referenceInterval", "correction", "limitSources",
        ];
        string Figures(JsonNode result) => string.Join('\n',
            from part in (result["analyses"] ?? result["comparisons"])?.AsArray().ToArray() ?? [result]
            from key in keys
            select $"{key}: {part[key]?.ToJsonString()}  {part["totalError"]?["within"]} {part["totalError"]?["allowable"]}");
        var (shown, typed) = (await Downloaded(), await Typed(line));
        Assert.Equal(Figures(typed), Figures(shown));
        string screen = await Report.TextContentAsync() ?? "";
        foreach (JsonNode slope in (typed["analyses"]?.AsArray() ?? []).Select(each => each!["slope"]).OfType<JsonNode>())
        {
            // The report chooses its digits by the width of the limits.
            string Rounded(string key, int digits) => ((double)slope[key]!).ToString($"F{digits}", CultureInfo.InvariantCulture);
            Assert.Contains(
                Enumerable.Range(2, 4).Select(n => $"{Rounded("estimate", n)} ({Rounded("lower", n)}, {Rounded("upper", n)})"),
                screen.Contains);
        }

        return shown;
    }

    /// <summary>Without a <paramref name="choice"/>, Enter takes the dialog's first.</summary>
    protected async Task GiveReason(string reason, string? choice = null)
    {
        await Expect(Field("Reason")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync(reason);
        await (choice is null ? Page.Keyboard.PressAsync("Enter") : Answer(choice));
        await Expect(Page.Locator("#record")).ToContainTextAsync(reason);
    }

    /// <summary>No finding of axe is serious or critical, and no text, shown or folded away, is for a terminal.</summary>
    protected async Task AssertFitForTheBench()
    {
        AxeResult found = await Page.RunAxe();
        Assert.NotEmpty(found.Passes);
        Assert.Equal("", string.Join('\n', found.Violations.Where(each => each.Impact is "serious" or "critical")
            .Select(each => $"{each.Id}: {each.Nodes[0].Html}")));
        Assert.DoesNotMatch(
            "--[a-z]|command line|terminal|deming (fit|serve|profile|plan)", await Page.Locator("body").TextContentAsync());
    }
}
