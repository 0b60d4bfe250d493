// Builds the deming tool from this clone and installs it for the current user:
//     dotnet scripts/install.cs [FOLDER]
// With a folder, the tool goes there instead.
#:property PublishAot=false

using System.Diagnostics;
using System.Runtime.InteropServices;

const string Package = "PrecisionDeming.Tool";
string root = Path.GetFullPath(Path.Combine(AppContext.GetData("EntryPointFileDirectoryPath") as string ?? "scripts", ".."));
string[] place = args is [var folder] ? ["--tool-path", Path.GetFullPath(folder)] : ["--global"];
string system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : "linux";
string runtime = $"{system}-{RuntimeInformation.OSArchitecture.ToString().ToLowerInvariant()}";
DirectoryInfo feed = Directory.CreateTempSubdirectory("deming-");
try
{
    string project = Path.Combine(root, "src", "PrecisionDeming.Cli");
    if (Dotnet(["pack", project, "--configuration", "Release", "--output", feed.FullName, $"-p:ToolRuntimes={runtime}"]) != 0)
    {
        return 1;
    }

    // An installed build of the same version would otherwise be kept. There may be none to remove.
    Dotnet(["tool", "uninstall", Package, .. place], quiet: true);
    return Dotnet(["tool", "install", Package, .. place, "--source", feed.FullName]);
}
finally
{
    feed.Delete(recursive: true);
}

static int Dotnet(string[] words, bool quiet = false)
{
    var start = new ProcessStartInfo("dotnet", words) { RedirectStandardOutput = quiet, RedirectStandardError = quiet };
    using Process process = Process.Start(start) ?? throw new InvalidOperationException("dotnet did not start.");
    process.WaitForExit();
    return process.ExitCode;
}
