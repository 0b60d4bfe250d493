using System.Globalization;

namespace PrecisionDeming.Input;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What a cell's text says by itself.</summary>
/// <param name="Value">The number, or NaN. Where it is ambiguous, the separator is taken as the decimal mark.</param>
/// <param name="Mark">The decimal mark that gives this value; null when either does.</param>
/// <param name="IsAmbiguous">The one separator could also group thousands, as in 1,060.</param>
/// <param name="Unit">A unit after the number.</param>
/// <param name="IsFlagged">A flag such as H or * stood beside the number.</param>
internal readonly record struct ParsedNumber(
    double Value, DecimalMark? Mark = null, bool IsAmbiguous = false, string? Unit = null, bool IsFlagged = false)
{
    public static ParsedNumber None => new(double.NaN);

    public bool IsNumber => !double.IsNaN(Value);

    public bool IsWhole => IsNumber && Mark is null && Value == Math.Floor(Value);

    /// <summary>The value in a column with the given decimal mark.</summary>
    public double Under(DecimalMark mark) => IsAmbiguous && mark != Mark ? Math.Round(Value * 1000) : Value;
}

/// <summary>Reads a number as people write it, whatever the machine's culture. Text it does not know is never a number.</summary>
internal static class NumberText
{
    /// <summary>The text that stands for a formula whose value the workbook does not hold.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    private const int LongestNumber = 100;
    private const int ExactDigits = 15;

    public static ParsedNumber Parse(ReadOnlySpan<char> text) => TryParsePlain(text, out var parsed) ? parsed : ParseAny(text);

    /// <summary>The general case, which <see cref="Parse"/> shortens for plain digits with at most one separator.</summary>
    public static ParsedNumber ParseAny(ReadOnlySpan<char> text)
    {
        if (text.ContainsAnyInRange('！', '～'))
        {
            // East Asian keyboards type full-width forms of the ASCII characters.
            text = string.Concat(text.ToArray().Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));
        }

        // A leading apostrophe is how a spreadsheet marks a number stored as text.
        text = text is ['\'' or '*', ..] ? text[1..] : text;
        if (text.IsEmpty || text.Length > LongestNumber)
        {
            return ParsedNumber.None;
        }

        bool negative = IsMinus(text[0]);
        text = negative || text[0] == '+' ? text[1..] : text;
        var mantissa = text[..MantissaLength(text)];
        var exponent = text.Slice(mantissa.Length, ExponentLength(text[mantissa.Length..]));
        var suffix = text[(mantissa.Length + exponent.Length)..];
        string? unit = null;
        bool flagged = false;
        if (mantissa.IsEmpty || (!suffix.IsEmpty && !Suffixes.TryRead(suffix, out unit, out flagged))
            || !TryFindMark(mantissa, out int point, out var mark))
        {
            return ParsedNumber.None;
        }

