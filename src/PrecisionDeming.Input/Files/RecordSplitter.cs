namespace PrecisionDeming.Input;

/// <summary>Splits delimited text into rows and cells.</summary>
/// <remarks>
/// Unlike a standard CSV parser it takes a quote that does not enclose a cell as an ordinary character, so that a stray one
/// never swallows the rows after it, and it splits at runs of blanks.
/// </remarks>
internal static class RecordSplitter
{
    public static void Split(ReadOnlySpan<char> text, Delimiter delimiter, GridBuilder grid, int mostRows = int.MaxValue)
    {
        int at = 0;
        for (int number = 1; at < text.Length && grid.RowCount < mostRows; number++)
        {
            while (true)
            {
                at = SkipPadding(text, at, delimiter);
                if (delimiter.IsSpace && IsLineEnd(text, at))
                {
                    break;
                }

                at = TakeCell(text, at, delimiter, grid);
                if (IsLineEnd(text, at))
                {
                    break;
                }

                at++;
            }

            grid.EndRow(number);
            at += LineEndLength(text, at);
        }
    }

    /// <summary>The length of the line end at a place. Two CRs before a LF are one line end that was converted twice.</summary>
    public static int LineEndLength(ReadOnlySpan<char> text, int at) => text[at..] switch
    {
        ['\r', '\n', ..] => 2,
        ['\r', '\r', '\n', ..] => 3,
        _ => 1,
    };

    private static bool IsLineEnd(ReadOnlySpan<char> text, int at) => at == text.Length || text[at] is '\r' or '\n';

    private static int SkipPadding(ReadOnlySpan<char> text, int at, Delimiter delimiter)
    {
        while (at < text.Length && (text[at] == ' ' || (delimiter.IsSpace && text[at] == '\t')))
        {
            at++;
        }

        return at;
    }

    private static int TakeCell(ReadOnlySpan<char> text, int start, Delimiter delimiter, GridBuilder grid)
    {
        // Exports write ="007" to keep a spreadsheet from dropping the zeros.
        int open = text[start..] is ['=', '"', ..] ? start + 1 : start;
        if (open < text.Length && text[open] == '"' && ClosingQuote(text, open) is > 0 and int close)
        {
            var inner = text[(open + 1)..close];
            int next = SkipPadding(text, close + 1, delimiter);
            bool delimited = delimiter.IsSpace ? next > close + 1 : next < text.Length && text[next] == delimiter.Character;
            if ((delimited || IsLineEnd(text, next)) && !HoldsRows(inner, delimiter))
            {
                grid.Add(inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner);
                return delimiter.IsSpace ? close + 1 : next;
            }
        }

        int end = start;
        while (!IsLineEnd(text, end) && !IsDelimiter(text, end, delimiter))
        {
            end++;
        }

        grid.Add(text[start..end]);
        return end;
    }

    private static bool IsDelimiter(ReadOnlySpan<char> text, int at, Delimiter delimiter) => delimiter.IsSpace
        ? text[at] == '\t' || (text[at] == ' ' && (delimiter.Run == 1 || text[at..] is [_, ' ', ..]))
        : text[at] == delimiter.Character;

    private static int ClosingQuote(ReadOnlySpan<char> text, int open)
    {
        for (int at = open + 1; text[at..].IndexOf('"') is >= 0 and int offset; at += 2)
        {
            at += offset;
            if (text[at..] is not [_, '"', ..])
            {
                return at;
            }
        }

        return -1;
    }

    // Two stray quotes, or ditto marks, enclose rows of results and look like one cell of several lines.
    private static bool HoldsRows(ReadOnlySpan<char> inner, Delimiter delimiter)
    {
        if (!inner.ContainsAny('\r', '\n'))
        {
            return false;
        }

        foreach (var line in inner.EnumerateLines())
        {
            int numbers = 0, cells = 0;
            foreach (var cell in line.Split(delimiter.Character))
            {
                cells++;
                numbers += NumberText.Parse(line[cell].Trim()).IsNumber ? 1 : 0;
            }

            if (numbers > 1 || (numbers == 1 && cells > 2 && !delimiter.IsSpace))
            {
                return true;
            }
        }

        return false;
    }
}
