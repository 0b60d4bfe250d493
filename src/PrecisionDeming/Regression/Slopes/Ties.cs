using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Decides equality as for decimals, so that 0.3 − 0.1 equals 0.7 − 0.5 in any unit.</summary>
internal static class Ties
{
    /// <summary>The largest magnitude among the readings.</summary>
    public static double Largest(ReadOnlySpan<double> readings)
    {
        double largest = 0;
        foreach (double reading in readings)
        {
            if (!double.IsFinite(reading))
            {
                throw new ArgumentException("Every reading must be a finite number.", nameof(readings));
            }

            largest = double.MaxNative(largest, Math.Abs(reading));
        }

        return largest;
    }

    /// <summary>Sorts the values and gives the members of each tie the least value among them.</summary>
    /// <remarks>A tie is measured from its least member, so that a chain of near neighbours cannot make it wide.</remarks>
    /// <returns>The sorter's buffer, with the values ascending and each one's index.</returns>
    public static Span<Keyed> Merge(ReadOnlySpan<double> values, double largest, KeySorter sorter)
    {
        var items = sorter.Items(values.Length);
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = new Keyed(values[i], i);
        }

        sorter.Sort(items);
        double least = double.NegativeInfinity, width = Extent.Resolution * largest;
        foreach (ref var item in items)
        {
            least = item.Value - least > width ? item.Value : least;
            item = new Keyed(least, item.Index);
        }

        return items;
    }
}
