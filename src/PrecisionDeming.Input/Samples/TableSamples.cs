namespace PrecisionDeming.Input;

/// <summary>What the samples of one table are made from. <c>Excluded</c> gives the user's reason for each row named.</summary>
internal sealed record SampleSource(
    Table Table, Column? Id, bool Merges, RowScreen Screen,
    Dictionary<Column, NumberColumn> Numbers, FlagColumns Flags, Dictionary<int, string> Excluded);

/// <summary>Turns rows into samples that have readings of enough methods, and accounts for each row that is left.</summary>
internal sealed class TableSamples
{
    private readonly SampleSource _source;
    private readonly int _fewest;
    private readonly int _mayLack;
    private readonly MethodCells[] _cells;
    private readonly List<int> _firstRows = [];

    /// <param name="source">The table and its numbers.</param>
    /// <param name="rows">The rows to read, in order.</param>
    /// <param name="methods">The methods.</param>
    /// <param name="fewest">How many readings of each method a sample needs.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="mayLack">How many of the methods it can do without.</param>
    public TableSamples(
        SampleSource source, List<int> rows, MethodColumns[] methods, int fewest, CancellationToken cancellation, int mayLack = 0)
    {
        (_source, _fewest, _mayLack) = (source, fewest, mayLack);
        int[] sampleOf = Identify(rows);
        _cells = Array.ConvertAll(methods, method => new MethodCells(source.Table, method, source.Numbers));
        Methods = Array.ConvertAll(_cells, cells => cells.Read(rows, sampleOf, Count));
        Kept = [.. Enumerable.Range(0, Count).Where(IsKept)];
        FirstRows = Array.ConvertAll(Kept, sample => _firstRows[sample]);
        UsedRows = new(rows.Count);
        var faults = new List<NumberColumn>();
        for (int i = 0; i < rows.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Account(rows[i], sampleOf[i], faults);
        }
    }

    /// <summary>How many samples there are, used or not.</summary>
    public int Count => _firstRows.Count;

    /// <summary>The user's words, which may be empty, for each sample that is excluded.</summary>
    public Dictionary<int, string> Excluded { get; } = [];

    public MethodReadings[] Methods { get; }

    /// <summary>The samples that are used, as indices into each of <see cref="Methods"/>.</summary>
    public int[] Kept { get; }

    /// <summary>The first table row of each sample that is used.</summary>
    public int[] FirstRows { get; }

    public List<int> UsedRows { get; }

    public List<UnusedRow> Unused { get; } = [];

    /// <summary>The rows that were not joined to others because their id, such as N/A, names no one sample.</summary>
    public List<int> PlaceholderRows { get; } = [];

    public string? Id(int sample) => _source.Table.Text(_firstRows[sample], _source.Id);

    /// <summary>The sample of each row, or -1 for a row that is none.</summary>
    private int[] Identify(List<int> rows)
    {
        int[] sampleOf = new int[rows.Count];
        Array.Fill(sampleOf, -1);
        var known = _source.Merges ? new Dictionary<int, int>(new SameCell(_source.Table, _source.Id!)) : null;
        for (int i = 0; i < rows.Count; i++)
        {
            int row = rows[i];
            if (_source.Screen.Reason(row) is not null)
            {
                continue;
            }

            bool merges = known is not null && !_source.Table.Cell(row, _source.Id!).IsEmpty;
            if (merges && Names.IsPlaceholder(_source.Table.Cell(row, _source.Id!)))
            {
                PlaceholderRows.Add(row);
                merges = false;
            }

            sampleOf[i] = merges && !known!.TryAdd(row, Count) ? known[row] : Count;
            if (sampleOf[i] == Count)
            {
                _firstRows.Add(row);
            }

            if (_source.Excluded.TryGetValue(row, out string? reason))
            {
                Excluded[sampleOf[i]] = reason;
            }
        }

        return sampleOf;
    }

    private bool IsKept(int sample) => sample >= 0 && Lacking(sample) is null && !Excluded.ContainsKey(sample);

    private MethodReadings? Lacking(int sample)
    {
        int lacking = 0;
        foreach (var method in Methods)
        {
            if (method.Count(sample) < _fewest && ++lacking > _mayLack)
            {
                return method;
            }
        }

        return null;
    }

    // Files the row as used or not.
    private void Account(int row, int sample, List<NumberColumn> faults)
    {
        faults.Clear();
        bool gave = false, kept = IsKept(sample);
        foreach (var cells in _cells)
        {
            gave |= cells.Inspect(row, faults);
        }

        if (kept && gave)
        {
            UsedRows.Add(row);
        }

        if (!kept || !gave || faults.Count > 0)
        {
            var (text, reason) = Explain(row, sample, faults);
            reason += kept ? "; the sample's other readings are used" : "";
            var table = _source.Table;
            var entry = new UnusedRow(table.RowNumber(row), table.Text(row, _source.Id), text, reason, kept && gave);
            Unused.Add(Excluded.TryGetValue(sample, out string? words) ? entry.AsExcluded(words) : entry);
        }
    }

    private (string Text, string Reason) Explain(int row, int sample, List<NumberColumn> faults)
    {
        var table = _source.Table;
        if ((_source.Screen.Reason(row) ?? Excluded.GetValueOrDefault(sample)) is { } reason)
        {
            return (table.RowText(row), reason);
        }

        if (faults.Count > 0)
        {
            var cells = faults.Select(fault => fault.Shown(row)).Where(cell => cell != "");
            return (Wording.Cut(string.Join(" | ", cells)), string.Join("; ", faults.Select(fault => fault.Fault(row))));
        }

        if (Array.Find(Methods, method => method.Columns.Owns(table, row)) is not { } owner)
        {
            return (table.RowText(row), "no instrument is named");
        }

        return (table.Shown(row, owner.Columns.Readings[0]),
            _fewest > 1 ? "a single reading gives no variance"
            : _source.Merges && (table.Cell(row, _source.Id!).IsEmpty || Names.IsPlaceholder(table.Cell(row, _source.Id!)))
                ? "no sample id to pair it by"
            : _mayLack > 0 ? "unpaired: no other instrument has a usable result for the sample"
            : $"unpaired: the sample has no usable result from {Wording.Cut(Lacking(sample)!.Name)}");
    }
}

/// <summary>Compares rows by their text in one column, without making a string of it.</summary>
internal sealed class SameCell(Table table, Column column) : IEqualityComparer<int>
{
    public bool Equals(int x, int y) => table.Cell(x, column).SequenceEqual(table.Cell(y, column));

    public int GetHashCode(int obj) => string.GetHashCode(table.Cell(obj, column));
}
