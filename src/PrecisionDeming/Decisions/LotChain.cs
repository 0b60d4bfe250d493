namespace PrecisionDeming.Decisions;

/// <summary>methods.md#lots-in-a-chain: the bias that builds up over successive, independent comparisons.</summary>
internal static class LotChain
{
    /// <summary>The bias against the first lot at <paramref name="level"/>, after each change in turn.</summary>
    /// <param name="changes">For each change, what the new lot reads where the lot before it reads a given value.</param>
    /// <param name="level">On the first lot's scale.</param>
    public static IEnumerable<Estimate> CumulativeBias(IEnumerable<Func<double, Estimate>> changes, double level)
    {
        Estimate carried = new(level, 0, level, level);
        foreach (Func<double, Estimate> predict in changes)
        {
            carried = Through(predict, carried);
            yield return carried.AsBiasAt(level);
        }
    }

    private static Estimate Through(Func<double, Estimate> predict, Estimate before)
    {
        // A curve's slope is taken across the range that the value may lie in. For a line any step gives the same.
        double step = (before.Upper - before.Lower) / 2 ?? 0;
        double slope = step > 0 ? (predict(before.Value + step).Value - predict(before.Value - step).Value) / (2 * step) : 0;
        Estimate own = predict(before.Value), passed = before.Shifted(-before.Value).Scaled(slope);
        return new(
            own.Value, Together(own.StandardError, passed.StandardError),
            own.Value - Together(own.Value - own.Lower, passed.Lower), own.Value + Together(own.Upper - own.Value, passed.Upper));
    }

    private static double? Together(double? a, double? b) =>
        a is { } first && b is { } second ? double.Hypot(first, second) : null;
}
