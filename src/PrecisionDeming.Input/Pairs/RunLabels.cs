namespace PrecisionDeming.Input;

/// <summary>The day, run or lot of each sample.</summary>
/// <param name="Column">The column's header.</param>
/// <param name="IsNamed">The user named the column; otherwise it was found by its header.</param>
/// <param name="Of">Each sample's run, as an index into <paramref name="Names"/>.</param>
/// <param name="Names">The runs in order of appearance. Each has a sample.</param>
internal sealed record RunLabels(string Column, bool IsNamed, int[] Of, IReadOnlyList<string> Names)
{
    /// <summary>Each sample's run by Y's file or by its last row, where those runs cut across these; otherwise null.</summary>
    public int[]? Crossing { get; private init; }

    /// <summary>From the name of each sample's run, for the column of <paramref name="like"/>.</summary>
    public static RunLabels ByName(RunLabels like, string[] each)
    {
        string[] names = [.. each.Distinct()];
        var places = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return new(like.Column, like.IsNamed, Array.ConvertAll(each, name => places[name]), names);
    }

    /// <summary>With the runs of the other method, if any of them holds samples from several of these.</summary>
    public RunLabels Beside(int[]? other) =>
        other is not null && other.Zip(Of).Distinct().Count() > other.Distinct().Count() ? this with { Crossing = other } : this;

    public RunLabels Only(int[] samples)
    {
        int[] of = Array.ConvertAll(samples, sample => Of[sample]), left = [.. of.Distinct()];
        var places = left.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return new RunLabels(Column, IsNamed, Array.ConvertAll(of, run => places[run]), Array.ConvertAll(left, run => Names[run]))
            .Beside(Crossing is null ? null : Array.ConvertAll(samples, sample => Crossing[sample]));
    }
}
