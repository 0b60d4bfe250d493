namespace PrecisionDeming.Studies;

/// <summary>A warning or a failure.</summary>
/// <param name="Code">A stable name for programs, such as <c>few-samples</c>.</param>
/// <param name="Message">What it means, in sentences. The wording may change between releases.</param>
public sealed record Notice(string Code, string Message)
{
    /// <summary>It is about the whole run. The first analysis carries it too, for programs that look only there.</summary>
    internal bool IsOfRun { get; init; }

    /// <summary>The column whose values should each have an analysis, if it is about one.</summary>
    internal string? Column { get; init; }
}

/// <summary>A row that gave no sample, or not all of its readings.</summary>
public sealed record ExcludedRow
{
    internal ExcludedRow(int row, string? id, string text, string reason) => (Row, Id, Text, Reason) = (row, id, text, reason);

    /// <summary>The row, as a spreadsheet numbers it.</summary>
    public int Row { get; }

    /// <summary>The sample's id, where it has one.</summary>
    public string? Id { get; }

    /// <summary>The cell at fault, as typed.</summary>
    public string Text { get; }

    /// <summary>Why it was not used.</summary>
    public string Reason { get; }

    /// <summary>Whether the user left it out. Otherwise it was unusable, or outside what the settings ask for.</summary>
    public bool ByUser { get; internal init; }

    /// <summary>The user's own words, where there are any.</summary>
    internal string? UserReason { get; init; }
}
