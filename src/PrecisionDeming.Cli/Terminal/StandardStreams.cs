using System.Text;
using PrecisionDeming.Reports;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>The three streams of a run. Text on them is UTF-8, whatever the machine's code page.</summary>
internal sealed record StandardStreams(Func<Stream> OpenInput, Stream Output, TextWriter Error, bool ErrorIsTerminal)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static StandardStreams OfProcess()
    {
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new(Console.OpenStandardInput, Console.OpenStandardOutput(), error, !Console.IsErrorRedirected);
    }

    /// <summary>A buffered writer that leaves <see cref="Output"/> open.</summary>
    public StreamWriter CreateWriter() => new(Output, Utf8, bufferSize: 1 << 14, leaveOpen: true);

    /// <summary>One line on standard error. The message may hold a user's text.</summary>
    public void Say(string kind, string message) => Error.WriteLine($"{kind}: {TextOutput.Safe(message)}");
}
