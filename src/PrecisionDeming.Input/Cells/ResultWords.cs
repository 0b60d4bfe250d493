namespace PrecisionDeming.Input;

/// <summary>What a cell that gives no number says of the result.</summary>
internal enum Meaning
{
    Unknown,
    Missing,
    Below,
    Above,
}

/// <summary>The user's own texts for no result and for one below the range. They go before any that the program knows.</summary>
internal sealed record ResultWords(IReadOnlyList<string> Missing, IReadOnlyList<string> Below)
{
    public static ResultWords None { get; } = new([], []);

    /// <summary>What the program itself makes of a text that is no number.</summary>
    public static Meaning Usual(ReadOnlySpan<char> text) => text switch
    {
        ['<', .., '>'] or ['+', ..] => Meaning.Unknown,
        ['<' or '≤' or '＜', ..] => Meaning.Below,
        ['>' or '≥' or '＞', ..] => Meaning.Above,
        _ when Vocabulary.IsNotDetected(text) => Meaning.Below,
        _ => Vocabulary.IsMissing(text) ? Meaning.Missing : Meaning.Unknown,
    };

    /// <summary>Null unless the user has said what the text means.</summary>
    public Meaning? Given(ReadOnlySpan<char> text) =>
        Has(Missing, text) ? Meaning.Missing : Has(Below, text) ? Meaning.Below : null;

    private static bool Has(IReadOnlyList<string> words, ReadOnlySpan<char> text)
    {
        for (int i = 0; i < words.Count && !text.IsEmpty; i++)
        {
            if (Vocabulary.SameText(text, words[i]))
            {
                return true;
            }
        }

        return false;
    }
}
