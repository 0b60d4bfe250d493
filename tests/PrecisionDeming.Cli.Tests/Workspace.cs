using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Cli.Terminal;

namespace PrecisionDeming.Cli.Tests;

internal sealed record Reply(int Code, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The node at a path such as <c>analyses.0.slope.se</c>.</summary>
    public JsonNode? this[string path] => path.Split('.').Aggregate(
        (JsonNode?)Json, (node, key) => node is JsonArray array
            ? array[int.Parse(key, CultureInfo.InvariantCulture)]
            : node![key]);

    public double Number(string path) => this[path]!.GetValue<double>();

    public string? Text(string path) => this[path]?.GetValue<string>();

    public int Length(string path) => this[path]!.AsArray().Count;

    public string[] Warnings(int analysis = 0) =>
        [.. this[$"analyses.{analysis}.warnings"]!.AsArray().Select(warning => warning!["code"]!.GetValue<string>())];
}

/// <summary>A scratch folder, and the command run in this process.</summary>
public abstract class Workspace : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("deming-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    internal static string Example(string name) => Repository.PathOf(Path.Combine("examples", name));

    internal static Reply Run(params string[] words) => Run(words, "", CancellationToken.None);

    internal static Reply Run(string[] words, string input, CancellationToken cancellation)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var streams = new StandardStreams(
            () => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error, ErrorIsTerminal: false);
        ExitCode code = CommandLine.Run(words, streams, cancellation);
        return new((int)code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    internal static Reply Json(params string[] words) => Run([.. words, "--format", "json"]);

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
