namespace PrecisionDeming.Input;

/// <summary>The means of one sample's readings that have one value of a column.</summary>
internal readonly record struct GroupedPair(int Sample, int Group, double X, double Y);

/// <summary>A column that plays no role and whose values repeat, with the readings paired within each value.</summary>
/// <param name="Column">Its header.</param>
/// <param name="Names">Its values, of which a blank is one. Each has a pair.</param>
/// <param name="Pairs">In order of sample.</param>
/// <param name="CanSplit">Whether both methods' rows have its values, so that each value can be an analysis.</param>
internal sealed record SampleGroups(string Column, IReadOnlyList<string> Names, GroupedPair[] Pairs, bool CanSplit)
{
    public const string Blank = "(blank)";
    public SampleGroups Scaled(Func<double, double> x, Func<double, double> y) =>
        this with { Pairs = Array.ConvertAll(Pairs, pair => pair with { X = x(pair.X), Y = y(pair.Y) }) };

    /// <summary>For these samples alone, in rising order, which are numbered anew.</summary>
    public SampleGroups Only(int[] samples) => Renumbered(
    [
        .. Pairs.Select(pair => pair with { Sample = Array.BinarySearch(samples, pair.Sample) }).Where(pair => pair.Sample >= 0),
    ]);

    /// <summary>With these pairs, less the values that none of them has.</summary>
    public SampleGroups Renumbered(GroupedPair[] pairs)
    {
        var (places, names) = (new int[Names.Count], new List<string>());
        for (int i = 0; i < pairs.Length; i++)
        {
            int group = pairs[i].Group;
            if (places[group] == 0)
            {
                names.Add(Names[group]);
                places[group] = names.Count;
            }

            pairs[i] = pairs[i] with { Group = places[group] - 1 };
        }

        return this with { Names = names, Pairs = pairs };
    }
}

/// <summary>An analyte, or other group, that only one file has. <c>File</c> counts from 0.</summary>
internal sealed record LoneGroup(string Name, int File, string FileName);
