using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;
using PrecisionDeming.Studies.Simulation;

namespace PrecisionDeming.Cli.Requests;

/// <summary>Turns options into a definition. <c>file</c> gives each file that they name.</summary>
internal static class Definitions
{
    /// <summary>The options are laid over the saved study that stands for the data, or over the one to be like.</summary>
    public static StudyRequest Request(this Arguments arguments, StudyTask task, Func<string, StudyFile> file, RunContext context)
    {
        RunContext aside = new(context.Host, null, context.Cancellation) { Caps = context.Caps };
        SavedStudy Open(string name) => StudyArchive.Read(file(name), aside);
        if (arguments.Files.Any(SavedStudy.IsNameOfOne))
        {
            arguments.Forbid("is for new data, and a saved study has its own settings. Name a data file.", [OwnOptions.Like]);
            if (arguments.Files.Count > 1 && arguments.Files.All(SavedStudy.IsNameOfOne) && arguments.Has(Catalogue.Chain))
            {
                var chain = aside.Host.Run(() => new SavedChain([.. arguments.Files.Select(file)], aside));
                return new(task, chain.Definition.Under(arguments.Typed(file)), [.. chain.Files]);
            }

            SavedStudy saved = arguments.Files is [var name] ? Open(name) : throw new StudyException(
                "A saved study holds its own data. Name it alone, or with other saved lot checks and --chain.");
            return saved.Request with { Task = task, Definition = saved.Definition.Under(arguments.Typed(file)) };
        }

        StudyDefinition start = arguments.Text(OwnOptions.Like) is { } like ? Open(like).Definition.ForNewData() : new();
        return new(task, start.Under(arguments.Typed(file)), [.. arguments.Files.Select(file)]);
    }

    public static RunResult Simulate(Arguments arguments, Func<string, StudyFile> file, RunContext context) =>
        SimulationRun.Run(new SimulationDefinition().With(arguments.Typed(file)), context);

    /// <summary>A saved study as the pilot also gives its levels and its allowable bias, unless options do.</summary>
    public static RunResult Plan(Arguments arguments, Func<string, StudyFile> file, RunContext context)
    {
        PlanDefinition plan = new PlanDefinition().With(arguments.Typed(file));
        if (arguments.Files.Count == 0)
        {
            arguments.Forbid("describes a pilot file, and none is given.", Catalogue.All.Where(setting => setting.NeedsData));
            return PlanRun.Run(plan, null, context);
        }

        StudyRequest pilot = arguments.Request(StudyTask.Fit, file, context);
        return PlanRun.Run(
            plan with { Levels = pilot.Definition.Levels, AllowableBias = pilot.Definition.AllowableBias }, pilot, context);
    }
}
