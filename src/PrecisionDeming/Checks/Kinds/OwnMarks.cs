using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>
/// methods.md#groups: tells a column that only sorts one population of differences by size, as a sheet's own "Pass" and "Fail"
/// do, from real groups.
/// </summary>
internal static class OwnMarks
{
    private const int Simulations = 999;

    /// <summary>The chance, for each of the two tests, of taking a true mark for groups.</summary>
    private const double FalseAlarmRate = 0.02;

    /// <summary>What a sheet's own mark of a pair is worked out from.</summary>
    private static readonly Func<double, double, double>[] Measures =
        [(x, y) => y - x, (x, y) => Math.Abs(y - x), (x, y) => y / x, (x, y) => Math.Abs(y / x - 1)];

    /// <summary><paramref name="deviations"/> are those of the grouping's pairs from the model.</summary>
    public static bool Are(Grouping grouping, BiasModel model, double[] deviations) =>
        Measures.Any(measure => AreApart(grouping, measure)) && IsOnePopulation(grouping, model, deviations);

    /// <summary>Whether no two groups overlap. Pairs that are equal as decimals would get one mark.</summary>
    private static bool AreApart(Grouping grouping, Func<double, double, double> measure)
    {
        Extent[] groups =
        [
            .. grouping.Pairs.GroupBy(pair => pair.Group, pair => measure(pair.X, pair.Y), (_, values) => Extent.Of([.. values]))
                .OrderBy(group => group.Min),
        ];
        return groups.Zip(groups.Skip(1)).All(next => next.Second.Min - next.First.Max > 1e-9 * next.Second.LargestMagnitude);
    }

    /// <summary>
    /// Real groups that far apart leave a gap or a tail. So does coarse rounding, which the line's test allows for.
    /// </summary>
    private static bool IsOnePopulation(Grouping grouping, BiasModel model, double[] deviations) =>
        model.Line is { Rounding.IsCoarse: true } line
            ? line.Diagnose()?.LooksNormal == true
            : Normality.Tests(deviations).ShapiroWilk > FalseAlarmRate && CutP(grouping, deviations) > FalseAlarmRate;

    /// <summary>
    /// How often normal values, cut at the same ranks, give groups as distinct as these. It finds two humps far more often than
    /// a general test of normality does.
    /// </summary>
    private static double CutP(Grouping grouping, double[] deviations)
    {
        var (sorted, places) = Statistics.Order(deviations);
        int[] groups = Array.ConvertAll(places, place => grouping.Pairs[place].Group);
        double observed = ExplainedShare(sorted, groups, grouping.Names.Count);
        var random = new RandomStream(RandomStream.DefaultSeed, 0);
        int asDistinct = 0;
        for (int run = 0; run < Simulations; run++)
        {
            for (int i = 0; i < sorted.Length; i++)
            {
                sorted[i] = random.NextNormal();
            }

            Array.Sort(sorted);
            asDistinct += ExplainedShare(sorted, groups, grouping.Names.Count) >= observed ? 1 : 0;
        }

        return (asDistinct + 1.0) / (Simulations + 1);
    }

    /// <summary>The share of the variance that lies between the groups.</summary>
    private static double ExplainedShare(double[] values, int[] groups, int groupCount)
    {
        var (mean, sums, sizes) = (Statistics.Mean(values), new double[groupCount], new int[groupCount]);
        for (int i = 0; i < values.Length; i++)
        {
            sums[groups[i]] += values[i] - mean;
            sizes[groups[i]]++;
        }

        return sums.Zip(sizes, (sum, size) => size == 0 ? 0 : sum * sum / size).Sum() / Statistics.CrossProduct(values, values);
    }
}
