namespace PrecisionDeming.Input;

/// <summary>The units and flags that may follow a result. The lists are closed, so that a typo is never taken for one.</summary>
internal static class Suffixes
{
    private static readonly string[] Flags =
        ["H", "L", "HH", "LL", "A", "N", "h", "Hi", "Lo", "HI", "LO", "High", "Low", "HIGH", "LOW", "high", "low"];

    private static readonly HashSet<string> Alone = Vocabulary.Words(
        "% ‰ fl pg ng µg ug mg s sec secs seconds min mm mmhg kpa mmol µmol umol nmol pmol iu µm nm inr ratio index coi ppm ppb");

    private static readonly HashSet<string> Amounts = Vocabulary.Words(
        "g mol iu u ie ui e eq val kat l osm osmol m s au bau cells copies cp cfu k t tsd mio mill thou log unit units");

    /// <summary>Splits what follows a number into a unit and a flag; false when it is anything else.</summary>
    public static bool TryRead(ReadOnlySpan<char> suffix, out string? unit, out bool flagged)
    {
        suffix = suffix.Trim();
        var rest = suffix.TrimEnd("*!↑↓†").TrimEnd();
        int lastWord = rest.LastIndexOfAny(" \u00A0(") + 1;
        if (Array.IndexOf(Flags, rest[lastWord..].Trim("[])*").ToString()) >= 0)
        {
            rest = rest[..lastWord].TrimEnd('(').TrimEnd();
        }

        flagged = rest.Length < suffix.Length;
        unit = rest.IsEmpty ? null : AsUnit(rest);
        return rest.IsEmpty || unit is not null;
    }

    /// <summary>The text without its brackets if it is a unit; else null.</summary>
    public static string? AsUnit(ReadOnlySpan<char> text)
    {
        text = text is ['(', .., ')'] or ['[', .., ']'] ? text[1..^1].Trim() : text;
        if (text.Length > 30)
        {
            return null;
        }

        string unit = text.ToString(), key = unit.Replace('μ', 'µ').ToLowerInvariant();
        key = Units.Unscaled(key).Unit;
        int slash = key.IndexOf('/');
        bool known = slash < 0
            ? Alone.Contains(key) || unit == "mM"
            : key == "s/co" || (IsAmount(key[..slash].Trim()) && IsDenominator(key.AsSpan(slash + 1).Trim()));
        return known ? unit : null;
    }

    /// <summary>The unit that ends a header such as "Glucose (mmol/L)" or "Alt, µg/L", and the name before it.</summary>
    public static (string Name, string? Unit) SplitHeader(string header)
    {
        int start = header is [.., ')' or ']'] ? Opening(header) : header.AsSpan().LastIndexOfAny(' ', ',') + 1;
        return start > 0 && AsUnit(header.AsSpan(start)) is { } unit
            ? (header[..start].Trim().TrimEnd(','), unit)
            : (header, null);
    }

    // The bracket that the last one closes, as in "HCT(10^(-1)%)".
    private static int Opening(string header)
    {
        int at = header.Length, depth = 0;
        do
        {
            depth += header[--at] switch { ')' or ']' => 1, '(' or '[' => -1, _ => 0 };
        }
        while (depth > 0 && at > 0);
        return at;
    }

    private static bool IsAmount(string amount)
    {
        var power = amount.AsSpan().TrimStart("x×* ");
        amount = amount.Split(' ')[0];
        return amount.Length == 0 || Amounts.Contains(amount) || amount == "mcg"
            || ("fpnuµmkdc".Contains(amount[0]) && Amounts.Contains(amount[1..]))
            || (power is ['1', '0', _, ..] && power[2..].TrimStart("^*e0123456789²³⁶⁹¹ ").IsEmpty);
    }

    private static bool IsDenominator(ReadOnlySpan<char> text)
    {
        text = text.TrimStart("0123456789 ");
        int end = text.IndexOfAny(" /");
        text = end < 0 ? text : text[..end];
        return text is "l" or "dl" or "ml" or "µl" or "ul" or "mcl" or "nl" or "pl" or "g" or "mg"
            or "kg" or "mol" or "mmol" or "h" or "hr" or "d" or "day" or "min" or "s" or "mm3" or "mm³" or "hpf" or "cm";
    }
}
