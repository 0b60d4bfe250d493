using PrecisionDeming.Browser.Tests;

[assembly: AssemblyFixture(typeof(Session))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace PrecisionDeming.Browser.Tests;

/// <summary>One server and one Chromium for all the tests.</summary>
public sealed class Session : IAsyncLifetime
{
    private IPlaywright _playwright = null!;

    internal Server Server { get; } = new();

    internal IBrowser Browser { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        // The shell draws pages as the whole browser does, in far less time.
        string[] names = ["chromium-headless-shell", "chromium", "chromium-browser"];
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string chromium = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists) ?? throw new InvalidOperationException("These tests need chromium on PATH.");
        SetDefaultExpectTimeout(20_000);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-gpu", "--disable-quic"] });
    }

    public async ValueTask DisposeAsync()
    {
        Server.Dispose();
        await (Browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}
