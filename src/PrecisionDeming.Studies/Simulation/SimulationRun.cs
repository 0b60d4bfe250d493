using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Simulation;

/// <summary>From the definition of a simulation to its result.</summary>
internal static class SimulationRun
{
    private const double DefaultOutlierSize = 6;

    private static readonly string[] DefaultMethods = ["known", "rl", "linnet", "passing-bablok"];

    public static SimulationResult Run(SimulationDefinition asked, RunContext context) =>
        context.Host.Run(() => Simulate(asked, context));

    private static SimulationResult Simulate(SimulationDefinition asked, RunContext context)
    {
        InferenceOptions inference = asked.Inference();
        InferenceOptions? coverage = asked.Coverage ? inference : null;
        bool judges = asked.Verdicts || asked.AllowableBias is not null;
        if (coverage is null && !judges)
        {
            string reason = $"is about the limits, which only {Catalogue.Coverage} computes. Add it.";
            Catalogue.IntervalMethod.Forbid(asked.IntervalMethod, reason);
            Catalogue.Resamples.Forbid(asked.Resamples, reason);
        }

        List<Scenario> scenarios = ReadScenarios(asked, context, out IReadOnlyList<Notice> warnings);
        foreach (NamedMethod named in scenarios.SelectMany(scenario => scenario.Methods))
        {
            InferenceSettings.RequireSupport(named.Method.Name, asked.NamesRuns
                ? named.Method.IntervalMethodsForRuns
                : named.Method.IntervalMethods, inference);
        }

        Simulator simulator = asked.Simulator(inference.Seed, leastRuns: 2);
        Contamination? planted = ReadOutliers(asked, scenarios.Min(scenario => scenario.Count));
        simulator = simulator with { Outliers = planted ?? default };
        var results = new List<ScenarioResult>();
        foreach (Scenario scenario in scenarios)
        {
            Work work = context.Work.Part(results.Count, scenarios.Count);
            var study = MethodTrial.Run(scenario, simulator, coverage, planted is null && !judges ? work : work.Quiet);
            OutlierRates? rates = planted is null ? null : StudyOutliers(scenario, simulator, work);
            ScenarioResult result = Describe(scenario, simulator, inference, study) with { Outliers = rates };
            results.Add(judges
                ? VerdictRates.AddTo(result, scenario, asked, simulator, inference, planted is null ? work : work.Quiet)
                : result);
        }

        var run = context.Record(
            asked, asked.Report, (Catalogue.Runs, simulator.Runs), (Catalogue.Seed, simulator.Seed),
            (Catalogue.ConfidencePercent, coverage?.Percent()));
        return new()
        {
            Run = run,
            Scenarios = results,
            Warnings = [.. warnings, .. Ignored(asked, scenarios, judges),
            .. context.Invocation?.Ignored ?? []]
        };
    }

    private static IEnumerable<Notice> Ignored(SimulationDefinition asked, List<Scenario> scenarios, bool judges)
    {
        if (asked.Lambda is not null && !scenarios[0].Methods.Any(named => StudyMethod.Named(named.Name)?.TakesLambda == true))
        {
            yield return IgnoredSettings.Of(Catalogue.Lambda, "none of these methods takes it");
        }

        if (asked is { ConfidencePercent: not null, Coverage: false } && !judges)
        {
            yield return IgnoredSettings.Of(Catalogue.ConfidencePercent, $"only {Catalogue.Coverage} computes limits");
        }
    }

    private static List<Scenario> ReadScenarios(
        SimulationDefinition asked, RunContext context, out IReadOnlyList<Notice> warnings)
    {
        string? preset = asked.Preset;
        List<string> methods = asked.Method is { } only ? [only.Name] : [.. asked.Methods.Distinct()];
        IReadOnlyList<Scenario> scenarios;
        if (preset is null)
        {
            (Scenario described, warnings) =
                asked.Describe(context, context.Invocation is null ? "" : $", or {Catalogue.Preset}");
            scenarios = [described];
        }
        else
        {
            const string Fixed = "is fixed by the preset. Leave out one of them.";
            asked.ForbidAssay(Fixed);
            Catalogue.Intercept.Forbid(asked.Intercept, Fixed);
            Catalogue.Slope.Forbid(asked.Slope, Fixed);
            Catalogue.Lambda.Forbid(methods.Count > 0 ? null : asked.Lambda, Fixed);
            (scenarios, warnings) = (Presets.Named(preset), []);
        }

        int? count = Catalogue.SampleCount.Whole(asked.SampleCount, Admission.MinSamples, 1_000_000);
        IReadOnlyList<double> levels = Catalogue.Levels.Finite(asked.Levels);
        methods = methods.Count == 0 && preset is null ? [.. DefaultMethods] : methods;
        return
        [
            .. scenarios
                .Select(scenario => scenario with
                {
                    Count = count ?? scenario.Count,
                    Levels = levels.Count > 0 ? levels : scenario.Levels,
                    Realities = VerdictRates.Realities(asked, count ?? scenario.Count),
                    NamesRuns = asked.NamesRuns,
                })
                .Select(scenario => methods.Count == 0 ? scenario : scenario with
                {
                    Methods =
                        [.. methods.Select(name => new NamedMethod(name, Scenarios.MethodFor(scenario, name, asked.Lambda)))],
                }),
        ];
    }

