using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace PrecisionDeming.Reports.Composition;

/// <summary>Rounds numbers for people, to the same significant digits in any unit and under any culture.</summary>
/// <param name="Decimals">Places after the point; negative to round to tens, hundreds and so on.</param>
/// <param name="Exponent">The power of ten written after the digits; 0 for none.</param>
internal sealed record Digits(int Decimals, int Exponent)
{
    private const int MostDigits = 12;

    /// <summary>The size of the number that the digits were chosen for.</summary>
    private double Size { get; init; }

    /// <summary>Whether a standard error chose the digits, so that finer ones would mean nothing.</summary>
    private bool FollowsError { get; init; }

    /// <summary>
    /// Four significant digits of the value, but down to the second digit of its standard error and no further than the
    /// third.
    /// </summary>
    public static Digits For(Estimate estimate, int mostErrorDigits = 3)
    {
        double size = Math.Abs(estimate.Value);
        double error = estimate.StandardError ?? (estimate.Upper - estimate.Lower) / 4 ?? 0;
        if (!(error > 0 && double.IsFinite(error)))
        {
            return For(size, 4);
        }

        int decimals = Math.Clamp(size > 0 ? Place(size, 4) : int.MaxValue, Place(error, 2), Place(error, mostErrorDigits));
        size = Math.Max(size, error);
        return Create(size, Math.Min(decimals, Place(size, MostDigits))) with { FollowsError = true };
    }

    /// <summary>Digits that show a number of this size to so many significant figures.</summary>
    public static Digits For(double size, int significant) =>
        size != 0 && double.IsFinite(size) ? Create(Math.Abs(size), Place(Math.Abs(size), significant)) : new(0, 0);

    public static string Significant(double value, int significant = 3) => For(value, significant).Format(value);

    /// <summary>A number that someone typed, or a reading: no trailing zeros.</summary>
    public static string Plain(double value, int significant = 7, double beside = 0)
    {
        string text = For(value, significant).Beside(beside).Format(value);
        int end = text.IndexOf('e') is >= 0 and var exponent ? exponent : text.Length;
        return text.Contains('.') ? text[..end].TrimEnd('0').TrimEnd('.') + text[end..] : text;
    }

    public static string Fixed(double value, int decimals) =>
        Math.Abs(value) < 1e7 ? new Digits(decimals, 0).Format(value) : Significant(value);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun, string? plural = null) =>
        $"{Count(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>A row number or a seed, which takes no separator.</summary>
    public static string Whole(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A P value. One just under a customary threshold gets the digits that show it.</summary>
    public static string P(double p)
    {
        if (p < 0.0001)
        {
            return "< 0.0001";
        }

        string text = Significant(p, 2);
        bool LooksLikeThreshold() => p is not (0.05 or 0.01) && text.TrimEnd('0') is "0.05" or "0.01";
        for (int digits = 4; digits <= MostDigits && LooksLikeThreshold(); digits++)
        {
            text = Significant(p, digits);
        }

        return text;
    }

    public static string PIs(double p) => p < 0.0001 ? $"P {P(p)}" : $"P = {P(p)}";

    /// <summary>A profile such as <c>rl:sigma=0.5,kappa=0.03</c>, with fitted parameters cut to six digits.</summary>
    [return: NotNullIfNotNull(nameof(formula))]
    public static string? Formula(string? formula) => formula is null ? null : string.Join(',', formula.Split(',').Select(part =>
        part.Split('=') is [var name, var text] && double.TryParse(text, CultureInfo.InvariantCulture, out double value)
            ? string.Create(CultureInfo.InvariantCulture, $"{name}={value:g6}")
            : part));

    /// <summary>
    /// Takes the power of ten that a number of this size has, so that neighbours can be compared at a glance, unless that
    /// would bury the digits among zeros: 0.628e9 beside 2e9, but 43000 and not 0.000043e9.
    /// </summary>
    public Digits Beside(double size)
    {
        if (Size == 0 || size == 0 || !double.IsFinite(size))
        {
            return this;
        }

        int shared = ExponentOf(Math.Abs(size));
        var (lowest, highest) = shared == 0 ? (-6, 8) : (Exponent == 0 ? -1 : -2, 3);
        int lead = Magnitude(Size) - shared;
        return lead >= lowest && lead <= highest ? this with { Exponent = shared } : this;
    }

    /// <summary>A value far from the size that the digits were chosen for takes a power of ten of its own.</summary>
    public string Format(double value)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }

        double size = Math.Abs(value);
        return IsOutOfScale(size) ? For(size, 4).Rounded(value)
            : IsBuried(size) ? (this with { Exponent = ExponentOf(size) }).Rounded(value)
            : Rounded(value);
    }

    // A column is rounded for its typical value. Where that rounding is to whole units or has a power of ten, it would leave
    // a much smaller value under three digits, and string out a much larger one.
    private bool IsOutOfScale(double size) => !FollowsError && Size > 0 && size > 0 && (size < Size / 10
        ? (Exponent != 0 || Size >= 1000) && Place(size, 3) > Decimals
        : size > Size * 100 && ExponentOf(size) != Exponent);

    // Such as the standard error of 2.000012e9. A value that rounds to zero has no digits to bury.
    private bool IsBuried(double size) => Exponent != 0 && size >= Math.Pow(10, -Decimals)
        && Magnitude(size) - Exponent < (ExponentOf(size) == 0 ? -2 : -4);

    private string Rounded(double value)
    {
        int places = Decimals + Exponent;
        double scaled = value / Math.Pow(10, Exponent);
        if (places < 0)
        {
            double step = Math.Pow(10, -places);
            scaled = Math.Round(scaled / step, MidpointRounding.AwayFromZero) * step;
        }

        string text = scaled.ToString("F" + Whole(Math.Max(0, places)), CultureInfo.InvariantCulture);
        bool isZero = !text.AsSpan().ContainsAnyInRange('1', '9');
        return (isZero ? text.TrimStart('-') : text) + (Exponent == 0 ? "" : "e" + Whole(Exponent));
    }

    private static Digits Create(double size, int decimals) => new(decimals, ExponentOf(size)) { Size = size };

    private static int ExponentOf(double size) => size is >= 1e-5 and < 1e9 ? 0 : 3 * (int)Math.Floor(Magnitude(size) / 3.0);

    private static int Place(double size, int significant) => significant - 1 - Magnitude(size);

    // The nudge keeps a power of ten that arithmetic left a hair too small in its own decade.
    private static int Magnitude(double size) => (int)Math.Floor(Math.Log10(size) + 1e-12);
}
