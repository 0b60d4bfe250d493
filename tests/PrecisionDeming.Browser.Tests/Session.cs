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
        string chromium = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => new[] { "chromium", "chromium-browser" }.Select(name => Path.Combine(folder, name)))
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
