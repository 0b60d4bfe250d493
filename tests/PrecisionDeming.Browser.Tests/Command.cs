using System.Diagnostics;

namespace PrecisionDeming.Browser.Tests;

/// <summary>The built command, as a process of its own.</summary>
internal static class Command
{
    public static string Assembly { get; } = Path.Combine(AppContext.BaseDirectory, "deming.dll");

    public static ProcessStartInfo In(string folder, string program, params string[] words) =>
        new(program, words) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

    /// <summary>Runs a line that starts with "deming" in a POSIX shell, as a user who pasted it would.</summary>
    public static async Task Run(string folder, string line)
    {
        using var shell = Process.Start(In(folder, "sh", "-c", $"deming() {{ dotnet \"$0\" \"$@\"; }}; {line}", Assembly))!;
        string[] said = await Task.WhenAll(shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();
        Assert.True(shell.ExitCode == 0, said[1]);
    }
}
