using PrecisionDeming.Checks;
using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Simulation;

/// <summary>From the definition of a plan to its result.</summary>
internal static class PlanRun
{
    private const double DefaultChance = 0.9;

    public static PlanResult Run(PlanDefinition asked, StudyRequest? pilot, RunContext context) =>
        context.Host.Run(() => Plan(asked, pilot, context));

    private static PlanResult Plan(PlanDefinition asked, StudyRequest? pilot, RunContext context)
    {
        InferenceOptions inference = asked.Inference();
        Simulator simulator = asked.Simulator(inference.Seed, leastRuns: 100);
        double[] levels = [.. Catalogue.Levels.Finite(asked.Levels)];
        PlanGoal goal = ReadGoal(asked);
        Basis basis = pilot is null ? FromProfiles(asked, context) : FromPilot(asked, pilot, context);
        Scenario scenario = basis.Scenario with { Levels = levels };
        RegressionMethod method = Scenarios.MethodFor(scenario, (asked.Method ?? StudyMethod.RockeLorenzato).Name, basis.Lambda);
        InferenceSettings.RequireSupport(method.Name, method.IntervalMethods, inference);
        Notice? hopeless = Hopeless(scenario, goal);
        SizePlan plan = hopeless is null
            ? new Planner(scenario, method, goal, inference, simulator).Plan(context.Work.Part(0, 2))
            : new(null, []);
        var question = new JudgementOptions
        {
            Levels = levels,
            AllowableBias = goal.Allowable,
            LambdaIsKnown = asked.Lambda is not null
        };
        List<RobustCheck> robust = goal.Allowable is not null && plan.Count is { } first
            ? new RobustPlanner(
                scenario, method, question, inference, simulator with { Runs = Math.Max(100, simulator.Runs / 3) })
                .Plan(first, goal.Chance, context.Work.Part(1, 2))
            : [];
        int? enough = robust.Find(check => check.Chance >= goal.Chance)?.Count;
        return new()
        {
            Run = context.Record(
                asked, asked.Report, (Catalogue.Method, method.Name),
                (Catalogue.ChancePercent, goal.Allowable is null ? null : 100 * goal.Chance),
                (Catalogue.Runs, simulator.Runs), (Catalogue.ConfidencePercent, inference.Percent()),
                (Catalogue.Seed, simulator.Seed)),
            N = plan.Count,
            RobustN = enough,
            RobustChecks = [.. robust.Select(check => new PlanRobustness(check.Count, 100 * check.Chance))],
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
            Warnings =
            [
                .. basis.Warnings, .. Warnings(scenario, enough ?? plan.Count),
                .. Obstacle(robust, enough), .. Ignored(asked, method),
                .. context.Invocation?.Ignored ?? [],
            ],
        };
    }

    private static IEnumerable<Notice> Ignored(PlanDefinition asked, RegressionMethod method)
    {
        if (asked is { Lambda: not null, Range: not null } && method.Lambda is null)
        {
            yield return IgnoredSettings.Of(Catalogue.Lambda, $"the method {method.Name} has none");
        }

        if (asked.Resamples is not null && asked.IntervalMethod is not (IntervalMethod.Bootstrap or IntervalMethod.BootstrapBca)
            && method.Knowledge != ErrorKnowledge.None)
        {
            yield return IgnoredSettings.Of(Catalogue.Resamples, "no limit here comes from the bootstrap");
        }
    }

    private static PlanGoal ReadGoal(PlanDefinition asked)
    {
        var goal = new PlanGoal(
            asked.HalfWidth, asked.AllowableBias,
            Catalogue.ChancePercent.Fraction(asked.ChancePercent, 1, 99.9) ?? DefaultChance);
        if (goal.Allowable is null)
        {
            Catalogue.ChancePercent.Forbid(asked.ChancePercent, $"needs {Catalogue.AllowableBias}.");
        }

        return asked.Levels.Count == 0 ? throw Catalogue.Levels.Error($"A plan needs a decision level. Add {Catalogue.Levels}.")
            : goal is { HalfWidth: null, Allowable: null }
                ? throw Catalogue.HalfWidth.Error($"A plan needs a goal. Add {Catalogue.HalfWidth} or {Catalogue.AllowableBias}.")
            : goal;
    }

    private static Basis FromProfiles(PlanDefinition asked, RunContext context)
    {
        var (scenario, warnings) = asked.Describe(context, ", or a pilot file");
        return new(scenario, asked.Lambda, [], [], warnings);
    }

