namespace PrecisionDeming.Reports.Model;

/// <summary>Rows are made on demand, as a table may have millions, and can be walked more than once.</summary>
internal sealed record ReportTable(IReadOnlyList<ReportColumn> Columns, IEnumerable<ReportCell[]> Rows) : Block
{
    public string? Caption { get; init; }

    /// <summary>A long list of rows, to be set in smaller type.</summary>
    public bool IsListing { get; init; }

    /// <summary>The same table without the columns in which no row has anything.</summary>
    public ReportTable WithoutEmptyColumns()
    {
        bool[] used = new bool[Columns.Count];
        foreach (var row in Rows)
        {
            for (int i = 0; i < used.Length; i++)
            {
                used[i] |= row[i].Text.Length > 0;
            }
        }

        return this with
        {
            Columns = Columns.Where((_, i) => used[i]).ToArray(),
            Rows = Rows.Select(row => row.Where((_, i) => used[i]).ToArray()),
        };
    }
}

internal enum ColumnKind
{
    Text,
    Number,

    /// <summary>A value with limits: one column on a page, three in a workbook.</summary>
    Estimate,
}

internal sealed record ReportColumn(string Heading, ColumnKind Kind)
{
    public static ReportColumn Text(string heading) => new(heading, ColumnKind.Text);

    public static ReportColumn Number(string heading) => new(heading, ColumnKind.Number);

    public static ReportColumn Estimate(string heading) => new(heading, ColumnKind.Estimate);
}

/// <summary>The text that people read, and beside it the full-precision value for a workbook.</summary>
internal sealed record ReportCell(string Text, double? Number = null)
{
    public static ReportCell Empty { get; } = new("");

    /// <summary>A part in brackets, such as "(lower, upper)", which follows the text or goes under it.</summary>
    public string? Limits { get; init; }

    public Estimate? Estimate { get; init; }

    public Tone Tone { get; init; }

    public string FullText => Limits is null ? Text : $"{Text} {Limits}";
}
