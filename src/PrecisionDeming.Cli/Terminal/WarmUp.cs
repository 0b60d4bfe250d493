using PrecisionDeming.Reports;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>
/// The vector passes are compiled for this processor at their first use, which takes far longer than an ordinary analysis. A
/// throwaway analysis has a second core do that while the first parses the options and reads the file.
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

    // In the order in which the real analysis will need each part.
    private static void Run(bool json)
    {
        double[] x = new double[20], y = new double[20];
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = (10 + i, 10 + i + (0.3 * (i * 7 % 5)));
        }

        LineFit fit = Deming.Fit(x, y);
        LineInference limits = fit.Jackknife();
        _ = (fit.Diagnose()?.LooksNormal, fit.Warnings);
        OutlierSearch outliers = fit.ScreenOutliers(new() { Calibration = OutlierCalibration.Never });
        Differences.Absolute(fit.Samples);
        limits.Judge(new() { Levels = [15], AllowableBias = new(percent: 10), Outliers = outliers });
        limits.AgreementAt(15);
        Concordance.At(fit.Samples, 15);
        var analysis = new AnalysisResult
        {
            Name = "",
            X = "X",
            Y = "Y",
            Method = "rl",
            Confidence = 95,
            Seed = 1,
            N = x.Length,
            Account = new(x.Length, x.Length, []),
            Intercept = limits.Intercept,
            Slope = limits.Slope,
            DecisionLevels = [new(15, limits.PredictionAt(15), limits.BiasAt(15), null, null, null)],
        };
        var result = new ComparisonResult { Run = new("", "", [], [], new()), Analyses = [analysis] };
        if (json)
        {
            JsonOutput.Write(result, Stream.Null, includeSamples: false);
        }
        else
        {
            TextOutput.Write(result, TextWriter.Null, new());
        }
    }
}
