using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Simulation;
using static PrecisionDeming.Cli.Requests.AnalysisOptions;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options of <c>simulate</c> and <c>plan</c>, and the definitions that they give.</summary>
internal static class SimulationOptions
{
    public static readonly OptionSpec Preset = new(
        "--preset", "name", $"A study of the paper: {string.Join(", ", SimulationDefinition.PresetNames)}.",
        nameof(SimulationDefinition.Preset));
    public static readonly OptionSpec Count = new(
        "--n", "count", "Samples in a study. Default: 100, or the preset's.", nameof(SimulationDefinition.SampleCount));
    public static readonly OptionSpec Range = new(
        "--range", "low:high", "The lowest and highest true concentration, such as 8:80.", nameof(SimulationDefinition.Range));
    public static readonly OptionSpec Spacing = new(
        "--spacing", "kind", "geometric or even. Default: geometric, if the range is above 0.",
        nameof(SimulationDefinition.Spacing));
    public static readonly OptionSpec Intercept = new(
        "--intercept", "value", "The true intercept. Default: 0, or the pilot's.", nameof(SimulationDefinition.Intercept));
    public static readonly OptionSpec Slope = new(
        "--slope", "value", "The true slope. Default: 1, or the pilot's.", nameof(SimulationDefinition.Slope));
    public static readonly OptionSpec LineMethod = Method with { Help = MethodHelp(StudyMethod.Lines) };
    public static readonly OptionSpec MethodList = new(
        "--method", "name", "Any of fit's lines, or linnet-average-lambda. Default: known, rl, linnet, passing-bablok.",
        nameof(SimulationDefinition.Methods))
    { Repeats = true };
    public static readonly OptionSpec Runs = new(
        "--runs", "count", "Simulated studies. Default: 1000.", nameof(SimulationDefinition.Runs));
    public static readonly OptionSpec Coverage = new(
        "--coverage", null, "Also measure how often the limits hold the truth.", nameof(SimulationDefinition.Coverage));
    public static readonly OptionSpec PlantedOutliers = new(
        "--planted-outliers", "count", "Study the outlier test with this many outliers; 0 gives its false alarms.",
        nameof(SimulationDefinition.PlantedOutliers));
    public static readonly OptionSpec OutlierSize = new(
        "--outlier-size", "sds", "The size of a planted outlier, in residual SDs. Default: 6.",
        nameof(SimulationDefinition.OutlierSize));
    public static readonly OptionSpec Round = new(
        "--round", "step", "Round the results to this step, such as 0.1.",
        nameof(SimulationDefinition.Step));

    public static readonly OptionSpec Bend = new(
        "--bend", "percent", "Y reads this much low at the top of the range.",
        nameof(SimulationDefinition.BendPercent));

    public static readonly OptionSpec Hump = new(
        "--hump", "percent", "Y reads this much high in the middle of the range.",
        nameof(SimulationDefinition.HumpPercent));

    public static readonly OptionSpec Days = new(
        "--days", "count", "Deal the samples in turn to this many days.",
        nameof(SimulationDefinition.Days));

    public static readonly OptionSpec DayCv = new(
        "--day-cv", "percent", "The CV of each method's calibration from day to day.",
        nameof(SimulationDefinition.DayCvPercent));

    public static readonly OptionSpec NameRuns = new(
        "--name-runs", null, "Tell the analysis each sample's day, as fit's --run does.",
        nameof(SimulationDefinition.NamesRuns));

    public static readonly OptionSpec Verdicts = new(
        "--verdicts", null, "Give each study the whole analysis, and count its findings. --allowable-bias implies it.",
        nameof(SimulationDefinition.Verdicts));

    public static readonly OptionSpec HalfWidth = new(
        "--half-width", "limit", "The wanted half-width of the bias's limits at each level: 0.5 or 3%.",
        nameof(PlanDefinition.HalfWidth));
    public static readonly OptionSpec Chance = new(
        "--chance", "percent", "The wanted chance of an acceptable verdict. Default: 90.", nameof(PlanDefinition.ChancePercent));

