using System.Runtime.CompilerServices;

namespace PrecisionDeming.Numerics;

/// <summary>Checks of arguments. Each is written so that NaN fails it.</summary>
internal static class Require
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        That(double.IsFinite(value), value, "a finite number", name);

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        That(value > 0 && double.IsFinite(value), value, "a finite number above 0", name);

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        That(value >= 0 && double.IsFinite(value), value, "a finite number, 0 or more", name);

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        That(value is > 0 and < 1, value, "above 0 and below 1", name);

    public static double Confidence(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        That(value is >= 0.5 and <= 0.999999, value, "a fraction from 0.5 to 0.999999, such as 0.95", name);

    private static double That(bool holds, double value, string requirement, string? name) =>
        holds ? value : throw new ArgumentOutOfRangeException(name, value, $"{name} must be {requirement}.");
}
