using System.Diagnostics;

namespace PrecisionDeming.Browser.Tests;

/// <summary><c>deming serve</c> on a free port, in a scratch folder that is also its home and its temporary folder.</summary>
internal sealed class Server : IDisposable
{
    public Server(Action<ProcessStartInfo>? prepare = null)
    {
        var start = Command.In(Folder, "dotnet", Command.Assembly, "serve", "--port", "0", "--no-browser");
        start.Environment["HOME"] = start.Environment["TMPDIR"] = Folder;
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        prepare?.Invoke(start);
        Process = Process.Start(start)!;
        Address = Process.StandardOutput.ReadLine()?.Split(' ')[^1]
            ?? throw new InvalidOperationException(Process.StandardError.ReadToEnd());
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("deming-serve-").FullName;

    public Process Process { get; }

    public string Address { get; }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        Directory.Delete(Folder, recursive: true);
    }
}
