using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Reports.Composition;

/// <summary>The words for the codes that results carry, and the small phrases that every composer needs.</summary>
internal static class Names
{
    public static string Of(Verdict verdict) => verdict switch
    {
        Verdict.Acceptable => "acceptable",
        Verdict.Unacceptable => "unacceptable",
        _ => "inconclusive",
    };

    public static string Method(string method) => method switch
    {
        "rl" => "Weighted Deming, profile estimated from the data",
        "known" => "Weighted Deming, given profiles",
        "constant-cv" => "Weighted Deming, constant CV",
        "constant-sd" => "Deming, constant SD",
        "linnet" => "Linnet's weighted Deming",
        "passing-bablok" => "Passing-Bablok",
        "passing-bablok-equivariant" => "Equivariant Passing-Bablok",
        "theil-sen" => "Theil-Sen",
        "ols" => "Ordinary least squares",
        "wls" => "Weighted least squares",
        _ => method,
    };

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

    public static string Range(ValueRange range, string? unit = null) =>
        WithUnit($"{Digits.Plain(range.Min, 5)} to {Digits.Plain(range.Max, 5)}", unit);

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
