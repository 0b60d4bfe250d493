namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>Chooses which of too many points to draw, so that the picture keeps its extremes and its spread.</summary>
internal static class Thinning
{
    /// <summary>The indices of the values in rising order; ties keep their order.</summary>
    public static int[] Order(IReadOnlyList<double> values) => [.. Enumerable.Range(0, values.Count).OrderBy(i => values[i])];

    /// <summary>
    /// All of <paramref name="kept"/>, and at most <paramref name="budget"/> more: the tails of the first
    /// <paramref name="judged"/> column, the two ends of the others, and the rest evenly along <paramref name="order"/>.
    /// More from those others would gather at the ends of the range and fake a funnel.
    /// </summary>
    public static int[] Select(int[] order, IReadOnlyList<IReadOnlyList<double>> judged, IEnumerable<int> kept, int budget)
    {
        if (order.Length <= budget)
        {
            return order;
        }

        HashSet<int> chosen = [];
        foreach (var (column, sorted) in judged.Select(Order).Index())
        {
            int tail = column == 0 ? Math.Max(1, budget / 75) : 1;
            chosen.UnionWith([.. sorted[..tail], .. sorted[^tail..]]);
        }

        int even = budget - chosen.Count;
        chosen.UnionWith(Enumerable.Range(0, even).Select(step => order[(long)step * (order.Length - 1) / (even - 1)]));
        chosen.UnionWith(kept);
        return Array.FindAll(order, chosen.Contains);
    }

    public static string Note(int shown, int count, bool anyFlagged) => shown == count
        ? ""
        : $" Thinned to {Digits.Count(shown)} of {Digits.Count(count)} points, keeping the " +
            $"extremes{(anyFlagged ? " and all flagged samples" : "")}.";
}
