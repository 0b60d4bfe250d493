namespace PrecisionDeming.Input;

/// <summary>Tells which ids of several files name one sample, in spite of case, spaces and lost leading zeros.</summary>
internal sealed class IdMatching
{
    // For each plain form that a file spells in more than one way, the spellings of every file.
    private readonly Dictionary<string, string[][]> _contested = [];

    public IdMatching(IReadOnlyList<IEnumerable<string>> files)
    {
        ILookup<string, string>[] spellings = [.. files.Select(ids => ids.Distinct().ToLookup(Plain))];
        foreach (var same in spellings.SelectMany(file => file).Where(same => same.Skip(1).Any()))
        {
            _contested.TryAdd(same.Key, [.. spellings.Select(file => file[same.Key].ToArray()).Where(ids => ids.Length > 0)]);
        }
    }

    /// <summary>What the ids of one sample share in all files; null where the id could be that of several samples.</summary>
    public string? Key(string id)
    {
        string plain = Plain(id);
        if (!_contested.TryGetValue(plain, out string[][]? files))
        {
            return plain;
        }

        // Where one file has 007 and 7 and another only 7, that 7 may be either.
        bool InAll(string spelling) => Array.TrueForAll(files, ids => ids.Contains(spelling));
        bool mayBeCut = files.SelectMany(ids => ids).Any(other => Zeros(other) > Zeros(id) && !InAll(other));
        return InAll(id) && !mayBeCut ? $" {id}" : null;
    }

    private static int Zeros(string id) => id.Length - id.AsSpan().TrimStart('0').Length;

    private static string Plain(string id)
    {
        if (id.Contains(Column.Joint, StringComparison.Ordinal))
        {
            return string.Join('/', id.Split(Column.Joint).Select(Plain));
        }

        id = id.AsSpan().ContainsAnyExceptInRange('!', '~') ? string.Concat(id.Where(c => !char.IsWhiteSpace(c))) : id;
        return id.AsSpan().ContainsAnyExceptInRange('0', '9') ? id.ToUpperInvariant() : id.TrimStart('0');
    }
}
