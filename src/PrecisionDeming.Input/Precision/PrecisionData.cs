namespace PrecisionDeming.Input;

/// <summary>One level of a precision study. <c>Row</c> is its first row, as a spreadsheet numbers it.</summary>
internal sealed record PrecisionRow(int Row, string? Id, double Mean, double Variance, double Df)
{
    /// <summary>Its readings run by run, where runs are known. <c>Variance</c> and <c>Df</c> take no account of them.</summary>
    public IReadOnlyList<(int Count, double Mean, double Variance)>? Runs { get; init; }
}

/// <summary>
/// The levels of a precision study. <c>RowsRead</c> is <c>RowsUsed</c> plus the excluded rows that were not used.
/// </summary>
internal sealed record PrecisionData(
    IReadOnlyList<PrecisionRow> Levels, IReadOnlyList<UnusedRow> Excluded, int RowsRead, int RowsUsed, string? Unit,
    IReadOnlyList<string> Notes, IReadOnlyList<InputWarning> Warnings)
{
    /// <summary>The value of the group column that it is for, if there is one.</summary>
    public string? Group { get; init; }

    public static PrecisionData Of(
        RowGroup group, IReadOnlyList<PrecisionRow> levels, List<UnusedRow> unused, (int Read, int Used) rows, string? unit,
        Remarks remarks) =>
        new(levels, group.WithStrays(unused), rows.Read + group.Strays.Count, rows.Used, unit, remarks.Notes, remarks.Warnings)
        {
            Group = group.Name,
        };
}
