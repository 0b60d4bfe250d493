namespace PrecisionDeming.Input;

/// <summary>Takes headers, labels and ids apart, and brings the ways of typing one name to one form.</summary>
internal static class Names
{
    private static readonly (char Mark, string Plain, string Marked)[] Accents =
    [
        ('\u0300', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"), ('\u0301', "aeiouycnszAEIOUYCNSZ", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"),
        ('\u0302', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"), ('\u0303', "anoANO", "ãñõÃÑÕ"), ('\u0308', "aeiouyAEIOUY", "äëïöüÿÄËÏÖÜŸ"),
        ('\u030A', "auAU", "åůÅŮ"), ('\u030C', "cenrszCENRSZ", "čěňřšžČĚŇŘŠŽ"), ('\u0327', "csCS", "çşÇŞ"),
    ];

    private static readonly HashSet<string> Placeholders = Vocabulary.Words(
        "na nan none null nil missing unknown unk noid tbd anon anonymous unlabelled unlabeled unbekannt inconnu desconocido");

    /// <summary>The runs of letters and the runs of digits, in lower case: "Old_2" and "old2" both give "old" and "2".</summary>
    public static List<string> Split(ReadOnlySpan<char> text)
    {
        var words = new List<string>();
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (end == text.Length || Kind(text[end]) != Kind(text[start]))
            {
                if (Kind(text[start]) > 0)
                {
                    words.Add(text[start..end].ToString().ToLowerInvariant());
                }

                start = end;
            }
        }

        return words;

        static int Kind(char c) => char.IsLetter(c) ? 1 : char.IsAsciiDigit(c) ? 2 : 0;
    }

    /// <summary>The words of a header without its unit.</summary>
    public static List<string> Of(Column column) => Split(Suffixes.SplitHeader(column.Name).Name);

    /// <summary>The pattern of an id: "QC 1" and "qc27" both give "qc #".</summary>
    public static string Shape(ReadOnlySpan<char> id) => string.Join(' ', Split(id).Select(word => HasDigit(word) ? "#" : word));

    public static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    /// <summary>The name with single spaces, one form of µ, and the commoner Latin accents joined to their letters.</summary>
    public static string Tidy(string name)
    {
        name = Vocabulary.OneLine(name).Replace('μ', 'µ');

        // The command runs without globalization data, where string.Normalize changes nothing.
        foreach (var (mark, plain, marked) in Accents)
        {
            for (int i = 0; i < plain.Length && name.Contains(mark); i++)
            {
                name = name.Replace($"{plain[i]}{mark}", marked[i..(i + 1)], StringComparison.Ordinal);
            }
        }

        return name;
    }

    /// <summary>Whether an id tells no sample from another: N/A, a dash, or a number that a spreadsheet cut to 2.4E+11.</summary>
    public static bool IsPlaceholder(ReadOnlySpan<char> id) => id switch
    {
        _ when id.IndexOf(Column.Joint) is > 0 and int joint => IsPlaceholder(id[..joint]),
        [>= '1' and <= '9', .., 'E' or 'e', '+', _, _] => id.Length < 15,
        [] or [.., >= '0' and <= '9'] or "Na" => false,
        _ => !HasDigit(id) && Vocabulary.Key(id) is var key && (key.Length == 0 || Placeholders.Contains(key)),
    };
}
