using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#range: whether samples lie near each level, which is neither beyond them nor in a wide gap.</summary>
internal sealed class RangeCheck() : Check("range")
{
    /// <summary>
    /// As shares of the range: the widest gap that a line may bridge, and how near a sample vouches for a level.
    /// </summary>
    private const double WidestGap = 1.0 / 3, Near = 1.0 / 20;

    public override CheckAnswer Of(BiasCase asked)
    {
        if (asked.Levels.Length == 0)
        {
            return CheckAnswer.NotApplicable("There is no decision level.");
        }

        // An outlier vouches for no level: a slipped decimal point in X would stretch the range tenfold.
        double[] sorted = Statistics.Sorted((asked.Clean ?? asked.Model).Positions);
        var (words, all) = (asked.Words, Extent.Of(asked.Model.Positions));
        double slack = Extent.Resolution * all.LargestMagnitude;
        bool IsOutside(LevelView view) => view.Level < sorted[0] - slack || view.Level > sorted[^1] + slack;
        string range = $"{words.Level(sorted[0], 6)} to {words.Level(sorted[^1], 6)}";
        range += asked.Outliers is [_, ..] && (all.Min < sorted[0] || all.Max > sorted[^1]) ? " (outliers aside)" : "";
        (double Below, double Above)? Gap(LevelView view) => IsOutside(view) ? null : GapAt(view.Level, sorted, asked.Options);

        LevelView[] lacking = [.. asked.Bearing(i => IsOutside(asked.Levels[i]) || Gap(asked.Levels[i]) is not null)
            .Select(i => asked.Levels[i])];
        if (Array.FindAll(lacking, IsOutside) is [_, ..] outside)
        {
            return CheckAnswer.Fails(asked.Verdict is null or Verdict.Inconclusive
                ? $"The samples run from {range}, and do not reach {words.Levels(outside)}: measure samples there."
                : $"{words.OnlyIf} what holds from {range} also holds at {words.Levels(outside)}: measure samples there.");
        }

        if (lacking is [var first, ..] && Gap(first) is var (below, above))
        {
            return CheckAnswer.Fails($"No sample lies between {words.Level(below, 4)} and {words.Level(above, 4)}, so nothing "
                + $"shows the bias at {words.Level(first.Level)}: measure about 5 {words.Near(first.Level, sorted)}.");
        }

        return CheckAnswer.Passes(Array.Exists(asked.Levels, view => IsOutside(view) || Gap(view) is not null)
            ? $"A level that decides the verdict lies among the samples, which run from {range}."
            : $"Every decision level lies among the samples, which run from {range}.");
    }

    public override CheckAnswer Of(ShareCase asked) => CheckAnswer.NotApplicable("A count of results has no decision level.");

    private static (double, double)? GapAt(double level, double[] sorted, JudgementOptions options)
    {
        int above = ~Array.BinarySearch(sorted, level);
        if (above <= 0 || above == sorted.Length)
        {
            return null;
        }

        double Place(double value) => options.InLogs || sorted[0] <= 0 ? value : Math.Log(value);
        var (range, down, up) = (
            Place(sorted[^1]) - Place(sorted[0]), Place(level) - Place(sorted[above - 1]), Place(sorted[above]) - Place(level));
        return down + up > WidestGap * range && Math.Min(down, up) > Near * range ? (sorted[above - 1], sorted[above]) : null;
    }
}
