using System.Globalization;
using System.Text;

namespace PrecisionDeming.Reports.Model;

/// <summary>Handles text that may come from a user's file, for every format.</summary>
internal static class PlainText
{
    /// <summary>
    /// Turns line breaks and tabs into spaces, and spells out as <c>\u001B</c> whatever could steer a terminal, reorder
    /// the text around it or make XML invalid.
    /// </summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var visible = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                visible.Append(c).Append(text[++i]);
            }
            else if (c is '\t' or '\n' or '\r' or '\u2028' or '\u2029')
            {
                visible.Append(' ');
            }
            else if (char.IsControl(c) || char.IsSurrogate(c) || IsBidiControl(c) || c is '\uFFFE' or '\uFFFF')
            {
                visible.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                visible.Append(c);
            }
        }

        return visible.ToString();
    }

    /// <summary>At most <paramref name="length"/> characters, of which the last is "…" if any were cut.</summary>
    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";

    /// <summary>Breaks at spaces, and inside a word only when it is wider than a line. Gives at least one line.</summary>
    public static List<string> Wrap(string text, double width, Func<string, double> measure)
    {
        if (measure(text) <= width)
        {
            return [text];
        }

        List<string> lines = [];
        string line = "";
        foreach (string word in Words(text))
        {
            string longer = line.Length == 0 ? word : $"{line} {word}";
            if (measure(longer) <= width)
            {
                line = longer;
                continue;
            }

            if (line.Length > 0)
            {
                lines.Add(line);
            }

            line = "";
            for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
            {
                string letter = letters.GetTextElement();
                if (line.Length > 0 && measure(line + letter) > width)
                {
                    lines.Add(line);
                    line = "";
                }

                line += letter;
            }
        }

        lines.Add(line);
        return lines;
    }

    // "P = 0.03" and "P < 0.0001" are read as one word.
    private static List<string> Words(string text)
    {
        List<string> words = [];
        string[] parts = text.Split(' ');
        for (int i = 0; i < parts.Length; i++)
        {
            bool isRelation = i + 2 < parts.Length && parts[i + 1] is "=" or "<";
            words.Add(isRelation ? $"{parts[i]} {parts[++i]} {parts[++i]}" : parts[i]);
        }

        return words;
    }

    private static bool IsBidiControl(char c) =>
        c is '\u061C' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
