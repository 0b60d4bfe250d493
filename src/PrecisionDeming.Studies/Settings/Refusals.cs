namespace PrecisionDeming.Studies.Settings;

/// <summary>Checks the value of a setting, and refuses it in the host's words.</summary>
internal static class Refusals
{
    public static InputException Error(this Setting setting, string message) => new(message, new(setting.Key));

    /// <summary>The refusal of a value, which says what is wanted instead.</summary>
    public static InputException Refuse(this Setting setting, object value, string wanted) =>
        setting.Error($"{setting} is {Wording.Quote($"{value}")}, but must be {wanted}.");

    /// <summary>Refuses a setting that has a value, where it would otherwise be ignored in silence.</summary>
    public static void Forbid(this Setting setting, object? value, string reason)
    {
        if (value is not null)
        {
            throw setting.Error($"{setting} {reason}");
        }
    }

    public static double? Checked(this Setting setting, double? value, string wanted, Func<double, bool> isAllowed) =>
        value is not { } number || isAllowed(number) ? value : throw setting.Refuse(number, wanted);

    public static int? Whole(this Setting setting, int? value, int least, int most) =>
        (int?)setting.Checked(value, $"a whole number from {least} to {most}", number => number >= least && number <= most);

    public static double? Factor(this Setting setting, double? value) =>
        setting.Checked(value, "a number above 0, such as 18 or 0.0555", factor => factor is > 1e-100 and < 1e100);

    public static void Rising(this Setting setting, ValueRange? range)
    {
        if (range is var (low, high) && !(low < high && double.IsFinite(high - low)))
        {
            throw setting.Refuse($"{low}:{high}", "two rising numbers, such as 10:100");
        }
    }

    /// <summary>A percentage, as a fraction.</summary>
    public static double? Fraction(this Setting setting, double? percent, double least, double most) =>
        setting.Checked(percent, $"a percentage from {least} to {most}", number => number >= least && number <= most) / 100;

    public static IReadOnlyList<double> Finite(this Setting setting, IReadOnlyList<double> values)
    {
        foreach (double value in values)
        {
            setting.Checked(value, "a finite number", number => Math.Abs(number) < 1e100);
        }

        return values;
    }
}
