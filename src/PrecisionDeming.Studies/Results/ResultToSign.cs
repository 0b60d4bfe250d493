using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>A result with verdicts, which someone will sign.</summary>
internal abstract record ResultToSign : RunResult
{
    public override Standing Standing => Together;

    /// <summary>All the analyses as one, even where they are rival methods for the same samples.</summary>
    [JsonIgnore]
    public Standing Together => Standings.Together(Parts(), Reservation);

    /// <summary>The analytes that only one file has, those of the first file first.</summary>
    public IReadOnlyList<LoneAnalyte> NotCompared { get; init; } = [];

    /// <summary>Where those keep the run from being robust, why, and what settles it.</summary>
    public string? Reservation { get; init; }

    /// <summary>The warnings that are about no one analysis.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [.. Parts().SelectMany(part => part.Warnings).Where(warning => warning.IsOfRun).Distinct()];

    public abstract IReadOnlyList<IAnalysis> Parts();
}

internal sealed record LoneAnalyte(string Name, string File)
{
    /// <summary>Which of the data files it is in, from 0.</summary>
    internal int Place { get; init; }
}
