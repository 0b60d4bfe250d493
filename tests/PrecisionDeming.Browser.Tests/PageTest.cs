using System.Collections.Concurrent;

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

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task Reaches(string state) => Expect(Page.Locator("main")).ToHaveAttributeAsync("data-state", state);

    protected async Task Paste(string text)
    {
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Field("Paste cells from a spreadsheet").PressAsync("ControlOrMeta+V");
    }

    protected async Task Choose(string path)
    {
        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Choose a file…").ClickAsync());
        await chooser.SetFilesAsync(path);
        await Expect(Page.Locator("#source")).ToContainTextAsync(Path.GetFileName(path));
    }

    /// <summary>Saves what a button offers into the test's folder, and returns its path.</summary>
    protected async Task<string> Download(string button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        string path = Path.Combine(Folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    /// <summary>The command that the page shows in its record, once the results are final.</summary>
    protected async Task<string> ShownCommand()
    {
        await Reaches("current");
        return await Report.Locator("dt:text-is('Command') + dd").InnerTextAsync();
    }

    protected async Task GiveReason(string reason)
    {
        await Expect(Field("Reason")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync(reason);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#exclusions")).ToContainTextAsync(reason);
    }
}
