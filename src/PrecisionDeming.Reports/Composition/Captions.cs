namespace PrecisionDeming.Reports.Composition;

/// <summary>The words for the codes that results carry, and the small phrases that every composer needs.</summary>
internal static class Captions
{
    public static string Of(Verdict verdict) => Spelling.Of(verdict);

    /// <summary>A method's title, and its name in brackets.</summary>
    public static string Method(string name) => $"{StudyMethod.Named(name)?.Title} ({name})";

    public static string Interval(string method) => method switch
    {
        "linear-jackknife" => "linear-time jackknife",
        "bootstrap" => "percentile bootstrap",
        "bca" => "BCa bootstrap",
        _ => method,
    };

    public static string Limits(double confidence) => $"{Digits.Plain(confidence)}% limits";

    public static string Sample(int row, string? id) =>
        id is null ? $"row {Digits.Whole(row)}" : $"sample {PlainText.Shorten(id, 40)} (row {Digits.Whole(row)})";

    /// <summary>A sample by its id alone, where it has one.</summary>
    public static string Short(int row, string? id) => id is null ? Sample(row, null) : PlainText.Shorten(id, 40);

    /// <summary>The ratio whose log₁₀ this is.</summary>
    public static string Ratio(double log) => Digits.Significant(Math.Pow(10, log));

    /// <summary>A list of at most so many items, and the number of the rest.</summary>
    public static string Some(List<string> items, int most) =>
        List(items.Count <= most + 1 ? items : [.. items[..most], $"{Digits.Count(items.Count - most)} others"]);

    public static string Range(ValueRange range, string? unit = null, int digits = 5) =>
        WithUnit($"{Digits.Plain(range.Min, digits)} to {Digits.Plain(range.Max, digits)}", unit);

    public static string WithUnit(string quantity, string? unit) => unit is null ? quantity : $"{quantity} {unit}";

    /// <summary>A column's or an axis's title.</summary>
    public static string Titled(string title, string? unit) => unit is null ? title : $"{title}, {unit}";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.GetRange(0, all.Count - 1))} and {all[^1]}";
    }

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