    private static Basis FromPilot(PlanDefinition asked, StudyRequest request, RunContext context)
    {
        asked.ForbidAssay("comes from the pilot file. Leave out one of them.");
        IReadOnlyList<PairedData> studies = request.ReadPairs(context);
        if (studies is not [var study])
        {
            throw new InputException(
                $"A plan takes one pilot study, and the file gives {studies.Count}. Name one {Catalogue.Y} and one "
                    + $"{Catalogue.Sheet}.");
        }

        // Of the pilot's own settings, only those that say which results it has bear on a plan.
        SettingsInForce own = SettingsInForce.Assign([study], request.Definition, context)[0];
        if (own.Log)
        {
            throw Catalogue.Log.Error(
                "A plan cannot start from a study of logarithms. Give it a file that holds the logarithms.");
        }

        var pilot = new PreparedData(
            study, new(own.Own with { Lambda = asked.Lambda ?? own.Own.Lambda, XProfile = null, YProfile = null }));
        MethodChoice choice = new MethodChooser(pilot, new(context, request.Definition), context.Cancellation)
            .Choose(StudyMethod.RockeLorenzato);
        RegressionMethod method = choice.Regression ?? RegressionMethod.RockeLorenzato();
        if (!Deming.TryFit(pilot.Samples, method, out LineFit? fit, out FitFailure? failure, context.Work.Cancellation))
        {
            throw new FitException(new(failure.Reason, $"The pilot gives no fit. {pilot.Describe(failure).Message}"));
        }

        FittedProfile profile = fit.Profile
            ?? throw new FitException(
                new(FailureReason.VarianceNotPositive, "The pilot lies exactly on a line, so it says nothing about precision."));
        var scenario = new Scenario(
            "pilot", fit.Samples.Count, Concentrations.Like(fit.LatentValues), asked.Truth(fit.Solution.Line),
            profile.OfX, profile.OfY);
        string origin = $"The pilot is {study.YName} (Y) against {study.XName} (X), {fit.Samples.Count} samples. "
            + "Its estimates are taken as true, so a small pilot makes the answer uncertain. "
            + "The planned study reads each sample once by each method.";
        return new(
            scenario, method.Lambda, [origin], Notices.From(pilot.Pairs.Excluded),
            [.. Notices.From(study.Warnings), .. choice.Warnings, .. Notices.From(fit.Warnings)]);
    }

    private static Notice? Hopeless(Scenario scenario, PlanGoal goal) => scenario.Levels
        .Select(level => (Level: level, Bias: scenario.Truth.At(level) - level, Limit: goal.Allowable?.At(level)))
        .Where(at => Math.Abs(at.Bias) >= at.Limit)
        .Select(at => new Notice(
            "bias-not-allowable",
            $"The true bias at {at.Level} is taken as {at.Bias:G3}, and only {at.Limit:G3} is allowed, "
            + $"so no number of samples can show it acceptable. {Catalogue.Intercept} and {Catalogue.Slope} set the true line."))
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

    private static IEnumerable<Notice> Warnings(Scenario scenario, int? count) =>
    [
        .. scenario.Levels.Select(level =>
            Notices.OutsideRange(level, new(scenario.Concentrations.Low, scenario.Concentrations.High))).OfType<Notice>(),
        .. count < Notices.UsualSamples
            ? [new("few-samples", $"{count} samples are enough for the bias, if the assumptions hold. Guidelines ask for "
                + $"{Notices.UsualSamples} so that a study can show where they do not, as with an interference: take "
                + $"{Notices.UsualSamples} for a new method.")]
            : Array.Empty<Notice>(),
    ];

    /// <summary>Names the check that costs the further samples, since there may be a cheaper way past it.</summary>
    private static IEnumerable<Notice> Obstacle(List<RobustCheck> checks, int? enough) =>
        checks is [{ Obstacle: { } first } least, .., var most] && !(enough < 1.25 * least.Count)
        && ((enough is null ? most.Obstacle : null) ?? first) is var answer
            ? [new("plan-not-robust", answer.Remedy == Remedy.GiveLambda
                ? $"The verdict is often not robust because λ is unknown. If it is known, give {Catalogue.Lambda} both here and "
                    + "for the study; or measure in duplicate, or over a wider range."
                : $"The verdict is often not robust, as in this simulated study. {answer.Message}")]
            : [];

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
