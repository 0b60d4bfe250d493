using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Commands;

/// <summary>The options that make the exit code depend on the verdict.</summary>
internal static class Requirements
{
    /// <summary>Refuses a requirement that no verdict could meet, before any work is done.</summary>
    public static void Check(Arguments arguments, StudyDefinition study)
    {
        if (study is { SettingsFile: null, Analyses.Count: 0, AllowableBias: null })
        {
            arguments.Forbid("needs a verdict. Add --level and --allowable-bias, or --settings.", AnalysisOptions.RequireAcceptable);
        }
    }

    /// <summary>The message for a requirement that the result does not meet; otherwise null.</summary>
    public static string? Unmet(Arguments arguments, RunResult result) =>
        arguments.Has(AnalysisOptions.RequireAcceptable)
        && result is ComparisonResult comparison && comparison.Analyses.Any(analysis => analysis.Verdict != Verdict.Acceptable)
            ? "--require-acceptable is not met: the bias is not shown to be acceptable at every decision level."
            : null;
}
