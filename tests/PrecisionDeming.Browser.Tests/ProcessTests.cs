using System.Diagnostics;
using System.Text;

namespace PrecisionDeming.Browser.Tests;

public sealed class ProcessTests(Session session)
{
    [Fact]
    public async Task The_server_ignores_its_surroundings_leaves_no_trace_and_stops_on_a_signal()
    {
        // Were this address obeyed, the start would fail, because the tests' own server holds it.
        string taken = session.Server.Address;
        using var server = new Server(start =>
        {
            start.Environment["ASPNETCORE_URLS"] = start.Environment["Kestrel__Endpoints__A__Url"] = taken;
            start.Environment["ASPNETCORE_PREFERHOSTINGURLS"] = "true";
            start.Environment["Logging__LogLevel__Default"] = "Trace";
            File.WriteAllText(
                Path.Combine(start.WorkingDirectory, "appsettings.json"),
                $$"""{ "Kestrel": { "Endpoints": { "B": { "Url": "{{taken}}" } } } }""");
        });
        var address = new Uri(server.Address);
        Assert.NotEqual(taken, server.Address);

        // Large enough that a web framework's form reader would spill it to the disk.
        byte[] data = Encoding.UTF8.GetBytes("ID,Old,New\n" + string.Concat(Enumerable.Repeat("patient,1.5,2.5\n", 10_000)));
        string content = Convert.ToBase64String(data);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var body = new StringContent(
            $$"""{"command":"fit","file":"a","options":[],"uploads":[{"name":"a","content":"{{content}}"}]}""",
            Encoding.UTF8, "application/json");
        (await client.PostAsync(new Uri(address, "api/preview"), body)).EnsureSuccessStatusCode();
        Assert.Equal(["appsettings.json"], Directory.GetFileSystemEntries(server.Folder).Select(Path.GetFileName));

        // TERM takes the path of Ctrl-C, and unlike INT it is not ignored when the tests run in the background.
        Process.Start("sh", ["-c", $"kill -TERM {server.Process.Id}"]).Dispose();
        await server.Process.WaitForExitAsync().WaitAsync(TimeSpan.FromSeconds(20));
        Assert.Equal((0, ""), (server.Process.ExitCode, await server.Process.StandardError.ReadToEndAsync()));
        Assert.Matches(@"^Only this computer[^\n]*\n$", await server.Process.StandardOutput.ReadToEndAsync());
    }
}
