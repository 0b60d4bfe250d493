using System.Runtime.InteropServices;
using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Cli.Terminal;

WarmUp.Start(args);
using IDisposable? console = OperatingSystem.IsWindows() ? WindowsConsole.Open() : null;
using var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
var streams = StandardStreams.OfProcess();
if (!(OperatingSystem.IsWindows() && WindowsConsole.IsOwnWindow && Array.TrueForAll(args, File.Exists)))
{
    return (int)CommandLine.Run(args, streams, interrupt.Token);
}

// Started from the desktop. The window would close before an error could be read.
ExitCode code = CommandLine.Run([ServeCommand.Name, .. args], streams, interrupt.Token, fromDesktop: true);
if (code != ExitCode.Done)
{
    streams.Error.WriteLine("Press Enter to close this window.");
    Console.ReadLine();
}

return (int)code;

// The first signal lets the work stop cleanly; a second one ends the process at once.
void Stop(PosixSignalContext context)
{
    context.Cancel = !interrupt.IsCancellationRequested;
    if (!context.Cancel)
    {
        console?.Dispose();
    }

    interrupt.Cancel();
}
