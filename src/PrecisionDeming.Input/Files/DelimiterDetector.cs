namespace PrecisionDeming.Input;

/// <summary>What separates cells: a character or, for a space, a run of at least <paramref name="Run"/> blanks.</summary>
internal readonly record struct Delimiter(char Character, int Run = 1)
{
    public bool IsSpace => Character == ' ';

    public string Name => Character switch
    {
        '\t' => "tab",
        ',' => "comma",
        ';' => "semicolon",
        '|' => "bar",
        ' ' => "space",
        _ => $"\"{Character}\"",
    };
}

/// <summary>Chooses the delimiter under which the first rows are most alike and most digits fall in numbers.</summary>
internal static class DelimiterDetector
{
    private const int SampleLength = 1 << 17;
    private const int SampleRows = 300;

    // For a file with decimal commas: the right delimiter leaves its digits in whole numbers, which outweighs a regular width.
    private const double DigitsInNumbers = 2;

    // For a file of a few rows: two that are equally wide say more than one row of numbers does.
    private const int RowsAgree = 2;

    // For a printout in aligned columns, where single spaces cut the header's names into more cells than the rows have.
    private const double CutsNames = 0.7;

    // For ids such as "Sample 1" and for "1; 2; 3": spaces must win by a margin, a small one where the commas may be decimal.
    private const double SpaceOverComma = 1.15;
    private const double SpaceOverOthers = 2;

    // A tie goes to the earlier one: commas and spaces also occur inside cells.
    private static readonly Delimiter[] Candidates = [new('\t'), new(';'), new('|'), new(','), new(' ', 2), new(' ')];

    public static bool CanDelimit(char c) => !char.IsLetterOrDigit(c) && c is not ('"' or '\r' or '\n' or '.' or '-');

    /// <summary>Removes Excel's <c>sep=</c> line, which a spreadsheet does not count as a row, and gives its delimiter.</summary>
    public static char? TakeDeclaration(ref ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('\r', '\n');
        var line = text[..Math.Max(end, 0)].Trim('"');
        if (line.Length < 5 || !line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) || !CanDelimit(line[4]))
        {
            return null;
        }

        text = text[(end + RecordSplitter.LineEndLength(text, end))..];
        return line[4];
    }

    /// <summary>
    /// The symbol that is most frequent in a line without digits, for tables whose cells are lists and formulas.
    /// </summary>
    public static char? FromHeader(ReadOnlySpan<char> text)
    {
        (char? best, int most) = (null, 0);
        foreach (var line in text[..Math.Min(text.Length, SampleLength)].EnumerateLines())
        {
            foreach (var candidate in Candidates)
            {
                int count = candidate.IsSpace || line.ContainsAnyInRange('0', '9') ? 0 : line.Count(candidate.Character);
                (best, most) = count > most ? (candidate.Character, count) : (best, most);
            }
        }

        return best;
    }

    public static Delimiter Detect(ReadOnlySpan<char> text)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        var limits = new ReadCaps { Columns = int.MaxValue, CellLength = int.MaxValue };
        Delimiter best = new(',');
        double highest = 0;
        foreach (var candidate in Candidates)
        {
            if (!sample.Contains(candidate.Character))
            {
                continue;
            }

            var builder = new GridBuilder("", limits, CancellationToken.None);
            RecordSplitter.Split(sample, candidate, builder, SampleRows);
            double score = Score(builder.Finish(), candidate, aligned: sample.Contains("  ", StringComparison.Ordinal));
            double margin = !candidate.IsSpace || best.IsSpace ? 1 : best.Character == ',' ? SpaceOverComma : SpaceOverOthers;
            if (score > margin * highest)
            {
                (best, highest) = (candidate, score);
            }
        }

        return best;
    }

    private static double Score(Grid grid, Delimiter delimiter, bool aligned)
    {
        double score = 0;
        var widths = new Dictionary<int, int>();
        for (int row = 0; row < grid.RowCount; row++)
        {
            int width = grid.Width(row), digits = 0, inNumbers = 0;
            for (int column = 0; column < width; column++)
            {
                var cell = grid.Cell(row, column);
                int count = 0;
                foreach (char c in cell)
                {
                    count += char.IsAsciiDigit(c) ? 1 : 0;
                }

                // "Sample 1,100,200" holds three cells, not a word and a million.
                bool isNumber = NumberText.Parse(cell).IsNumber && !(delimiter.IsSpace && cell.Count(',') > 1);
                digits += count;
                inNumbers += isNumber ? count : 0;
            }

            // Any sentence splits at its spaces, so there only rows with numbers count.
            if (width > 1 && (inNumbers > 0 || !delimiter.IsSpace))
            {
                widths[width] = widths.GetValueOrDefault(width) + 1;
                score += DigitsInNumbers * inNumbers / Math.Max(1, digits);
            }
        }

        if (widths.Count == 0)
        {
            return 0;
        }

        var (usual, alike) = widths.MaxBy(pair => pair.Value);
        int first = Enumerable.Range(0, grid.RowCount).First(row => grid.Width(row) == usual);
        bool cutsNames = aligned && delimiter == new Delimiter(' ') && first > 0 && grid.Width(first - 1) > usual;
        return (score + alike + (alike > 1 ? RowsAgree : 0)) * (cutsNames ? CutsNames : 1);
    }
}