    private static Contamination? ReadOutliers(SimulationDefinition asked, int count)
    {
        if (Catalogue.PlantedOutliers.Whole(asked.PlantedOutliers, 0, count / 4) is not { } planted)
        {
            Catalogue.OutlierSize.Forbid(asked.OutlierSize, $"needs {Catalogue.PlantedOutliers}.");
            return null;
        }

        double? size = Catalogue.OutlierSize.Checked(asked.OutlierSize, "a number of SDs above 0", sds => sds is > 0 and < 1e6);
        return count >= OutlierScreen.MinSamples
            ? new(planted, size ?? DefaultOutlierSize)
            : throw Catalogue.SampleCount.Refuse(count, $"at least {OutlierScreen.MinSamples} for the outlier screen");
    }

    /// <summary>The screen runs under rl where the scenario has it, and otherwise under its first method.</summary>
    private static OutlierRates StudyOutliers(Scenario scenario, Simulator simulator, Work work)
    {
        RegressionMethod method =
            scenario.Methods.FirstOrDefault(named => named.Name == StudyMethod.RockeLorenzato.Name, scenario.Methods[0]).Method;
        var (failures, flagged, confirmed) = OutlierTrial.Run(scenario, method, simulator, work);
        var (count, size) = simulator.Outliers;
        return new(count, count > 0 ? size : null, failures, 100 * flagged, 100 * confirmed);
    }

    private static ScenarioResult Describe(
        Scenario scenario, Simulator simulator, InferenceOptions inference, MethodTrial study) => new()
        {
            Name = scenario.Name,
            N = scenario.Count,
            Runs = simulator.Runs,
            Seed = simulator.Seed,
            Range = new(scenario.Concentrations.Low, scenario.Concentrations.High),
            Spacing = scenario.Concentrations.Spacing,
            TrueIntercept = scenario.Truth.Intercept,
            TrueSlope = scenario.Truth.Slope,
            XProfile = scenario.XProfile.ToString(),
            YProfile = scenario.YProfile.ToString(),
            DecisionLevels = scenario.Levels,
            Confidence = inference.Percent(),
            MeanCorrelation = study.MeanCorrelation,
            Assay = VerdictRates.Describe(scenario),
            Methods = [.. study.Methods.Select(summary => Describe(summary, scenario.YProfile))],
        };

    private static SimulatedMethod Describe(MethodSummary summary, PrecisionProfile truth)
    {
        Performance[] all =
        [
            .. summary.Quantities.Select(quantity => new Performance(
                quantity.Truth, quantity.Bias, quantity.Rmse, 100 * quantity.Efficiency, 100 * quantity.Coverage,
                SpreadOf(quantity.Values))),
        ];
        bool comparable = truth.Form is ProfileForm.RockeLorenzato or ProfileForm.ConstantSd or ProfileForm.ConstantCv;
        ProfileSpread? Parameter(string name, double[] values) =>
            values.Length == 0 ? null : new(comparable ? truth.Parameters.GetValueOrDefault(name) : null, SpreadOf(values));
        return new(
            summary.Method.Name,
            summary.Method.Method.Lambda?.XOverY,
            summary.Failures,
            all.ElementAtOrDefault(0),
            all.ElementAtOrDefault(1),
            [.. all.Skip(2)],
            Parameter("sigma", summary.Sigmas),
            Parameter("kappa", summary.Kappas));
    }

    private static Spread SpreadOf(double[] values)
    {
        double[] sorted = Statistics.Sorted(values);
        double q1 = Statistics.Quantile(sorted, 0.25), q3 = Statistics.Quantile(sorted, 0.75), reach = 1.5 * (q3 - q1);
        double lowWhisker = sorted.First(value => value >= q1 - reach), highWhisker = sorted.Last(value => value <= q3 + reach);
        double sd = sorted.Length > 1 ? Statistics.Sd(sorted) : 0;
        return new(
            Statistics.Mean(sorted), sd, sorted[0], lowWhisker, q1, Statistics.Quantile(sorted, 0.5), q3, highWhisker,
            sorted[^1]);
    }
}
