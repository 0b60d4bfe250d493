namespace PrecisionDeming.Reports.Model;

/// <summary>A long, narrow table, set in small type and in strips side by side, like the columns of a newspaper.</summary>
internal sealed record CompactTable(ReportTable Table) : Block
{
    /// <summary>In points, as on paper.</summary>
    public const double TypeSize = 6.5, ColumnGap = 6, StripGap = 12, PageWidth = 499;

    private const int FewestRows = 3;

    public double[] Widths(Func<string, double> measure) =>
    [
        .. Table.Columns.Select((column, i) => Table.Rows.Select(row => row[i].Text).Append(column.Heading).Max(measure)),
    ];

    /// <summary>How many strips stand side by side; 0 if even one is too wide for the page.</summary>
    public int Strips(double[] widths) => Math.Min(
        (int)((PageWidth + StripGap) / (widths.Sum() + widths.Length * ColumnGap + StripGap)),
        (Table.Rows.Count() + FewestRows - 1) / FewestRows);

    /// <summary>The rows dealt evenly into strips, to be read down each in turn.</summary>
    public static ReportCell[][][] Dealt(ReportCell[][] rows, int strips) => [.. rows.Chunk((rows.Length + strips - 1) / strips)];
}
