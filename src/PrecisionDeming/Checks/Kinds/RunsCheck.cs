using PrecisionDeming.Inference;
using static System.FormattableString;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#runs: whether the bias shifts between days or runs that the limits do not allow for.</summary>
internal sealed class RunsCheck() : Check("runs", "allowing for runs")
{
    /// <summary>The P below which a difference between runs is believed.</summary>
    private const double RunEffect = 0.01;

    public override CheckAnswer Of(BiasCase asked)
    {
        var (model, file) = (asked.Model, asked.Options.File);
        double? EffectOf(int[] runs) =>
            model.ScaledResiduals is { } scaled ? asked.Options.Comparisons * RunGroups.EffectP(scaled, runs) : null;
        LevelView[] ViewBy(int[] runs) =>
            asked.TryView(() => model.For(Variation.ByRuns, model.Samples.WithRuns(runs), asked.Work).BiasAt) ?? [];

        if (file?.CrossingRuns.FirstOrDefault(own => file.CrossingRuns.Count * EffectOf(own) < RunEffect) is { } crossing)
        {
            return new(false, asked.Verdict is null
                ? "The bias shifts between the runs of the other method, which the limits do not allow for."
                : $"{asked.Words.OnlyIf} the runs of each method are alike. The bias shifts between those of the second, and the "
                    + "limits can allow for one set alone: measure each batch of samples in one run of each method.")
            {
                Levels = ViewBy(crossing),
            };
        }

        if (model.RunCount is { } count)
        {
            return CheckAnswer.Passes(Invariant($"The limits allow for shifts between the {count} runs."));
        }

        if (file?.LikelyRuns is not var (column, likely) || EffectOf(likely) is not { } p)
        {
            return CheckAnswer.NotApplicable("No column shows more than one day or run.");
        }

        string shift = $"between the values of {column} ({CheckWords.P(Math.Min(p, 1))})";
        return p >= RunEffect
            ? CheckAnswer.Passes($"The bias shows no shift {shift}.")
            : new(false, asked.Verdict is null
                ? $"The bias shifts between the values of {column}."
                : $"{asked.Words.OnlyIf} all runs are alike, and the bias shifts with {column}.")
            {
                Column = column,
                Levels = ViewBy(likely),
                Remedy = Remedy.NameRuns,
                Warning = new("run-effect", $"The bias shifts {shift}, so limits that ignore it are too narrow."),
            };
    }

    public override CheckAnswer Of(ShareCase asked) =>
        CheckAnswer.NotApplicable("Each result counts with whatever shift its run had.");
}
