using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Puts a study's question to the library's checks, and their answer into a result.</summary>
internal static class Verdicts
{
    public static JudgementOptions Question(
        PreparedData prepared, MethodChoice choice, OutlierSearch? outliers, Evidence evidence) =>
        new()
        {
            Levels = [.. prepared.Settings.Levels.Select(prepared.Settings.Position)],
            AllowableBias = prepared.Settings.BiasLimit,
            LambdaIsKnown = choice.LambdaSource == "given",
            Replicates = choice.Replicates,
            Outliers = outliers,
            WithExcluded = prepared.WithExcluded is var (_, whole) ? () => whole : null,
            File = evidence.Of(prepared.Pairs),
            InLogs = prepared.Settings.Log,
        };

    public static OutlookResult? Describe(Outlook? outlook) =>
        outlook is var (samples, runs, message, leans) ? new(samples, runs, message, leans) : null;

    public static AnalysisResult AddTo(AnalysisResult result, Judgement judgement, SettingsInForce settings, Evidence evidence)
    {
        BiasCase asked = judgement.Case;
        FlaggedResult Placed(FlaggedResult sample, Suspect suspect) => sample with { OnCurve = asked.IsOnCurve(suspect.Index) };
        LevelResult Judged(LevelResult level, LevelView view) => level with
        {
            Verdict = view.Verdict,
            Basis = Spelling.Of(asked.Model.Basis),
            Local = judgement.Curve is null
                ? null
                : settings.Result(level.Level, level.Position, view.Bias.Shifted(level.Position)),
        };
        return result with
        {
            LineVerdict = judgement.LineVerdict,
            Outlook = Describe(judgement.Outlook),
            Checks = evidence.Describe(
                judgement.Answers, judgement.Verdict is not null, settings.Levels, asked.Shape?.LeftOut ?? 0),
            IsLocal = judgement.Curve is not null,

            // A bend makes the differences uneven, whatever their scatter.
            Differences = asked.Shape is { IsRejected: true } && result.Differences is { } flat
                ? flat with { Even = null }
                : result.Differences,
            DecisionLevels = [.. result.DecisionLevels.Zip(asked.Levels, Judged)],
            Outliers = judgement.Curve is not null && result.Outliers is { } found && asked.Options.Outliers is { } search
                ? found with { Flagged = [.. found.Flagged.Zip(search.Flagged, Placed)] }
                : result.Outliers,
        };
    }
}
