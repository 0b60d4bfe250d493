using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies;

/// <summary>The acceptance limits of US proficiency testing (42 CFR 493), as the allowable total error of a study.</summary>
/// <example><code>
/// var study = new StudyDefinition { AllowableError = CliaLimits.For("Glucose"), Unit = "mmol/L" };
/// </code></example>
public static class CliaLimits
{
    internal const string Word = "clia";

    /// <summary>
    /// A value for <see cref="StudyDefinition.AllowableError"/>. The study looks the limit up when it runs, and converts it to
    /// the unit of the results. Until then it has no figures.
    /// </summary>
    /// <param name="analyte">By default, that of <see cref="ReportDetails.Analyte"/> or the name of each group.</param>
    public static AllowableBias For(string? analyte = null) =>
        AllowableBias.Pending(string.IsNullOrWhiteSpace(analyte) ? Word : $"{Word}:{analyte.Trim()}");

    /// <summary>The limit for an analyte in a unit, or the reason why there is none. The reason names no setting.</summary>
    internal static CliaAnswer Find(string analyte, string? unit)
    {
        unit = string.IsNullOrWhiteSpace(unit) ? Suffixes.SplitHeader(analyte.Trim()).Unit : unit.Trim();
        if (CliaNames.Match(analyte, unit) is not { } entry)
        {
            string near = string.Join(" or ", CliaNames.Resembling(analyte).Select(each => Wording.Quote(each.Analyte)));
            return new(null, null, near.Length > 0
                ? $"{Wording.Quote(analyte)} may or may not be what CLIA calls {near}."
                : $"CLIA has no fixed limit for an analyte called {Wording.Quote(analyte)}.");
        }

        string limit = $"The CLIA limit for {entry.Analyte} is {entry.Published}";
        double? amount = entry.Unit is null ? entry.Amount : unit is null ? null : entry.AmountIn(unit);
        return entry.Excludes(unit) ? new(entry, null, $"{limit}, but it is not for results in {Wording.Cut(unit)}.")
            : entry.Amount is null || amount is not null ? new(entry, new(amount, entry.Percent), null)
            : unit is null ? new(entry, null, $"{limit}, and the unit of the results is not known.")
            : new(entry, null, $"{limit}, which cannot be converted to {Wording.Quote(unit)}.");
    }
}

/// <summary>Either a <c>Limit</c> or a <c>Reason</c>. With a reason and an <c>Entry</c>, the trouble is the unit.</summary>
internal sealed record CliaAnswer(CliaEntry? Entry, AllowableBias? Limit, string? Reason);
