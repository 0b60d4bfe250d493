using PrecisionDeming.Studies.Analysis;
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

    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    /// <exception cref="FitException">A precision study gives no level.</exception>
    public RunResult Run(RunContext context) => context.Host.Run(() =>
    {
        RunResult result = Task switch
        {
            StudyTask.Fit => ComparisonRun.Fit(this, context),
            StudyTask.Compare => ComparisonRun.Compare(this, context),
            StudyTask.Instruments => InstrumentRun.Run(this, context),
            _ => ProfileRun.Run(this, context),
        };
        result = result with { Run = result.Run with { DataFiles = Files.Count } };
        return Origin?.Recheck(this, result) ?? result;
    });
}
