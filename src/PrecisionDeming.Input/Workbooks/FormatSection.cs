using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>One of the parts of a number format that semicolons divide.</summary>
internal sealed class FormatSection
{
    private const string General = "General";
    private const char Place = '\0';

    // The digits and what stands between them, while the section may be a pattern for whole numbers such as 00-0000.
    private string? _pattern = "";

    public Func<double, bool>? Condition { get; private set; }

    /// <summary>The text before the digits; all of the text where there are none.</summary>
    public string Before { get; private set; } = "";

    public string After { get; private set; } = "";

    /// <summary>100 for each percent sign, and a thousandth for each comma after the digits.</summary>
    public double Scale { get; private set; } = 1;

    public bool HasDigits { get; private set; }

    /// <summary>Whether 0 gets a digit, which it does not from # and ? alone.</summary>
    public bool ShowsZero { get; private set; }

    public bool IsDate { get; private set; }

    public bool IsDuration { get; private set; }

    public bool IsForText { get; private set; }

    /// <summary>Reads from <paramref name="at"/>, and leaves that at the semicolon or the end.</summary>
    public static FormatSection Read(string code, ref int at)
    {
        const int Longest = 255;
        var section = new FormatSection();
        code = code[..Math.Min(code.Length, Longest)];
        while (at < code.Length && code[at] != ';')
        {
            at += section.Take(code.AsSpan(at));
        }

        return section;
    }

    /// <summary>A whole number in a pattern such as 000000 or "S"00-000, as ids are shown; null for any other.</summary>
    public string? Padded(double number)
    {
        if (_pattern is not { Length: > 1 } || _pattern.Contains(' ') || Scale != 1 || number is not (> 0 and < 1e15)
            || !double.IsInteger(number) || After.Trim() != "")
        {
            return null;
        }

        string digits = number.ToString("F0", CultureInfo.InvariantCulture).PadLeft(_pattern.Count(c => c == Place), '0');
        char[] shown = _pattern.ToCharArray();
        int left = digits.Length;
        for (int at = shown.Length - 1; at >= 0; at--)
        {
            shown[at] = shown[at] == Place ? digits[--left] : shown[at];
        }

        return $"{(ShownCell.IsOrnament(Before) ? "" : Before)}{digits[..left]}{shown.AsSpan()}";
    }

    private static int Closing(ReadOnlySpan<char> rest, char mark) =>
        rest[1..].IndexOf(mark) is >= 0 and int at ? at + 1 : rest.Length;

    // Takes one token, and gives its length.
    private int Take(ReadOnlySpan<char> rest)
    {
        switch (rest)
        {
            case ['"', ..]:
                Write(rest[1..Closing(rest, '"')]);
                return Closing(rest, '"') + 1;
            case ['[', ..]:
                TakeBracket(rest[1..Closing(rest, ']')]);
                return Closing(rest, ']') + 1;
            case ['\\' or '_' or '*', _, ..]:
                Write(rest[0] == '\\' ? rest[1..2] : "");
                return 2;
            case ['E' or 'e', '+' or '-', ..] when HasDigits:
                _pattern = null;
                return 2;
            case ['G' or 'g', ..] when rest.StartsWith(General, StringComparison.OrdinalIgnoreCase):
                (HasDigits, ShowsZero, _pattern) = (true, true, null);
                return General.Length;
            case ['0' or '#' or '?', ..]:
                // Text between digits only lays them out, as in a fraction or a telephone number.
                _pattern = rest[0] == '0' && _pattern is not null ? $"{_pattern}{After}{Place}" : null;
                ShowsZero |= rest[0] == '0' || After.EndsWith('/');
                (HasDigits, After) = (true, "");
                return 1;
            case [',', ..] when HasDigits && After == "":
                Scale /= rest.TrimStart(',') is ['0' or '#' or '?', ..] ? 1 : 1000;
                _pattern = null;
                return 1;
            case ['.', ..] when rest is [_, '0' or '#' or '?', ..] || (HasDigits && After == ""):
                _pattern = null;
                return 1;
            default:
                Scale *= rest[0] == '%' ? 100 : 1;
                IsForText |= rest[0] == '@';
                IsDate |= char.ToLowerInvariant(rest[0]) is 'y' or 'm' or 'd' or 'h' or 's';
                Write(rest[..1]);
                return 1;
        }
    }

    private void Write(ReadOnlySpan<char> text) =>
        (Before, After) = HasDigits ? (Before, $"{After}{text}") : ($"{Before}{text}", "");

    // A bracket holds a condition, elapsed time, a colour or a currency.
    private void TakeBracket(ReadOnlySpan<char> inner)
    {
        IsDuration |= !inner.IsEmpty && inner.TrimStart("hHmMsS").IsEmpty;
        var digits = inner.TrimStart("<>=");
        if (digits.Length < inner.Length && double.TryParse(digits, CultureInfo.InvariantCulture, out double limit))
        {
            string signs = inner[..^digits.Length].ToString();
            Condition = number => signs.Contains(number < limit ? '<' : number > limit ? '>' : '=');
        }
    }
}
