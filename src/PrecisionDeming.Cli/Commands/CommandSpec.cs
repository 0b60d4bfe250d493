using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Commands;

/// <summary>A command that turns a request into a result. <c>File</c> describes its file argument, if it has one.</summary>
internal sealed record CommandSpec(
    string Name, string Help, string? File, Func<OptionSpec[]> Options, Func<RunContext, RunResult> Run)
{
    public bool FileIsOptional { get; init; }

    public required string[] Examples { get; init; }
}
