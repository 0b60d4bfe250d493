namespace PrecisionDeming.Input;

/// <summary>Decides which of two methods is X when the user has named neither, alike for all sheets of a run.</summary>
internal sealed class Direction
{
    private static readonly HashSet<string> Comparative = Vocabulary.Words(
        "x reference ref comparative comparator comparison predicate old current existing previous "
        + "referenz référence referencia");

    private static readonly HashSet<string> Candidate = Vocabulary.Words("y new candidate neu nouveau nuevo");

    private readonly List<(string X, string Y)> _earlier = [];

    /// <summary>Whether the second is X, as on an earlier sheet. If not, <paramref name="note"/> is noted.</summary>
    public bool Reverses(string first, string second, string note, Remarks remarks)
    {
        var (one, other) = (Suffixes.SplitHeader(first).Name, Suffixes.SplitHeader(second).Name);
        bool reversed = !Vocabulary.SameName(one, other)
            && _earlier.Exists(pair => Vocabulary.SameName(pair.X, other) && Vocabulary.SameName(pair.Y, one));
        var (x, y) = reversed ? (second, first) : (first, second);
        _earlier.Add(reversed ? (other, one) : (one, other));
        remarks.Note(reversed ? $"{Wording.Quote(x)} comes second here, but was taken as X, as on an earlier sheet." : note);
        if (Leaning(y) > Leaning(x))
        {
            remarks.Doubt("direction-guessed", $"{Wording.Quote(x)} was taken as X, the comparative method, by its place, but "
                + $"the names suggest the reverse. If so, give {Term.X} {Wording.Quote(y)} {Term.Y} {Wording.Quote(x)}.");
        }

        return reversed;
    }

    private static int Leaning(string name)
    {
        var words = Names.Split(Suffixes.SplitHeader(name).Name);
        bool candidate = words.Exists(Candidate.Contains) || words is ["test", "method"];
        return (words.Exists(Comparative.Contains) ? 1 : 0) - (candidate ? 1 : 0);
    }
}
