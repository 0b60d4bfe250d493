namespace PrecisionDeming.Input;

/// <summary>What the samples of one table are made from. <c>Excluded</c> gives the user's reason for each row named.</summary>
internal sealed record SampleSource(
    Table Table, Column? Id, bool Merges, RowScreen Screen,
    Dictionary<Column, NumberColumn> Numbers, FlagColumns Flags, Dictionary<int, string> Excluded);

/// <summary>Turns rows into samples that have readings of enough methods, and accounts for each row that is left.</summary>
internal sealed class SampleSet
{
    private readonly SampleSource _source;
    private readonly int _fewest;
    private readonly int _mayLack;
    private readonly Dictionary<int, string> _excludedSamples = [];

    /// <param name="source">The table and its numbers.</param>
    /// <param name="rows">The rows to read, in order.</param>
    /// <param name="methods">The methods.</param>
    /// <param name="fewest">How many readings of each method a sample needs.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="mayLack">How many of the methods it can do without.</param>
    public SampleSet(
        SampleSource source, List<int> rows, MethodColumns[] methods, int fewest, CancellationToken cancellation, int mayLack = 0)
    {
        (_source, _fewest, _mayLack) = (source, fewest, mayLack);
        var (sampleOf, firstRows) = Identify(rows);
        Methods = [.. methods.Select(method => new Replicates(source.Table, method, source.Numbers, firstRows.Count))];
        for (int i = 0; i < rows.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var method in Methods)
            {
                method.Add(rows[i], sampleOf[i]);
            }

            if (source.Excluded.TryGetValue(rows[i], out string? reason))
            {
                _excludedSamples[sampleOf[i]] = reason;
            }
        }

        var faults = new List<NumberColumn>();
        var kept = new List<int>(firstRows.Count);
        List<(int Sample, int Row)> further = [], lacking = [];
        UsedRows = new(rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            int sample = sampleOf[i];
            if (!Account(rows[i], sample, faults))
            {
                if (source.Screen.Reason(rows[i]) is null && !_excludedSamples.ContainsKey(sample))
                {
                    lacking.Add((sample, rows[i]));
                }
            }
            else if (firstRows[sample] == rows[i])
            {
                kept.Add(sample);
            }
            else
            {
                further.Add((kept.BinarySearch(sample), rows[i]));
            }
        }

        Kept = [.. kept];
        FirstRows = Array.ConvertAll(Kept, sample => firstRows[sample]);
        Rows = new(source.Table, source.Id, FirstRows, [.. further]);
        Incomplete = lacking.ToLookup(each => each.Sample, each => each.Row);
    }

    public Replicates[] Methods { get; }

    /// <summary>The samples that are used, as indices into each of <see cref="Methods"/>.</summary>
    public int[] Kept { get; }

    /// <summary>The first table row of each sample that is used.</summary>
    public int[] FirstRows { get; }

    /// <summary>All rows of the samples that are used.</summary>
    public SampleRows Rows { get; }

    /// <summary>The rows of each sample that is left out only for want of readings.</summary>
    public ILookup<int, int> Incomplete { get; }

    public List<int> UsedRows { get; }

    public List<UnusedRow> Unused { get; } = [];

    /// <summary>The rows that were not joined to others because their id, such as N/A, names no one sample.</summary>
    public List<int> PlaceholderRows { get; } = [];

    /// <summary>The samples, used or not, of which a cell gave no number.</summary>
    public IEnumerable<FlawedSample> Flawed()
    {
        if (Unused.Count == 0)
        {
            return [];
        }

        HashSet<int> listed = [.. Unused.Select(entry => entry.Row)];
        HashSet<int> samples =
            [.. Rows.All.Where(each => listed.Contains(_source.Table.RowNumber(each.Row))).Select(each => each.Sample)];
        var used = Rows.All.Where(each => samples.Contains(each.Sample)).GroupBy(each => each.Sample, each => each.Row);
        return used.Concat(Incomplete).OrderBy(rows => rows.First()).Select(rows => new FlawedSample(
            _source.Table.RowNumber(rows.First()),
            _source.Table.Text(rows.First(), _source.Id),
            Array.ConvertAll(Methods, method => method.In(rows).ToArray())));
    }

    private (int[] SampleOf, List<int> FirstRows) Identify(List<int> rows)
    {
        int[] sampleOf = new int[rows.Count];
        var firstRows = new List<int>(rows.Count);
        var known = _source.Merges ? new Dictionary<int, int>(new SameCell(_source.Table, _source.Id!)) : null;
        for (int i = 0; i < rows.Count; i++)
        {
            int row = rows[i];
            bool merges = known is not null && _source.Screen.Reason(row) is null
                && !_source.Table.Cell(row, _source.Id!).IsEmpty;
            if (merges && Names.IsPlaceholder(_source.Table.Cell(row, _source.Id!)))
            {
                PlaceholderRows.Add(row);
                merges = false;
            }

            sampleOf[i] = merges && !known!.TryAdd(row, firstRows.Count) ? known[row] : firstRows.Count;
            if (sampleOf[i] == firstRows.Count)
            {
                firstRows.Add(row);
            }
        }

        return (sampleOf, firstRows);
    }

    private bool IsKept(int sample) => Lacking(sample) is null && !_excludedSamples.ContainsKey(sample);

    private Replicates? Lacking(int sample)
    {
        int lacking = 0;
        foreach (var method in Methods)
        {
            if (method.Counts[sample] < _fewest && ++lacking > _mayLack)
            {
                return method;
            }
        }

        return null;
    }

    // Files the row as used or not, and says whether its sample is kept.
    private bool Account(int row, int sample, List<NumberColumn> faults)
    {
        faults.Clear();
        bool gave = false, kept = IsKept(sample);
        foreach (var method in Methods)
        {
            gave |= method.Inspect(row, faults);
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
            bool byUser = _source.Screen.Reason(row) is null && _excludedSamples.ContainsKey(sample);
            Unused.Add(byUser ? entry.AsExcluded(_excludedSamples[sample]) : entry);
        }

        return kept;
    }

    private (string Text, string Reason) Explain(int row, int sample, List<NumberColumn> faults)
    {
        var table = _source.Table;
        if ((_source.Screen.Reason(row) ?? _excludedSamples.GetValueOrDefault(sample)) is { } reason)
        {
            return (table.RowText(row), reason);
        }

        if (faults.Count > 0)
        {
            var cells = faults.Select(fault => fault.Shown(row)).Where(cell => cell != "");
            return (Wording.Cut(string.Join(" | ", cells)), string.Join("; ", faults.Select(fault => fault.Fault(row))));
        }

        if (Array.Find(Methods, method => method.Method.Owns(table, row)) is not { } owner)
        {
            return (table.RowText(row), "no instrument is named");
        }

        return (table.Shown(row, owner.Method.Readings[0]),
            _fewest > 1 ? "a single reading gives no variance"
            : _source.Merges && (table.Cell(row, _source.Id!).IsEmpty || Names.IsPlaceholder(table.Cell(row, _source.Id!)))
                ? "no sample id to pair it by"
            : _mayLack > 0 ? "unpaired: no other instrument has a usable result for the sample"
            : $"unpaired: the sample has no usable result from {Wording.Cut(Lacking(sample)!.Method.Name)}");
    }
}

/// <summary>Compares rows by their text in one column, without making a string of it.</summary>
internal sealed class SameCell(Table table, Column column) : IEqualityComparer<int>
{
    public bool Equals(int x, int y) => table.Cell(x, column).SequenceEqual(table.Cell(y, column));

    public int GetHashCode(int obj) => string.GetHashCode(table.Cell(obj, column));
}
