using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>
/// The console of a run on Windows. It shows UTF-8 meanwhile, and gets its code page back, as the shell shares it.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsConsole : IDisposable
{
    private const uint Utf8 = 65001;

    /// <summary>0 when there is no console.</summary>
    private readonly uint _codePage = GetConsoleOutputCP();

    private WindowsConsole() => Show(Utf8);

    /// <summary>
    /// Whether Windows opened a window for this process alone, as it does for a double click or a dropped file.
    /// </summary>
    public static bool IsOwnWindow =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1;

    /// <summary>Command Prompt sets this variable, and PowerShell does not.</summary>
    public static bool MayBeBatchFile => Environment.GetEnvironmentVariable("PROMPT") is not null;

    /// <summary>Code for any system may dispose of what this gives.</summary>
    public static IDisposable Open() => new WindowsConsole();

    public void Dispose() => Show(_codePage);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetConsoleOutputCP(uint codePage);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);

    private void Show(uint codePage)
    {
        if (_codePage != 0)
        {
            _ = SetConsoleOutputCP(codePage);
        }
    }
}
