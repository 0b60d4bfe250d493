using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Web;

/// <summary>A checked request of the page. It runs as the command does, but its only files are its own uploads.</summary>
internal sealed class PageRequest
{
    private readonly Dictionary<string, byte[]> _uploads = [];
    private readonly CommandSpec _command;
    private readonly ReadLimits _limits;
    private readonly CancellationToken _cancellation;

    public PageRequest(RequestBody body, WebLimits limits, CancellationToken cancellation)
    {
        (_limits, _cancellation) = (limits.Reading, cancellation);
        _command = Array.Find([Catalogue.Fit, Catalogue.Compare], command => command.Name == body.Command)
            ?? throw new Refusal(400, $"The page runs fit and compare, not {Wording.Quote(body.Command)}.");
        if (body.Options.Length > limits.Options)
        {
            throw new Refusal(413, $"The page takes at most {limits.Options} settings and exclusions. Use the command line.");
        }

        if (body.Uploads.Sum(upload => upload?.Content.Length) > limits.UploadBytes)
        {
            throw limits.TooLarge;
        }

        OptionSpec[] accepted = [.. _command.Options().Except(OutputOptions.Destinations)];
        Arguments = new(_command.Name, body.File);

        // In the command line's order, so that the copied command gives the same record.
        foreach (GivenOption? given in body.Options.OrderBy(given => Array.FindIndex(accepted, each => each.Name == given?.Name)))
        {
            OptionSpec option = Array.Find(accepted, option => option.Name == given?.Name)
                ?? throw new Refusal(400, $"The page has no option {Wording.Quote(given?.Name)} for {_command.Name}.");
            Arguments.Add(option, given!.Value);
        }

        foreach (Upload? upload in body.Uploads)
        {
            Keep(upload ?? throw new Refusal(400, "An upload needs a name and its content."));
        }
    }

    public Arguments Arguments { get; }

    public RunContext Context(Arguments arguments, bool plots = false) =>
        new(arguments, Open, new(null, _cancellation)) { WantsPlots = plots, Limits = _limits };

    /// <summary>The result in full, as the command gives it for a report.</summary>
    public ComparisonResult Run() => Run(Arguments, plots: true);

    public ComparisonResult Run(Arguments arguments, bool plots) => (ComparisonResult)_command.Run(Context(arguments, plots));

    // Files from two folders may share a name, and one must never stand in for the other.
    private void Keep(Upload upload)
    {
        if (!_uploads.TryAdd(upload.Name, upload.Content) && !_uploads[upload.Name].AsSpan().SequenceEqual(upload.Content))
        {
            throw new InputException(
                $"Two different files are called {Wording.Quote(upload.Name)}. Rename one and choose it again.",
                Arguments.Values.LastOrDefault(given => given.Value == upload.Name).Option?.Name);
        }
    }

    private MemoryStream Open(string name) => _uploads.TryGetValue(name, out byte[]? content)
        ? new(content, writable: false)
        : throw new InputException($"The page was given no file called {Wording.Quote(name)}, and it reads none by itself.");
}
