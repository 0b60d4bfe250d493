namespace PrecisionDeming;

/// <summary>A value with its uncertainty. What the method cannot give is <see langword="null"/>, never NaN.</summary>
/// <param name="Value">The estimate itself.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Lower">The lower confidence limit.</param>
/// <param name="Upper">The upper confidence limit.</param>
public sealed record Estimate(double Value, double? StandardError, double? Lower, double? Upper)
{
    internal static Estimate Symmetric(double value, double standardError, double multiplier) =>
        new(value, standardError, value - multiplier * standardError, value + multiplier * standardError);

    /// <summary>The bias that this prediction at a level implies.</summary>
    internal Estimate AsBiasAt(double level) => Shifted(-level);

    internal Estimate? AsPercentOf(double level) => level == 0 ? null : Scaled(100 / Math.Abs(level));

    /// <summary>The ratio whose log₁₀ this is. Its limits are not symmetric, so it has no standard error.</summary>
    internal Estimate Antilog() => new(
        Math.Pow(10, Value), null, Lower is { } lower ? Math.Pow(10, lower) : null,
        Upper is { } upper ? Math.Pow(10, upper) : null);

    internal Estimate Shifted(double shift) => new(Value + shift, StandardError, Lower + shift, Upper + shift);

    internal Estimate Scaled(double factor) => factor >= 0
        ? new(Value * factor, StandardError * factor, Lower * factor, Upper * factor)
        : new(Value * factor, StandardError * -factor, Upper * factor, Lower * factor);
}
