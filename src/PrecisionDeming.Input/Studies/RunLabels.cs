namespace PrecisionDeming.Input;

/// <summary>The day, run or lot of each sample.</summary>
/// <param name="Column">The column's header.</param>
/// <param name="IsNamed">The user named the column; otherwise it was found by its header.</param>
/// <param name="Of">Each sample's run, as an index into <paramref name="Names"/>.</param>
/// <param name="Names">The runs in order of appearance. Each has a sample.</param>
internal sealed record RunLabels(string Column, bool IsNamed, int[] Of, IReadOnlyList<string> Names)
{
    public RunLabels Only(int[] samples)
    {
        int[] of = Array.ConvertAll(samples, sample => Of[sample]), left = [.. of.Distinct()];
        var places = left.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return this with { Of = Array.ConvertAll(of, run => places[run]), Names = Array.ConvertAll(left, run => Names[run]) };
    }
}
