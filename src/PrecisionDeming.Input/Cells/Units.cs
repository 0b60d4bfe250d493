using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>Tells units that differ from those that are only written differently.</summary>
internal static class Units
{
    private const string Prefixes = "fpnumcdk";
    private static readonly int[] Powers = [-15, -12, -9, -6, -3, -2, -1, 3];

    /// <summary>Whether both are given and a result has another number in each: ng/mL and µg/L do not differ.</summary>
    public static bool Differ(string? a, string? b) =>
        !string.IsNullOrWhiteSpace(a) && !string.IsNullOrWhiteSpace(b) && !Meanings(a).Intersect(Meanings(b)).Any();

    /// <summary>What may turn a result in one unit into the other; nothing where that depends on the analyte.</summary>
    public static IEnumerable<double> Ratios(string? from, string? to) =>
        string.IsNullOrWhiteSpace(from) || string.IsNullOrWhiteSpace(to)
            ? []
            : Meanings(from).Join(Meanings(to), a => a.Kind, b => b.Kind, (a, b) => Math.Pow(10, a.Power - b.Power));

    /// <summary>A unit in lower case without the power of ten before it, as in 10^(-1)%, x10^3/µL and 10/µL.</summary>
    public static (string Unit, int Power) Unscaled(string unit)
    {
        var rest = unit.AsSpan().TrimStart("x×* ");
        if (rest is ['1', '0', '/', ..] or ['1', '0', '0', '/', ..] or ['1', '0', '0', '0', '/', ..])
        {
            return (rest[rest.IndexOf('/')..].ToString(), rest.IndexOf('/') - 1);
        }

        if (rest is not ['1', '0', '^' or '*' or 'e' or '⁻', ..])
        {
            return (unit, 0);
        }

        rest = rest[2..].TrimStart("^*e(");
        var digits = rest.TrimStart("-−⁻+");
        var after = digits.TrimStart("0123456789⁰¹²³⁴⁵⁶⁷⁸⁹");
        return int.TryParse(Plain(digits[..^after.Length].ToString()), CultureInfo.InvariantCulture, out int power)
            ? (after.TrimStart(") ").ToString(), rest is ['+', ..] || rest.Length == digits.Length ? power : -power)
            : (unit, 0);
    }

    private static IEnumerable<(string Kind, int Power)> Meanings(string unit)
    {
        unit = string.Concat(unit.Where(c => !char.IsWhiteSpace(c))).Trim('(', ')', '[', ']');

        // Blood counts are written as giga or tera per litre, and only the capital tells that from grams.
        if (unit is ['G' or 'T', '/', 'L' or 'l'])
        {
            yield return ("/l", unit[0] == 'G' ? 9 : 12);
        }

        string key = unit.ToLowerInvariant().Replace('µ', 'u').Replace('μ', 'u').Replace("mc", "u", StringComparison.Ordinal);
        (key, int scale) = Unscaled(key);
        key = key switch
        {
            "sec" or "secs" or "second" or "seconds" => "s",
            "percent" or "pct" => "%",
            "mg%" or "g%" => $"{key[..^1]}/dl",
            "mm" or "um" or "nm" or "pm" => $"{key}ol/l",
            _ => key,
        };
        var terms = Array.ConvertAll(key.Split('/', 2), Term);
        yield return terms is [var amount, var per]
            ? ($"{amount.Kind}/{per.Kind}", scale + amount.Power - per.Power)
            : (terms[0].Kind, scale + terms[0].Power);
    }

    private static (string Kind, int Power) Term(string text)
    {
        if (text.TrimStart('x', '×', '*') is ['1', '0', not '0', ..] power
            && int.TryParse(Plain(power[2..].TrimStart('^', '*', 'e')), CultureInfo.InvariantCulture, out int exponent))
        {
            return ("", exponent);
        }

        return text switch
        {
            "cells" => ("", 0),
            "k" or "thou" or "tsd" => ("", 3),
            "m" or "mio" or "mill" => ("", 6),
            "mm3" or "mm³" => ("l", -6),
            "100ml" => ("l", -1),
            _ when Base(text) is { } kind => (kind, 0),
            [var prefix, .. var rest] when Prefixes.Contains(prefix) && Base(rest) is { } kind =>
                (kind, Powers[Prefixes.IndexOf(prefix)]),
            _ => (text, 0),
        };
    }

    private static string Plain(string digits) =>
        string.Concat(digits.Select(c => char.IsNumber(c) ? (char)('0' + char.GetNumericValue(c)) : c));

    private static string? Base(string text) => text switch
    {
        "g" or "mol" or "kat" => text,
        "l" or "litre" or "liter" => "l",
        "u" or "iu" or "ie" or "ui" or "e" or "unit" or "units" => "u",
        "eq" or "val" => "eq",
        "h" or "hr" => "h",
        _ => null,
    };
}
