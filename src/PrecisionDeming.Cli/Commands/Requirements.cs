using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Commands;

/// <summary>The options that make the exit code depend on the verdict.</summary>
internal static class Requirements
{
    /// <summary>Refuses a requirement that no verdict could meet, before any work is done.</summary>
    public static void Check(Arguments arguments, StudyRequest request)
    {
        if (!request.IsChain
            && request.Definition is { SettingsFile: null, Analyses: [], AllowableBias: null, AllowableError: null })
        {
            arguments.Forbid(
                "needs a verdict. Add --level and --allowable-bias, --allowable-error, or --settings.",
                [OwnOptions.RequireAcceptable, OwnOptions.RequireRobust]);
        }
    }

    /// <summary>The message for a requirement that the result does not meet; otherwise null.</summary>
    public static string? Unmet(Arguments arguments, RunResult result)
    {
        Standing standing = result.Standing;
        Setting? unmet = arguments.Has(OwnOptions.RequireRobust) && !standing.IsAcceptableAndRobust ? OwnOptions.RequireRobust
            : arguments.Has(OwnOptions.RequireAcceptable) && standing.Verdict != Verdict.Acceptable ? OwnOptions.RequireAcceptable
            : null;
        return unmet is null ? null : $"{unmet.Option} is not met. {Standings.Summary(standing)}";
    }
}
