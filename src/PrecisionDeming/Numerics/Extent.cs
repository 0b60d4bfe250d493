namespace PrecisionDeming.Numerics;

/// <summary>Where a set of readings lies. A smallest value that does not exist is +∞.</summary>
internal readonly record struct Extent(double Min, double Max, double SmallestPositive, double SmallestMagnitude)
{
    /// <summary>Readings that differ by less than this share of the largest are equal as decimals.</summary>
    public const double Resolution = 1e-12;

    public double LargestMagnitude => Math.Max(Math.Abs(Min), Math.Abs(Max));

    public bool HasSpread => Max - Min > Resolution * LargestMagnitude;

    /// <summary>The point of the range that is nearest to 0.</summary>
    public double Anchor => Math.Clamp(0, Min, Max);

    /// <summary>
    /// methods.md#the-floor: the least ρ = σ/κ. A reading of 0 makes the likelihood unbounded as ρ goes to 0.
    /// </summary>
    public double Floor => Min > 0 ? 0 : Max > 0 ? SmallestPositive : SmallestMagnitude;

    public static Extent Of(ReadOnlySpan<double> values)
    {
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (double value in values)
        {
            min = double.MinNative(min, value);
            max = double.MaxNative(max, value);
        }

        if (min > 0)
        {
            return new(min, max, min, min);
        }

        double positive = double.PositiveInfinity, magnitude = double.PositiveInfinity;
        foreach (double value in values)
        {
            positive = value > 0 ? Math.Min(positive, value) : positive;
            magnitude = value != 0 ? Math.Min(magnitude, Math.Abs(value)) : magnitude;
        }

        return new(min, max, positive, magnitude);
    }

    public Extent Union(Extent other) => new(
        Math.Min(Min, other.Min),
        Math.Max(Max, other.Max),
        Math.Min(SmallestPositive, other.SmallestPositive),
        Math.Min(SmallestMagnitude, other.SmallestMagnitude));
}
