using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Simulation;

/// <summary>The share of the simulated studies of one size that are acceptable and robust.</summary>
/// <param name="Count">The size.</param>
/// <param name="Chance">A fraction. A study that gave no fit counts against it.</param>
/// <param name="Obstacle">What the check that failed most often said of one of them.</param>
internal sealed record RobustCheck(int Count, double Chance, CheckAnswer? Obstacle);

/// <summary>
/// methods.md#planning: the smallest study whose verdict is also robust, by putting each simulated one to the checks.
/// </summary>
internal sealed class RobustPlanner(
    Scenario scenario, RegressionMethod method, JudgementOptions asked, InferenceOptions inference, Simulator simulator)
{
    /// <summary>What this many doublings do not cure is not for want of samples.</summary>
    private const int MostDoublings = 3;

    private const int MostChecks = 9;

    /// <summary>Every size that was tried, in rising order, starting from the one that the limits alone need.</summary>
    public List<RobustCheck> Plan(int first, double chance, Work work)
    {
        var checks = new List<RobustCheck>();
        int tooFew = first - 1, enough = int.MaxValue, count = first, most = Math.Min(first << MostDoublings, Planner.MaxCount);
        for (int step = 0; step < MostChecks && tooFew < most && enough - tooFew > Math.Max(1, tooFew / 12); step++)
        {
            checks.Add(Check(count, work.Part(step, MostChecks)));
            (tooFew, enough) = checks[^1].Chance >= chance ? (tooFew, count) : (count, enough);

            // A chance that a doubling does not raise will not get there.
            most = enough > most && checks is [.., var before, var last] && last.Chance <= before.Chance ? count : most;
            count = enough > most ? Math.Min(2 * count, most) : (tooFew + enough) / 2;
        }

        return [.. checks.OrderBy(check => check.Count)];
    }

    private RobustCheck Check(int count, Work work)
    {
        Func<Trial, Outcome?> measure = trial => FitException.OrNull(() =>
        {
            Judgement judgement = Deming.Fit(trial.Samples, method, work.Cancellation)
                .Infer(inference with { Seed = trial.Seed }, null, work.Cancellation).Judge(asked, work.Cancellation);
            return new Outcome(
                judgement.Standing.IsAcceptableAndRobust, judgement.Answers.FirstOrDefault(answer => answer.Holds == false));
        });
        Outcome?[] all = simulator.Run(scenario with { Count = count }, () => measure, work);
        return new(
            count,
            (double)all.Count(outcome => outcome is { Passes: true }) / all.Length,
            all.Select(outcome => outcome?.Failed).OfType<CheckAnswer>().GroupBy(answer => answer.Check)
                .MaxBy(same => same.Count())?.First());
    }

    private sealed record Outcome(bool Passes, CheckAnswer? Failed);
}
