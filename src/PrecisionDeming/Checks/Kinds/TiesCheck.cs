namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#rounded-results: whether a median of slopes has stuck at tied results.</summary>
internal sealed class TiesCheck() : Check("ties", "by weighted Deming regression")
{
    private const string NoMedian = "No median of slopes is judged on results with few digits.";

    public override LevelView[]? Overrule(BiasCase asked) =>
        asked.Levels.Length > 0 && asked.Model is LineModel line && line.Line.Method.SticksAtTies(line.Line)
            ? asked.TryView(() => line.By(RegressionMethod.RockeLorenzato(), line.Samples, asked.Work).BiasAt)
                ?? asked.View(level => new(line.Expected(level) - level, null, null, null))
            : null;

    public override CheckAnswer Of(BiasCase asked) => asked.OverruledBy(this) is not var (view, withdrawn)
        ? CheckAnswer.NotApplicable(NoMedian)
        : new(withdrawn.Length == 0, withdrawn.Length > 0
            ? "The results have too few digits for a median of slopes, and weighted Deming regression does not give the same "
                + $"verdict at {asked.Words.Levels(withdrawn)}: use that method."
            : "The results have few digits, which makes a median of slopes stick" + (asked.Verdict is null
                ? "; weighted Deming regression does not."
                : ", but weighted Deming regression does not change the verdict."))
        {
            Levels = view,
        };

    public override CheckAnswer Of(ShareCase asked) => CheckAnswer.NotApplicable(NoMedian);
}
