namespace PrecisionDeming.Input;

/// <summary>methods.md#groups: what the columns without a role say of one method's readings, whatever their headers.</summary>
internal sealed class FreeColumns
{
    private readonly Table _table;
    private readonly List<Labels> _columns = [];

    /// <summary>The rows that gave a reading, by sample. Those of a sample start at its entry in <see cref="_starts"/>.</summary>
    private readonly int[] _rows = [];
    private readonly int[] _starts = [];
    private readonly Replicates _readings;

    /// <param name="part">The table and the roles of its columns.</param>
    /// <param name="readings">The method.</param>
    /// <param name="rows">The rows of the study's samples, of whatever method.</param>
    /// <param name="samples">How many samples the study has.</param>
    public FreeColumns(SourceGroup part, Replicates readings, IEnumerable<(int Sample, int Row)> rows, int samples)
    {
        (_table, _readings) = (part.Source.Table, readings);
        Column[] free = [.. _table.Columns.Where(column => !part.Source.Numbers.ContainsKey(column) && column != part.Columns.Run
            && (column != part.Source.Id || !part.Source.Merges) && Repeats(column, rows))];
        if (free.Length == 0)
        {
            return;
        }

        var keys = new List<long>();
        _starts = new int[samples + 1];
        foreach (var (sample, row) in rows)
        {
            readings.Sum(row, out int count);
            keys.AddRange(count > 0 ? [((long)sample << 32) | (uint)row] : []);
            _starts[sample + 1] += count > 0 ? 1 : 0;
        }

        keys.Sort();
        _rows = [.. keys.Select(key => (int)key)];
        for (int sample = 0; sample < samples; sample++)
        {
            _starts[sample + 1] += _starts[sample];
        }

        _columns.AddRange(free.Select(Read).OfType<Labels>());
    }

    /// <summary>
    /// The columns that may tell groups apart. One that only restates the <paramref name="runs"/> is left to them.
    /// </summary>
    public static List<SampleGroups> Between(FreeColumns x, FreeColumns y, double[] xMeans, double[] yMeans, RunLabels? runs)
    {
        var found = new List<SampleGroups>();
        foreach (var (own, other, isY) in new[] { (x, y, false), (y, x, true) })
        {
            foreach (Labels labels in own._columns)
            {
                SampleGroups groups = own.Pair(labels, other, isY ? xMeans : yMeans, isY);
                bool isKnown = found.Exists(known => Vocabulary.SameName(known.Column, groups.Column)
                    && (groups.CanSplit || known.Pairs.AsSpan().SequenceEqual(groups.Pairs)));
                if (!isKnown && GroupRules.Admit(groups, labels.Column, runs))
                {
                    found.Add(groups);
                }
            }
        }

        return found;
    }

    // A large file is spared the reading of its ids and times in full.
    private bool Repeats(Column column, IEnumerable<(int Sample, int Row)> rows)
    {
        var seen = new HashSet<int>();
        int count = 0;
        foreach (var (_, row) in rows)
        {
            count++;
            if (seen.Add(string.GetHashCode(RunColumns.Name(_table.Cell(row, column)), StringComparison.OrdinalIgnoreCase))
                && seen.Count > RowGroup.MostGroups)
            {
                return false;
            }
        }

        return seen.Count > 1 && seen.Count < count;
    }

    /// <summary>Null where the method's rows have one value, as where the column restates the method, or too many.</summary>
    private Labels? Read(Column column)
    {
        var labels = new Labels(column, new int[_rows.Length], [], new(StringComparer.OrdinalIgnoreCase));
        var known = labels.Places.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int i = 0; i < _rows.Length && labels.Names.Count <= RowGroup.MostGroups; i++)
        {
            var name = RunColumns.Name(_table.Cell(_rows[i], column)) is [_, ..] text ? text : SampleGroups.Blank;
            if (!known.TryGetValue(name, out labels.Of[i]))
            {
                known[name] = labels.Of[i] = labels.Names.Count;
                labels.Names.Add(name.ToString());
            }
        }

        return labels.Names.Count is > 1 and <= RowGroup.MostGroups ? labels : null;
    }

    /// <summary>Where the other method has no reading with the same value, all its readings of the sample stand in.</summary>
    private SampleGroups Pair(Labels labels, FreeColumns other, double[] otherMeans, bool isY)
    {
        Labels? twin = other._table == _table
            ? other._columns.Find(each => each.Column == labels.Column)
            : other._columns.Find(each => Vocabulary.SameName(each.Column.Name, labels.Column.Name));
        var pairs = new List<GroupedPair>(_rows.Length);
        int[] lastSample = new int[labels.Names.Count];
        int matched = 0;
        for (int sample = 0; sample < otherMeans.Length; sample++)
        {
            for (int i = _starts[sample]; i < _starts[sample + 1] && !double.IsNaN(otherMeans[sample]); i++)
            {
                int group = labels.Of[i];
                if (lastSample[group] <= sample)
                {
                    lastSample[group] = sample + 1;
                    double own = Mean(labels, sample, group), theirs = twin is not null
                        && twin.Places.TryGetValue(labels.Names[group], out int same)
                            ? other.Mean(twin, sample, same)
                            : double.NaN;
                    matched += double.IsNaN(theirs) ? 0 : 1;
                    theirs = double.IsNaN(theirs) ? otherMeans[sample] : theirs;
                    pairs.Add(isY ? new(sample, group, theirs, own) : new(sample, group, own, theirs));
                }
            }
        }

        bool canSplit = 2 * matched > pairs.Count && !labels.Places.ContainsKey(SampleGroups.Blank);
        return new SampleGroups(labels.Column.Name, labels.Names, [], canSplit).Renumbered([.. pairs]);
    }

    private double Mean(Labels labels, int sample, int group)
    {
        double sum = 0, total = 0;
        for (int i = _starts[sample]; i < _starts[sample + 1]; i++)
        {
            if (labels.Of[i] == group)
            {
                sum += _readings.Sum(_rows[i], out int count);
                total += count;
            }
        }

        return sum / total;
    }

    /// <summary><c>Of</c> has the place in <c>Names</c> for each of the rows.</summary>
    private sealed record Labels(Column Column, int[] Of, List<string> Names, Dictionary<string, int> Places);
}
