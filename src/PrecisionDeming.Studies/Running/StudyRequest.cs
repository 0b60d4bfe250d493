using PrecisionDeming.Studies.Analysis;
using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Instruments;
using PrecisionDeming.Studies.Profiles;

namespace PrecisionDeming.Studies.Running;

internal enum StudyTask
{
    Fit,
    Compare,
    Profile,
    Instruments,
}

/// <summary>A definition, its data and the question put to them. Every host builds one of these, and runs nothing else.</summary>
internal sealed record StudyRequest(StudyTask Task, StudyDefinition Definition, IReadOnlyList<StudyFile> Files)
{
    /// <summary>The saved study that this came from, whose figures it is held against if it still asks the same.</summary>
    public SavedStudy? Origin { get; init; }

    /// <summary>Whether its files are saved lot checks, to be followed as a chain.</summary>
    public bool IsChain => (Files.Count > 1 || Definition.Chain) && Files.All(file => SavedStudy.IsNameOfOne(file?.Name ?? ""));

    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    /// <exception cref="FitException">A precision study gives no level.</exception>
    public RunResult Run(RunContext context) => context.Host.Run(() =>
    {
        RunResult result = Task switch
        {
            StudyTask.Fit when IsChain => new SavedChain(Files, context).Run(Definition),
            _ when IsChain =>
                throw new InputException("Saved lot checks can only be followed as a chain. Open one alone for this."),
            StudyTask.Fit => ComparisonRun.Fit(this, context),
            StudyTask.Compare => ComparisonRun.Compare(this, context),
            StudyTask.Instruments => InstrumentRun.Run(this, context),
            _ => ProfileRun.Run(this, context),
        };
        result = result with { Run = result.Run with { DataFiles = Files.Count } };
        return Origin?.Recheck(this, result) ?? result;
    });
}
