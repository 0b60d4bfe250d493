using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace PrecisionDeming.Reports.Tests.Examples;

/// <summary>
/// Comparisons as the command would fill them in: seeded samples about a stated line. The figures are inputs to the
/// reports, so they need to be plausible and distinct, not the result of a fit.
/// </summary>
internal static class Analyses
{
    public const double Intercept = -3.12137254901961;
    public const double Slope = 1.08607843137255;

    public static RunRecord Run { get; } = new(
        "1.0.0",
        "deming fit study.csv --level 12 --level 30 --allowable-bias 15%",
        [new("study.csv", string.Concat(Enumerable.Repeat("0123456789abcdef", 4)), "UTF-8 text, comma-separated")],
        [new("method", "rl"), new("confidence", "95"), new("seed", "1")],
        new ReportDetails());

    public static ComparisonResult Fit(params AnalysisResult[] analyses) =>
        new() { Run = Run, Analyses = analyses.Length == 0 ? [Analysis()] : analyses };

    public static ComparisonResult Compare() => new()
    {
        Run = Run,
        Analyses =
            [Analysis(), Analysis() with { Method = "passing-bablok", Lambda = null }, Failed() with { Method = "linnet" }],
        Recommendations = [new("New against Old", "rl", "The scatter is neither constant nor proportional.")],
    };

    public static AnalysisResult Failed() => new()
    {
        Name = "New against Old",
        X = "Old",
        Y = "New",
        Method = "rl",
        Confidence = 95,
        Seed = 1,
        N = 3,
        Account = new(3, 3, []),
        Failure = new("too-few-samples", "There are only 3 usable samples."),
    };

    /// <summary><paramref name="unit"/> multiplies every concentration.</summary>
    public static AnalysisResult Analysis(int n = 60, double unit = 1)
    {
        var samples = Samples(n, unit);
        LevelResult[] levels = [Level(12, unit), Level(30, unit)];
        var (intercept, slope) = (Limits(Intercept * unit, 0.6061 * unit), Limits(Slope, 0.0241));
        var profile = new FittedProfileResult(new(0.8441 * unit, 0.0819, 712.5), new(1.1937 * unit, 0.1158));
        double[] grid = Generate.LogSpaced(50, Math.Log10(8), Math.Log10(120));
        return Failed() with
        {
            Failure = null,
            Unit = "ng/mL",
            Lambda = 1,
            LambdaSource = "default",
            IntervalMethod = "jackknife",
            N = n,
            Account = new(n + 1, n, ["Row 1 is the header."]),
            XRange = new(samples.X.Min(), samples.X.Max()),
            YRange = new(samples.Y.Min(), samples.Y.Max()),
            Pearson = 0.9476,
            Spearman = 0.9332,
            LineVerdict = Verdict.Inconclusive,
            Checks = Straightness(0.27),
            AllowableBias = new(null, 15),
            Excluded = [new(n + 2, "late", "<5", "below the measuring range")],
            Intercept = intercept,
            Slope = slope,
            Covariance = -0.0123 * unit,
            IdentityP = 0.00002,
            Profile = profile,
            DecisionLevels = levels,
            Residuals = new(null, 0.41, 0.69, 0.27, null, new(2.1 * unit, 0.15, 0.00001, 0.021)) { LooksNormal = true },
            Differences = new(Differences(samples.Difference!), Differences(samples.PercentDifference!)),
            Outliers = new()
            {
                Method = "screen",
                TestedOn = "residuals",
                MaxOutliers = 3,
                Threshold = 0.01,
                Calibration = new("done", 999, 0.05),
                Forward = [new(n + 1, samples.Id[^1], -3.29), new(9, samples.Id[7], 3.26), new(2, samples.Id[0], 2.51)],
                Reincluded = [new(9, samples.Id[7], 2.346, 1)],
                Flagged =
                    [new(2, samples.Id[0], 4.204, 0.0026, 0.031, true), new(n + 1, samples.Id[^1], -4.124, 0.0037, 0.29, false)],
                Refit = new(
                    n - 2, Limits(-2.871 * unit, 0.417 * unit), Limits(1.032, 0.027), profile, levels, Verdict.Inconclusive),
            },
            Warnings = [new("two-minima", "The likelihood has a second minimum.")],
            SampleValues = samples,
            Curves = new(
                [.. grid.Select(level => Level(level, unit))],
                [new("Y, corrected", [.. grid.Select(level => Precision(level, unit))])]),
        };
    }

