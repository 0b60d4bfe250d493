using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Puts a study's question to the library's checks, and their answer into a result.</summary>
internal static class Verdicts
{
    public static JudgementOptions Question(PreparedData prepared, MethodChoice choice, OutlierSearch? outliers, int doubts) =>
        new()
        {
            Levels = [.. prepared.Settings.Levels.Select(prepared.Settings.Position)],
            AllowableBias = prepared.Settings.BiasLimit,
            LambdaIsKnown = choice.LambdaSource == "given",
            Replicates = choice.Replicates,
            Outliers = outliers,
            WithExcluded = prepared.WithExcluded?.Samples,
            ReadingDoubts = doubts,
            LikelyRuns = prepared.Study.Runs is { IsNamed: false } runs ? (Wording.Quote(runs.Column), runs.Of) : null,
            CrossingRuns = prepared.Study.Runs?.Crossing,
            Shown = prepared.Settings.Level,
        };

    /// <summary><paramref name="p"/> is that of the test of straightness, which went without so many outliers.</summary>
    public static ChecksResult Describe(IReadOnlyList<VerdictCheck> all, IReadOnlyList<double> levels, double? p, int leftOut)
    {
        List<CheckResult> checks =
        [
            .. all.Select(check => new CheckResult(
                check.Name, check.Holds, check.Message,
                [.. check.Levels.Select((view, i) => new LevelBias(levels[i], view.Bias, view.Verdict))])),
        ];
        CheckResult? Named(string name) => checks.Find(check => check.Name == name);
        StraightnessResult? straightness = Named("straightness") is { } shape && p is { } found
            ? new(shape, found, leftOut) { IsRejected = found < Straightness.Significance }
            : null;
        return new(
            straightness, Named("ties"), Named("lambda"), Named("outliers"), Named("exclusions"),
            Named("range"), Named("reading"),
            Named("runs"))
        { All = checks };
    }

    public static AnalysisResult AddTo(AnalysisResult result, Judgement judgement, PreparedData prepared)
    {
        Straightness? test = judgement.Straightness;
        ChecksResult checks = Describe(judgement.Checks, prepared.Settings.Levels, test?.P, test?.LeftOut ?? 0);
        return result with
        {
            LineVerdict = judgement.LineVerdict,
            Verdict = judgement.Verdict,
            Robust = judgement.IsRobust,
            Outlook = judgement.Outlook is var (samples, runs, message) ? new(samples, runs, message) : null,
            Checks = checks,

            // A bend makes the differences uneven, whatever their scatter.
            Differences = test is { IsRejected: true } && result.Differences is { } flat
                ? flat with { Even = null }
                : result.Differences,
            DecisionLevels = [.. result.DecisionLevels.Select((level, i) => level with { Verdict = judgement.LevelVerdicts[i] })],
            Warnings =
            [
                .. result.Warnings,
                .. judgement.Warnings.Select(
                    warning => new Notice(warning.Code, warning.Message + Remedy(warning, checks, prepared))),
            ],
        };
    }

    /// <summary>The library says what to do; this adds the setting that does it.</summary>
    private static string Remedy(FitWarning warning, ChecksResult checks, PreparedData prepared) => warning.Code switch
    {
        "run-effect" => $" Give {Catalogue.RunColumn.Set(Wording.Quote(prepared.Study.Runs?.Column))} to allow for it.",
        "verdict-not-robust" => checks.All.FirstOrDefault(check => check.Holds == false)?.Name switch
        {
            "straightness" => $" {Catalogue.Between} narrows the range.",
            "lambda" => $" {Catalogue.Lambda} gives λ.",
            _ => "",
        },
        _ => "",
    };
}
