using System.Globalization;

namespace PrecisionDeming.Reports.Composition;

/// <summary>Rounds numbers for people, to the same significant digits in any unit and under any culture.</summary>
/// <param name="Decimals">Places after the point; negative to round to tens, hundreds and so on.</param>
/// <param name="Exponent">The power of ten written after the digits; 0 for none.</param>
internal sealed record Digits(int Decimals, int Exponent)
{
    private const int MostDigits = 12;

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
        return Create(size, Math.Min(decimals, Place(size, MostDigits)));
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
        return (text == "0.050" && p != 0.05) || (text == "0.010" && p != 0.01) ? Significant(p, 4) : text;
    }

    public static string PIs(double p) => p < 0.0001 ? $"P {P(p)}" : $"P = {P(p)}";

    /// <summary>Takes the power of ten that a number of this size has, so that neighbours can be compared at a glance.</summary>
    public Digits Beside(double size)
    {
        const int MostZeros = 6;
        return size != 0 && double.IsFinite(size) && ExponentOf(Math.Abs(size)) is var shared
            && Math.Abs(shared - Exponent) <= MostZeros
            ? this with { Exponent = shared }
            : this;
    }

    public string Format(double value)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }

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

    private static Digits Create(double size, int decimals) => new(decimals, ExponentOf(size));

    private static int ExponentOf(double size) => size is >= 1e-5 and < 1e6 ? 0 : 3 * (int)Math.Floor(Magnitude(size) / 3.0);

    private static int Place(double size, int significant) => significant - 1 - Magnitude(size);

    // The nudge keeps a power of ten that arithmetic left a hair too small in its own decade.
    private static int Magnitude(double size) => (int)Math.Floor(Math.Log10(size) + 1e-12);

    /// <summary>A profile such as <c>rl:sigma=0.5,kappa=0.03</c>, with fitted parameters cut to six digits.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(formula))]
    public static string? Formula(string? formula) => formula is null ? null : string.Join(',', formula.Split(',').Select(part =>
        part.Split('=') is [var name, var text] && double.TryParse(text, CultureInfo.InvariantCulture, out double value)
            ? string.Create(CultureInfo.InvariantCulture, $"{name}={value:g6}")
            : part));
}
