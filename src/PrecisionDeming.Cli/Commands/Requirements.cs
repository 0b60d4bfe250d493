using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Commands;

/// <summary>The options that make the exit code depend on the verdict.</summary>
internal static class Requirements
{
    /// <summary>Refuses a requirement that no verdict could meet, before any work is done.</summary>
    public static void Check(Arguments arguments, StudyDefinition study)
    {
        if (study is { SettingsFile: null, Analyses.Count: 0, AllowableBias: null, AllowableError: null })
        {
            arguments.Forbid(
                "needs a verdict. Add --level and --allowable-bias, --allowable-error, or --settings.",
                [OwnOptions.RequireAcceptable, OwnOptions.RequireRobust]);
        }
    }

    /// <summary>The message for a requirement that the result does not meet; otherwise null.</summary>
    public static string? Unmet(Arguments arguments, RunResult result)
    {
        IReadOnlyList<IHasVerdict> analyses = (result as ResultToSign)?.Parts() ?? [];
        bool robust = arguments.Has(OwnOptions.RequireRobust);
        string? fault = !robust && !arguments.Has(OwnOptions.RequireAcceptable) ? null
            : analyses.Any(each => each.TotalError?.Verdict == Verdict.Unacceptable)
                ? "too few results lie within the allowable error"
            : analyses.Any(each => each.LackOfLimit is not null) ? "an analyte has no limit for its single results"
            : analyses.Any(each => each.Overall != Verdict.Acceptable || each.LacksLevels)
                ? "the bias is not shown to be acceptable at every decision level"
            : robust && analyses.Any(each => !each.Passes) ? "a verdict is acceptable, but not robust"
            : result is ResultToSign { Verdict: not (null or Verdict.Acceptable) }
                ? "the cumulative bias is not shown to be acceptable"
            : robust && result is ResultToSign { Reservation: not null } ? "some analytes were not compared"
            : null;
        return fault is null
            ? null
            : $"{(robust ? OwnOptions.RequireRobust : OwnOptions.RequireAcceptable).Option} is not met: {fault}.";
    }
}
