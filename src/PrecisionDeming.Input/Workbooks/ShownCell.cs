using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>What a workbook's cell shows, but with all the digits of a stored number.</summary>
internal readonly record struct ShownCell(string Text, bool IsStoredNumber = false)
{
    /// <summary>Stands for a formula that was saved by a program that does not calculate.</summary>
    public static ShownCell Uncalculated => new(NumberText.Uncalculated);

    /// <summary>The word that the format puts after the number, where that is no known unit or flag.</summary>
    public string? Word { get; init; }

    public static ShownCell Of(double number) => new(number.ToString("R", CultureInfo.InvariantCulture), true);

    /// <summary>Workbooks keep a time without a date on the day from which they count.</summary>
    public static ShownCell Of(DateTime date) => new(date.ToString(
        date is { Year: 1899, Month: 12, Day: >= 30 } or { Year: 1904, DayOfYear: 1 } ? "HH:mm:ss"
        : date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd"
        : "yyyy-MM-dd HH:mm:ss",
        CultureInfo.InvariantCulture));

    /// <summary>A date or a time in ISO 8601. Neither today's date nor this computer's time zone has a part in it.</summary>
    public static ShownCell OfDate(string text)
    {
        string whole = text.TrimStart('T') is [_, _, ':', ..] or [_, ':', ..] ? $"1899-12-31 {text.TrimStart('T')}" : text;
        return whole is [_, _, _, _, '-', ..]
            && DateTimeOffset.TryParse(whole, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
                ? Of(date.DateTime)
                : new(text);
    }

    /// <summary>A number that its format scales and puts between two texts, as in &lt;5, 5.4% and 12 mg/dL.</summary>
    public static ShownCell Of(string before, double number, double scale, string after)
    {
        (before, after) = (Meant(before), Meant(after));

        // Turkish puts the percent sign first.
        if (after == "" && before.EndsWith('%'))
        {
            (before, after) = (Meant(before[..^1]), "%");
        }

        // A unit that is not on the list is still plainly a unit, where another word may void the result.
        bool isKnown = after == "" || Suffixes.TryRead(after, out _, out _);
        after = !isKnown && after.AsSpan().ContainsAny('/', '°') ? "" : after;
        if (after is ['<' or '>' or '≤' or '≥'] && before == "")
        {
            (before, after) = (after, "");
        }

        string digits = (scale * number).ToString("G15", CultureInfo.InvariantCulture);
        return before == "" && after == "" && scale == 1
            ? Of(number)
            : new($"{before}{digits}{(after is "" or "%" ? "" : " ")}{after}", true)
            {
                Word = !isKnown && before == "" && after.Any(char.IsLetter) && !Vocabulary.IsNoNumber(after) ? after : null,
            };
    }

    /// <summary>
    /// A number whose format shows a text in its place. A zero that shows as a dash or as nothing is a blank cell, as in a
    /// template whose formulas wait for results. For any other number, that is only how the sheet prints it.
    /// </summary>
    public static ShownCell InPlaceOf(double number, string text) =>
        !IsOrnament(text) ? new(text) : number == 0 ? new("") : Of(number);

    /// <summary>Whether the text is only padding, a currency, or the sign that the number itself holds.</summary>
    public static bool IsOrnament(string text) => text.All(c => char.IsWhiteSpace(c)
        || c is '-' or '−' or '–' or '—' or '+' or '(' or ')' || char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol);

    private static string Meant(string text) => IsOrnament(text) ? "" : text.Trim();
}
