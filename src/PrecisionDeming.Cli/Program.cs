using System.Runtime.InteropServices;
using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Cli.Terminal;

WarmUp.Start(args);
using var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return (int)CommandLine.Run(args, StandardStreams.OfProcess(), interrupt.Token);

// The first signal lets the work stop cleanly; a second one ends the process at once.
void Stop(PosixSignalContext context)
{
    context.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
