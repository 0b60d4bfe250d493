namespace PrecisionDeming.Input;

internal enum Statistic
{
    None,
    Mean,
    Sd,
    Variance,
    Cv,

    /// <summary>A spread that is not that of one reading, such as a standard error or twice the SD.</summary>
    OtherSpread,
    N,
    Df,
}

/// <summary>The usual spellings of the headers of a precision table.</summary>
internal static class SummaryHeaders
{
    // In order of precedence: "Mean SD" is an SD, and "df of SD" is degrees of freedom.
    private static readonly (Statistic Statistic, HashSet<string> Words)[] Spellings =
    [
        (Statistic.Df, Vocabulary.Words("df dof degreesoffreedom freiheitsgrade ddl gradosdelibertad")),
        (Statistic.OtherSpread, Vocabulary.Words("sem stderr stderror standarderror sdofmean ofthemean sdx2 sdx3 uncertainty")),
        (Statistic.Cv, Vocabulary.Words(
            "cv rsd vk pctcv cvpct cvpercent percentcv coefficientofvariation variationskoeffizient coeficientedevariación")),
        (Statistic.Variance, Vocabulary.Words("variance var varianz varianza s²")),
        (Statistic.Sd, Vocabulary.Words(
            "sd 1sd std stdev stddev standarddeviation standardabweichung stabw écarttype ecarttype swl desvest desvtípica "
            + "desvtipica desvestándar desviacióntípica desviaciontipica desviaciónestándar desviacionestandar desviopadrão")),
        (Statistic.Mean, Vocabulary.Words("mean average avg xbar mittelwert mw moyenne media média promedio valormedio")),
        (Statistic.N, Vocabulary.Words("n count replicates reps nobs observations anzahl effectif repeticiones réplicas")),
    ];

    /// <summary>Whether the headers are those of a summary. A symbol such as "s" counts only beside a mean.</summary>
    public static bool HeadSummary(Table table) => table.Columns.Any(column =>
        Of(column) is Statistic.Sd or Statistic.Variance or Statistic.Cv or Statistic.OtherSpread
        && (Symbol(column) == Statistic.None || table.Columns.Any(other => Of(other) == Statistic.Mean)));

    public static Statistic Of(Column column)
    {
        if (Symbol(column) is not Statistic.None and var symbol)
        {
            return symbol;
        }

        var phrases = Phrases(Words(column.Name));
        return IsMultiple(Names.Of(column)) ? Statistic.OtherSpread
            : Array.Find(Spellings, spelling => phrases.Exists(phrase => spelling.Words.Contains(phrase.Text))).Statistic;
    }

    /// <summary>What the header says besides the statistic and its unit: "total" for "Total CV%".</summary>
    public static string Subject(Column column)
    {
        string[] words = Words(Suffixes.SplitHeader(column.Name).Name);
        var statistic = Of(column);
        var spellings = Array.Find(Spellings, spelling => spelling.Statistic == statistic).Words;
        foreach (var (_, start, length) in Phrases(words).Where(phrase => spellings.Contains(phrase.Text)))
        {
            Array.Fill(words, "", start, length);
        }

        return Symbol(column) == Statistic.None ? string.Concat(words) : "";
    }

    // These mean a statistic only as the whole header: "(s)" is a unit, and "de" a word.
    private static Statistic Symbol(Column column) => Vocabulary.Key(Suffixes.SplitHeader(column.Name).Name) switch
    {
        "x" when column.Name.AsSpan().ContainsAny("\u0304\u0305¯") => Statistic.Mean,
        "s" or "σ" or "sr" or "de" => Statistic.Sd,
        "se" => Statistic.OtherSpread,
        _ => Statistic.None,
    };

    // "2SD", "±3 s" and "1.96 x SD", but not "Level 2 SD".
    private static bool IsMultiple(List<string> words) => words.Index().Any(word => word.Item is "2" or "3" or "96"
        && words.Skip(word.Index + 1).FirstOrDefault(next => next != "x") is "sd" or "xsd" or "s" or "cv" or "std" or "stdev"
        && (word.Index == 0 || !(HeaderWords.IsKnown(words[word.Index - 1]) || words[word.Index - 1] is "pool" or "qc")));

    private static string[] Words(string name) => [.. name.Split(" _.,-()[]%".AsSpan()).Select(word => Vocabulary.Key(word))
        .Where(word => word != "")];

    private static List<(string Text, int Start, int Length)> Phrases(string[] words)
    {
        var phrases = new List<(string, int, int)>();
        for (int start = 0; start < words.Length; start++)
        {
            for (int length = 1; length <= 3 && start + length <= words.Length; length++)
            {
                phrases.Add((string.Concat(words.AsSpan(start, length)), start, length));
            }
        }

        return phrases;
    }
}
