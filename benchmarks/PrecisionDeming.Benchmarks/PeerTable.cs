using System.Globalization;

namespace PrecisionDeming.Benchmarks;

/// <summary>Times the library beside the R packages, each inside its own process, on the same data.</summary>
internal static class PeerTable
{
    public static void Print(DataSets data)
    {
        Console.WriteLine(
            "| Work | Peer | Peer's time | Ours | Ratio | Target | Slope: peer, ours |\n|---|---|--:|--:|--:|--:|---|");
        const string Inference = "PWD_inference(x, y)$beta";
        var screen = new OutlierOptions { MaxOutliers = 7, Calibration = OutlierCalibration.Never };
        var resampled = new InferenceOptions { Method = IntervalMethod.Bootstrap, Resamples = 999 };
        RegressionMethod rl = RegressionMethod.RockeLorenzato(), passingBablok = RegressionMethod.PassingBablok();
        Row("`rl` fit and jackknife", data.VitaminD(), rl, fit => fit.Jackknife(), "ppwdeming", Inference, 400, 5);
        Row("`rl` fit and jackknife", data.Simulated(1000), rl, fit => fit.Jackknife(), "ppwdeming", Inference, 1000);
        Row("Outlier screen, K = 7", data.VitaminD(), rl, fit =>
            fit.ScreenOutliers(screen), "ppwdeming", "{PWD_outlier(x, y, 7); NA}", 200);
        Row("`linnet` with jackknife", data.Simulated(10_000), RegressionMethod.Linnet(), fit =>
            fit.Jackknife(), "mcr", Mcr("WDeming", "jackknife"), 100);
        Row("`passing-bablok` with limits", data.Simulated(10_000), passingBablok, fit =>
            fit.Infer(), "mcr", Mcr("PaBa", "analytical"), 100);
        Row("`passing-bablok`, 999 resamples", data.Simulated(100), passingBablok, fit => fit.Infer(resampled)
            .Slope, "mcr", Mcr("PaBa", "bootstrap"), 10);
        Row(
            "`passing-bablok-equivariant` estimate", data.Simulated(1_000_000), RegressionMethod.PassingBablokEquivariant(),
            fit => fit,
            "robslopes", "PassingBablok(x, y, verbose = FALSE)$slope", 3);
    }

    /// <summary>The R code that loads a package and a data set as x and y.</summary>
    public static string Preamble(string package, DataSet data) =>
        $"suppressMessages(library({package})); d <- read.csv('{data.Path.Replace('\\', '/')}'); x <- d$x; y <- d$y; ";

    private static string Mcr(string method, string limits) =>
        $"mcreg(x, y, method.reg = '{method}', method.ci = '{limits}', method.bootstrap.ci = 'quantile', "
        + "nsamples = 999)@para[2, 1]";

    private static void Row(
        string work, DataSet data, RegressionMethod method, Func<LineFit, object> then, string package, string call, int target,
        int rounds = 1)
    {
        // R compiles a function in its first calls, so quick work is repeated and the median taken.
        string script = Preamble(package, data)
            + "times <- c(); while (length(times) < 7 && sum(times) < 10) times <- c(times, "
            + $"system.time(capture.output(slope <- {call}))[[3]]); "
            + $"cat(median(times), slope, format(packageVersion('{package}')))";
        string[]? peer = null;
        double Ours() => Timing.Seconds(() => then(Deming.Fit(data.Samples, method)));
        double? Theirs() => (peer = Timing.Process("Rscript", ["-e", script], runs: 1)?.Output.Split(' ')) is [var time, _, _]
            ? double.Parse(time, CultureInfo.InvariantCulture)
            : null;
        Contest? contest = Timing.Alternate(rounds, Theirs, () => Ours());
        string start = $"| {work}, n = {data.Samples.Count:N0} | {package}";
        if (contest is null || peer is not [_, var slope, var version])
        {
            Console.WriteLine($"{start}: not run, as R does not have it | | {Timing.Format(Ours())} | | {target:N0} | |");
            return;
        }

        string slopes = slope == "NA" ? "" : $"{slope}, {Deming.Fit(data.Samples, method).Slope:G7}";
        string times = $"{Timing.Format(contest.First)} | {Timing.Format(contest.Second)}";
        Console.WriteLine($"{start} {version} | {times} | {contest.Ratios} | {target:N0} | {slopes} |");
    }
}
