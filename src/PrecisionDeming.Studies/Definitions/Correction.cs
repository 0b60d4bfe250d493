namespace PrecisionDeming.Studies;

/// <summary>A cell of the data that the user corrects. Every report gives the old value, the new one and the reason.</summary>
/// <param name="Row">The row, as a spreadsheet numbers it.</param>
/// <param name="Column">The column's header, number or letter.</param>
/// <param name="Value">What the cell should hold, as it would be typed there.</param>
/// <param name="Reason">Why, in the user's words.</param>
public sealed record Correction(int Row, string Column, string Value, string Reason)
{
    /// <summary>The sheet, where several have such a column.</summary>
    public string? Sheet { get; init; }

    /// <summary>The name of the data file, where it is not the first.</summary>
    public string? File { get; init; }

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{(File is null ? "" : $"[{File}]")}{(Sheet is null ? "" : Sheet + "!")}{Row}:{Column}={Value}")
        + (Reason == "" ? "" : $":{Reason}");
}
