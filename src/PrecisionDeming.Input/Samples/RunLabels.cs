namespace PrecisionDeming.Input;

/// <summary>The day, run or lot of each sample.</summary>
/// <param name="Column">The column's header.</param>
/// <param name="IsNamed">The user named the column; otherwise it was found by its header.</param>
/// <param name="Of">Each sample's run, as an index into <paramref name="Names"/>.</param>
/// <param name="Names">The runs in order of appearance. Each has a sample.</param>
internal sealed record RunLabels(string Column, bool IsNamed, int[] Of, IReadOnlyList<string> Names)
{
    /// <summary>Each method's own runs, by its first and its last readings, where they cut across these.</summary>
    public IReadOnlyList<int[]> Crossing { get; private init; } = [];

    /// <summary>From the name of each sample's run. The samples without one are a run too.</summary>
    public static RunLabels ByName(Column column, bool isNamed, string?[] each)
    {
        var places = new OrderedDictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        int Place(string? name) => places.TryAdd(name ?? "", places.Count) ? places.Count - 1 : places[name ?? ""];
        return new(column.Name, isNamed, Array.ConvertAll(each, Place), [.. places.Keys]);
    }

    /// <summary>With other runs, if any of them holds samples from several of these.</summary>
    public RunLabels Beside(RunLabels other) =>
        other.Names.Count > 1 && !other.Of.SequenceEqual(Of) && !Crossing.Any(known => known.SequenceEqual(other.Of))
        && other.Of.Zip(Of).Distinct().Count() > other.Names.Count
            ? this with { Crossing = [.. Crossing, other.Of] }
            : this;
}
