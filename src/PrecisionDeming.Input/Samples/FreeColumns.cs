namespace PrecisionDeming.Input;

/// <summary>methods.md#groups: what the columns without a role say of two methods' readings, whatever their headers.</summary>
internal static class FreeColumns
{
    /// <summary>The columns that may tell groups apart. One that only restates the runs is left to them.</summary>
    public static List<SampleGroups> Between(PairedData pairs)
    {
        var (x, y) = (Read(pairs.OfX), Read(pairs.OfY));
        List<SampleGroups> found = pairs.Source.Pool is var (column, of) ? [OfPool(pairs, column, of)] : [];
        foreach (Labels labels in x.Concat(y))
        {
            bool isY = y.Contains(labels);
            Labels? twin = (isY ? x : y).Find(other => other.Method.Table == labels.Method.Table
                ? other.Column == labels.Column
                : Vocabulary.SameName(other.Column.Name, labels.Column.Name));
            SampleGroups groups = Pair(labels, twin, isY ? pairs.X : pairs.Y, isY);
            bool isKnown = found.Exists(known => Vocabulary.SameName(known.Column, groups.Column)
                && (groups.CanSplit || known.Pairs.AsSpan().SequenceEqual(groups.Pairs)));
            if (!isKnown && GroupRules.Admit(groups, pairs.Runs))
            {
                found.Add(groups);
            }
        }

        return found;
    }

    private static SampleGroups OfPool(PairedData pairs, string column, string[] groupOf)
    {
        string[] names = [.. pairs.Used.Select(sample => groupOf[sample]).Distinct()];
        var places = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return new(
            column, names, [.. pairs.Used.Select((at, i) => new GroupedPair(i, places[groupOf[at]], pairs.X[i], pairs.Y[i]))],
            true);
    }

    private static List<Labels> Read(MethodReadings method) =>
        [.. method.Others.Select(column => Read(method, column)).OfType<Labels>()];

    /// <summary>Null where the method's rows have one value, as where the column restates the method, or too many.</summary>
    private static Labels? Read(MethodReadings method, Column column)
    {
        var labels = new Labels(method, column);
        var known = labels.Places.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int sample = 0; sample < method.Samples && labels.Names.Count <= RowGroup.MostGroups; sample++)
        {
            foreach (Reading reading in method[sample].AsSpan())
            {
                if (reading.IsNumber && labels.NameOf(reading) is var name && known.TryAdd(name, labels.Names.Count))
                {
                    labels.Names.Add(name.ToString());
                }
            }
        }

        return labels.Names.Count is > 1 and <= RowGroup.MostGroups ? labels : null;
    }

    /// <summary>Where the other method has no reading with the same value, all its readings of the sample stand in.</summary>
    private static SampleGroups Pair(Labels labels, Labels? twin, double[] otherMeans, bool isY)
    {
        var pairs = new List<GroupedPair>(otherMeans.Length);
        int[] lastSample = new int[labels.Names.Count];
        int matched = 0;
        for (int sample = 0; sample < otherMeans.Length; sample++)
        {
            foreach (Reading reading in labels.Method[sample].AsSpan())
            {
                if (reading.IsNumber && labels.GroupOf(reading) is var group && lastSample[group] <= sample)
                {
                    lastSample[group] = sample + 1;
                    double own = labels.Mean(sample, labels.Names[group]);
                    double theirs = twin?.Mean(sample, labels.Names[group]) ?? double.NaN;
                    matched += double.IsNaN(theirs) ? 0 : 1;
                    theirs = double.IsNaN(theirs) ? otherMeans[sample] : theirs;
                    pairs.Add(isY ? new(sample, group, theirs, own) : new(sample, group, own, theirs));
                }
            }
        }

        bool canSplit = 2 * matched > pairs.Count && !labels.Places.ContainsKey(SampleGroups.Blank);
        return new(labels.Column.Name, labels.Names, [.. pairs], canSplit);
    }

    /// <summary>The values that a column has beside one method's numbers, in order of appearance.</summary>
    private sealed class Labels(MethodReadings method, Column column)
    {
        public MethodReadings Method => method;

        public Column Column => column;

        public List<string> Names { get; } = [];

        public Dictionary<string, int> Places { get; } = new(StringComparer.OrdinalIgnoreCase);

        public ReadOnlySpan<char> NameOf(Reading reading) =>
            RunColumns.Name(method.Table.Cell(reading.Row, column)) is [_, ..] text ? text : SampleGroups.Blank;

        public int GroupOf(Reading reading) => Places.GetAlternateLookup<ReadOnlySpan<char>>()[NameOf(reading)];

        /// <summary>The mean of a sample's numbers that have this value; NaN without any.</summary>
        public double Mean(int sample, string name)
        {
            double sum = 0, count = 0;
            foreach (Reading reading in method[sample].AsSpan())
            {
                bool counts = reading.IsNumber && NameOf(reading).Equals(name, StringComparison.OrdinalIgnoreCase);
                (sum, count) = counts ? (sum + reading.Value, count + 1) : (sum, count);
            }

            return sum / count;
        }
    }
}
