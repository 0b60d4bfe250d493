using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Commands;

/// <summary>A command that gives a result. <c>File</c> describes its file argument, if it has one.</summary>
internal sealed record CommandSpec(Tasks Kind, string Help, string? File)
{
    public string Name { get; } = Spelling.Of(Kind);

    public bool FileIsOptional { get; init; }

    /// <summary>Describes the files that may follow the first, if any may.</summary>
    public string? FurtherFiles { get; init; }

    public required string[] Examples { get; init; }

    /// <summary>What it asks of a study, for a command that runs one.</summary>
    public StudyTask? Task => Spelling.Find<StudyTask>(Name);

    /// <summary>The work of any other command, given its options and the files that they name.</summary>
    public Func<Arguments, Func<string, StudyFile>, RunContext, RunResult>? Run { get; init; }

    public Setting[] Options() => [.. Catalogue.All.Concat(OwnOptions.All).Where(setting => (setting.Tasks & Kind) != 0)];
}
