using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Simulation;

/// <summary>
/// How well one quantity is estimated. Efficiency and coverage are fractions; <c>Values</c> are in the order of the runs.
/// </summary>
internal sealed record QuantitySummary(
    double Truth, double Bias, double Rmse, double? Efficiency, double? Coverage, double[] Values);

/// <summary>
/// <c>Quantities</c> are the intercept, the slope, then the prediction at each level; none when every run failed.
/// </summary>
internal sealed record MethodSummary(
    NamedMethod Method, int Failures, QuantitySummary[] Quantities, double[] Sigmas, double[] Kappas);

/// <summary>Bias, RMSE, efficiency and coverage of a scenario's methods, all on the same simulated studies.</summary>
internal sealed record MethodTrial(double MeanCorrelation, IReadOnlyList<MethodSummary> Methods)
{
    /// <summary>Coverage is measured when <paramref name="coverage"/> says how to get the limits.</summary>
    public static MethodTrial Run(Scenario scenario, Simulator simulator, InferenceOptions? coverage, Work work)
    {
        static Func<Line, double> Prediction(double level) => line => line.At(level);
        Func<Line, double>[] quantities = [line => line.Intercept, line => line.Slope, .. scenario.Levels.Select(Prediction)];
        double[] truths = [scenario.Truth.Intercept, scenario.Truth.Slope, .. scenario.Levels.Select(scenario.TrueY)];
        int yardstick = scenario.Methods.ToList().FindIndex(named => named.Method.Knowledge == ErrorKnowledge.Given);
        List<RegressionMethod> methods = [.. scenario.Methods.Select(named => named.Method)];
        if (yardstick < 0)
        {
            yardstick = methods.Count;
            methods.Add(scenario.Known);
        }

        var runs = simulator.Run(scenario, CreateMeasure, work);
        Attempt[] Outcomes(int method) => [.. runs.Select(run => run.Outcomes[method]).OfType<Attempt>()];
        Attempt[] best = Outcomes(yardstick);
        return new(
            runs.Average(run => run.Correlation),
            [.. scenario.Methods.Select((named, method) => Summarise(named, Outcomes(method)))]);

        Func<Trial, (double Correlation, Attempt?[] Outcomes)> CreateMeasure()
        {
            LineSolver[] solvers = [.. methods.Select(method => method.CreateSolver(work.Cancellation))];
            return trial => (
                Statistics.Pearson(trial.Samples.XReadings.Values, trial.Samples.YReadings.Values),
                [.. methods.Select((method, m) =>
                    FitException.OrNull(() => Measure(new(trial.Samples, method, solvers[m]), trial.Seed, m)))]);
        }

        Attempt Measure(LineFit fit, int seed, int method)
        {
            if (coverage is null || method == scenario.Methods.Count)
            {
                return new(fit.Solution.Line, fit.Profile, null);
            }

            LineInference limits = fit.Infer(coverage with { Seed = seed }, null, work.Cancellation);
            Estimate[] estimates = [limits.Intercept, limits.Slope, .. scenario.Levels.Select(limits.PredictionAt)];
            bool Covers(Estimate estimate, int q) =>
                estimate.Lower <= truths[q] && truths[q] <= estimate.Upper;
            return new(fit.Solution.Line, fit.Profile, [.. estimates.Select(Covers)]);
        }

        MethodSummary Summarise(NamedMethod named, Attempt[] outcomes)
        {
            FittedProfile[] profiles = [.. outcomes.Select(outcome => outcome.Profile).OfType<FittedProfile>()];
            return new(
                named,
                runs.Length - outcomes.Length,
                outcomes.Length == 0
                    ? []
                    : [.. quantities.Select((quantity, q) => Quantity(outcomes, best, quantity, q, truths[q]))],
                [.. profiles.Select(profile => profile.LikelihoodSigma)],
                [.. profiles.Select(profile => profile.LikelihoodKappa)]);
        }
    }

    private static QuantitySummary Quantity(
        Attempt[] outcomes, Attempt[] best, Func<Line, double> quantity, int index, double truth)
    {
        double MeanSquare(Attempt[] all) => all.Average(outcome => Math.Pow(quantity(outcome.Line) - truth, 2));
        double[] values = [.. outcomes.Select(outcome => quantity(outcome.Line))];
        return new(
            truth,
            Statistics.Mean(values) - truth,
            Math.Sqrt(MeanSquare(outcomes)),
            best.Length > 0 ? MeanSquare(best) / MeanSquare(outcomes) : null,
            outcomes[0].Covered is null ? null : outcomes.Average(outcome => outcome.Covered?[index] == true ? 1.0 : 0),
            values);
    }

    private sealed record Attempt(Line Line, FittedProfile? Profile, bool[]? Covered);
}
