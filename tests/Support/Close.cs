namespace PrecisionDeming.Tests.Support;

/// <summary>Numeric assertions that fail on NaN and on a missing value.</summary>
internal static class Close
{
    public static void Absolute(double expected, double? actual, double tolerance) =>
        Assert.True(
            Math.Abs(expected - (actual ?? double.NaN)) <= tolerance,
            $"Expected {expected:R} ± {tolerance:G3}, found {actual:R}.");

    public static void Relative(double? expected, double? actual, double tolerance) =>
        Absolute(expected ?? double.NaN, actual, tolerance * Math.Abs(expected ?? double.NaN));
}
