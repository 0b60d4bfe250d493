using System.Buffers;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Input;

/// <summary>A tag of a web page, with its name in lower case, or the text between two tags, which has no name.</summary>
internal readonly record struct HtmlToken(string? Name, bool Closes, string Text);

/// <summary>Splits a web page into tags and text in one pass. It runs nothing and fetches nothing.</summary>
internal static partial class HtmlTags
{
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n/>");

    public static IEnumerable<HtmlToken> Split(string page)
    {
        int start = 0;
        for (int at = page.IndexOf('<'); at >= 0; at = page.IndexOf('<', Math.Max(start, at + 1)))
        {
            bool comment = page.AsSpan(at).StartsWith("<!--");
            int end = comment ? After(page, at, "-->") : TagEnd(page, at);
            if (end < 0)
            {
                continue;
            }

            yield return new(null, false, page[start..at]);
            bool closes = page[at + 1] == '/';
            var tag = page.AsSpan()[(at + (closes ? 2 : 1))..end];
            string name = comment ? "!" : tag[..tag.IndexOfAny(NameEnds)].ToString().ToLowerInvariant();
            start = !closes && name is "script" or "style" && page[end - 2] != '/' ? After(page, end, $"</{name}>") : end;
            yield return new(name, closes, page[at..end]);
        }

        yield return new(null, false, page[start..]);
    }

    /// <summary>The whole number that an attribute gives; 1 without one.</summary>
    public static int Span(string tag, string attribute)
    {
        int at = tag.IndexOf(attribute, StringComparison.OrdinalIgnoreCase);
        var value = at < 0 ? "" : tag.AsSpan(at + attribute.Length).TrimStart("=\"' ");
        var digits = value[..(value.Length - value.TrimStart("0123456789").Length)];
        return Vocabulary.Position(digits.ToString(), int.MaxValue) + 1 ?? 1;
    }

    public static bool IsHidden(string tag) => Hiding().IsMatch(tag);

    [GeneratedRegex(@"display\s?:\s?none|\shidden[\s=>]", RegexOptions.IgnoreCase)]
    private static partial Regex Hiding();

    private static int After(string page, int from, string end) =>
        page.IndexOf(end, from, StringComparison.OrdinalIgnoreCase) is >= 0 and int at ? at + end.Length : page.Length;

    // Exports do not escape results such as <5 and <LOD, so a tag starts with a letter and ends before the next one starts.
    private static int TagEnd(string page, int open)
    {
        if (page.AsSpan(open + 1).TrimStart('/') is not [var first, ..] || !(char.IsAsciiLetter(first) || first is '!' or '?'))
        {
            return -1;
        }

        const int LongestValue = 4096, MostValues = 50;
        for (int at = open + 1, values = 0; at < page.Length && page[at] != '<'; at++)
        {
            if (page[at] == '>')
            {
                return at + 1;
            }

            if (page[at] is '"' or '\'' && page[at - 1] == '=' && values++ < MostValues)
            {
                at += page.AsSpan(at + 1, Math.Min(LongestValue, page.Length - at - 1)).IndexOf(page[at]) + 1;
            }
        }

        return -1;
    }
}
