using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Decisions;

/// <summary>What a precision study observed at each level, beside the manufacturer's claims.</summary>
internal static class PrecisionBlocks
{
    private const int MostNamed = 3;

    public static bool HasClaims(RunResult result) =>
        result is ProfileResult or ProfileGroupsResult && result.Verdict is not null;

    public static Fact Levels(ProfileResult result) => new(
        "Levels",
        $"{Digits.Count(result.Levels.Count)} from {RunSections.Accounting(result.Account, result.Excluded.Count)}; "
            + $"means {Captions.Range(result.Range, result.Unit)}");

    public static List<Block> AgainstClaims(ProfileResult result, Scope scope)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Level"), ReportColumn.Number(Captions.Titled("Mean", result.Unit)), ReportColumn.Text("Precision"),
            ReportColumn.Number("SD"), ReportColumn.Number("CV, %"), ReportColumn.Number("Claimed SD"),
            ReportColumn.Number("Verified up to"), ReportColumn.Number("df"), ReportColumn.Text("Result"),
        ];
        List<ReportCell[]> rows = [.. AllClaims(result).Select(each => new[]
        {
            Cells.Text(each.Level.Id), Cells.Plain(each.Level.Mean, 5), new(each.Kind), Cells.Significant(each.Claim.Observed, 4),
            Cells.Significant(each.Cv),
            Cells.Plain(each.Claim.Claim, 4)
                with { Limits = each.Claim.ClaimedCvPercent is { } cv ? $"({Digits.Plain(cv)}%)" : null },
            Cells.Significant(each.Claim.Limit, 4), Cells.Plain(each.Claim.Df, 3), Claims.Cell(each.Claim, result.Standing),
        })];
        return RunSections.Capped(new(columns, rows), rows.Count, scope.DataRows, scope);
    }

    /// <summary>The CVs in one line; the SDs where a level has no CV.</summary>
    public static Banner Headline(ProfileResult result)
    {
        bool inPercent = result.Levels.All(level => level.CvPercent is not null);
        string Value(ObservedLevel level) =>
            Digits.Significant(inPercent ? level.CvPercent ?? 0 : level.Sd) + (inPercent ? "%" : "");
        ObservedLevel[] rising = [.. result.Levels.OrderBy(level => level.Mean)];
        ObservedLevel[] named = rising.Length <= MostNamed ? rising : [rising[0], rising[^1]];
        string[] parts = [.. named.Select(level => $"{Value(level)} at {Mean(level)}")];
        string kind = (rising.All(level => level.Runs > 1) ? "Within-laboratory " : "") + (inPercent ? "CV" : "SD");
        return new(
            Captions.WithUnit($"{kind}: {Captions.List(parts)}", result.Unit),
            rising.Length <= MostNamed ? "" : "Those are the lowest and the highest level.", Tone.Plain);
    }

    public static List<Block> Observed(ProfileResult result, Scope scope, bool isListing)
    {
        bool overRuns = result.Levels.Any(level => level.Runs is not null);
        ReportColumn[] columns =
        [
            ReportColumn.Number("Row"), ReportColumn.Text("Sample"), ReportColumn.Number("Mean"),
            ReportColumn.Number(overRuns ? "Within-lab SD" : "SD"), ReportColumn.Number("CV, %"),
            ReportColumn.Number("Degrees of freedom"), ReportColumn.Number("Runs"), ReportColumn.Number("Repeatability SD"),
            ReportColumn.Number("Its CV, %"),
        ];
        var rows = result.Levels.Select(level => new[]
        {
            Cells.Whole(isListing ? level.Row : null), Cells.Text(level.Id), Cells.Plain(level.Mean, 5),
            Cells.Significant(level.Sd),
            Cells.Significant(level.CvPercent), Cells.Plain(level.Df, 4), Cells.Whole(level.Runs),
            Cells.Significant(level.RepeatabilitySd), Cells.Significant(level.RepeatabilityCvPercent),
        });
        return RunSections.Capped(new(columns, rows) { IsListing = isListing }, result.Levels.Count, scope.DataRows, scope);
    }

    private static string Mean(ObservedLevel level) => Digits.Plain(level.Mean, 4);

    private static IEnumerable<Claimed> AllClaims(ProfileResult result) =>
        from level in result.Levels.OrderBy(level => level.Mean)
        from each in new[]
        {
            level.Claims?.Repeatability is { } first
                ? new Claimed(level, "Repeatability", first, level.RepeatabilityCvPercent ?? level.CvPercent)
                : null,
            level.Claims?.WithinLab is { } second ? new Claimed(level, "Within-laboratory", second, level.CvPercent) : null,
        }.OfType<Claimed>()
        select each;

    private sealed record Claimed(ObservedLevel Level, string Kind, ClaimResult Claim, double? Cv);
}
