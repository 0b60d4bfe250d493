namespace PrecisionDeming.Studies.Profiles;

/// <summary>Holds the levels of a precision study against the manufacturer's claims.</summary>
internal static class ProfileClaims
{
    public static ProfileResult AddTo(ProfileResult result, PrecisionData data, PrecisionTable table)
    {
        if (table is { ClaimedRepeatability: [], ClaimedWithinLab: [] })
        {
            return result;
        }

        int count = result.Levels.Count;
        string of = data.Group is null ? "the study" : Wording.Quote(data.Group);
        ObservedLevel[] levels = [.. result.Levels];
        foreach (var (rank, i) in Enumerable.Range(0, count).OrderBy(i => result.Levels[i].Mean).Index())
        {
            PrecisionClaim? Pick(Setting setting, IReadOnlyList<PrecisionClaim> claims) =>
                claims.Count > 1 && claims.Count != count
                    ? throw setting.Error($"{setting} has {claims.Count} values, but {of} has {Wording.Count(count, "level")}. "
                        + "Give one for all levels, or one for each in rising order.")
                : claims.ElementAtOrDefault(claims.Count == 1 ? 0 : rank) is not { } claim ? null
                : claim.SdAt(levels[i].Mean) is > 0 and < 1e100 ? claim
                : throw setting.Refuse(claim, $"an SD above 0 for the level at {levels[i].Mean:G5}");
            levels[i] = levels[i] with
            {
                Claims = Judge(
                    levels[i], data.Levels[i].Runs?.Select(run => run.Count).ToArray(), count,
                    Pick(Catalogue.ClaimedRepeatability, table.ClaimedRepeatability),
                    Pick(Catalogue.ClaimedWithinLab, table.ClaimedWithinLab)),
            };
        }

        var unknown = new Notice(
            "claim-without-runs",
            (table.ClaimedWithinLab.Count > 0
                ? "The runs are not known, so each level's SD is taken as its within-laboratory SD. That is right only if every "
                    + "reading is from another day."
                : "The runs are not known, so each level's SD is taken as its repeatability. That is right only if all "
                    + "its readings "
                    + "are from one run.")
            + $" If not, name the days with {Catalogue.RunColumn}.");
        bool assumes = Array.Exists(levels, level => level is { Runs: null, Claims: not null });
        return result with { Levels = levels, Warnings = assumes ? [.. result.Warnings, unknown] : result.Warnings };
    }

    private static LevelClaims Judge(ObservedLevel level, int[]? runs, int levels, PrecisionClaim? repeat, PrecisionClaim? lab)
    {
        string place = $"the level at {level.Mean:G5}";
        double? ratio = lab?.SdAt(level.Mean) / repeat?.SdAt(level.Mean);
        Catalogue.ClaimedWithinLab.Forbid(
            ratio < 1 - 1e-12 ? lab : null,
            $"is less than {Catalogue.ClaimedRepeatability} at {place}, but it includes the repeatability. Check both.");
        Catalogue.ClaimedWithinLab.Forbid(runs is [_] ? lab : null, $"needs two runs or more, and {place} has one.");
        Catalogue.ClaimedRepeatability.Forbid(
            runs is not null && level.RepeatabilitySd is null ? repeat : null,
            $"needs two readings in a run, and {place} has one in each.");
        Catalogue.ClaimedRepeatability.Forbid(
            runs is null ? ratio : null,
            $"and {Catalogue.ClaimedWithinLab} can be told apart only by the runs. Give {Catalogue.RunColumn}, or one claim.");

        ClaimResult? Test(PrecisionClaim? claim, double sd, double df) => claim?.SdAt(level.Mean) is { } claimed
            ? new(claimed, sd, ClaimTest.Limit(claimed, df, levels), df) { ClaimedCvPercent = claim.IsCv ? claim.Value : null }
            : null;
        return new(
            Test(repeat, level.RepeatabilitySd ?? level.Sd, runs is null ? level.Df : runs.Sum() - runs.Length),
            Test(lab, level.Sd, runs is not null && ratio is { } both ? ClaimTest.WithinLabDf(both, runs) : level.Df));
    }
}