        double value = ToDouble(mantissa, point, exponent);
        bool ambiguous = exponent.IsEmpty && CouldGroup(mantissa, point);
        return double.IsFinite(value) ? new(negative ? -value : value, mark, ambiguous, unit, flagged) : ParsedNumber.None;
    }

    /// <summary>Why a cell gave no number, as a phrase that follows "is".</summary>
    public static string Fault(ReadOnlySpan<char> text, Meaning? given = null) => (given ?? ResultWords.Usual(text)) switch
    {
        _ when text.IsEmpty => "blank",
        Meaning.Below => "below the measuring range",
        Meaning.Above => "above the measuring range",
        _ when given is null && text is Uncalculated =>
            "a formula without a stored value (open the workbook in a spreadsheet program and save it)",
        _ when given is null && text is ['#', _, ..] => "a spreadsheet error",
        Meaning.Missing => "marked as having no result",
        _ when Vocabulary.IsDate(text) => "a date or time, not a number",
        _ when double.TryParse(text, CultureInfo.InvariantCulture, out double value) && double.IsInfinity(value) => "not finite",
        _ => "not a number",
    };

    /// <summary>How much of the text is digits, with their separators and exponent.</summary>
    public static int NumberLength(ReadOnlySpan<char> text) =>
        MantissaLength(text) + ExponentLength(text[MantissaLength(text)..]);

    // Up to 15 digits and their power of ten are both exact, so one division rounds correctly.
    private static bool TryParsePlain(ReadOnlySpan<char> text, out ParsedNumber parsed)
    {
        parsed = default;
        if (text.Length is 0 or > ExactDigits)
        {
            return false;
        }

        long digits = 0, scale = 1;
        int point = -1;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
            {
                digits = (10 * digits) + (text[i] - '0');
                scale *= point < 0 ? 1 : 10;
            }
            else if (text[i] is '.' or ',' && point < 0 && i + 1 < text.Length)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        DecimalMark? mark = point < 0 ? null : text[point] == '.' ? DecimalMark.Point : DecimalMark.Comma;
        parsed = new((double)digits / scale, mark, CouldGroup(text, point));
        return true;
    }

    private static bool CouldGroup(ReadOnlySpan<char> mantissa, int point) =>
        point is >= 1 and <= 3 && mantissa.Length == point + 4 && mantissa[0] != '0';

    private static bool IsMinus(char c) => c is '-' or '−' or '–' or '‐' or '‑';

    private static bool IsGroupSeparator(char c) => c is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';

    private static int MantissaLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length)
        {
            char c = text[length];
            bool inside = char.IsAsciiDigit(c)
                || (c is '.' or ',' && text[length..] is [_, >= '0' and <= '9', ..])
                || (c == '.' && length > 0 && length == text.Length - 1)
                || (length > 0 && IsGroupSeparator(c) && text[length..] is [_, >= '0' and <= '9', _, >= '0' and <= '9', ..]
                    && char.IsAsciiDigit(text[length + 2]));
            if (!inside)
            {
                break;
            }

            length++;
        }

        return length;
    }

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        if (text is not ['e' or 'E', _, ..])
        {
            return 0;
        }

        int first = IsMinus(text[1]) || text[1] == '+' ? 2 : 1;
        int digits = text[first..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length - first;
        return digits == 0 ? 0 : first + digits;
    }

    // The last point or comma is the decimal mark unless it occurs twice; all that precedes the mark must be well grouped.
    private static bool TryFindMark(ReadOnlySpan<char> mantissa, out int point, out DecimalMark? mark)
    {
        point = mantissa.LastIndexOfAny('.', ',');
        mark = null;
        if (point >= 0)
        {
            bool repeated = mantissa[..point].Contains(mantissa[point]);
            mark = (mantissa[point] == '.') != repeated ? DecimalMark.Point : DecimalMark.Comma;
            point = repeated ? -1 : point;
        }

        return point < 0
            ? IsWellGrouped(mantissa)
            : IsWellGrouped(mantissa[..point]) && !mantissa[(point + 1)..].ContainsAnyExceptInRange('0', '9');
    }

    private static bool IsWellGrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        if (first is 0 or > 3 || whole[0] == '0' || (whole.Length - first) % 4 != 0)
        {
            return false;
        }

        for (int i = first; i < whole.Length; i++)
        {
            if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !char.IsAsciiDigit(whole[i]))
            {
                return false;
            }
        }

        return true;
    }

    private static double ToDouble(ReadOnlySpan<char> mantissa, int point, ReadOnlySpan<char> exponent)
    {
        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        for (int i = 0; i < mantissa.Length; i++)
        {
            if (i == point || char.IsAsciiDigit(mantissa[i]))
            {
                plain[length++] = i == point ? '.' : mantissa[i];
            }
        }

        foreach (char c in exponent)
        {
            plain[length++] = IsMinus(c) ? '-' : c;
        }

        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }
}
