using PrecisionDeming.Instruments;

namespace PrecisionDeming.Benchmarks;

/// <summary>How the time of a comparison of instruments grows with the samples and with the instruments.</summary>
internal static class InstrumentTimes
{
    private static readonly (int Instruments, int Samples)[] Sizes =
        [(10, 200), (10, 800), (10, 3200), (5, 200), (20, 200), (40, 200)];

    private static readonly TimeSpan Batch = TimeSpan.FromSeconds(0.5);

    public static void Print(int seed)
    {
        // The runtime optimises the code only after it has run for a while.
        var warmUp = new InstrumentData(InstrumentAssay.Wide, 4, 60);
        ProcessorSeconds(() => FitWithLimits(warmUp.Readings(warmUp.Draw(new(seed, 0)))));
        Console.WriteLine("| Instruments | Samples | Readings, ratio | Fit and limits | Ratio | Wild readings | Ratio |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        (double Fit, double Wild)? first = null;
        foreach (var (instruments, samples) in Sizes)
        {
            var study = new InstrumentData(InstrumentAssay.Wide, instruments, samples);
            InstrumentReadings readings = study.Readings(study.Draw(new(seed, 0)));
            double fit = ProcessorSeconds(() => FitWithLimits(readings)), wild = ProcessorSeconds(() => WildSearch.Of(readings));
            first ??= (fit, wild);
            double size = (double)instruments * samples / (Sizes[0].Instruments * Sizes[0].Samples);
            Console.WriteLine(
                $"| {instruments} | {samples} | {size} | {Timing.Format(fit)} | {fit / first.Value.Fit:F1} "
                + $"| {Timing.Format(wild)} | {wild / first.Value.Wild:F1} |");
        }
    }

    /// <summary>
    /// The processor time of a call, in the best of three batches. Unlike the clock's, it leaves out the machine's other work.
    /// </summary>
    private static double ProcessorSeconds(Action work) => Enumerable.Range(0, 3).Min(_ =>
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        int calls = 0;
        for (; Environment.CpuUsage.TotalTime - start < Batch; calls++)
        {
            work();
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds / calls;
    });

    /// <summary>With the limits of every line, and of every pair at one level.</summary>
    private static void FitWithLimits(InstrumentReadings readings)
    {
        InstrumentLimits limits = InstrumentFit.Of(readings).Limits();
        for (int y = 0; y < readings.Instruments; y++)
        {
            _ = (limits.Intercept(y), limits.Slope(y));
            for (int x = 0; x < y; x++)
            {
                _ = limits.PairBias(x, y, InstrumentAssay.Wide.Levels[0]);
            }
        }
    }
}
