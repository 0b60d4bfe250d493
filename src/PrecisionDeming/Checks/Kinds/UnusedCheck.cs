using PrecisionDeming.Numerics;
using static System.FormattableString;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#results-that-are-not-numbers: whether a pair that no fit can use speaks against the verdict.</summary>
internal sealed class UnusedCheck() : Check("unused")
{
    /// <summary>A pair is discordant when the expected result lies more than this many SDs beyond the bound.</summary>
    private const double Discordant = 4;

    private const int MostNamed = 3;

    public override CheckAnswer Of(BiasCase asked) => Answer([asked]);

    public override CheckAnswer Of(ShareCase asked) => Answer(asked.Pairs);

    private static CheckAnswer Answer(IReadOnlyList<BiasCase> cases)
    {
        UnusedPair[] Distinct(Func<BiasCase, IEnumerable<UnusedPair>> of) =>
            [.. cases.SelectMany(of).DistinctBy(pair => Invariant($"{pair.Row} {pair.Label}"))];
        UnusedPair[] all = Distinct(asked => asked.Options.File?.Unused ?? []), discordant = Distinct(DiscordantIn);
        UnusedPair[] unread = Array.FindAll(all, pair => pair.IsUnreadable);
        if (discordant.Length + unread.Length == 0)
        {
            return all.Length == 0
                ? CheckAnswer.NotApplicable("Every result is a number, or is missing.")
                : CheckAnswer.Passes("Each result that is a limit agrees with the other method's.");
        }

        string[] sentences =
        [
            discordant.Length == 0 ? "" : $"The methods contradict each other in {Named(discordant)}, which no fit can use: "
                + $"measure {(discordant.Length == 1 ? "it" : "them")} again.",
            unread.Length == 0 ? "" : $"A result cannot be read in {Named(unread)}: correct it, exclude the sample with a "
                + "reason, or say what the text means.",
        ];
        return new(false, string.Join(' ', sentences).Trim())
        {
            Pairs = [.. discordant, .. unread],
            Remedy = unread.Length > 0 ? Remedy.ExplainText : Remedy.None,
        };
    }

    private static string Named(UnusedPair[] pairs) => CheckWords.List(pairs.Length > MostNamed + 1
        ? [.. pairs[..MostNamed].Select(pair => pair.Label), Invariant($"{pairs.Length - MostNamed} more")]
        : pairs.Select(pair => pair.Label));

    private static IEnumerable<UnusedPair> DiscordantIn(BiasCase asked)
    {
        if (asked.Options.File?.Unused is not [_, ..] unused)
        {
            return [];
        }

        // Below the lowest sample the scatter is not known to shrink further, and beyond either end the line is less sure.
        BiasModel model = asked.Clean ?? asked.Model;
        var range = Extent.Of(model.Samples.XReadings.Values);
        double Sd(double x)
        {
            double inside = Math.Clamp(x, range.Min, range.Max), sd = model.ScatterAt(Math.Max(x, range.Min));
            double beyond = (x - inside) / Math.Max(range.Max - range.Min, Math.Abs(x - inside) + double.Epsilon);
            return sd * Math.Sqrt(1 + (4 + 48 * beyond * beyond) / model.Samples.Count);
        }

        return unused.Where(pair =>
            (double.IsFinite(pair.X.High) && pair.Y.Low - model.Expected(pair.X.High) > Discordant * Sd(pair.X.High))
            || (double.IsFinite(pair.X.Low) && model.Expected(pair.X.Low) - pair.Y.High > Discordant * Sd(pair.X.Low)));
    }
}
