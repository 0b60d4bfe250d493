namespace PrecisionDeming.Input;

/// <summary>Where a table came from. A sheet has no delimiter; <c>Decimal</c> is the user's choice, if any.</summary>
internal sealed record TableSource(string File, string? Sheet, Delimiter? Delimiter, DecimalMark? Decimal)
{
    /// <summary>The block that the user chose, if any.</summary>
    public CellRange? Cells { get; init; }

    /// <summary>The setting that gives this file's block.</summary>
    public Term CellsTerm { get; init; } = Term.Cells;

    /// <summary>The units that a workbook's formats give its columns.</summary>
    public IReadOnlyDictionary<int, string>? Units { get; init; }

    /// <summary>The table continues on further sheets, whose rows are numbered on from this one's.</summary>
    public bool IsJoined { get; init; }

    /// <summary>The file's rows are the table's columns.</summary>
    public bool IsTurned { get; init; }

    public string Place => Sheet is null ? Wording.File(File) : $"sheet {Wording.Quote(Sheet)}";
}
