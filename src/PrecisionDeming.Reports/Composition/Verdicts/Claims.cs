namespace PrecisionDeming.Reports.Composition.Verdicts;

/// <summary>The verdict on claims of precision. One that is acceptable is called verified.</summary>
internal static class Claims
{
    private const int MostNamed = 3;

    public static Banner Of(ProfileResult result)
    {
        Standing standing = result.Standing;
        List<string> missed =
        [
            .. from claim in standing.Parts[0].Parts
               where claim.Verdict == Verdict.Unacceptable
               select Captions.WithUnit(claim.Name, result.Unit),
        ];
        string levels = result.Levels.Count switch { 1 => "the one level", 2 => "both levels", var all => $"all {all} levels" };
        string detail = missed.Count > 0
            ? $"Too high for the claim: the {Captions.Some(missed, MostNamed)}."
            : $"At {levels}, no SD exceeds its claim by more than chance allows.";
        string reservation = standing is { Verdict: Verdict.Acceptable, Reservations: [var gravest, ..] } ? $" {gravest}" : "";
        return new($"Precision claim: {Cell(standing).Text}", detail + reservation, Cells.ToneOf(standing));
    }

    public static Banner Of(ProfileGroupsResult result) => new(
        $"Precision claim: verified for {Digits.Count(result.Standing.Parts.Count(group => group.IsAcceptableAndRobust))} of "
        + Digits.Count(result.Groups.Count),
        "Each has a page of its own.",
        Cells.ToneOf(result.Standing));

    public static ReportCell Cell(Standing standing) => Worded(Cells.Of(standing));

    /// <summary>Of one claim, which is green only where the <paramref name="whole"/> is.</summary>
    public static ReportCell Cell(ClaimResult claim, Standing whole) => Worded(Cells.Of(claim.Verdict, whole));

    private static ReportCell Worded(ReportCell cell) => cell with
    {
        Text = cell.Text.Replace(Captions.Of(Verdict.Unacceptable), "not verified")
            .Replace(Captions.Of(Verdict.Acceptable), "verified"),
    };
}
