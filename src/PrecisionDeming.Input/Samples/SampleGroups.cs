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
}
