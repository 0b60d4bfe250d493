// Prints the tables of docs/performance.md:
//     dotnet run -c Release --project benchmarks/PrecisionDeming.Benchmarks -- [OPTION...] [PART...]
// The options are --tool DEMING, --release DEMING, --panel FOLDER and --vitamin-d FILE.
// The parts are peers, process, release, calibration, scale, pass and agreement; the default is all of them.
// With `instruments` as its first word it prints those of docs/instruments.md instead.
using System.Globalization;
using System.Runtime.InteropServices;
using PrecisionDeming.Benchmarks;

string? Option(string name) => Array.IndexOf(args, name) is >= 0 and var at ? args.ElementAtOrDefault(at + 1) : null;
if (args is ["instruments", ..])
{
    int Number(string name, string otherwise) => int.Parse(Option(name) ?? otherwise, CultureInfo.InvariantCulture);
    InstrumentTables.Print(args, Number("--runs", "1000"), Number("--seed", "1"));
    return;
}

string tool = Option("--tool") ?? "deming";
DirectoryInfo folder = Directory.CreateTempSubdirectory("deming-benchmark-");
try
{
    var data = new DataSets(folder.FullName, Option("--vitamin-d"));
    (string Name, Action Run)[] parts =
    [
        ("peers", () => PeerTable.Print(data)),
        ("process", () => ToolTables.PrintWholeProcess(tool, data)),
        ("release", () => ToolTables.PrintBesideRelease(tool, Option("--release"), Option("--panel"), data)),
        ("calibration", () => ToolTables.PrintCalibration(tool, data)),
        ("scale", () => ToolTables.PrintScale(tool, data)),
        ("pass", () => InnerPass.Print(data)),
        ("agreement", () => ToolTables.PrintAgreement(tool, data)),
    ];
    Console.WriteLine(
        $"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}");
    Console.WriteLine(
        data.HasVitaminD ? "n = 137 is the vitamin D data." : "n = 137 is simulated, as --vitamin-d names no file.");
    foreach (var (name, run) in parts.Where(part => args.Contains(part.Name) || !parts.Any(other => args.Contains(other.Name))))
    {
        Console.WriteLine($"\n## {name}\n");
        run();
    }
}
finally
{
    folder.Delete(recursive: true);
}
