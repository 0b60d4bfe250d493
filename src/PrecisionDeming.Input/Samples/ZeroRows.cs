namespace PrecisionDeming.Input;

/// <summary>Finds the rows of zeros that a template's empty lines leave, and that would count as perfect agreement.</summary>
internal static class ZeroRows
{
    /// <summary>The lowest samples, whose scatter and steps say how near zero a real result can come.</summary>
    private const int Lowest = 10;

    /// <summary><paramref name="methods"/> has each method's result for every sample, or NaN.</summary>
    public static void Warn(double[][] methods, Func<int, int> rowOf, Remarks remarks)
    {
        List<int> zeros = [], others = [];
        for (int sample = 0; methods.Length > 0 && sample < methods[0].Length; sample++)
        {
            bool isZero = true;
            foreach (double[] results in methods)
            {
                isZero &= results[sample] is 0 or double.NaN;
            }

            (isZero ? zeros : others).Add(sample);
        }

        if (zeros.Count < 2 || others.Count < 2)
        {
            return;
        }

        double[] Of(int sample) => [.. methods.Select(results => results[sample]).Where(double.IsFinite)];
        double[][] low = [.. others.Select(Of).OrderBy(results => results.Min(Math.Abs)).Take(Lowest)];
        double[] values = [.. low.SelectMany(results => results).Select(Math.Abs).Distinct().Order()];
        double step = values.Skip(1).Zip(values, (above, below) => above - below).DefaultIfEmpty().Min();
        double scatter = low.Select(results => results.Max() - results.Min()).Order().ElementAt(low.Length / 2);
        if (values[0] > 2 * Math.Max(step, scatter))
        {
            remarks.Doubt("zero-rows", $"Every result is 0 in {zeros.Count} samples, from row {rowOf(zeros[0])}, while no other "
                + $"is below {values[0]:G4}. If those are empty rows, give {Term.Missing.Set("0")}; if nothing was detected in "
                + $"them, {Term.Below.Set("0")}.");
        }
    }
}
