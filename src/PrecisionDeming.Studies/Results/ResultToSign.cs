using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>A result with verdicts, which someone will sign.</summary>
internal abstract record ResultToSign : RunResult
{
    /// <summary>The worst of the run. Where only some analyses have one, it is inconclusive at best.</summary>
    public Verdict? Verdict => IsOneAnswer && Parts().Any(part => part.Overall is not null)
        ? AllowableBias.Overall(Parts().SelectMany(part => new[]
        {
            part.Overall ?? PrecisionDeming.Verdict.Inconclusive,
            part.LacksLevels ? PrecisionDeming.Verdict.Inconclusive : part.Chain?.Verdict ?? PrecisionDeming.Verdict.Acceptable,
        }))
        : null;

    /// <summary>Whether every check of every analysis holds, and no analyte is unaccounted for; null without a verdict.</summary>
    public bool? Robust => Verdict is null
        ? null
        : Reservation is null && Parts().All(part => part.Robust != false && part.TotalError?.Robust != false);

    /// <summary>The analytes that only one file has, those of the first file first.</summary>
    public IReadOnlyList<LoneAnalyte> NotCompared { get; init; } = [];

    /// <summary>Where those keep the run from being robust, why, and what settles it.</summary>
    public string? Reservation { get; init; }

    /// <summary>The warnings that are about no one analysis.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [.. Parts().SelectMany(part => part.Warnings).Where(warning => warning.IsOfRun).Distinct()];

    [JsonIgnore]
    public bool Passes => Verdict == PrecisionDeming.Verdict.Acceptable && Robust == true;

    /// <summary>False where its parts are rival methods for the same samples.</summary>
    private protected virtual bool IsOneAnswer => true;

    public abstract IReadOnlyList<IHasVerdict> Parts();
}

internal sealed record LoneAnalyte(string Name, string File)
{
    /// <summary>Which of the data files it is in, from 0.</summary>
    internal int Place { get; init; }
}
