namespace PrecisionDeming.Input;

/// <summary>Puts users' text into messages at a readable length.</summary>
internal static class Wording
{
    private const int LongestText = 60;
    private const int LongestList = 30;

    public static string Cut(ReadOnlySpan<char> text) => text.Length <= LongestText
        ? text.ToString()
        : $"{text[..(char.IsHighSurrogate(text[LongestText - 1]) ? LongestText - 1 : LongestText)]}…";

    public static string Quote(ReadOnlySpan<char> text) => $"\"{Cut(text)}\"";

    /// <summary>A file's name in quotes. A long path loses its beginning, as the end tells files apart.</summary>
    public static string File(string path) =>
        path.Length <= 2 * LongestText ? $"\"{path}\"" : $"\"…{path[^(2 * LongestText)..]}\"";

    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names];
        string shown = string.Join(", ", all.Take(LongestList).Select(name => Quote(name)));
        return all.Length > LongestList ? $"{shown} and {all.Length - LongestList} more" : shown;
    }

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>"row 4" or "rows 4, 9", as a spreadsheet numbers them.</summary>
    public static string Rows(Table table, List<int> rows) =>
        $"{(rows.Count == 1 ? "row" : "rows")} {string.Join(", ", rows.Take(LongestList).Select(table.RowNumber))}"
        + (rows.Count > LongestList ? $" and {rows.Count - LongestList} more" : "");

    /// <summary>A sentence, with a leading space, that offers the nearest name; empty when none is near.</summary>
    public static string Suggest(string wanted, IEnumerable<string> names)
    {
        string key = Cut(wanted).ToUpperInvariant();
        string? nearest = null;
        int least = Math.Max(1, key.Length / 2) + 1;

        // Among names that hold the one wanted, the shortest is the nearest: "pO2 (mmHg)" before "pO2(v) (mmHg)".
        foreach (string name in names.OrderBy(name => name.Contains(key, StringComparison.OrdinalIgnoreCase) ? name.Length : 0))
        {
            string other = Cut(name).ToUpperInvariant();
            int distance = key.Length > 1 && other.Contains(key, StringComparison.Ordinal) ? 1 : EditDistance(key, other);
            if (distance < least)
            {
                (nearest, least) = (name, distance);
            }
        }

        return nearest is null ? "" : $" Did you mean {Quote(nearest)}?";
    }

    private static int EditDistance(string a, string b)
    {
        int[] costs = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = costs[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int replace = diagonal + (a[i] == b[j] ? 0 : 1);
                diagonal = costs[j + 1];
                costs[j + 1] = Math.Min(replace, Math.Min(costs[j], diagonal) + 1);
            }
        }

        return costs[^1];
    }
}
