namespace PrecisionDeming.Input;

/// <summary>Which columns of a precision table hold what, each by name or else by number. Null is found by header.</summary>
internal sealed record PrecisionLayout
{
    public string? Mean { get; init; }

    public string? Sd { get; init; }

    public string? Variance { get; init; }

    /// <summary>The column of CVs, in percent.</summary>
    public string? Cv { get; init; }

    /// <summary>A column's name, or one number of readings for all levels.</summary>
    public string? N { get; init; }

    /// <summary>A column's name, or one number of degrees of freedom for all levels.</summary>
    public string? Df { get; init; }

    /// <summary>The columns of a table with one sample in a row and its replicates side by side.</summary>
    public IReadOnlyList<string> Replicates { get; init; } = [];

    /// <summary>The sample column. Rows of raw readings that share an id are replicates.</summary>
    public string? Id { get; init; }

    /// <summary>The column of a table with one reading in a row.</summary>
    public string? Value { get; init; }

    /// <summary>The column that names each row's instrument.</summary>
    public string? Instrument { get; init; }

    /// <summary>The instrument whose rows are read.</summary>
    public string? X { get; init; }
}

/// <summary>One level of a precision study. <c>Row</c> is its first row, as a spreadsheet numbers it.</summary>
internal sealed record PrecisionRow(int Row, string? Id, double Mean, double Variance, double Df);

/// <summary>The levels of a precision study. <c>RowsRead</c> is <c>RowsUsed</c> plus the excluded rows that were not used.</summary>
internal sealed record PrecisionData(
    IReadOnlyList<PrecisionRow> Levels, IReadOnlyList<UnusedRow> Excluded, int RowsRead, int RowsUsed, string? Unit,
    IReadOnlyList<string> Notes, IReadOnlyList<InputWarning> Warnings);