    public static AnalysisResult Unjudged(AnalysisResult analysis) => analysis with
    {
        AllowableBias = null,
        DecisionLevels = [.. analysis.DecisionLevels.Select(level => level with { Verdict = null })],
    };

    public static ChecksResult Straightness(double p)
    {
        var check = new CheckResult(
            "by a curve", true, "The shape was tested.", [new(12, Limits(-2, 0.6), Verdict.Inconclusive)]);
        var checks = new ChecksResult { ["straightness"] = check with { P = p } };
        Array.ForEach(["ties", "lambda", "outliers", "exclusions", "range", "reading", "runs"], name => checks[name] = null);
        return checks;
    }

    public static PrecisionPoint Precision(double level, double unit = 1) =>
        new(level * unit, Sd(level) * unit, 100 * Sd(level) / level);

    public static Estimate Limits(double value, double error) =>
        new(value, error, value - 1.9776 * error, value + 1.9776 * error);

    private static double Sd(double level) => Math.Sqrt(0.5 + 0.004 * level * level);

    private static LevelResult Level(double level, double unit)
    {
        double predicted = level == 12 ? 9.9101 : Intercept + Slope * level;
        double error = level == 12 ? 0.4339 : 0.3 + 0.018 * Math.Abs(level - 20);
        return new(
            level * unit,
            Limits(predicted * unit, error * unit),
            Limits((predicted - level) * unit, error * unit),
            Limits(100 * (predicted - level) / level, 100 * error / level),
            0.15 * level * unit,
            level < 20 ? Verdict.Inconclusive : Verdict.Acceptable)
        {
            LineVerdict = level < 20 ? Verdict.Inconclusive : Verdict.Acceptable,
            Agreement = new((predicted - level - 2 * Sd(level)) * unit, (predicted - level + 2 * Sd(level)) * unit),
        };
    }

    private static DifferenceResult Differences(IReadOnlyList<double> values)
    {
        var (mean, sd) = values.MeanStandardDeviation();
        return new(Limits(mean, sd / 8), Limits(mean - 1.96 * sd, sd / 4), Limits(mean + 1.96 * sd, sd / 4), values.Median(), sd);
    }

    private static SampleValues Samples(int n, double unit)
    {
        var random = new Random(6);
        double[] truth = Generate.LogSpaced(n, Math.Log10(8), Math.Log10(120));
        double[] z = Generate.Map(truth, _ => Normal.Sample(random, 0, 1));
        (z[0], z[^1]) = (3.1, -3.3);
        double[] x = Generate.Map(truth, level => Math.Round(level, 2) * unit);
        double[] y = Generate.Map2(
            truth, z, (level, noise) => Math.Round(Intercept + Slope * level + noise * Sd(level), 2) * unit);
        double[] residual = Generate.Map2(x, y, (a, b) => b - Intercept * unit - Slope * a);
        return new()
        {
            Row = Generate.LinearRangeInt32(2, n + 1),
            Id = [.. Enumerable.Range(1, n).Select(i => $"S{i}")],
            X = x,
            Y = y,
            Latent = Generate.Map2(x, residual, (a, e) => a + e / 2),
            Fitted = Generate.Map2(y, residual, (b, e) => b - e / 2),
            Residual = residual,
            ScaledResidual = z,
            NormalScore = Generate.Map(z.Ranks(), rank => Normal.InvCDF(0, 1, (rank - 0.5) / n)),
            RefitScaledResidual = Generate.Map(z, value => value * 1.25),
            LeaveOneOutResidual = Generate.Map(residual, e => e * 1.02),
            InterceptInfluence = Generate.Map(z, value => value / 9),
            SlopeInfluence = Generate.Map(z, value => value / -11),
            PairMean = Generate.Map2(x, y, (a, b) => (a + b) / 2),
            Difference = Generate.Map2(x, y, (a, b) => b - a),
            PercentDifference = Generate.Map2(x, y, (a, b) => 200 * (b - a) / (a + b)),
        };
    }
}
