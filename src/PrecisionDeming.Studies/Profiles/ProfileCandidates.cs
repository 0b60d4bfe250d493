using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Profiles;

internal sealed record ChosenProfile(PrecisionProfile Profile, string Source, IReadOnlyList<Notice> Warnings);

/// <summary>
/// What a <see cref="ProfileSource"/> gives: profiles, best first, and the range that they were fitted on.
/// </summary>
internal record ProfileCandidates(
    string Source, IReadOnlyList<PrecisionProfile> Candidates, ValueRange? Range, IReadOnlyList<Notice> Warnings)
{
    /// <summary>A reading beyond the fitted range by more than this factor is well outside it.</summary>
    private const double Reach = 2;

    /// <summary>The unit that its file states, if any.</summary>
    public string? Unit { get; init; }

    /// <exception cref="FitException">No form can be fitted.</exception>
    public static ProfileCandidates Fitted(
        string source, IEnumerable<PrecisionLevel> levels, IReadOnlyList<Notice> warnings, CancellationToken cancellation)
    {
        ProfileRanking ranking = ProfileFit.Rank(levels, cancellation);
        return ranking.Fits is [var best, ..]
            ? new(source, [.. ranking.Fits.Select(fit => fit.Profile)], new(best.LowestLevel, best.HighestLevel), warnings)
            : throw new FitException(ranking.Failures[ProfileForm.ConstantSd]);
    }

    /// <summary>
    /// The best profile that is positive at every reading; failing that the best, which the fit then refuses by sample.
    /// </summary>
    public virtual ChosenProfile Choose(string axis, Readings readings, CancellationToken cancellation)
    {
        PrecisionProfile profile = Candidates.Count == 1 ? Candidates[0]
            : Candidates.FirstOrDefault(
                candidate => Array.TrueForAll(readings.Values, level => candidate.VarianceAt(level) > 0), Candidates[0]);
        string source = profile == Candidates[0] ? Source : $"{Source}, the best form that is positive at every reading";
        int outside = Range is not { } range ? 0 : readings.Values.Count(level =>
            level < range.Min - Math.Abs(range.Min) * (1 - 1 / Reach) || level > range.Max + Math.Abs(range.Max) * (Reach - 1));
        if (outside == 0 || Range is null)
        {
            return new(profile, source, Warnings);
        }

        var extent = Extent.Of(readings.Values);
        var warning = new Notice(
            "outside-profile-range",
            $"The profile of {axis} was fitted from {Range.Min:G4} to {Range.Max:G4}, "
            + $"but the readings run from {extent.Min:G4} to {extent.Max:G4}. "
            + $"The weights of the {outside} well outside that range are extrapolated.");
        return new(profile, source, [.. Warnings, warning]);
    }
}

/// <summary>Profiles that each study fits to its own replicates.</summary>
internal sealed record ReplicateSource(Setting Setting) : ProfileCandidates("fitted to the study's replicates", [], null, [])
{
    public override ChosenProfile Choose(string axis, Readings readings, CancellationToken cancellation) =>
        readings.Levels() is [_, ..] levels
            ? Fitted(Source, levels, [], cancellation).Choose(axis, readings, cancellation)
            : throw new FitException(new(
                FailureReason.TooFewSamples,
                $"{Setting.Set("replicates")} needs repeated readings of {axis}, and there are none. "
                + $"Name them with {(axis == "X" ? Catalogue.XReplicates : Catalogue.YReplicates)}, "
                + $"or with {Catalogue.Id} for rows that share a sample."));
}