    public static OptionSpec[] OfScenario => [Range, Spacing, XProfile, YProfile, Intercept, Slope];

    public static OptionSpec[] OfSimulate =>
    [
        Preset, Count, .. OfScenario, Round, Bend, Hump, Days, DayCv, NameRuns, Level, AnalysisOptions.AllowableBias, Verdicts,
        MethodList, Lambda, Runs, Coverage, PlantedOutliers, OutlierSize,
    ];

    public static OptionSpec[] OfPlan =>
        [Level, HalfWidth, AnalysisOptions.AllowableBias, Chance, .. OfScenario, LineMethod, Lambda, Runs];

    public static RunResult Simulate(Arguments arguments, Func<string, StudyFile> file, RunContext context) => SimulationRun.Run(
        (SimulationDefinition)Scenario(new SimulationDefinition(), arguments, file) with
        {
            Preset = arguments.Choice(Preset, SimulationDefinition.PresetNames),
            SampleCount = arguments.Whole(Count),
            Methods = arguments.Choices(MethodList, SimulationDefinition.MethodNames),
            Coverage = arguments.Has(Coverage),
            PlantedOutliers = arguments.Whole(PlantedOutliers),
            OutlierSize = arguments.Number(OutlierSize),
            Verdicts = arguments.Has(Verdicts),
            AllowableBias = arguments.Limit(AnalysisOptions.AllowableBias),
            Step = arguments.Number(Round),
            BendPercent = arguments.Percent(Bend),
            HumpPercent = arguments.Percent(Hump),
            Days = arguments.Whole(Days),
            DayCvPercent = arguments.Percent(DayCv),
            NamesRuns = arguments.Has(NameRuns),
        },
        context);

    /// <summary>A saved study as the pilot also gives its levels and its allowable bias, unless options do.</summary>
    public static RunResult Plan(Arguments arguments, Func<string, StudyFile> file, RunContext context)
    {
        StudyRequest? pilot = null;
        if (arguments.Files.Count == 0)
        {
            arguments.Forbid("describes a pilot file, and none is given.", [.. InputOptions.OfPairs, .. InputOptions.OfFile]);
        }
        else
        {
            pilot = new StudyOptions(arguments, file).Request(StudyTask.Fit, context);
        }

        var plan = (PlanDefinition)Scenario(new PlanDefinition(), arguments, file);
        return PlanRun.Run(
            plan with
            {
                Levels = pilot?.Definition.Levels ?? plan.Levels,
                AllowableBias = pilot?.Definition.AllowableBias ?? arguments.Limit(AnalysisOptions.AllowableBias),
                HalfWidth = arguments.Limit(HalfWidth),
                ChancePercent = arguments.Percent(Chance),
                Method = ReadMethod(arguments, LineMethod, StudyMethod.Lines),
            },
            pilot,
            context);
    }

    private static ScenarioDefinition Scenario(ScenarioDefinition kind, Arguments arguments, Func<string, StudyFile> file) =>
        kind with
        {
            Range = arguments.Range(Range),
            Spacing = arguments.Choice<Spacing>(Spacing),
            XProfile = arguments.Profile(XProfile, file),
            YProfile = arguments.Profile(YProfile, file),
            Intercept = arguments.Number(Intercept),
            Slope = arguments.Number(Slope),
            Levels = arguments.Numbers(Level),
            Lambda = ReadLambda(arguments),
            Runs = arguments.Whole(Runs),
            Seed = arguments.Whole(Seed),
            ConfidencePercent = arguments.Percent(Confidence),
            IntervalMethod = arguments.Choice<IntervalMethod>(Ci),
            Resamples = arguments.Whole(Resamples),
            Report = OutputOptions.Details(arguments, new()),
        };
}
