namespace PrecisionDeming.Studies.Limits;

/// <summary>Finds an analyte of the CLIA table by a laboratory's name for it. A name matches whole, or not at all.</summary>
internal static class CliaNames
{
    private const int MostAnalytes = 100;

    /// <summary>
    /// The specimens that the limits are for. Any other word, such as "urine" or "free", makes another analyte.
    /// </summary>
    private static readonly HashSet<string> Specimens = Vocabulary.Words("serum plasma blood whole");

    private static readonly ILookup<string, CliaEntry> ByKey = (
        from entry in CliaTable.All
        from name in entry.Names
        from key in Keys(name)
        select KeyValuePair.Create(key, entry)).ToLookup(pair => pair.Key, pair => pair.Value);

    /// <summary>The one analyte with this name. "Glucose (GLU)" is matched only if both of its names mean the same.</summary>
    public static CliaEntry? Match(string name, string? unit)
    {
        name = Suffixes.SplitHeader(name.Trim()).Name;
        CliaEntry? Whole(string text) =>
            Keys(text).SelectMany(key => ByKey[key]).Distinct().ToList() is [var only] ? only
            : !Units.Ratios(unit, "mol/L").Any() ? null
            : CliaTable.All.FirstOrDefault(entry => entry.MolarName is { } molar && Keys(text).Contains(molar));
        return Whole(name) ?? (name is ['S' or 'P' or 'B', '-', _, ..] ? Whole(name[2..]) : null)
            ?? (name.Split('(', ')') is [var first, var second, ""] && Whole(first) is { } one && one == Whole(second)
                ? one
                : null);
    }

    /// <summary>The analytes that have every word of this name, or a word that begins so, in one of theirs.</summary>
    public static List<CliaEntry> Resembling(string name)
    {
        List<string> words = Words(Suffixes.SplitHeader(name.Trim()).Name);
        bool HasAll(List<string> own) => words.TrueForAll(word => own.Exists(
            each => each == word || (word.Length > 2 && each.StartsWith(word, StringComparison.Ordinal))));
        return words.Count == 0 ? [] : [.. CliaTable.All.Where(entry => entry.Names.Any(own => HasAll(Words(own))))];
    }

    /// <summary>The words run together, as in "HbA1c" for "Hb A1c"; and in any order, as in "Total bilirubin".</summary>
    /// <summary>Whether most of these names, and two at least, are those of different analytes.</summary>
    public static bool AreAnalytes(IReadOnlyList<string> names) => names.Count <= MostAnalytes
        && names.Select(name => Match(name, null)).OfType<CliaEntry>().Distinct().Count() > Math.Max(1, names.Count / 2);

    private static string[] Keys(string name) =>
        Words(name) is [_, ..] words ? [string.Concat(words), string.Join(' ', words.Order(StringComparer.Ordinal))] : [];

    // A blood gas analyser's "Ca++" is ionised calcium, so those signs count as a word.
    private static List<string> Words(string name) => Names.Split(name.ToLowerInvariant()
        .Replace("++", " ion ", StringComparison.Ordinal).Replace("²", "2", StringComparison.Ordinal)
        .Replace("₂", "2", StringComparison.Ordinal).Replace("haem", "hem", StringComparison.Ordinal))
        .FindAll(word => !Specimens.Contains(word));
}
