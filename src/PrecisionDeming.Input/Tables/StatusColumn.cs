namespace PrecisionDeming.Input;

/// <summary>What a column's header makes of its cells.</summary>
internal enum StatusKind
{
    /// <summary>Only the word "exclude" counts.</summary>
    None,

    /// <summary>A status, flag or comment, in which words such as Cancelled count.</summary>
    Remarks,

    /// <summary>An analyser's errors, where anything but "OK" counts.</summary>
    Errors,

    /// <summary>"Include", where a no counts.</summary>
    Keeps,

    /// <summary>"Exclude", where anything but a no counts.</summary>
    Drops,
}

/// <summary>Tells the cells that say that the results of their row should not be used.</summary>
internal readonly record struct StatusColumn(StatusKind Kind, bool HoldsCodes)
{
    private static readonly HashSet<string> Errors = Vocabulary.Words("error errors err errorcode fehler fehlercode erreur");
    private static readonly HashSet<string> Keeps = Vocabulary.Words("include included inclusion use used valid keep accepted");
    private static readonly HashSet<string> Drops = Vocabulary.Words(
        "exclude excluded exclusion omit omitted reject rejected ignore invalid ausschluss");

    private static readonly HashSet<string> Fillers = Vocabulary.Words(
        "code codes message messages msg text flag status instrument analyser analyzer result sample reason in from analysis");

    private static readonly HashSet<string> Noes = Vocabulary.Words("no n false 0 nein non");
    private static readonly HashSet<string> Fine = Vocabulary.Words("ok none na normal noerror noerrors include included keep");

    private static readonly HashSet<string> Voiding = new(
        Vocabulary.Words("cancelled canceled cancel rejected reject qns tnp invalid void voided deleted insufficient clotted "
            + "failed error aborted storniert ungültig annulé rejeté anulado rechazado exclude excluded omit omitted discard "
            + "discarded ignore outlier ausgeschlossen exclu excluido"), StringComparer.OrdinalIgnoreCase);

    public static StatusColumn Of(Column column, bool holdsRemarks)
    {
        var all = Names.Of(column);
        var words = all.FindAll(word => !Fillers.Contains(word) && !Names.HasDigit(word));
        bool Are(HashSet<string> kind) => words.Count > 0 && words.TrueForAll(kind.Contains);
        var kind = Are(Errors) ? StatusKind.Errors
            : Are(Keeps) ? StatusKind.Keeps
            : Are(Drops) ? StatusKind.Drops
            : holdsRemarks || all.Exists(Errors.Contains) ? StatusKind.Remarks
            : StatusKind.None;
        return new(kind, all.Exists(word => word.Contains("code", StringComparison.Ordinal)));
    }

    public bool Voids(ReadOnlySpan<char> cell) => Kind switch
    {
        StatusKind.None => cell.StartsWith("exclude", StringComparison.OrdinalIgnoreCase),
        StatusKind.Remarks => HasVoidingWord(cell),

        // Under "Error" alone, a number is the difference of two results.
        StatusKind.Errors => NumberText.Parse(cell) is { IsNumber: true } code ? HoldsCodes && code.Value != 0 : Says(cell),
        StatusKind.Keeps => Noes.Contains(Vocabulary.Key(cell)) || HasVoidingWord(cell),
        _ => Says(cell) || cell is "*",
    };

    private static bool Says(ReadOnlySpan<char> cell) =>
        Vocabulary.Key(cell) is [_, ..] key && !Noes.Contains(key) && !Fine.Contains(key);

    private static bool HasVoidingWord(ReadOnlySpan<char> cell)
    {
        var lookup = Voiding.GetAlternateLookup<ReadOnlySpan<char>>();
        bool denied = false;
        foreach (var word in cell.SplitAny(" ,;:.-/()*!"))
        {
            if (!denied && lookup.Contains(cell[word]))
            {
                return true;
            }

            denied = cell[word] is "no" or "No" or "NO" or "not" or "Not" or "NOT";
        }

        return false;
    }
}
