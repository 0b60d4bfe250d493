using PrecisionDeming.Reports;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>
/// The vector passes are compiled for this processor at their first use, which takes far longer than an ordinary analysis. A
/// throwaway fit has a second core do that while the first parses the options and reads the file.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] words)
    {
        if (Environment.ProcessorCount > 1 && words is ["fit" or "compare", ..])
        {
            new Thread(() => Run(json: words.Contains("json"))) { IsBackground = true }.Start();
        }
    }

    private static void Run(bool json)
    {
        LineFit fit = Deming.Fit([1, 2, 3, 4, 5, 6], [1.1, 1.9, 3.2, 3.9, 5.3, 5.9]);
        fit.Diagnose();
        fit.Jackknife();
        _ = fit.Warnings;
        if (json)
        {
            var empty = new ComparisonResult { Run = new("", "", [], [], new()), Analyses = [] };
            JsonOutput.Write(empty, Stream.Null, includeSamples: false);
        }
    }
}
