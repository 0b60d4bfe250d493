using PrecisionDeming.Checks.Kinds;
using static System.FormattableString;

namespace PrecisionDeming.Checks;

/// <summary>
/// methods.md#how-many-more-samples: which way an inconclusive verdict leans, and what would settle it. Both counts are null
/// when more samples would not, or when the lack of them is not the cause.
/// </summary>
internal sealed record Outlook(int? MoreSamples, int? MoreRuns, string Message, Verdict Leans)
{
    /// <summary>Beyond these, a study is out of a laboratory's reach, unless it is that large already.</summary>
    private const int MostSamples = 1000, MostRuns = 100;

    /// <summary>Outliers are the cause when the limits would be this much narrower without them.</summary>
    private const double Narrower = 0.7;

    /// <summary>Null unless the verdict is inconclusive.</summary>
    public static Outlook? Of(BiasCase asked, IReadOnlyList<CheckAnswer> answers)
    {
        if (asked.Verdict != Verdict.Inconclusive || asked.Options.AllowableBias is not { } allowable)
        {
            return null;
        }

        int[] open = asked.Bearing(_ => true);
        LevelView[] levels = Array.ConvertAll(open, i => asked.Levels[i]);
        LevelView Estimated(int i) => Check.All.Select(asked.OverruledBy).FirstOrDefault(by => by is not null) is var (view, _)
            && asked.IsWithdrawn(i) ? view[i] : asked.Levels[i];
        LevelView[] beyond = [.. open.Select(Estimated).Where(view => Math.Abs(view.Bias.Value) > allowable.At(view.Level))];
        var (leans, lead) = beyond.Length == 0
            ? (Verdict.Acceptable, "It leans to acceptable. ")
            : (Verdict.Unacceptable,
                $"It leans to unacceptable, as the estimate at {asked.Words.Levels(beyond)} is beyond the allowable bias. ");

        var (samples, runs, step) = Cause(asked, answers, open) is { } cause
            ? (null, null, cause)
            : Count(asked, levels, allowable);
        return new(samples, runs, lead + step, leans);
    }

    /// <summary>What keeps the verdict open, where that is not the number of samples.</summary>
    private static string? Cause(BiasCase asked, IReadOnlyList<CheckAnswer> answers, int[] open)
    {
        static double? Width(LevelView view) => view.Bias.Upper - view.Bias.Lower;
        CheckAnswer Answer<T>() => answers.First(answer => answer.Check is T);
        CheckAnswer outliers = Answer<OutliersCheck>();
        return Array.Exists(open, asked.IsWithdrawn) ? "More samples would not settle it, because the method does not suit them."
            : Answer<GroupsCheck>() is { Holds: false, Column: var column }
                ? $"The groups of {column} differ, so settle that before measuring more samples."
            : outliers.Holds == false
                || (outliers.Levels.Count > 0 && open.Any(i => Width(outliers.Levels[i]) < Narrower * Width(asked.Levels[i])))
                ? "An outlier or a typing error widens the limits, so settle that before measuring more samples."
            : asked.Model.Basis == Basis.Local
                ? "The relation bends, so only samples near a level can settle it: measure more "
                    + $"{CheckWords.List(open.Select(i => asked.Words.Near(asked.Levels[i].Level, asked.Model.Positions)))}."
            : null;
    }

    /// <summary>Limits narrow with the root of the count, and the estimates are taken to stay where they are.</summary>
    private static (int?, int?, string) Count(BiasCase asked, LevelView[] open, AllowableBias allowable)
    {
        if (Array.Exists(open, view => view.Bias.Lower is null || view.Bias.Upper is null))
        {
            return (null, null, "There are too few samples for limits: measure more.");
        }

        var growths = Array.ConvertAll(open, view => (View: view, Growth: Growth(view.Bias, allowable.At(view.Level))));
        var failing = Array.FindAll(growths, each => Math.Abs(each.View.Bias.Value) >= allowable.At(each.View.Level));
        var deciding = failing.Length > 0 ? [failing.MinBy(each => each.Growth)] : growths;
        int? runs = asked.Model.RunCount;
        int count = runs ?? asked.Model.Samples.Count;
        double needed = count * deciding.Max(each => each.Growth);
        if (!(needed <= Math.Max(runs is null ? MostSamples : MostRuns, 3.0 * count)))
        {
            return (null, null, "More samples would hardly settle it, because the bias lies too near the allowable bias.");
        }

        int more = RoundUp(Math.Max(needed - count, runs is null ? 5 : 1));
        string what = Invariant($"{more} more {(runs is null ? "samples" : more == 1 ? "run" : "runs")}");

        // Samples at a level do more for it than samples from the whole range.
        int AtLevel(LevelView view, double growth) => RoundUp(Math.Clamp(
            Math.Pow(asked.Model.ScatterAt(asked.Model.OnX(view.Level)) / view.Bias.StandardError ?? 0, 2) * (growth - 1),
            3, more));
        var aimed = Array.ConvertAll(deciding, each => (each.View.Level, Count: AtLevel(each.View, each.Growth)));
        if (runs is null && asked.Model.Basis == Basis.Line && aimed.Sum(each => each.Count) <= more / 2
            && Array.TrueForAll(open, view => view.Bias.StandardError > 0))
        {
            var places = aimed.Select(
                each => Invariant($"{each.Count} more {asked.Words.Near(each.Level, asked.Model.Positions)}"));
            what = $"{CheckWords.List(places)}, or {what} over the whole range,";
        }

        return (
            runs is null ? more : null,
            runs is null ? null : more,
            $"If the bias stays as estimated, about {what} would show it to be {(failing.Length > 0 ? "un" : "")}acceptable.");
    }

    /// <summary>By what factor the study must grow for the limits to lie on the estimate's side of the allowable bias.</summary>
    private static double Growth(Estimate bias, double limit)
    {
        var (value, up, down) = (bias.Value, bias.Upper - bias.Value ?? 0, bias.Value - bias.Lower ?? 0);
        double shrink = Math.Abs(value) < limit
            ? Math.Max(up / (limit - value), down / (limit + value))
            : (value > 0 ? down : up) / (Math.Abs(value) - limit);
        return Math.Pow(Math.Max(1, shrink), 2);
    }

    private static int RoundUp(double count)
    {
        double step = count < 5 ? 1 : count < 50 ? 5 : Math.Pow(10, Math.Floor(Math.Log10(2 * count)) - 1);
        return (int)(step * Math.Ceiling(count / step));
    }
}
