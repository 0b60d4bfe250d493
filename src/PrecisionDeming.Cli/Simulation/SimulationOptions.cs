using PrecisionDeming.Cli.Profiles;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Regression;
using PrecisionDeming.Reports.Results;
using PrecisionDeming.Simulation;
using static PrecisionDeming.Cli.Requests.AnalysisOptions;

namespace PrecisionDeming.Cli.Simulation;

/// <summary>The options of <c>simulate</c> and <c>plan</c>, and the scenario that they describe.</summary>
internal static class SimulationOptions
{
    public const int DefaultRuns = 1000;

    public static readonly OptionSpec Preset = new(
        "--preset", "name", $"A study of the paper: {string.Join(", ", Presets.Names)}.");
    public static readonly OptionSpec Count = new("--n", "count", "Samples in a study. Default: 100, or the preset's.");
    public static readonly OptionSpec Range = new(
        "--range", "low:high", "The lowest and highest true concentration, such as 8:80.");
    public static readonly OptionSpec Spacing = new(
        "--spacing", "kind", "geometric or even. Default: geometric, if the range is above 0.");
    public static readonly OptionSpec Intercept = new("--intercept", "value", "The true intercept. Default: 0, or the pilot's.");
    public static readonly OptionSpec Slope = new("--slope", "value", "The true slope. Default: 1, or the pilot's.");
    public static readonly OptionSpec MethodList =
        new("--method", "name", "Any of fit's, or linnet-average-lambda. Default: known, rl, linnet, passing-bablok.")
        {
            Repeats = true,
        };
    public static readonly OptionSpec Runs = new("--runs", "count", "Simulated studies. Default: 1000.");
    public static readonly OptionSpec Coverage = new("--coverage", null, "Also measure how often the limits hold the truth.");
    public static readonly OptionSpec PlantedOutliers = new(
        "--planted-outliers", "count", "Study the outlier test with this many outliers; 0 gives its false alarms.");
    public static readonly OptionSpec OutlierSize = new(
        "--outlier-size", "sds", "The size of a planted outlier, in residual SDs. Default: 6.");
    public static readonly OptionSpec HalfWidth = new(
        "--half-width", "limit", "The wanted half-width of the bias's limits at each level: 0.5 or 3%.");
    public static readonly OptionSpec Chance = new(
        "--chance", "percent", "The wanted chance of an acceptable verdict. Default: 90.");

    public static OptionSpec[] OfScenario => [Range, Spacing, XProfile, YProfile, Intercept, Slope];

    public static OptionSpec[] OfSimulate =>
        [Preset, Count, .. OfScenario, Level, MethodList, Lambda, Runs, Coverage, PlantedOutliers, OutlierSize];

    public static OptionSpec[] OfPlan =>
        [Level, HalfWidth, AnalysisOptions.AllowableBias, Chance, .. OfScenario, Method, Lambda, Runs];

    public static Simulator ReadSimulator(Arguments arguments, int seed, int leastRuns) =>
        new(arguments.Whole(Runs, leastRuns, 1_000_000) ?? DefaultRuns, seed);

    public static Line ReadTruth(Arguments arguments, Line fallback) => new(
        arguments.Number(Intercept) ?? fallback.Intercept,
        arguments.Number(Slope, "a number other than 0", slope => slope != 0) ?? fallback.Slope);

    /// <summary>
    /// The scenario that the range, the profiles and the true line describe, and any warnings about its profiles.
    /// </summary>
    public static (Scenario Scenario, IReadOnlyList<Notice> Warnings) ReadScenario(RunContext context, string otherwise)
    {
        Arguments arguments = context.Arguments;
        string Needed(OptionSpec option) => arguments.Text(option)
            ?? throw option.Error($"{option.Name} is missing. Give --range, --x-profile and --y-profile, or {otherwise}.");
        string text = Needed(Range);
        if (text.Split(':').Select(Arguments.ParseNumber).ToArray() is not [{ } low, { } high] || low >= high)
        {
            throw Range.Refuse(text, "two rising numbers with a colon between them, such as 8:80");
        }

        Concentrations concentrations = (arguments.Choice(Spacing, "geometric", "even"), low > 0) switch
        {
            ("geometric", false) => throw Spacing.Error("A geometric spacing needs a range above 0. Use --spacing even."),
            ("even", _) or (_, false) => Concentrations.Even(low, high),
            _ => Concentrations.Geometric(low, high),
        };
        Line truth = ReadTruth(arguments, new(0, 1));
        var sources = new ProfileSources(context);
        ChosenProfile Profile(OptionSpec option, string axis, double[] ends) => ProfileSource.IsOwnReplicates(Needed(option))
            ? throw option.Refuse(ProfileSource.OwnReplicates, "a profile or a file, as a simulated study has no replicates")
            : sources.Find(Needed(option), option).Choose(axis, new(ends), context.Work.Cancellation);
        ChosenProfile x = Profile(XProfile, "X", [low, high]), y = Profile(YProfile, "Y", [truth.At(low), truth.At(high)]);
        return (new("scenario", 100, concentrations, truth, x.Profile, y.Profile), [.. x.Warnings.Union(y.Warnings)]);
    }

    public static RegressionMethod MethodFor(Scenario scenario, string name, VarianceRatio? lambda) => name switch
    {
        Methods.Known => scenario.Known,
        Presets.AverageLambdaLinnet => RegressionMethod.Linnet(scenario.AverageLambda),
        _ => Methods.Named(name, lambda),
    };
}
