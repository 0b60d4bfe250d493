using PrecisionDeming.Cli.Analysis;
using PrecisionDeming.Cli.Profiles;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports.Results;
using PrecisionDeming.Simulation;
using static PrecisionDeming.Cli.Simulation.SimulationOptions;

namespace PrecisionDeming.Cli.Simulation;

/// <summary>From the request of <c>plan</c> to its result.</summary>
internal static class PlanRun
{
    private const double DefaultChance = 0.9;

    public static PlanResult Run(RunContext context)
    {
        Arguments arguments = context.Arguments;
        InferenceOptions inference = AnalysisOptions.ReadInference(arguments);
        Simulator simulator = ReadSimulator(arguments, inference.Seed, leastRuns: 100);
        double[] levels = arguments.Numbers(AnalysisOptions.Level);
        PlanGoal goal = ReadGoal(arguments, levels);
        Basis basis = arguments.File is null ? FromProfiles(context) : FromPilot(context);
        Scenario scenario = basis.Scenario with { Levels = levels };
        RegressionMethod method = MethodFor(
            scenario, arguments.Choice(AnalysisOptions.Method, Methods.Names) ?? Methods.Default, basis.Lambda);
        Methods.RequireSupport(method, inference);

        Notice? hopeless = Hopeless(scenario, goal);
        StudyPlan plan = hopeless is null
            ? new Planner(scenario, method, goal, inference, simulator).Plan(context.Work)
            : new(null, []);
        return new()
        {
            Run = context.Record(
                (AnalysisOptions.Method, method.Name), (Chance, goal.Allowable is null ? null : 100 * goal.Chance),
                (Runs, simulator.Runs),
                (AnalysisOptions.Confidence, inference.Percent()), (AnalysisOptions.Seed, simulator.Seed)),
            N = plan.Count,
            MaxN = Planner.MaxCount,
            Goal = Describe(goal, levels),
            Assumptions = [.. basis.Assumptions, .. Assumptions(scenario, method)],
            Method = method.Name,
            Confidence = inference.Percent(),
            Checks = [.. plan.Checks.Select(check => Describe(check, levels))],
            Failure = plan.Count is not null ? null
                : hopeless
                    ?? new(
                        "goal-not-reached",
                        $"No study of up to {Planner.MaxCount} samples reaches this goal by the method {method.Name}."),
            Excluded = basis.Excluded,
            Warnings = [.. basis.Warnings, .. Warnings(scenario, plan)],
        };
    }

    private static PlanGoal ReadGoal(Arguments arguments, double[] levels)
    {
        var goal = new PlanGoal(
            arguments.Limit(HalfWidth), arguments.Limit(AnalysisOptions.AllowableBias),
            arguments.Fraction(Chance, 1, 99.9) ?? DefaultChance);
        if (goal.Allowable is null)
        {
            arguments.Forbid("needs --allowable-bias.", Chance);
        }

        return levels.Length == 0 ? throw AnalysisOptions.Level.Error("A plan needs a decision level. Add --level.")
            : goal is { HalfWidth: null, Allowable: null }
                ? throw HalfWidth.Error("A plan needs a goal. Add --half-width or --allowable-bias.")
            : goal;
    }

    private static Basis FromProfiles(RunContext context)
    {
        context.Arguments.Forbid("describes a pilot file, and none is given.", [.. InputOptions.OfPairs, .. InputOptions.OfFile]);
        var (scenario, warnings) = ReadScenario(context, "a pilot file");
        return new(scenario, AnalysisOptions.ReadLambda(context.Arguments), [], [], warnings);
    }

