using System.Reflection;
using System.Runtime.Loader;
using PrecisionDeming.Cli.Commands;

namespace PrecisionDeming.Cli.Tests.Web;

public sealed class ServeCommandTests : Workspace
{
    [Fact]
    public void It_prints_its_address_and_an_interrupt_is_no_failure()
    {
        Reply reply = Run(["serve", "--port", "0", "--no-browser"], "", new(canceled: true));
        Assert.Equal((0, ""), (reply.Code, reply.Error));
        Assert.Matches(@"http://127\.0\.0\.1:[1-9]\d+/", reply.Output);
    }

    [Fact]
    public void A_busy_port_is_refused_with_the_remedy()
    {
        using var other = new Site();
        int port = other.Server.Address.Port;
        Reply reply = Run(["serve", "--port", $"{port}", "--no-browser"], "", new(canceled: true));
        Assert.Equal((2, ""), (reply.Code, reply.Output));
        Assert.Contains($"Port {port} is in use", reply.Error);
        Assert.Contains("--port 0", reply.Error);
    }

    [Fact]
    public void A_start_from_the_desktop_moves_from_a_busy_port()
    {
        using var other = new Site();
        using var moved = ServeCommand.Start(other.Server.Address.Port, mayMove: true, null);
        Assert.NotEqual(other.Server.Address.Port, moved.Address.Port);
    }

    [Fact]
    public void Files_give_an_address_with_a_token_and_a_missing_one_is_refused()
    {
        Reply reply = Run(["serve", Example("comparison.csv"), "--port", "0", "--no-browser"], "", new(canceled: true));
        Assert.Matches(@"http://127\.0\.0\.1:\d+/\?open=[0-9a-f]{32}\s", reply.Output);
        reply = Run(["serve", "absent.csv", "--port", "0", "--no-browser"], "", new(canceled: true));
        Assert.Equal((2, ""), (reply.Code, reply.Output));
        Assert.Contains("absent.csv", reply.Error);
    }

    [Fact]
    public void A_port_out_of_range_is_refused() => Assert.Contains("from 0 to 65535", Run("serve", "--port", "70000").Error);

    [Fact]
    public void Only_serve_loads_the_web_framework()
    {
        static bool IsWeb(string name) => name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal);
        Assert.DoesNotContain(LoadedBy("fit", Example("comparison.csv")), IsWeb);
        Assert.Contains(LoadedBy("serve", "--port", "0", "--no-browser"), IsWeb);
    }

    /// <summary>Runs a fresh copy of the command, and notes each assembly that it asks for.</summary>
    private static List<string> LoadedBy(params string[] words)
    {
        var context = new Recorder();
        context.LoadFromAssemblyPath(typeof(ServeCommandTests).Assembly.Location)
            .GetType(typeof(ServeCommandTests).FullName!)!
            .GetMethod(nameof(RunToTheEnd), BindingFlags.NonPublic | BindingFlags.Static)!
            .Invoke(null, [words]);
        return context.Names;
    }

    private static void RunToTheEnd(string[] words) => Assert.Equal(0, Run(words, "", new(canceled: words[0] == "serve")).Code);

    private sealed class Recorder : AssemblyLoadContext
    {
        public List<string> Names { get; } = [];

        protected override Assembly? Load(AssemblyName name)
        {
            lock (Names)
            {
                Names.Add(name.Name!);
            }

            return name.Name is "deming" or "PrecisionDeming.Web"
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
                : null;
        }
    }
}
