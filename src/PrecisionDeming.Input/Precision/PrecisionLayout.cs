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

    /// <summary>The columns of a table with a column for each level and a row for each reading.</summary>
    public IReadOnlyList<string> LevelColumns { get; init; } = [];

    /// <summary>The column with each row's run or day.</summary>
    public string? RunColumn { get; init; }

    /// <inheritdoc cref="PairLayout.By"/>
    public string? By { get; init; }

    /// <inheritdoc cref="PairLayout.Where"/>
    public IReadOnlyList<RowCondition> Where { get; init; } = [];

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
