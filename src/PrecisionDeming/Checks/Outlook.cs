using static System.FormattableString;

namespace PrecisionDeming.Checks;

/// <summary>
/// methods.md#how-many-more-samples: what would settle an inconclusive verdict. Both counts are null when none would.
/// </summary>
internal sealed record Outlook(int? MoreSamples, int? MoreRuns, string Message)
{
    /// <summary>Beyond these, a study is out of a laboratory's reach, unless it is that large already.</summary>
    private const int MostSamples = 1000, MostRuns = 100;

    public static Outlook NotByMore { get; } = new(null, null, "More samples would not settle it.");

    /// <summary>Limits narrow with the root of the count, and the estimates are taken to stay where they are.</summary>
    public static Outlook Of(IEnumerable<LevelView> open, AllowableBias allowable, int samples, int? runs)
    {
        double toPass = 1, toFail = double.PositiveInfinity;
        foreach (var (level, bias, _) in open)
        {
            if (bias is not { Lower: { } lower, Upper: { } upper })
            {
                return new(null, null, "There are too few samples for limits: measure more.");
            }

            double limit = allowable.At(level), value = bias.Value;
            if (Math.Abs(value) < limit)
            {
                toPass = Math.Max(toPass, Math.Max((upper - value) / (limit - value), (value - lower) / (limit + value)));
            }
            else
            {
                double reach = value > 0 ? value - lower : upper - value;
                (toPass, toFail) = (double.PositiveInfinity, Math.Min(toFail, Math.Max(1, reach / (Math.Abs(value) - limit))));
            }
        }

        int count = runs ?? samples;
        double needed = count * Math.Pow(Math.Min(toPass, toFail), 2);
        if (!(needed <= Math.Max(runs is null ? MostSamples : MostRuns, 3.0 * count)))
        {
            return new(null, null, "More samples would hardly settle it, because the bias lies too near the allowable bias.");
        }

        int more = RoundUp(Math.Max(needed - count, runs is null ? 5 : 1));
        string what = runs is null ? Invariant($"{more} more samples")
            : more == 1 ? "1 more run" : Invariant($"{more} more runs");
        return new(
            runs is null ? more : null,
            runs is null ? null : more,
            $"If the bias stays as estimated, about {what} would show it to be "
                + $"{(toPass < toFail ? "acceptable" : "unacceptable")}.");
    }

    private static int RoundUp(double count)
    {
        double step = count < 5 ? 1 : count < 50 ? 5 : Math.Pow(10, Math.Floor(Math.Log10(2 * count)) - 1);
        return (int)(step * Math.Ceiling(count / step));
    }
}
