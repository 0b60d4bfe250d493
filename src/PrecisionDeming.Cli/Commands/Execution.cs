using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Reports;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Commands;

/// <summary>Runs a command on a terminal: files from the disk, the result to standard output and to report files.</summary>
internal static class Execution
{
    private const string StandardInput = "standard input";

    private static readonly TimeSpan ProgressDelay = TimeSpan.FromSeconds(0.5);

    public static ExitCode Run(CommandSpec command, Arguments arguments, StandardStreams streams, CancellationToken cancellation)
    {
        bool json = arguments.WantsJson();
        bool samples = arguments.Has(OwnOptions.Samples);
        var files = new OutputFiles(arguments);
        using ProgressBar? progress = streams.ErrorIsTerminal ? new(streams.Error, ProgressDelay) : null;
        var context = new RunContext(CommandHost.Instance, progress, cancellation)
        {
            Invocation = CommandHost.Record(arguments) with { Ignored = OwnOptions.Ignored(arguments) },
            WantsSamples = samples,
            WantsPlots = files.HasReports,
            KeepsInputs = files.HasStudy,
        };
        StudyFile Open(string name) => name != "-" ? name : new StudyFile(StandardInput, wanted =>
            wanted == StandardInput ? new InterruptibleStream(streams.OpenInput(), cancellation) : StudyFile.FromPath(wanted)
                .Open());
        var (result, request) = Compute(command, arguments, Open, context);
        progress?.Dispose();
        files.Write(result, request, context);
        foreach (string remark in Remarks(arguments))
        {
            streams.Say("warning", remark);
        }

        if (json)
        {
            JsonOutput.Write(result, streams.Output, samples);
        }
        else
        {
            using StreamWriter writer = streams.CreateWriter();
            TextOutput.Write(result, writer, new() { Verbose = arguments.Has(OwnOptions.Verbose), Samples = samples });
        }

        return Outcome.Announce(result, Requirements.Unmet(arguments, result), streams);
    }

    public static (RunResult Result, StudyRequest? Request) Compute(
        CommandSpec command, Arguments arguments, Func<string, StudyFile> file, RunContext context)
    {
        if (command.Run is { } run)
        {
            return (run(arguments, file, context), null);
        }

        StudyRequest request = arguments.Request(command.Task.GetValueOrDefault(), file, context);
        Requirements.Check(arguments, request);
        return (request.Run(context), request);
    }

    private static IEnumerable<string> Remarks(Arguments arguments)
    {
        if (!OperatingSystem.IsWindows() || !WindowsConsole.MayBeBatchFile)
        {
            yield break;
        }

        foreach (Setting option in arguments.Values.Select(given => given.Setting).Distinct())
        {
            if (option.Kind.Field == "limit" && arguments.Value(option) is AllowableBias { Absolute: { } amount, Percent: null })
            {
                yield return $"{option.Option} {amount} is an amount in the unit of the results. If you wrote {amount}% "
                    + "in a batch "
                    + $"file, its sign was swallowed: write {amount}pct.";
            }
        }
    }

    /// <summary>Standard input may never end, and a read of it cannot be cancelled; this stops waiting for one.</summary>
    private sealed class InterruptibleStream(Stream input, CancellationToken cancellation) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) =>
            Task.Run(() => input.Read(buffer, offset, count)).WaitAsync(cancellation).GetAwaiter().GetResult();

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