    private static Basis FromPilot(RunContext context)
    {
        Arguments arguments = context.Arguments;
        arguments.Forbid(
            "comes from the pilot file. Leave out one of them.", SimulationOptions.Range, Spacing, AnalysisOptions.XProfile,
            AnalysisOptions.YProfile);
        IReadOnlyList<Study> studies = StudyReader.Read(
            context.ReadData(), InputOptions.Studies(arguments), context.Work.Cancellation);
        if (studies is not [var study])
        {
            throw new InputException(
                $"A plan takes one pilot study, and the file gives {studies.Count}. Name one --y and one --sheet.");
        }

        var settings = new StudySettings(null, [], null, AnalysisOptions.ReadLambda(arguments), null, null);
        var pilot = new PreparedStudy(study, settings, new ProfileSources(context), context.Work.Cancellation);
        MethodChoice choice = pilot.Choose(Methods.Default);
        if (!Deming.TryFit(pilot.Samples, choice.Method, out LineFit? fit, out FitFailure? failure, context.Work.Cancellation))
        {
            throw new FitException(new(failure.Reason, $"The pilot gives no fit. {pilot.Describe(failure).Message}"));
        }

        FittedProfile profile = fit.Profile
            ?? throw new FitException(
                new(FailureReason.VarianceNotPositive, "The pilot lies exactly on a line, so it says nothing about precision."));
        var scenario = new Scenario(
            "pilot", fit.Samples.Count, Concentrations.Like(fit.LatentValues), ReadTruth(arguments, fit.Solution.Line),
            profile.OfX, profile.OfY);
        string origin = $"The pilot is {study.YName} (Y) against {study.XName} (X), {fit.Samples.Count} samples. "
            + "Its estimates are taken as true, so a small pilot makes the answer uncertain. "
            + "The planned study reads each sample once by each method.";
        return new(
            scenario, choice.Method.Lambda, [origin], Notices.From(study.Excluded),
            [.. Notices.From(study.Warnings), .. choice.Warnings, .. Notices.From(fit.Warnings)]);
    }

    private static Notice? Hopeless(Scenario scenario, PlanGoal goal) => scenario.Levels
        .Select(level => (Level: level, Bias: scenario.Truth.At(level) - level, Limit: goal.Allowable?.At(level)))
        .Where(at => Math.Abs(at.Bias) >= at.Limit)
        .Select(at => new Notice(
            "bias-not-allowable",
            $"The true bias at {at.Level} is taken as {at.Bias:G3}, and only {at.Limit:G3} is allowed, "
            + "so no number of samples can show it acceptable. --intercept and --slope set the true line."))
        .FirstOrDefault();

    private static IEnumerable<string> Assumptions(Scenario scenario, RegressionMethod method)
    {
        string Short(PrecisionProfile profile) =>
            $"{ProfileNotation.Name(profile.Form.GetValueOrDefault())} with "
            + $"{string.Join(", ", profile.Parameters.Select(pair => $"{pair.Key} {pair.Value:G3}"))}";
        var (spread, line) = (scenario.Concentrations, scenario.Truth);
        string spacing =
            spread.Spacing switch { "pilot" => "as the pilot's do", "even" => "in even steps", _ => "in geometric steps" };
        yield return $"The true values run from {spread.Low:G4} to {spread.High:G4}, {spacing}.";
        yield return $"The true line has intercept {line.Intercept:G4} and slope {line.Slope:G4}.";
        yield return $"The errors are normal. X's profile is {Short(scenario.XProfile)}; Y's is {Short(scenario.YProfile)}.";
        if (method.Lambda is { } lambda)
        {
            yield return $"The analysis uses λ = {lambda.XOverY:G3} (variance of X over variance of Y).";
        }
    }

    private static IEnumerable<Notice> Warnings(Scenario scenario, StudyPlan plan) =>
    [
        .. scenario.Levels.Select(level =>
            Notices.OutsideRange(level, new(scenario.Concentrations.Low, scenario.Concentrations.High))).OfType<Notice>(),
        .. plan.Count is { } count && Notices.FewSamples(count) is { } few ? [few] : Array.Empty<Notice>(),
    ];

    private static string Describe(PlanGoal goal, double[] levels)
    {
        string Limit(AllowableBias limit) => limit is { Absolute: not null, Percent: not null }
            ? $"the greater of {limit.Absolute} and {limit.Percent}%"
            : limit.Absolute is { } amount ? $"{amount}" : $"{limit.Percent}%";
        string?[] parts =
        [
            goal.HalfWidth is null ? null : $"a mean half-width of at most {Limit(goal.HalfWidth)}",
            goal.Allowable is null
                ? null
                : $"a chance of {100 * goal.Chance:G4}% of showing the bias within {Limit(goal.Allowable)}",
        ];
        return $"{string.Join(" and ", parts.OfType<string>())} at {string.Join(", ", levels)}";
    }

    private static PlanCheck Describe(SizeCheck check, double[] levels) => new(
        check.Count, check.Runs, check.Failures, 100 * check.AcceptableChance,
        [.. levels.Select((level, i) => new PlanLevel(level, check.HalfWidths[i], check.HalfWidths90[i]))]);

    private sealed record Basis(
        Scenario Scenario, VarianceRatio? Lambda, IReadOnlyList<string> Assumptions, IReadOnlyList<ExcludedRow> Excluded,
        IReadOnlyList<Notice> Warnings);
}
