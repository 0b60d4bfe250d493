namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>Chooses which of too many points to draw, so that the picture keeps its extremes and its spread.</summary>
internal static class Thinning
{
    /// <summary>The indices of the values in rising order; ties keep their order.</summary>
    public static int[] Order(IReadOnlyList<double> values) => [.. Enumerable.Range(0, values.Count).OrderBy(i => values[i])];

    /// <summary>
    /// All of <paramref name="kept"/>, and at most <paramref name="budget"/> more: a tenth of them from the ends of the
    /// <paramref name="judged"/> columns, and the rest evenly along <paramref name="order"/>.
    /// </summary>
    public static int[] Select(int[] order, IReadOnlyList<IReadOnlyList<double>> judged, IEnumerable<int> kept, int budget)
    {
        if (order.Length <= budget)
        {
            return order;
        }

        int tail = Math.Max(1, budget / (20 * Math.Max(1, judged.Count)));
        var chosen = judged.Select(Order).SelectMany(sorted => sorted[..tail].Concat(sorted[^tail..])).ToHashSet();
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
