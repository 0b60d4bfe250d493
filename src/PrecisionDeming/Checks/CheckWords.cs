using System.Globalization;
using PrecisionDeming.Numerics;
using static System.FormattableString;

namespace PrecisionDeming.Checks;

/// <summary>The wording of the checks. One that fails says, in one sentence, what the verdict rests on and what to do.</summary>
internal sealed class CheckWords(Verdict? verdict, Func<double, double> shown)
{
    public const string Censored = "Acceptable only without some results that are limits, such as <3, and that lie outside the "
        + "allowable total error whatever their true values: measure those samples again.";

    private string Only => $"{verdict} only";

    private string OnlyIf => verdict == Verdict.Acceptable ? "Acceptable only if" : "This verdict holds only if";

    public static string P(double? p) => p < 0.001 ? "P < 0.001" : Invariant($"P = {p:G2}");

    public static string NamedRuns(int count) => Invariant($"The limits allow for shifts between the {count} runs.");

    public static string NoRunEffect(string column, double p) =>
        $"The bias shows no shift between the values of {column} ({P(p)}).";

    public static string RunEffect(string column, double p) =>
        $"The bias shifts between the values of {column} ({P(p)}), so limits that ignore it are too narrow.";

    public static string ExcessScatter(double ratio) => Invariant(
        $"The scatter is {ratio:G2} times what the replicates predict, so effects peculiar to each sample matter, ")
        + "and λ from the replicates is uncertain.";

    public string Straightness(Straightness test, LevelView[] withdrawn, LevelView[] beyond)
    {
        var (fault, model, other) = test.IsTrend
            ? ("The difference changes with concentration", "one mean difference", "a sloping line")
            : ("The relation bends", "the straight line", "a curve");
        return withdrawn.Length > 0
            ? $"{fault} ({P(test.P)}), so {model} cannot be trusted at {Levels(withdrawn)}, where {other} puts the bias at "
                + $"{Biases(withdrawn)}: judge only the samples near {(withdrawn.Length == 1 ? "that level" : "each level")}."
            : beyond.Length > 0
            ? $"Acceptable at {Levels(beyond)} only by {model}, as {other} puts the bias at {Biases(beyond)}: "
                + "measure more samples near there."
            : test.IsRejected ? $"{fault} ({P(test.P)}){(verdict is null ? "" : ", but not enough to change the verdict")}."
            : $"There is no sign that {char.ToLowerInvariant(fault[0])}{fault[1..]} ({P(test.P)}).";
    }

    public string Ties(LevelView[] withdrawn) => withdrawn.Length > 0
        ? $"The results have too few digits for a median of slopes, and weighted Deming regression does not give the same "
            + $"verdict at {Levels(withdrawn)}: use that method."
        : "The results have few digits, which makes a median of slopes stick"
            + (verdict is null
                ? "; weighted Deming regression does not."
                : ", but weighted Deming regression does not contradict it.");

    public string Reading(int doubts) => doubts == 0 ? "No warning doubts which rows or columns belong."
        : verdict is null ? "A warning doubts which rows or columns belong."
        : $"{OnlyIf} the file was read as you meant it: settle the warning{(doubts == 1 ? "" : "s")} about its rows, columns "
            + "or units.";

    public string Runs(string column) => verdict is null
        ? $"The bias shifts between the values of {column}."
        : $"{OnlyIf} all runs are alike, and the bias shifts with {column}: name that column as the run.";

    public string CrossingRuns() => verdict is null
        ? "The bias shifts between the runs of the other method, which the limits do not allow for."
        : $"{OnlyIf} the runs of each method are alike. The bias shifts between those of the second, and the limits can allow "
            + "for one set alone: measure each batch of samples in one run of each method.";

    public string Outliers(int count, Verdict? other)
    {
        var (outliers, them) = count == 1 ? ("the outlier", "it") : (Invariant($"the {count} outliers"), "them");
        return verdict is null ? $"This is the bias without {outliers}."
            : other == verdict ? $"The verdict is the same without {outliers}."
            : $"{Only} with {outliers}, and {Word(other)} without: check for a typing error, or measure {them} again.";
    }

    public string Exclusions(Verdict? other) => verdict is null ? "This is the bias with the excluded samples put back."
        : other == verdict ? "The verdict is the same with the excluded samples put back."
        : $"{Only} without the samples that were excluded, and {Word(other)} with them: make sure that each reason holds "
            + "whatever the result.";

    /// <summary><paramref name="samples"/> is the extent of <paramref name="all"/> without the outliers.</summary>
    public string Range(LevelView[] outside, Extent samples, Extent all)
    {
        string range = $"{Number(shown(samples.Min), 6)} to {Number(shown(samples.Max), 6)}"
            + ((samples.Min, samples.Max) == (all.Min, all.Max) ? "" : " (outliers aside)");
        return outside.Length == 0 ? $"Every decision level lies within the samples, which run from {range}."
            : verdict is null ? $"The samples run from {range}, and do not reach {Levels(outside)}."
            : $"{OnlyIf} what holds from {range} also holds at {Levels(outside)}: measure samples there.";
    }

    public string Lambda(LambdaSpan span, bool fromReplicates, RegressionMethod method, Verdict? other)
    {
        string values = $"any λ from {Number(span.Low, 2)} to {Number(span.High, 2)}";
        return verdict is null ? $"These limits take in {values}."
            : other == verdict ? $"The verdict is the same for {values}."
            : span.ExcessScatter is not null
                ? $"{OnlyIf} the scatter between samples is shared as that of the replicates is: use a wider range of samples."
            : fromReplicates ? $"{OnlyIf} λ is just as the replicates estimate it: measure more replicates, or a wider range."
            : method.Lambda is not null ? $"{OnlyIf} both methods are about equally precise: give λ, or measure in duplicate."
            : $"{OnlyIf} "
                + (method.TakesXAsExact ? "the established method has no error" : "both methods are about equally precise")
                + ": use weighted Deming regression, with λ or duplicates.";
    }

    private static string Word(Verdict? other) => $"{other}".ToLowerInvariant();

    /// <summary>Rounded to so many digits, and written without an exponent where it has an ordinary size.</summary>
    public static string Number(double value, int digits) =>
        Invariant($"{double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)}");

    private static string List(string[] items) =>
        items.Length < 2 ? string.Concat(items) : $"{string.Join(", ", items[..^1])} and {items[^1]}";

    private static string Biases(LevelView[] views) => List(Array.ConvertAll(views, view => Number(view.Bias.Value, 3)));

    private string Levels(LevelView[] views) => List(Array.ConvertAll(views, view => Number(shown(view.Level), 7)));
}
