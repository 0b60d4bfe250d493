using PrecisionDeming.Regression;
using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Profiles;

namespace PrecisionDeming.Studies.Simulation;

/// <summary>Checks a scenario's definition, and turns it into what the library simulates.</summary>
internal static class Scenarios
{
    private const int DefaultRuns = 1000;

    public static InferenceOptions Inference(this ScenarioDefinition asked) =>
        InferenceSettings.Options(asked.ConfidencePercent, asked.IntervalMethod, asked.Resamples, asked.Seed);

    public static Simulator Simulator(this ScenarioDefinition asked, int seed, int leastRuns) =>
        new(Catalogue.Runs.Whole(asked.Runs, leastRuns, 1_000_000) ?? DefaultRuns, seed);

    public static Line Truth(this ScenarioDefinition asked, Line fallback) => new(
        Catalogue.Intercept.Checked(asked.Intercept, "a number", double.IsFinite) ?? fallback.Intercept,
        Catalogue.Slope.Checked(asked.Slope, "a number other than 0", slope => slope != 0 && double.IsFinite(slope))
            ?? fallback.Slope);

    /// <summary>Refuses a range and profiles, where something else gives them.</summary>
    public static void ForbidAssay(this ScenarioDefinition asked, string reason)
    {
        Catalogue.Range.Forbid(asked.Range, reason);
        Catalogue.Spacing.Forbid(asked.Spacing, reason);
        Catalogue.XProfile.Forbid(asked.XProfile, reason);
        Catalogue.YProfile.Forbid(asked.YProfile, reason);
    }

    /// <summary>
    /// The scenario that the range, the profiles and the true line describe, and any warnings about its profiles.
    /// </summary>
    public static (Scenario Scenario, IReadOnlyList<Notice> Warnings) Describe(
        this ScenarioDefinition asked, RunContext context, string otherwise)
    {
        InputException Missing(Setting setting) =>
            setting.Error(
                $"{setting} is missing. Give {Catalogue.Range}, {Catalogue.XProfile} and {Catalogue.YProfile}{otherwise}.");
        var (low, high) = asked.Range ?? throw Missing(Catalogue.Range);
        if (!(low < high && double.IsFinite(high - low)))
        {
            throw Catalogue.Range.Refuse($"{low}:{high}", "two rising numbers, such as 8:80");
        }

        Concentrations concentrations = (asked.Spacing, low > 0) switch
        {
            (Spacing.Geometric, false) =>
                throw Catalogue.Spacing.Error($"A geometric spacing needs a range above 0. Use {Catalogue.Spacing.Set("even")}."),
            (Spacing.Even, _) or (_, false) => Concentrations.Even(low, high),
            _ => Concentrations.Geometric(low, high),
        };
        Line truth = asked.Truth(new(0, 1));
        var sources = new ProfileSources(context, new());
        ChosenProfile Profile(ProfileSource? source, Setting setting, string axis, double[] ends) =>
            source == ProfileSource.Replicates
            ? throw setting.Refuse(source, "a profile or a file, as a simulated study has no replicates")
            : sources.Find(source ?? throw Missing(setting), setting).Choose(axis, new(ends), context.Cancellation);
        ChosenProfile x = Profile(asked.XProfile, Catalogue.XProfile, "X", [low, high]);
        ChosenProfile y = Profile(asked.YProfile, Catalogue.YProfile, "Y", [truth.At(low), truth.At(high)]);
        return (new("scenario", 100, concentrations, truth, x.Profile, y.Profile), [.. x.Warnings.Union(y.Warnings)]);
    }

    public static RegressionMethod MethodFor(Scenario scenario, string name, VarianceRatio? lambda) =>
        StudyMethod.Named(name) switch
        {
            null => RegressionMethod.Linnet(scenario.AverageLambda),
            { TakesProfiles: true } => scenario.Known,
            var method => method.Create(lambda),
        };
}
