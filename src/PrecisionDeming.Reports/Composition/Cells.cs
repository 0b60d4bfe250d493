using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition;

/// <summary>Makes table cells. A value that does not exist gives an empty one.</summary>
internal static class Cells
{
    public static Cell NoAnswer { get; } = new("no answer") { Tone = Tone.Bad };

    public static Cell Text(string? text, Tone tone = Tone.Plain) => text is null ? Cell.Empty : new(text) { Tone = tone };

    public static Cell Whole(int? value) => value is { } number ? new(Digits.Whole(number), number) : Cell.Empty;

    public static Cell Plain(double? value, int significant = 7) =>
        value is { } number ? new(Digits.Plain(number, significant), number) : Cell.Empty;

    public static Cell Significant(double? value, int significant = 3, double beside = 0) =>
        value is { } number ? new(Digits.For(number, significant).Beside(beside).Format(number), number) : Cell.Empty;

    public static Cell Fixed(double? value, int decimals) =>
        value is { } number ? new(Digits.Fixed(number, decimals), number) : Cell.Empty;

    public static Cell P(double? value) => value is { } p ? new(Digits.P(p), p) : Cell.Empty;

    /// <summary>Acceptable is green only where the whole analysis <paramref name="passes"/>.</summary>
    public static Cell Of(Verdict? verdict, bool passes = false) => verdict is not { } given ? Cell.Empty : Text(
        Names.Of(given),
        given == Verdict.Unacceptable ? Tone.Bad
            : given == Verdict.Inconclusive ? Tone.Caution : passes ? Tone.Good : Tone.Plain);

    /// <summary>A percentage of a count, with its limits.</summary>
    public static Cell Share(Estimate? share) => share is not { Lower: { } lower, Upper: { } upper } ? Cell.Empty
        : Fixed(share.Value, 1) with { Estimate = share, Limits = $"({Digits.Fixed(lower, 1)}, {Digits.Fixed(upper, 1)})" };

    public static Cell Of(Estimate? estimate, int mostErrorDigits = 3, double beside = 0)
    {
        if (estimate is null)
        {
            return Cell.Empty;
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

    public static Cell Percent(Estimate? estimate) => Of(estimate, mostErrorDigits: 2);

    /// <summary>An intercept takes the power of ten of the study's readings.</summary>
    public static Cell Intercept(Estimate? intercept, AnalysisResult study) => Of(intercept, beside: Size(study));

    public static double Size(AnalysisResult study) => study.XRange is { } range ? Math.Max(-range.Min, range.Max) : 0;

    public static Cell StandardError(Estimate estimate, double beside = 0) =>
        estimate.StandardError is { } error ? new(Digits.For(estimate).Beside(beside).Format(error), error) : Cell.Empty;
}
