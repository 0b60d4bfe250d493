using static System.FormattableString;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#groups: whether a column without a role tells apart groups that deserve different verdicts.</summary>
internal sealed class GroupsCheck() : Check("groups", "in the worst group")
{
    public override CheckAnswer Of(BiasCase asked) => Answer(asked.GroupEffects, asked.Verdict is not null, effect =>
    {
        var groups = effect.Groups().Select(group => (group.Name, group.Shift, View: asked.View(group.BiasAt))).ToList();
        var dissenting = groups.FindAll(group => asked.VerdictIn(group.View) != asked.Verdict);
        double Excess(LevelView view) => Math.Abs(view.Bias.Value) / asked.Options.AllowableBias?.At(view.Level) ?? 0;
        var (name, _, view) = (dissenting.Count > 0 ? dissenting : groups).MaxBy(group =>
            asked.Verdict is null ? Math.Abs(group.Shift) : group.View.Max(Excess));
        var answer = new CheckAnswer(dissenting.Count == 0, "") { Group = name, Levels = view };
        if (dissenting.Count == 0)
        {
            return answer;
        }

        Verdict? own = asked.VerdictIn(view);
        LevelView at = view.Where(level => level.Verdict == own).MaxBy(Excess) ?? view[0];
        string bias = asked.Options.InLogs || at.Level == 0
            ? CheckWords.Number(at.Bias.Value, 3)
            : $"{CheckWords.Number(100 * at.Bias.Value / Math.Abs(at.Level), 2)}%";
        return answer with
        {
            Message = $"for {name} the bias at {asked.Words.Level(at.Level)} is about {bias}, which is {CheckWords.Word(own)}",
        };
    });

    public override CheckAnswer Of(ShareCase asked) =>
        Answer([.. asked.Pairs.SelectMany(pair => pair.GroupEffects).OrderBy(effect => effect.P)], true, effect =>
        {
            var (name, within, count) = effect.Grouping.Pairs
                .GroupBy(pair => pair.Group, (key, pairs) => (
                    Name: effect.Grouping.Names[key],
                    Within: pairs.Count(pair => TotalError.IsWithin(pair.X, pair.Y, asked.Limit)),
                    Count: pairs.Count()))
                .MinBy(group => (double)group.Within / group.Count);

            // A share that is too small stays so, however the results are divided.
            bool holds = asked.Verdict != Verdict.Acceptable
                || TotalError.VerdictOf(within, count, asked.RequiredPercent) == Verdict.Acceptable;
            return new(holds, Invariant($"for {name} only {within} of {count} are within the allowable total error"))
            {
                Group = name,
            };
        });

    /// <summary><paramref name="judge"/> gives a clause about the worst group of a column whose groups differ.</summary>
    private static CheckAnswer Answer(IReadOnlyList<GroupEffect> effects, bool isJudged, Func<GroupEffect, CheckAnswer> judge)
    {
        if (effects.FirstOrDefault(effect => !effect.Restates) is not { } clearest)
        {
            return CheckAnswer.NotApplicable(effects is [var mark, ..]
                ? $"{mark.Grouping.Column} only restates the differences."
                : "No other column divides the samples into groups.");
        }

        CheckAnswer? first = null;
        foreach (GroupEffect effect in effects.Where(effect => effect.Differ))
        {
            CheckAnswer answer = judge(effect) with { Column = effect.Grouping.Column, P = effect.P };
            string differ = $"The bias differs between the values of {effect.Grouping.Column} ({CheckWords.P(effect.P)})";
            if (answer.Holds == false || !isJudged)
            {
                return answer with
                {
                    Holds = false,
                    Message = isJudged ? $"{differ}: {answer.Message}." : $"{differ}, and most for {answer.Group}.",
                    Remedy = effect.AreLikeRuns ? Remedy.NameRuns : Remedy.SplitByColumn,
                };
            }

            first ??= answer with { Message = $"{differ}, but not enough to change the verdict." };
        }

        string columns = CheckWords.List(
            effects.Where(effect => !effect.Restates).Select(effect => effect.Grouping.Column).Distinct());
        return first ?? new(true, $"The bias shows no difference between the values of {columns}.")
        {
            Column = clearest.Grouping.Column,
            P = clearest.P,
        };
    }
}
