using System.Numerics;
using System.Runtime.Intrinsics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.RockeLorenzato;

namespace PrecisionDeming.Benchmarks;

/// <summary>Nanoseconds a sample of one Rocke-Lorenzato sweep, in the cache and far outside it.</summary>
internal static class InnerPass
{
    public static void Print(DataSets data)
    {
        LineFit Fit(int count) => Deming.Fit(data.Simulated(count).Samples, RegressionMethod.RockeLorenzato());
        LineFit[] fits = [Fit(1000), Fit(1_000_000)];
        Console.WriteLine("| Doubles at once | ns a sample, n = 1,000 | n = 1,000,000 |\n|---|--:|--:|");
        Row<ScalarLane>("scalar", true, fits);
        Row<PortableLanes>("AVX2 or Arm", Vector.IsHardwareAccelerated, fits);
        Row<WideLanes>("AVX-512", Vector512.IsHardwareAccelerated, fits);
    }

    private static void Row<T>(string name, bool isAvailable, LineFit[] fits)
        where T : struct, ILanes<T> =>
        Console.WriteLine(
            $"| {T.Width} ({name}) | "
            + $"{string.Join(" | ", fits.Select(fit => isAvailable ? $"{Nanoseconds<T>(fit):F1}" : "absent"))} |");

    private static double Nanoseconds<T>(LineFit fit)
        where T : struct, ILanes<T>
    {
        var (_, _, frame, minima) = (ShapeSolution)fit.Solution;
        var pass = new ShapePass(fit.Columns, [.. fit.Columns.X.Select(_ => 0.5)], frame, minima[0].Line, minima[0].T);
        int repeats = Math.Max(1, 100_000 / fit.Samples.Count);
        return 1e9 / repeats / fit.Samples.Count * Timing.LeastSeconds(() =>
        {
            for (int i = 0; i < repeats; i++)
            {
                pass.Run<T>();
            }
        });
    }
}
