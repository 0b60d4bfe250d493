namespace PrecisionDeming.Input;

/// <summary>Something about the input that the user must not miss: a stable code, and whole sentences.</summary>
internal sealed record InputWarning(string Code, string Message);

/// <summary>A row that gave no reading, or not all of its readings.</summary>
/// <param name="Row">The row as a spreadsheet numbers it.</param>
/// <param name="Id">The sample's id, where it has one.</param>
/// <param name="Text">The cell at fault, as typed.</param>
/// <param name="Reason">Why, as a phrase.</param>
/// <param name="RowUsed">Other replicates in the row were used, so it counts among the rows used.</param>
internal sealed record UnusedRow(int Row, string? Id, string Text, string Reason, bool RowUsed = false);

/// <summary>The notes and warnings gathered while reading.</summary>
internal sealed class Remarks
{
    public List<string> Notes { get; private init; } = [];

    public List<InputWarning> Warnings { get; private init; } = [];

    public void Note(string sentence) => Notes.Add(sentence);

    public void Warn(string code, string message) => Warnings.Add(new(code, message));

    public Remarks Copy() => new() { Notes = [.. Notes], Warnings = [.. Warnings] };
}
