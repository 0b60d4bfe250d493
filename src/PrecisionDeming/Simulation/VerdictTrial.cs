using PrecisionDeming.Checks.Kinds;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;

namespace PrecisionDeming.Simulation;

/// <summary>
/// How often a method's whole analysis, with its search for outliers and its checks, comes out each way. All are fractions of
/// the studies that gave a fit; the last two are for the level at which they are least.
/// </summary>
internal sealed record VerdictTrial(
    int Failures, double LineAcceptable, double Acceptable, double Robust, double Curved, double NotNormal, double Outlier,
    double RoundingWarned, double? CoveredOverLambda, double? WithinAgreement)
{
    public static VerdictTrial Run(
        Scenario scenario, RegressionMethod method, Simulator simulator, InferenceOptions limits,
        JudgementOptions asked, Work work)
    {
        Func<Trial, Tally?> measure = trial => FitException.OrNull(() => Analyse(trial, scenario, method, limits, asked, work));
        Tally[] done = [.. simulator.Run(scenario, () => measure, work).OfType<Tally>()];
        double Rate(Func<Tally, bool> happened) => done.Length == 0 ? double.NaN : (double)done.Count(happened) / done.Length;
        double? Least(Func<Tally, int, double?> share) =>
            Enumerable.Range(0, asked.Levels.Count).Min(level => done.Average(finding => share(finding, level)));
        return new(
            simulator.Runs - done.Length,
            Rate(finding => finding.LineVerdict == Verdict.Acceptable),
            Rate(finding => finding.Verdict == Verdict.Acceptable),
            Rate(finding => finding.Passes),
            Rate(finding => finding.IsCurved),
            Rate(finding => finding.LooksNormal == false),
            Rate(finding => finding.HasOutlier),
            Rate(finding => finding.WarnsOfRounding),
            Least((finding, level) => finding.OverLambda?[level]),
            Least((finding, level) => finding.WithinAgreement[level]));
    }

    private static Tally Analyse(
        Trial trial, Scenario scenario, RegressionMethod method, InferenceOptions limits, JudgementOptions asked, Work work)
    {
        LineFit fit = Deming.Fit(trial.Samples, method, work.Cancellation);
        LineInference inference = fit.Infer(limits with { Seed = trial.Seed }, null, work.Cancellation);
        var options = new OutlierOptions { Seed = trial.Seed };
        OutlierSearch? search = fit.IsExact ? null : FitException.OrNull(() => method.ScreensResiduals
            ? fit.ScreenOutliers(options, null, work.Cancellation)
            : EsdChoice.Run(fit, Differences.Absolute(fit.Samples), Differences.Percent(fit.Samples), null, options).Search);
        Judgement judgement = inference.Judge(
            asked with
            {
                Outliers = search,
                File = trial.Days is { } days && fit.Samples.Runs is null ? new() { LikelyRuns = ("the day", days) } : null,
            },
            work.Cancellation);
        double Bias(double level) => scenario.TrueY(level) - level;
        double Inside(double level)
        {
            var (step, y) = (scenario.Realities.Step, scenario.TrueY(level));
            double sd = Math.Sqrt(scenario.XProfile.VarianceAt(level) + scenario.YProfile.VarianceAt(y)
                + Math.Pow(Rounding.SdOf(step, step), 2) + Math.Pow(scenario.Realities.DayCv, 2) * (level * level + y * y));
            var (lower, upper) = judgement.Curve?.AgreementAt(level) ?? inference.AgreementAt(level);
            return Distribution.NormalCdf((upper - Bias(level)) / sd) - Distribution.NormalCdf((lower - Bias(level)) / sd);
        }

        var overLambda = judgement.Answers.FirstOrDefault(answer => answer is { Check: LambdaCheck, Levels.Count: > 0 })?.Levels;
        return new(
            judgement.LineVerdict,
            judgement.Verdict,
            judgement.Standing.IsAcceptableAndRobust,
            judgement.Case.Shape?.IsRejected == true,
            fit.Diagnose()?.LooksNormal,
            search?.Believed.Length > 0,
            fit.Warnings.Any(warning => warning.Code == "rounding"),
            overLambda?.Select(view => view.Bias.Lower <= Bias(view.Level) && Bias(view.Level) <= view.Bias.Upper ? 1.0 : 0)
                .ToArray(),
            [.. asked.Levels.Select(Inside)]);
    }

    /// <summary>It holds on to no fit, as there may be a million of these.</summary>
    private sealed record Tally(
        Verdict? LineVerdict,
        Verdict? Verdict,
        bool Passes, bool IsCurved, bool? LooksNormal, bool HasOutlier, bool WarnsOfRounding, double[]? OverLambda,
        double[] WithinAgreement);
}
