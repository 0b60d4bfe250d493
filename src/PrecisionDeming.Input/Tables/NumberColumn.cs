namespace PrecisionDeming.Input;

/// <summary>The numbers of one column, with the decimal mark settled. A cell that gives none is NaN.</summary>
internal sealed class NumberColumn
{
    private readonly Table _table;
    private readonly ResultWords _words;
    private readonly DecimalEvidence _evidence = new();
    private readonly int[] _firstAmbiguous = [-1, -1];
    private readonly string?[]? _units;
    private readonly bool[]? _flags;
    private readonly Dictionary<int, Column> _limits = [];

    private NumberColumn(Table table, Column column, RowScreen screen, ResultWords words, CancellationToken cancellation)
    {
        (_table, _words) = (table, words);
        Column = column;
        Values = new double[table.RowCount];
        string? lastUnit = null;
        for (int row = 0; row < Values.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            var parsed = screen.Reason(row) is null && Given(row) is null ? table.Read(row, column) : ParsedNumber.None;
            Values[row] = Contradicts(parsed) ? double.NaN : parsed.Value;
            _evidence.Add(parsed);
            if (parsed.IsAmbiguous && _firstAmbiguous[(int)parsed.Mark!] < 0)
            {
                _firstAmbiguous[(int)parsed.Mark] = row;
            }

            if (parsed.Unit is { } unit)
            {
                (_units ??= new string?[Values.Length])[row] = lastUnit = unit == lastUnit ? lastUnit : unit;
            }

            if (parsed.IsFlagged)
            {
                (_flags ??= new bool[Values.Length])[row] = true;
            }
        }
    }

    public Column Column { get; }

    public double[] Values { get; }

    /// <summary>Reads columns together, so that each can settle the other's decimal mark.</summary>
    public static Dictionary<Column, NumberColumn> Read(
        Table table, IEnumerable<Column> columns, RowScreen screen, Remarks remarks, CancellationToken cancellation,
        ResultWords? words = null)
    {
        var read = columns.Distinct()
            .ToDictionary(
                column => column, column => new NumberColumn(table, column, screen, words ?? ResultWords.None, cancellation));
        DecimalEvidence? pooled = null;
        foreach (var column in read.Values)
        {
            column.CheckMarks(remarks);
            column.Settle(() => pooled ??= Pool(table, read.Keys, screen), remarks);
        }

        return read;
    }

    public string? UnitAt(int row) => _units?[row];

    public bool IsFlagged(int row) => _flags?[row] ?? false;

    /// <summary>Takes away a number that the &lt; or &gt; in another column marks as a limit.</summary>
    public void MarkAsLimit(int row, Column sign)
    {
        if (!double.IsNaN(Values[row]))
        {
            (Values[row], _limits[row]) = (double.NaN, sign);
        }
    }

    /// <summary>
    /// Where the result lies, of a cell that gave no number; null if it is missing. A limit that names no number lies beyond
    /// the method's <paramref name="lowest"/> or <paramref name="highest"/>.
    /// </summary>
    public Bounds? Known(int row, double lowest, double highest) =>
        (Given(row) ?? ResultWords.Usual(Sign(row))) switch
        {
            Meaning.Missing => null,
            Meaning.Unknown => Bounds.Anywhere,
            _ when Given(row) is null && (_limits.ContainsKey(row) || Names.HasDigit(Sign(row))) => Limit(row) ?? Bounds.Anywhere,
            Meaning.Below => Bounds.Below(lowest, false),
            _ => Bounds.Above(highest, false),
        } is { } known
            ? known with { Text = Shown(row) }
            : null;

    /// <summary>The cell for a message, after its sign if that has a column of its own.</summary>
    public string Shown(int row) =>
        (_limits.TryGetValue(row, out var sign) ? $"{_table.Shown(row, sign)} " : "") + _table.Shown(row, Column);

    /// <summary>Why the cell gave no number, as a phrase that names the column.</summary>
    public string Fault(int row) => Given(row) is null && Contradicts(_table.Read(row, Column))
        ? $"{Wording.Cut(Column.Name)} is not a number with a decimal {DecimalEvidence.Name(_table.Source.Decimal!.Value)}"
        : $"{Wording.Cut(Column.Name)} is {NumberText.Fault(Sign(row), Given(row))}";

