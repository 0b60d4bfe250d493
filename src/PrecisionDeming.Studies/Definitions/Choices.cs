using System.Globalization;

namespace PrecisionDeming.Studies;

/// <summary>A test for outliers. None of them removes a sample from the main fit.</summary>
public enum OutlierTest
{
    /// <summary>Hawkins and Kraker's screen of the residuals, with a calibrated P.</summary>
    Screen,

    /// <summary>Rosner's generalised ESD test of the differences.</summary>
    Esd,

    /// <summary>No test.</summary>
    None,
}

/// <summary>How the difference Y − X is expressed.</summary>
public enum DifferenceScale
{
    /// <summary>In the measurand's unit.</summary>
    Absolute,

    /// <summary>As a percentage of the pair's mean.</summary>
    Percent,
}

/// <summary>A range of concentrations, both ends included.</summary>
/// <param name="Min">The lowest.</param>
/// <param name="Max">The highest.</param>
public sealed record ValueRange(double Min, double Max);

/// <summary>The one spelling of each choice, in results, saved studies, options and forms.</summary>
internal static class Spelling
{
    public static string Of(Enum choice) => choice switch
    {
        IntervalMethod.BootstrapBca => "bca",
        OutlierCalibration.WithinBudget => "auto",
        _ => choice.ToString().ToLowerInvariant(),
    };

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), choice => Of(choice));

    public static T? Find<T>(string? name)
        where T : struct, Enum => Array.IndexOf(All<T>(), name) is >= 0 and var index ? Enum.GetValues<T>()[index] : null;

    /// <summary>
    /// Splits 10%, ±10% or 10pct into its number and its sign of percent. The word is for batch files, which swallow the sign.
    /// </summary>
    public static (string Number, bool IsPercent) Amount(string text)
    {
        text = text.Trim();
        text = text.StartsWith("+/-", StringComparison.Ordinal) ? text[3..] : text.TrimStart('±');
        string? sign = Array.Find(["%", "pct", "percent"], word => text.EndsWith(word, StringComparison.OrdinalIgnoreCase));
        return (sign is null ? text : text[..^sign.Length].TrimEnd('%'), sign is not null);
    }

    /// <summary>A number with a decimal point, of a size that can be computed with.</summary>
    public static double? Number(string text) =>
        double.TryParse(
            text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture,
            out double value)
        && Math.Abs(value) < 1e100
            ? value
            : null;
}
