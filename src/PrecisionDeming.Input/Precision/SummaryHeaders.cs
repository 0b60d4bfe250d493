namespace PrecisionDeming.Input;

internal enum Statistic
{
    None,
    Mean,
    Sd,
    Variance,
    Cv,
    N,
    Df,
}

/// <summary>The usual spellings of the headers of a precision table.</summary>
internal static class SummaryHeaders
{
    // In order of precedence: "SD of mean" is an SD, and "df of SD" is degrees of freedom.
    private static readonly (Statistic Statistic, HashSet<string> Words)[] Spellings =
    [
        (Statistic.Df, Vocabulary.Words("df dof degreesoffreedom freiheitsgrade ddl")),
        (Statistic.Cv, Vocabulary.Words("cv rsd vk pctcv cvpct cvpercent percentcv coefficientofvariation variationskoeffizient")),
        (Statistic.Variance, Vocabulary.Words("variance var varianz varianza s²")),
        (Statistic.Sd, Vocabulary.Words("sd std stdev stddev standarddeviation standardabweichung stabw écarttype ecarttype")),
        (Statistic.Mean, Vocabulary.Words("mean average avg mittelwert mw moyenne media")),
        (Statistic.N, Vocabulary.Words("n count replicates reps nobs observations anzahl")),
    ];

    public static Statistic Of(Column column)
    {
        string[] words = [.. column.Name.Split([' ', '_', '.', ',', '-', '(', ')', '[', ']', '%'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Vocabulary.Key(word))];
        var phrases = new List<string>();
        for (int start = 0; start < words.Length; start++)
        {
            for (int length = 1; length <= 3 && start + length <= words.Length; length++)
            {
                phrases.Add(string.Concat(words.AsSpan(start, length)));
            }
        }

        return Array.Find(Spellings, spelling => phrases.Exists(spelling.Words.Contains)).Statistic;
    }
}
