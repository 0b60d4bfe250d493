namespace PrecisionDeming.Input;

/// <summary>The numbers of one column, with the decimal mark settled. A cell that gives none is NaN.</summary>
internal sealed class NumberColumn
{
    private readonly Table table;
    private readonly DecimalEvidence evidence = new();
    private readonly int[] firstAmbiguous = [-1, -1];
    private readonly string?[]? units;
    private readonly bool[]? flags;
    private readonly Dictionary<int, Column> limits = [];

    private NumberColumn(Table table, Column column, RowScreen screen, CancellationToken cancellation)
    {
        this.table = table;
        Column = column;
        Values = new double[table.RowCount];
        string? lastUnit = null;
        for (int row = 0; row < Values.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            var reading = screen.Reason(row) is null ? table.Read(row, column) : Reading.None;
            Values[row] = Contradicts(reading) ? double.NaN : reading.Value;
            evidence.Add(reading);
            if (reading.IsAmbiguous && firstAmbiguous[(int)reading.Mark!] < 0)
            {
                firstAmbiguous[(int)reading.Mark] = row;
            }

            if (reading.Unit is { } unit)
            {
                (units ??= new string?[Values.Length])[row] = lastUnit = unit == lastUnit ? lastUnit : unit;
            }

            if (reading.IsFlagged)
            {
                (flags ??= new bool[Values.Length])[row] = true;
            }
        }
    }

    public Column Column { get; }

    public double[] Values { get; }

    /// <summary>Reads columns together, so that each can settle the other's decimal mark.</summary>
    public static Dictionary<Column, NumberColumn> Read(
        Table table, IEnumerable<Column> columns, RowScreen screen, Remarks remarks, CancellationToken cancellation)
    {
        var read = columns.Distinct()
            .ToDictionary(column => column, column => new NumberColumn(table, column, screen, cancellation));
        DecimalEvidence? pooled = null;
        foreach (var column in read.Values)
        {
            column.CheckMarks(remarks);
            column.Settle(() => pooled ??= Pool(table, read.Keys, screen), remarks);
        }

        return read;
    }

    public string? UnitAt(int row) => units?[row];

    public bool IsFlagged(int row) => flags?[row] ?? false;

    /// <summary>Takes away a number that the &lt; or &gt; in another column marks as a limit.</summary>
    public void MarkAsLimit(int row, Column sign)
    {
        if (!double.IsNaN(Values[row]))
        {
            (Values[row], limits[row]) = (double.NaN, sign);
        }
    }

    /// <summary>The cell for a message, after its sign if that has a column of its own.</summary>
    public string Shown(int row) =>
        (limits.TryGetValue(row, out var sign) ? $"{table.Shown(row, sign)} " : "") + table.Shown(row, Column);

    /// <summary>Why the cell gave no number, as a phrase that names the column.</summary>
    public string Fault(int row) => Contradicts(table.Read(row, Column))
        ? $"{Wording.Cut(Column.Name)} is not a number with a decimal {DecimalEvidence.Name(table.Source.Decimal!.Value)}"
        : $"{Wording.Cut(Column.Name)} is {NumberText.Fault(table.Cell(row, limits.GetValueOrDefault(row, Column)))}";

    private static DecimalEvidence Pool(Table table, IEnumerable<Column> used, RowScreen screen)
    {
        var pooled = new DecimalEvidence();
        foreach (var column in used.Union(new ColumnRoles(table).Results([], 0)))
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                pooled.Add(screen.Reason(row) is null ? table.Read(row, column) : Reading.None);
            }
        }

        return pooled;
    }

    private bool Contradicts(Reading reading) =>
        !reading.IsAmbiguous && reading.Mark is { } mark && table.Source.Decimal is { } wanted && mark != wanted;

    private void CheckMarks(Remarks remarks)
    {
        if (table.Source.Decimal is { } wanted && evidence.Unanimous is { } found && found != wanted
            && 2 * (evidence.Points + evidence.Commas) > Values.Length)
        {
            throw new InputException(
                $"The numbers of {Column.Quoted} have a decimal {DecimalEvidence.Name(found)}, but {Term.DecimalMark} "
                + $"says {DecimalEvidence.Name(wanted)}. Change it or leave it out.", Term.DecimalMark);
        }

        if (table.Source.Decimal is null && evidence is { Points: > 0, Commas: > 0 })
        {
            remarks.Warn("mixed-decimal-marks", $"{Column.Quoted} has {Wording.Count(evidence.Points, "number")} with a decimal "
                + $"point and {evidence.Commas} with a decimal comma. Each was read as written; {Term.DecimalMark} accepts "
                + "one kind only.");
        }
    }

    // Among a workbook's stored numbers, their size says more about a typed cell than the marks of other typed cells do.
    private DecimalMark? Choose(DecimalMark written, Func<DecimalEvidence> others)
    {
        var byMarks = evidence.Settle(written, table.Source, others);
        if (table.Sheet is null || table.Source.Decimal is not null)
        {
            return byMarks;
        }

        int[] rows = [.. Enumerable.Range(0, Values.Length).Where(row => Math.Abs(Values[row]) > 0)];
        double[] stored = [.. rows.Where(row => table.IsStoredNumber(row, Column)).Select(row => Math.Abs(Values[row]))];
        if (stored.Length < 3)
        {
            return byMarks;
        }

        const double Clearly = 10;
        var (least, most) = (stored.Min(), stored.Max());
        double[] odds = [.. rows.Where(row => table.Read(row, Column) is { IsAmbiguous: true } cell && cell.Mark == written)
            .Select(row => Outside(1000 * Math.Abs(Values[row])) / Outside(Math.Abs(Values[row])))];
        return odds.All(ratio => ratio > Clearly) ? written
            : odds.All(ratio => ratio < 1 / Clearly) ? (written == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point)
            : byMarks == written ? written : null;

        double Outside(double value) => Math.Max(1, Math.Max(least / value, value / most));
    }

    private void Settle(Func<DecimalEvidence> others, Remarks remarks)
    {
        foreach (var written in (ReadOnlySpan<DecimalMark>)[DecimalMark.Point, DecimalMark.Comma])
        {
            int first = firstAmbiguous[(int)written];
            if (first < 0)
            {
                continue;
            }

            var mark = Choose(written, others) ?? throw DecimalEvidence.Unsettled(table, first, Column);
            if (mark == written)
            {
                continue;
            }

            remarks.Note($"In {Column.Quoted}, a {DecimalEvidence.Name(written)} as in "
                + $"{Wording.Quote(table.Cell(first, Column))} was read as a thousands separator.");
            for (int row = first; row < Values.Length; row++)
            {
                Values[row] = double.IsNaN(Values[row]) ? double.NaN : table.Read(row, Column).Under(mark);
            }
        }
    }
}