    private static DecimalEvidence Pool(Table table, IEnumerable<Column> used, RowScreen screen)
    {
        var pooled = new DecimalEvidence();
        foreach (var column in used.Union(table.Kinds.Measured))
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                pooled.Add(screen.Reason(row) is null ? table.Read(row, column) : ParsedNumber.None);
            }
        }

        return pooled;
    }

    /// <summary>Null for a limit whose number is in doubt.</summary>
    private Bounds? Limit(int row)
    {
        var sign = Sign(row);
        var parsed = _limits.ContainsKey(row) ? _table.Read(row, Column) : NumberText.Parse(sign[1..].TrimStart("= \u00A0"));
        bool isCertain = !parsed.IsAmbiguous || _table.IsStoredNumber(row, Column);
        var mark = isCertain ? parsed.Mark : _evidence.Settle(parsed.Mark!.Value, _table.Source, () => _evidence);
        if (!parsed.IsNumber || (isCertain ? Contradicts(parsed) && !_table.IsStoredNumber(row, Column) : mark is null))
        {
            return null;
        }

        double limit = parsed.Under(mark.GetValueOrDefault());
        bool included = sign is ['≤' or '≥', ..] or [_, '=', ..];
        return sign[0] is '<' or '≤' or '＜' ? Bounds.Below(limit, included) : Bounds.Above(limit, included);
    }

    private Meaning? Given(int row) => _words.Given(_table.Cell(row, Column));

    private ReadOnlySpan<char> Sign(int row) => _table.Cell(row, _limits.GetValueOrDefault(row, Column));

    private bool Contradicts(ParsedNumber parsed) =>
        !parsed.IsAmbiguous && parsed.Mark is { } mark && _table.Source.Decimal is { } wanted && mark != wanted;

    private void CheckMarks(Remarks remarks)
    {
        if (_table.Source.Decimal is { } wanted && _evidence.Unanimous is { } found && found != wanted
            && 2 * (_evidence.Points + _evidence.Commas) > Values.Length)
        {
            throw new InputException(
                $"The numbers of {Column.Quoted} have a decimal {DecimalEvidence.Name(found)}, but {Term.DecimalMark} "
                + $"says {DecimalEvidence.Name(wanted)}. Change it or leave it out.", Term.DecimalMark);
        }

        if (_table.Source.Decimal is null && _evidence is { Points: > 0, Commas: > 0 })
        {
            remarks.Warn("mixed-decimal-marks", $"{Column.Quoted} has {Wording.Count(_evidence.Points, "number")} with a decimal "
                + $"point and {_evidence.Commas} with a decimal comma. Each was read as written; {Term.DecimalMark} accepts "
                + "one kind only.");
        }
    }

    // Among a workbook's stored numbers, their size says more about a typed cell than the marks of other typed cells do.
    private DecimalMark? Choose(DecimalMark written, Func<DecimalEvidence> others)
    {
        var byMarks = _evidence.Settle(written, _table.Source, others);
        if (_table.Sheet is null || _table.Source.Decimal is not null)
        {
            return byMarks;
        }

        int[] rows = [.. Enumerable.Range(0, Values.Length).Where(row => Math.Abs(Values[row]) > 0)];
        double[] stored = [.. rows.Where(row => _table.IsStoredNumber(row, Column)).Select(row => Math.Abs(Values[row]))];
        if (stored.Length < 3)
        {
            return byMarks;
        }

        const double Clearly = 10;
        var (least, most) = (stored.Min(), stored.Max());
        double[] odds = [.. rows.Where(row => _table.Read(row, Column) is { IsAmbiguous: true } cell && cell.Mark == written)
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
            int first = _firstAmbiguous[(int)written];
            if (first < 0)
            {
                continue;
            }

            var mark = Choose(written, others) ?? throw DecimalEvidence.Unsettled(_table, first, Column);
            if (mark == written)
            {
                continue;
            }

            remarks.Note($"In {Column.Quoted}, a {DecimalEvidence.Name(written)} as in "
                + $"{Wording.Quote(_table.Cell(first, Column))} was read as a thousands separator.");
            for (int row = first; row < Values.Length; row++)
            {
                Values[row] = double.IsNaN(Values[row]) ? double.NaN : _table.Read(row, Column).Under(mark);
            }
        }
    }
}
