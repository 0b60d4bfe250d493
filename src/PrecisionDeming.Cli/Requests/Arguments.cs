using System.Globalization;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Requests;

/// <summary>
/// What the user asked for, as text: a command, a file and options. The command line and the web page both produce this and
/// nothing else, so they cannot disagree. Every reader refuses a bad value by its option's name.
/// </summary>
internal sealed class Arguments(string command, string? file)
{
    private readonly List<(OptionSpec Option, string Value)> _values = [];

    public string Command => command;

    /// <summary>The data file's name; "-" is standard input.</summary>
    public string? File => file;

    /// <summary>The options in the order given. A flag's value is empty.</summary>
    public IReadOnlyList<(OptionSpec Option, string Value)> Values => _values;

    public ReportLabels Labels =>
        new(Text(OutputOptions.Title), Text(OutputOptions.Analyte), Text(OutputOptions.Analyst), All(OutputOptions.Signature));

    public static double? ParseNumber(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && Math.Abs(value) < 1e100
            ? value
            : null;

    public Arguments Add(OptionSpec option, string value = "")
    {
        if (!option.Repeats && Has(option))
        {
            throw option.Error($"{option.Name} is given twice. Give it once.");
        }

        _values.Add((option, value));
        return this;
    }

    public bool Has(OptionSpec option) => Text(option) is not null;

    public string? Text(OptionSpec option) => All(option) is [var value, ..] ? value : null;

    public List<string> All(OptionSpec option)
    {
        var all = new List<string>();
        foreach (var (given, value) in _values)
        {
            if (ReferenceEquals(given, option))
            {
                all.Add(value);
            }
        }

        return all;
    }

    public string? Choice(OptionSpec option, params IReadOnlyList<string> choices) =>
        Choices(option, choices) is [var one, ..] ? one : null;

    public List<string> Choices(OptionSpec option, IReadOnlyList<string> choices) => All(option).ConvertAll(text =>
        choices.FirstOrDefault(choice => choice.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw option.Refuse(text, "one of " + string.Join(", ", choices)));

    public double? Number(OptionSpec option, string wanted = "a number", Func<double, bool>? isAllowed = null) =>
        Text(option) is { } text ? ToNumber(option, text, wanted, isAllowed) : null;

    public double[] Numbers(OptionSpec option)
    {
        var numbers = new List<double>();
        foreach (string text in All(option))
        {
            numbers.Add(ToNumber(option, text, $"one number (repeat {option.Name} for more)", null));
        }

        return [.. numbers];
    }

    public int? Whole(OptionSpec option, int least, int most) => (int?)Number(
        option, $"a whole number from {least} to {most}", value => value >= least && value <= most && double.IsInteger(value));

    /// <summary>A percentage, with or without its sign, as a fraction.</summary>
    public double? Fraction(OptionSpec option, double least, double most) => Text(option) is { } text
        ? ToNumber(option, text.TrimEnd('%'), $"a percentage from {least} to {most}", p => p >= least && p <= most) / 100
        : null;

    /// <summary>An amount such as 2, a percentage such as 10%, or one of each.</summary>
    public AllowableBias? Limit(OptionSpec option)
    {
        double? absolute = null, percent = null;
        foreach (string text in All(option))
        {
            bool isPercent = text.TrimEnd().EndsWith('%');
            double value = ToNumber(
                option, isPercent ? text.TrimEnd()[..^1] : text, "above 0, such as 2 or 10%", number => number > 0);
            if ((isPercent ? percent : absolute) is not null)
            {
                throw option.Error($"Give {option.Name} at most one amount and one percentage.");
            }

            (isPercent ? ref percent : ref absolute) = value;
        }

        return absolute is null && percent is null ? null : new(absolute, percent);
    }

    /// <summary>Refuses options that would otherwise be ignored in silence.</summary>
    public void Forbid(string reason, params ReadOnlySpan<OptionSpec> options)
    {
        foreach (OptionSpec option in options)
        {
            if (Has(option))
            {
                throw option.Error($"{option.Name} {reason}");
            }
        }
    }

    private static double ToNumber(OptionSpec option, string text, string wanted, Func<double, bool>? isAllowed) =>
        ParseNumber(text) is { } value && isAllowed?.Invoke(value) != false
            ? value
            : throw option.Refuse(text, text.Contains(',') ? wanted + ", written with a decimal point" : wanted);
}
