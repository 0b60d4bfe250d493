using System.Globalization;
using static System.FormattableString;

namespace PrecisionDeming.Checks;

/// <summary>The phrases that checks share. One that fails says what the verdict rests on, and the step that settles it.</summary>
internal sealed class CheckWords(Verdict? verdict, Func<double, double> shown)
{
    public string Only => $"{verdict} only";

    public string OnlyIf => verdict == Verdict.Acceptable ? "Acceptable only if" : "This verdict holds only if";

    public static string P(double? p) => p < 0.001 ? "P < 0.001" : Invariant($"P = {p:G2}");

    public static string Word(Verdict? other) => $"{other}".ToLowerInvariant();

    /// <summary>Rounded to so many digits, and written without an exponent where it has an ordinary size.</summary>
    public static string Number(double value, int digits) =>
        Invariant($"{double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)}");

    public static string List(IEnumerable<string> all) => all.ToArray() is var items && items.Length < 2
        ? string.Concat(items)
        : $"{string.Join(", ", items[..^1])} and {items[^1]}";

    public static string Biases(IEnumerable<LevelView> views) => List(views.Select(view => Number(view.Bias.Value, 3)));

    public string Level(double level, int digits = 7) => Number(shown(level), digits);

    public string Levels(IEnumerable<LevelView> views) => List(views.Select(view => Level(view.Level)));

    /// <summary>A stretch about a level in which a laboratory can look for samples, as "between 320 and 480".</summary>
    public string Near(double level, double[] positions)
    {
        double at = shown(level), sixth = (shown(positions.Max()) - shown(positions.Min())) / 6;
        double reach = at == 0 || (sixth > 0 && sixth < Math.Abs(at) / 4) ? sixth : Math.Abs(at) / 4;
        double step = Math.Pow(10, Math.Floor(Math.Log10(reach)));
        string End(double value) => Number(step * Math.Round(value / step), 10);
        return reach > 0 ? $"between {End(at - reach)} and {End(at + reach)}" : $"near {Level(level)}";
    }
}
