namespace PrecisionDeming.Reports.Composition;

/// <summary>Makes table cells. A value that does not exist gives an empty one.</summary>
internal static class Cells
{
    public static ReportCell NoAnswer { get; } = new("no answer") { Tone = Tone.Bad };

    public static ReportCell Text(string? text, Tone tone = Tone.Plain) =>
        text is null ? ReportCell.Empty : new(text) { Tone = tone };

    public static ReportCell Whole(int? value) => value is { } number ? new(Digits.Whole(number), number) : ReportCell.Empty;

    public static ReportCell Plain(double? value, int significant = 7) =>
        value is { } number ? new(Digits.Plain(number, significant), number) : ReportCell.Empty;

    public static ReportCell Significant(double? value, int significant = 3, double beside = 0) =>
        value is { } number ? new(Digits.For(number, significant).Beside(beside).Format(number), number) : ReportCell.Empty;

    public static ReportCell Fixed(double? value, int decimals) =>
        value is { } number ? new(Digits.Fixed(number, decimals), number) : ReportCell.Empty;

    public static ReportCell Allowed(double? limit) =>
        limit is { } size ? new($"±{Digits.Plain(size, 4)}", size) : ReportCell.Empty;

    public static ReportCell P(double? value) => value is { } p ? new(Digits.P(p), p) : ReportCell.Empty;

    /// <summary>The verdict of a study or an analysis, in its colour.</summary>
    public static ReportCell Of(Standing standing) =>
        standing is { Verdict: null, HasFailed: false } ? ReportCell.Empty : Text($"{standing}", ToneOf(standing));

    /// <summary>The verdict on one figure. Acceptable is green only where the <paramref name="whole"/> analysis is.</summary>
    public static ReportCell Of(Verdict? verdict, Standing? whole = null) => verdict switch
    {
        null => ReportCell.Empty,
        Verdict.Acceptable => Text(Captions.Of(verdict.Value), whole?.IsAcceptableAndRobust == true ? Tone.Good : Tone.Plain),
        _ => Text(Captions.Of(verdict.Value), verdict == Verdict.Unacceptable ? Tone.Bad : Tone.Caution),
    };

    public static Tone ToneOf(Standing standing) => standing switch
    {
        { IsAcceptableAndRobust: true } => Tone.Good,
        { HasFailed: true } or { Verdict: Verdict.Unacceptable } => Tone.Bad,
        { Verdict: null } => Tone.Plain,
        _ => Tone.Caution,
    };

    /// <summary>A percentage of a count, with its limits.</summary>
    public static ReportCell Share(Estimate? share) => share is not { Lower: { } lower, Upper: { } upper } ? ReportCell.Empty
        : Fixed(share.Value, 1) with { Estimate = share, Limits = $"({Digits.Fixed(lower, 1)}, {Digits.Fixed(upper, 1)})" };

    public static ReportCell Of(Estimate? estimate, int mostErrorDigits = 3, double beside = 0)
    {
        if (estimate is null)
        {
            return ReportCell.Empty;
        }

        var digits = Digits.For(estimate, mostErrorDigits).Beside(beside);
        return new(digits.Format(estimate.Value), estimate.Value)
        {
            Estimate = estimate,
            Limits = estimate is { Lower: { } lower, Upper: { } upper }
                ? $"({digits.Format(lower)}, {digits.Format(upper)})"
                : "(no limits)",
        };
    }

    public static ReportCell Percent(Estimate? estimate) => Of(estimate, mostErrorDigits: 2);

    /// <summary>An intercept takes the power of ten of the study's readings.</summary>
    public static ReportCell Intercept(Estimate? intercept, AnalysisResult analysis) => Of(intercept, beside: Size(analysis));

    public static double Size(AnalysisResult analysis) => analysis.XRange is { } range ? Math.Max(-range.Min, range.Max) : 0;

    public static ReportCell StandardError(Estimate estimate, double beside = 0) =>
        estimate.StandardError is { } error ? new(Digits.For(estimate).Beside(beside).Format(error), error) : ReportCell.Empty;
}
