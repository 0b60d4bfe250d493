namespace PrecisionDeming.Input;

/// <summary>Something about the input that the user must not miss: a stable code, and whole sentences.</summary>
internal sealed record InputWarning(string Code, string Message)
{
    /// <summary>Whether it doubts which rows or columns belong to the analysis, or that they are on one scale.</summary>
    public bool IsDoubt { get; init; }

    /// <summary>The column whose values should each have an analysis, if it is about one.</summary>
    public string? Column { get; init; }

    /// <summary>The results that it says no analysis took, if it is about any.</summary>
    public LonePart? NotCompared { get; init; }
}

internal enum PartKind
{
    Analyte,
    Sheet,
    Block,
}

/// <summary>Results that no analysis took: an analyte that only one file has, a sheet or a block of rows.</summary>
internal sealed record LonePart(PartKind Kind, string Name, string FileName)
{
    /// <summary>Which of the study's files an analyte is in, from 0.</summary>
    public int File { get; init; }
}

/// <summary>A row that gave no reading, or not all of its readings.</summary>
/// <param name="Row">The row as a spreadsheet numbers it.</param>
/// <param name="Id">The sample's id, where it has one.</param>
/// <param name="Text">The cell at fault, as typed.</param>
/// <param name="Reason">Why, as a phrase.</param>
/// <param name="RowUsed">Other replicates in the row were used, so it counts among the rows used.</param>
internal sealed record UnusedRow(int Row, string? Id, string Text, string Reason, bool RowUsed = false)
{
    /// <summary>Whether one of the user's exclusions names its sample.</summary>
    public bool ByUser { get; init; }

    /// <summary>The user's own words for that; null where there are none.</summary>
    public string? UserReason { get; init; }

    /// <summary>Which of the study's files the row is in, from 0.</summary>
    public int File { get; init; }

    /// <summary>A row of a table, from 0, with all its cells as the text.</summary>
    public static UnusedRow Whole(Table table, int row, Column? id, string reason) =>
        new(table.RowNumber(row), table.Text(row, id), table.RowText(row), reason);

    /// <summary>The row as one of a file. A <paramref name="name"/> tells it from the same row of another file.</summary>
    public UnusedRow In(int file, string? name) => name is null ? this : this with { File = file, Reason = $"{Reason} ({name})" };

    /// <summary>The row as the user's exclusion, whose <paramref name="words"/> may be empty.</summary>
    public UnusedRow AsExcluded(string words) => this with
    {
        Reason = words == "" ? "excluded by the user" : $"excluded by the user: {words}",
        RowUsed = false,
        ByUser = true,
        UserReason = words == "" ? null : words,
    };
}

/// <summary>The notes and warnings gathered while reading.</summary>
internal sealed class Remarks
{
    public List<string> Notes { get; private init; } = [];

    public List<InputWarning> Warnings { get; private init; } = [];

    public void Note(string sentence) => Notes.Add(sentence);

    public void Warn(string code, string message) => Warnings.Add(new(code, message));

    /// <summary>A warning that keeps a verdict from being robust.</summary>
    public void Doubt(string code, string message) => Warnings.Add(new(code, message) { IsDoubt = true });

    /// <summary>A warning of results that no analysis takes. The run answers for them.</summary>
    public void Skip(PartKind kind, string name, string file, string message) => Warnings.Add(
        new(kind == PartKind.Sheet ? "sheet-skipped" : "block-skipped", message) { NotCompared = new(kind, name, file) });

    /// <summary>Adds what was said of one of several files, with its name.</summary>
    public void Add(string file, Remarks other)
    {
        Notes.AddRange(other.Notes.Select(note => $"{file}: {note}"));
        Warnings.AddRange(other.Warnings.Select(warning => warning with { Message = $"{file}: {warning.Message}" }));
    }

    public Remarks Copy() => new() { Notes = [.. Notes], Warnings = [.. Warnings] };
}
