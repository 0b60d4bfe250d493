using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>What a workbook's cell shows, but with all the digits of a stored number.</summary>
internal readonly record struct ShownCell(string Text, bool IsStoredNumber = false)
{
    /// <summary>Stands for a formula that was saved by a program that does not calculate.</summary>
    public static ShownCell Uncalculated => new(NumberText.Uncalculated);

    public static ShownCell Of(double number) => new(number.ToString("R", CultureInfo.InvariantCulture), true);

    public static ShownCell Of(DateTime date) =>
        new(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture));

    /// <summary>A number that its format scales and puts between two texts, as in &lt;5, 5.4% and 12 mg/dL.</summary>
    public static ShownCell Of(string before, double number, double scale, string after)
    {
        (before, after) = (Meant(before), Meant(after));

        // A unit that is not on the list is still plainly a unit, where another word may void the result.
        after = after.AsSpan().ContainsAny('/', '°') && !Suffixes.TryRead(after, out _, out _) ? "" : after;
        if (after is ['<' or '>' or '≤' or '≥'] && before == "")
        {
            (before, after) = (after, "");
        }

        string digits = (scale * number).ToString("G15", CultureInfo.InvariantCulture);
        return before == "" && after == "" && scale == 1
            ? Of(number)
            : new($"{before}{digits}{(after is "" or "%" ? "" : " ")}{after}", true);
    }

    /// <summary>A number whose format shows a text in its place. A dash or nothing is only how a sheet prints it.</summary>
    public static ShownCell InPlaceOf(double number, string text) => IsOrnament(text) ? Of(number) : new(text);

    /// <summary>Whether the text is only padding, a currency, or the sign that the number itself holds.</summary>
    public static bool IsOrnament(string text) => text.All(c => char.IsWhiteSpace(c)
        || c is '-' or '−' or '–' or '+' or '(' or ')' || char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol);

    private static string Meant(string text) => IsOrnament(text) ? "" : text.Trim();
}
