using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Reports.Results;
using PrecisionDeming.Simulation;
using static PrecisionDeming.Cli.Simulation.SimulationOptions;

namespace PrecisionDeming.Cli.Simulation;

/// <summary>From the request of <c>simulate</c> to its result.</summary>
internal static class SimulationRun
{
    private const double DefaultOutlierSize = 6;

    private static readonly string[] DefaultMethods = [Methods.Known, Methods.Default, "linnet", "passing-bablok"];

    public static SimulationResult Run(RunContext context)
    {
        Arguments arguments = context.Arguments;
        InferenceOptions inference = AnalysisOptions.ReadInference(arguments);
        InferenceOptions? coverage = arguments.Has(Coverage) ? inference : null;
        if (coverage is null)
        {
            arguments.Forbid(
                "is about the limits, which only --coverage computes. Add it.", AnalysisOptions.Ci, AnalysisOptions.Resamples);
        }

        List<Scenario> scenarios = ReadScenarios(context, out IReadOnlyList<Notice> warnings);
        foreach (NamedMethod named in scenarios.SelectMany(scenario => scenario.Methods))
        {
            Methods.RequireSupport(named.Method, inference);
        }

        Simulator simulator = ReadSimulator(arguments, inference.Seed, leastRuns: 2);
        Contamination? planted = ReadOutliers(arguments, scenarios.Min(scenario => scenario.Count));
        simulator = simulator with { Outliers = planted ?? default };
        var results = new List<ScenarioResult>();
        foreach (Scenario scenario in scenarios)
        {
            Work work = context.Work.Part(results.Count, scenarios.Count);
            var study = MethodStudy.Run(scenario, simulator, coverage, planted is null ? work : work.Quiet);
            OutlierRates? rates = planted is null ? null : StudyOutliers(scenario, simulator, work);
            results.Add(Describe(scenario, simulator, inference, study) with { Outliers = rates });
        }

        var run = context.Record(
            (Runs, simulator.Runs), (AnalysisOptions.Seed, simulator.Seed), (AnalysisOptions.Confidence, coverage?.Percent()));
        return new() { Run = run, Scenarios = results, Warnings = warnings };
    }

    private static List<Scenario> ReadScenarios(RunContext context, out IReadOnlyList<Notice> warnings)
    {
        Arguments arguments = context.Arguments;
        string? preset = arguments.Choice(Preset, Presets.Names);
        List<string> methods = [.. arguments.Choices(MethodList, [.. Methods.Names, Presets.AverageLambdaLinnet]).Distinct()];
        if (preset is not null)
        {
            arguments.Forbid(
                "is fixed by the preset. Leave out one of them.",
                methods.Count > 0 ? OfScenario : [.. OfScenario, AnalysisOptions.Lambda]);
        }

        IReadOnlyList<Scenario> scenarios;
        if (preset is null)
        {
            (Scenario described, warnings) = ReadScenario(context, "--preset");
            scenarios = [described];
        }
        else
        {
            (scenarios, warnings) = (Presets.Named(preset), []);
        }

        int? count = arguments.Whole(Count, Admission.MinSamples, 1_000_000);
        double[] levels = arguments.Numbers(AnalysisOptions.Level);
        VarianceRatio? lambda = AnalysisOptions.ReadLambda(arguments);
        methods = methods.Count == 0 && preset is null ? [.. DefaultMethods] : methods;
        return
        [
            .. scenarios
                .Select(scenario =>
                    scenario with { Count = count ?? scenario.Count, Levels = levels.Length > 0 ? levels : scenario.Levels })
                .Select(scenario => methods.Count == 0 ? scenario : scenario with
                {
                    Methods = [.. methods.Select(name => new NamedMethod(name, MethodFor(scenario, name, lambda)))],
                }),
        ];
    }

    private static Contamination? ReadOutliers(Arguments arguments, int count)
    {
        if (arguments.Whole(PlantedOutliers, 0, count / 4) is not { } planted)
        {
            arguments.Forbid("needs --planted-outliers.", OutlierSize);
            return null;
        }

        double? size = arguments.Number(OutlierSize, "a number of SDs above 0", sds => sds is > 0 and < 1e6);
        return count >= OutlierScreen.MinSamples
            ? new(planted, size ?? DefaultOutlierSize)
            : throw Count.Refuse($"{count}", $"at least {OutlierScreen.MinSamples} for the outlier screen");
    }

    /// <summary>The screen runs under rl where the scenario has it, and otherwise under its first method.</summary>
    private static OutlierRates StudyOutliers(Scenario scenario, Simulator simulator, Work work)
    {
        RegressionMethod method =
            scenario.Methods.FirstOrDefault(named => named.Name == Methods.Default, scenario.Methods[0]).Method;
        var (failures, flagged, confirmed) = OutlierStudy.Run(scenario, method, simulator, work);
        var (count, size) = simulator.Outliers;
        return new(count, count > 0 ? size : null, failures, 100 * flagged, 100 * confirmed);
    }

    private static ScenarioResult Describe(
        Scenario scenario, Simulator simulator, InferenceOptions inference, MethodStudy study) => new()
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
