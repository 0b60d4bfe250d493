namespace PrecisionDeming;

/// <summary>The precision of one material over several runs.</summary>
/// <param name="Variance">The within-laboratory variance of a single reading.</param>
/// <param name="DegreesOfFreedom">Satterthwaite's, for that variance.</param>
/// <param name="Repeatability">The variance within a run; null when no run has two readings.</param>
internal sealed record RunPrecision(double Variance, double DegreesOfFreedom, double? Repeatability)
{
    /// <summary>methods.md#precision-over-runs: a one-way analysis of variance of two readings or more.</summary>
    public static RunPrecision Of(IReadOnlyList<(int Count, double Mean, double Variance)> runs)
    {
        double total = runs.Sum(run => run.Count), dfBetween = runs.Count - 1, dfWithin = total - runs.Count;
        ArgumentOutOfRangeException.ThrowIfLessThan(total, 2, nameof(runs));

        // Taken from the first run's mean, so that equal means give exactly 0.
        double shift = runs.Sum(run => run.Count * (run.Mean - runs[0].Mean)) / total;
        double between = runs.Sum(run => run.Count * Math.Pow(run.Mean - runs[0].Mean - shift, 2)) / dfBetween;
        if (dfWithin == 0)
        {
            return new(between, dfBetween, null);
        }

        double within = runs.Sum(run => (run.Count - 1) * run.Variance) / dfWithin;
        if (dfBetween == 0 || between <= within)
        {
            return new(within, dfWithin, within);
        }

        double n0 = TypicalCount([.. runs.Select(run => run.Count)]), variance = within + ((between - within) / n0);
        return new(variance, Satterthwaite(between / n0 / variance, dfBetween, dfWithin), within);
    }

    /// <summary>n₀: the number of readings in a run, or what stands for it where the runs differ.</summary>
    public static double TypicalCount(IReadOnlyList<int> counts)
    {
        double total = counts.Sum();
        return (total - (counts.Sum(count => (double)count * count) / total)) / (counts.Count - 1);
    }

    /// <summary>The degrees of freedom of a variance that has this share from the mean square between runs.</summary>
    public static double Satterthwaite(double share, double dfBetween, double dfWithin) =>
        1 / ((share * share / dfBetween) + ((1 - share) * (1 - share) / dfWithin));
}
