using System.Text.Json;

namespace PrecisionDeming.Benchmarks;

/// <summary>Measurements of the installed command as a whole process.</summary>
internal static class ToolTables
{
    private const string NoTool = "Not run: the command did not start. Install it, or name it with --tool.";

    public static void PrintWholeProcess(string tool, DataSets data)
    {
        DataSet set = data.VitaminD();
        string script = PeerTable.Preamble("ppwdeming", set) + "a <- PWD_inference(x, y); b <- PWD_outlier(x, y, 6)";
        ProcessRun? peer = Timing.Process("Rscript", ["-e", script], runs: 7);
        Console.WriteLine(peer is null ? "Rscript: not run, as R does not have ppwdeming." : $"Rscript: {Describe(peer)}");
        foreach (string format in new[] { "text", "json" })
        {
            ProcessRun? ours = Timing.Process(tool, ["fit", set.Path, "--format", format], runs: 21);
            string ratios = ours is null || peer is null ? ""
                : $"; {peer.Seconds / ours.Seconds:F1} times as fast, in {ours.PeakMegabytes / peer.PeakMegabytes:F2} "
                    + "of the memory";
            Console.WriteLine(ours is null ? NoTool : $"deming fit, {format}: {Describe(ours)}{ratios}");
        }
    }

    /// <summary>The command beside an earlier release of it, built in the same way.</summary>
    public static void PrintBesideRelease(string tool, string? release, string? panel, DataSets data)
    {
        if (release is null)
        {
            Console.WriteLine("Not run: name an installed earlier deming with --release.");
            return;
        }

        Console.WriteLine("| Work | This release | The earlier one | Ratio | Target |\n|---|--:|--:|--:|--:|");
        string[] verdict = ["--level", "12", "--allowable-bias", "10%"];
        Row("`fit` with a verdict, n = 137", ["fit", data.VitaminD().Path, .. verdict], 31, 1.1);
        if (panel is null)
        {
            Console.WriteLine("The panel was not run: name the folder of its files with --panel.");
        }
        else
        {
            string In(string name) => Path.Combine(panel, $"panel-{name}.csv");
            string[] words =
            [
                "fit", In("old"), In("new"), "--id", "Sample ID", "--y-id", "SID", "--by", "Test", "--y-by", "Assay",
                "--value", "Result", "--settings", In("limits"), "--report", Path.ChangeExtension(data.VitaminD().Path, "pdf"),
            ];
            Row("A panel of 25 analytes, with its PDF", words, 7, 1.1);
        }

        void Row(string work, string[] words, int rounds, double target)
        {
            Contest? both = Timing.Alternate(
                rounds, () => Timing.Process(tool, words, 1)?.Seconds, () => Timing.Process(release, words, 1)?.Seconds);
            Console.WriteLine(both is null
                ? NoTool
                : $"| {work} | {Timing.Format(both.First)} | {Timing.Format(both.Second)} | {both.Ratios} | {target} |");
        }
    }

    /// <summary>A default fit whose one gross outlier calls for the calibrated P.</summary>
    public static void PrintCalibration(string tool, DataSets data)
    {
        foreach (int count in new[] { 400, 1000, 5000, 10_000 })
        {
            string[] words = ["fit", data.Simulated(count).Path, "--correct", "9:y=500", "--format", "json"];
            ProcessRun? run = Timing.Process(tool, words, runs: 3);
            Console.WriteLine(run is null ? NoTool : $"{count:N0} pairs: {Describe(run)}, {Simulations(run)} simulations");
        }

        static JsonElement Simulations(ProcessRun run) => JsonElement.Parse(run.Output).GetProperty("analyses")[0]
            .GetProperty("outliers").GetProperty("calibration").GetProperty("simulations");
    }

    public static void PrintScale(string tool, DataSets data)
    {
        ProcessRun? small = Timing.Process(tool, ["fit", data.Simulated(100_000).Path], runs: 5);
        ProcessRun? large = Timing.Process(tool, ["fit", data.Simulated(1_000_000).Path], runs: 3);
        Console.WriteLine(small is null || large is null
            ? NoTool
            : $"100,000 pairs: {Describe(small)}\n1,000,000 pairs: {Describe(large)}; "
                + $"{large.Seconds / small.Seconds:F1} times as long");
    }

    /// <summary>
    /// Every number of the JSON output, with the wider instructions switched off, against the same with them on.
    /// </summary>
    public static void PrintAgreement(string tool, DataSets data)
    {
        DataSet[] sets = [data.VitaminD(), data.Simulated(40), data.Simulated(1000), data.Simulated(10_000)];
        string[][] commands = [["fit", "--level", "12"], ["compare", "--level", "12", "--resamples", "99"]];
        double[]? Numbers(string? switchedOff)
        {
            ProcessRun?[] runs =
            [
                .. sets.SelectMany(set => commands.Select(words =>
                    Timing.Process(tool, [.. words, set.Path, "--format", "json"], runs: 1, switchedOff))),
            ];
            return runs.Contains(null)
                ? null
                : [.. runs.OfType<ProcessRun>().SelectMany(run => Flatten(JsonElement.Parse(run.Output)))];
        }

        double[]? widest = Numbers(null);
        foreach (string setting in new[] { "DOTNET_EnableAVX512", "DOTNET_EnableHWIntrinsic" })
        {
            Console.WriteLine(widest is null || Numbers(setting) is not { } other ? NoTool
                : other.Length != widest.Length ? $"{setting}=0: the outputs differ in shape."
                : $"{setting}=0: the largest relative difference among {other.Length:N0} numbers is "
                    + $"{widest.Zip(other, Difference).Max():G2}.");
        }
    }

    private static string Describe(ProcessRun run) => $"{Timing.Format(run.Seconds)}, {run.PeakMegabytes:F0} MB";

    private static double Difference(double a, double b) => a == b ? 0 : Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b));

    private static IEnumerable<double> Flatten(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Number => [element.GetDouble()],
        JsonValueKind.Array => element.EnumerateArray().SelectMany(Flatten),
        JsonValueKind.Object => element.EnumerateObject().SelectMany(property => Flatten(property.Value)),
        _ => [],
    };
}
