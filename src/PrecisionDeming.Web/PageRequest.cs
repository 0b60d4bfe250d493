using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web;

/// <summary>Reads a request that is written in the command's options. Only the command knows those.</summary>
internal interface IOptionReader
{
    Host HostOf(string command);

    (StudyRequest Request, Invocation Invocation) Read(RequestBody body, Func<string, StudyFile> file, RunContext context);
}

/// <summary>A checked request of the page. Its only files are its own uploads.</summary>
internal sealed class PageRequest(
    StudyRequest study, Host host, Invocation? invocation, WebCaps limits, CancellationToken cancellation)
{
    public StudyRequest Study => study;

    public static PageRequest OfOptions(RequestBody body, IOptionReader reader, WebCaps limits, CancellationToken cancellation)
    {
        Host host = reader.HostOf(body.Command);
        if (body.Options.Length > limits.Options)
        {
            throw new Refusal(413, $"The page takes at most {limits.Options} settings and exclusions. Use the command line.");
        }

        var files = Files(body.Uploads, limits, name => body.Options.LastOrDefault(given => given?.Value == name)?.Name);
        var (study, invocation) = reader.Read(body, files, new(host, null, cancellation) { Caps = limits.Reading });
        return new(study, host, invocation, limits, cancellation);
    }

    public RunContext Context(bool plots = false) =>
        new(host, null, cancellation) { Invocation = invocation, WantsPlots = plots, Caps = limits.Reading };

    /// <summary>The result in full, as a report needs it.</summary>
    public ComparisonResult Run() => Run(study.Definition, plots: true);

    public ComparisonResult Run(StudyDefinition definition, bool plots) =>
        (ComparisonResult)(study with { Definition = definition }).Run(Context(plots));

    public static Func<string, StudyFile> Files(Upload?[] uploads, WebCaps limits, Func<string, string?> settingOf)
    {
        if (uploads.Sum(upload => upload?.Content.Length) > limits.UploadBytes)
        {
            throw limits.TooLarge;
        }

        var files = new Dictionary<string, ArraySegment<byte>>();
        foreach (Upload? given in uploads)
        {
            // Files from two folders may share a name, and one must never stand in for the other.
            var (name, content) = given ?? throw new Refusal(400, "An upload needs a name and its content.");
            if (!files.TryAdd(name, content) && !files[name].AsSpan().SequenceEqual(content))
            {
                throw new StudyException(
                    $"Two different files are called {Quoting.Quote(name)}. Rename one and choose it again.", settingOf(name));
            }
        }

        return name => StudyFile.Among(name, files, "The page");
    }
}
