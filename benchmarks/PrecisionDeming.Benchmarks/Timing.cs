using System.ComponentModel;
using System.Diagnostics;

namespace PrecisionDeming.Benchmarks;

internal sealed record ProcessRun(double Seconds, double PeakMegabytes, string Output);

/// <summary>Each side's median seconds, and the median and range of the first over the second within a round.</summary>
internal sealed record Contest(double First, double Second, double Ratio, double Least, double Most)
{
    public string Ratios => Least == Most ? Show(Ratio) : $"{Show(Ratio)} ({Show(Least)} to {Show(Most)})";

    private static string Show(double ratio) => ratio < 3 ? $"{ratio:F2}" : ratio < 100 ? $"{ratio:F1}" : $"{ratio:N0}";
}

/// <summary>
/// Medians of repeated runs: the same plain method on both sides of a ratio, as R has no benchmark harness in common.
/// </summary>
internal static class Timing
{
    private static readonly TimeSpan Span = TimeSpan.FromSeconds(2);

    /// <summary>
    /// The median seconds of a call, over two seconds and at least five calls, after two seconds of warming up.
    /// </summary>
    public static double Seconds(Action work)
    {
        Repeat(work, 1);
        return Median(Repeat(work, 5));
    }

    /// <summary>
    /// The fastest of many short calls: the code's own speed, with the least of the machine's other work in it.
    /// </summary>
    public static double LeastSeconds(Action work) => Repeat(work, 100).Min();

    /// <summary>The run of median duration; null when the program is missing or fails.</summary>
    public static ProcessRun? Process(string program, string[] words, int runs, string? switchedOff = null)
    {
        var all = new List<ProcessRun>();
        for (int run = 0; run < runs; run++)
        {
            if (RunOnce(program, words, switchedOff) is not { } result)
            {
                return null;
            }

            all.Add(result);
        }

        return all.OrderBy(run => run.Seconds).ElementAt(runs / 2) with { PeakMegabytes = all.Max(run => run.PeakMegabytes) };
    }

    /// <summary>
    /// Times the two sides in turn, so that a change in the machine's speed meets both. Null when either fails.
    /// </summary>
    public static Contest? Alternate(int rounds, Func<double?> first, Func<double?> second)
    {
        List<double> firsts = [], seconds = [];
        for (int round = 0; round < rounds; round++)
        {
            if ((first(), second()) is not ({ } one, { } other))
            {
                return null;
            }

            firsts.Add(one);
            seconds.Add(other);
        }

        List<double> ratios = [.. firsts.Zip(seconds, (one, other) => one / other)];
        return new(Median(firsts), Median(seconds), Median(ratios), ratios.Min(), ratios.Max());
    }

    public static string Format(double seconds) => seconds < 1 ? $"{1000 * seconds:G3} ms" : $"{seconds:G3} s";

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    private static List<double> Repeat(Action work, int least)
    {
        var times = new List<double>();
        long start = Stopwatch.GetTimestamp();
        while (times.Count < least || Stopwatch.GetElapsedTime(start) < Span)
        {
            long before = Stopwatch.GetTimestamp();
            work();
            times.Add(Stopwatch.GetElapsedTime(before).TotalSeconds);
        }

        return times;
    }

    private static ProcessRun? RunOnce(string program, string[] words, string? switchedOff)
    {
        var start = new ProcessStartInfo(program, words) { RedirectStandardOutput = true, RedirectStandardError = true };
        if (switchedOff is not null)
        {
            start.Environment[switchedOff] = "0";
        }

        try
        {
            long before = Stopwatch.GetTimestamp(), peak = 0;
            using Process process = System.Diagnostics.Process.Start(start) ?? throw new Win32Exception();
            Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
            while (!process.WaitForExit(10))
            {
                peak = Math.Max(peak, PeakBytes(process));
            }

            double seconds = Stopwatch.GetElapsedTime(before).TotalSeconds;
            errors.Wait();
            return process.ExitCode == 0 ? new(seconds, peak / 1e6, output.Result) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>The system forgets a process's peak when it ends, so it is read while the process runs.</summary>
    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
