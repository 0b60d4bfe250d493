namespace PrecisionDeming.Agreement;

/// <summary>Where a result is known to lie. <c>&lt;3</c> has a high end of 3 that is not included.</summary>
internal readonly record struct Interval(double Low, double High, bool IncludesHigh)
{
    /// <summary>Whether nothing is known of it.</summary>
    public bool IsOpen => double.IsInfinity(Low) && double.IsInfinity(High);

    public double Nearest(double other) => Math.Clamp(other, Low, High);
}
