using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>A result with verdicts, which someone will sign.</summary>
internal abstract record ResultToSign : RunResult
{
    public override Standing Standing => Together;

    /// <summary>All the analyses as one, even where they are rival methods for the same samples.</summary>
    [JsonIgnore]
    public Standing Together => Standings.Together(Parts(), Reservation);

    /// <summary>The results that no analysis took.</summary>
    public IReadOnlyList<NotCompared> NotCompared { get; init; } = [];

    /// <summary>Where those keep the run from being robust, why, and what settles it.</summary>
    public string? Reservation { get; init; }

    /// <summary>The warnings that are about no one analysis.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [.. Parts().SelectMany(part => part.Warnings).Where(warning => warning.IsOfRun).Distinct()];

    public abstract IReadOnlyList<JudgedAnalysis> Parts();

    /// <summary>With each of its parts changed.</summary>
    public abstract ResultToSign With(Func<JudgedAnalysis, JudgedAnalysis> change);

    /// <summary>With warnings about no one analysis. The first that has an answer carries them too.</summary>
    public ResultToSign With(IEnumerable<Notice> warnings)
    {
        JudgedAnalysis first = Parts().FirstOrDefault(part => part.Failure is null, Parts()[0]);
        Notice[] all = [.. first.Warnings, .. warnings.Select(warning => warning with { IsOfRun = true })];
        return With(part => ReferenceEquals(part, first) ? part with { Warnings = all } : part);
    }
}

/// <summary><c>Kind</c> is "analyte" for one that only this file has, "sheet" or "block".</summary>
internal sealed record NotCompared(string Name, string File, string Kind)
{
    internal bool IsAnalyte => Kind == Spelling.Of(PartKind.Analyte);

    internal bool IsSheet => Kind == Spelling.Of(PartKind.Sheet);

    /// <summary>Which of the data files an analyte is in, from 0.</summary>
    internal int Place { get; init; }
}
