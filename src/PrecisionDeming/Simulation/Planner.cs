using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Simulation;

/// <summary>
/// What a study should achieve at every decision level: a mean half-width, a chance (as a fraction) of an acceptable verdict
/// against <c>Allowable</c>, or both.
/// </summary>
internal sealed record PlanGoal(AllowableBias? HalfWidth, AllowableBias? Allowable, double Chance);

/// <summary>Full simulations of one size. A study that gave no fit or no limits counts as not acceptable.</summary>
internal sealed record SizeCheck(
    int Count, int Runs, int Failures, double? AcceptableChance, double[] HalfWidths, double[] HalfWidths90);

/// <summary><c>Count</c> is null when no size up to the largest reaches the goal.</summary>
internal sealed record SizePlan(int? Count, IReadOnlyList<SizeCheck> Checks);

/// <summary>methods.md#planning: the smallest study that reaches a goal, by simulating whole analyses, limits included.</summary>
internal sealed class Planner(
    Scenario scenario, RegressionMethod method, PlanGoal goal, InferenceOptions inference, Simulator simulator)
{
    public const int MinCount = 10;
    public const int MaxCount = 10_000;

    private const int FirstCount = 40;
    private const int MaxChecks = 12;

    public SizePlan Plan(Work work)
    {
        var checks = new List<SizeCheck>();
        int tooFew = MinCount - 1, enough = MaxCount + 1, count = FirstCount;
        for (int step = 0; step < MaxChecks; step++)
        {
            var (check, needed) = Check(count, work.Part(Math.Min(step, 5), 6));
            checks.Add(check);
            (tooFew, enough) = Reaches(check) ? (tooFew, count) : (count, enough);

            // Sizes within 2% of each other differ by less than the simulation's own error.
            if (tooFew == MaxCount || (enough <= MaxCount && enough - tooFew <= Math.Max(1, enough / 50)))
            {
                break;
            }

            int margin = Math.Max(1, Math.Min(enough, needed) / 50);
            count = step < MaxChecks / 2 || enough > MaxCount ? needed : (tooFew + enough) / 2;
            count = Math.Min(
                Math.Max(count, tooFew + margin), enough > MaxCount ? MaxCount : Math.Max(enough - margin, tooFew + 1));
        }

        return new(enough <= MaxCount ? enough : null, [.. checks.OrderBy(check => check.Count)]);
    }

    private bool Reaches(SizeCheck check) =>
        2 * check.Failures < check.Runs
        && (goal.HalfWidth is not { } wanted
            || scenario.Levels.Zip(check.HalfWidths).All(pair => pair.Second <= wanted.At(pair.First)))
        && (goal.Allowable is null || check.AcceptableChance >= goal.Chance);

    /// <summary>Simulates one size, and guesses the size needed from the rule that errors shrink with its square root.</summary>
    private (SizeCheck Check, int Needed) Check(int count, Work work)
    {
        Estimate[]?[] runs = simulator.Run(scenario with { Count = count }, CreateMeasure, work);
        Estimate[][] done =
            [.. runs.OfType<Estimate[]>().Where(biases => biases.All(bias => bias is { Lower: not null, Upper: not null }))];
        double[][] widths =
            [.. scenario.Levels.Select((_, level) => Statistics.Sorted([.. done.Select(biases => HalfWidth(biases[level]))]))];
        var check = new SizeCheck(
            count,
            runs.Length,
            runs.Length - done.Length,
            goal.Allowable is null ? null : (double)done.Count(biases => IsAcceptable(biases, 1)) / runs.Length,
            [.. widths.Select(sorted => Statistics.Mean(sorted))],
            [.. widths.Select(sorted => sorted.Length > 0 ? Statistics.Quantile(sorted, 0.9) : double.NaN)]);

        int low = MinCount, high = MaxCount;
        while (low < high)
        {
            int middle = (low + high) / 2;
            double shrink = Math.Sqrt((double)count / middle);
            bool reaches = Reaches(check with
            {
                HalfWidths = [.. check.HalfWidths.Select(width => shrink * width)],
                AcceptableChance = goal.Allowable is null
                    ? null
                    : (double)done.Count(biases => IsAcceptable(biases, shrink)) / done.Length,
                Failures = 0,
            });
            (low, high) = reaches ? (low, middle) : (middle + 1, high);
        }

        return (check, low);

        Func<Trial, Estimate[]?> CreateMeasure()
        {
            LineSolver solver = method.CreateSolver(work.Cancellation);
            return trial => FitException.OrNull<Estimate[]>(() =>
            {
                LineInference limits = new LineFit(trial.Samples, method, solver).Infer(
                    inference with { Seed = trial.Seed }, null, work.Cancellation);
                return [.. scenario.Levels.Select(limits.BiasAt)];
            });
        }
    }

    private static double HalfWidth(Estimate bias) => (bias.Upper - bias.Lower) / 2 ?? double.NaN;

    /// <summary>
    /// Whether every level is acceptable once each interval is drawn towards the true bias by <paramref name="shrink"/>.
    /// </summary>
    private bool IsAcceptable(Estimate[] biases, double shrink) => scenario.Levels.Index().All(level =>
    {
        double truth = scenario.Truth.At(level.Item) - level.Item;
        Estimate drawnIn = biases[level.Index].Shifted(-truth).Scaled(shrink).Shifted(truth);
        return goal.Allowable?.Judge(drawnIn, level.Item) == Verdict.Acceptable;
    });
}
