using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Input;
using PrecisionDeming.Reports;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Commands;

/// <summary>Runs a command on a terminal: files from the disk, the result to standard output and to report files.</summary>
internal static class Execution
{
    private static readonly TimeSpan ProgressDelay = TimeSpan.FromSeconds(0.5);

    public static ExitCode Run(CommandSpec command, Arguments arguments, StandardStreams streams, CancellationToken cancellation)
    {
        bool json = arguments.Choice(OutputOptions.Format, "text", "json") == "json";
        bool samples = arguments.Has(OutputOptions.Samples);
        var files = new ReportFiles(arguments);
        RunResult result;
        using (ProgressBar? progress = streams.ErrorIsTerminal ? new(streams.Error, ProgressDelay) : null)
        {
            Stream Open(string name) =>
                name == "-" ? new InterruptibleStream(streams.OpenInput(), cancellation) : TableReader.Open(name);
            result = command.Run(
                new(arguments, Open, new(progress, cancellation)) { WantsSamples = samples, WantsPlots = files.Any });
        }

        files.Write(result, cancellation);
        if (json)
        {
            JsonOutput.Write(result, streams.Output, samples);
        }
        else
        {
            using StreamWriter writer = streams.CreateWriter();
            TextOutput.Write(result, writer, new() { Verbose = arguments.Has(OutputOptions.Verbose), Samples = samples });
        }

        return Outcome.Announce(result, arguments.Has(AnalysisOptions.RequireAcceptable), streams);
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
