using PrecisionDeming.Studies;

namespace PrecisionDeming.Cli.Requests;

/// <summary>
/// What the user typed: a command, files and options. Every reader refuses, by its option's name, a text that is no value of
/// its kind. Whether a value makes sense is for the study to say.
/// </summary>
internal sealed class Arguments(string command, IReadOnlyList<string> files)
{
    private readonly List<(OptionSpec Option, string Value)> _values = [];

    public string Command => command;

    /// <summary>The data files' names; "-" is standard input.</summary>
    public IReadOnlyList<string> Files => files;

    /// <summary>The options in the order given. A flag's value is empty.</summary>
    public IReadOnlyList<(OptionSpec Option, string Value)> Values => _values;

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

    public List<string>? AllOrNull(OptionSpec option) => All(option) is [_, ..] all ? all : null;

    public T? Choice<T>(OptionSpec option)
        where T : struct, Enum => Has(option) ? Spelling.Find<T>(Choice(option, Spelling.All<T>())) : null;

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

    public int? Whole(OptionSpec option) =>
        (int?)Number(option, "a whole number", value => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue);

    /// <summary>A percentage, with or without its sign.</summary>
    public double? Percent(OptionSpec option) =>
        Text(option) is { } text ? ToNumber(option, Spelling.Amount(text).Number, "a percentage", null) : null;

    public ValueRange? Range(OptionSpec option) => Text(option) is not { } text ? null
        : text.Split(':').Select(Spelling.Number).ToArray() is [{ } low, { } high] ? new(low, high)
        : throw option.Refuse(text, "two rising numbers with a colon between them, such as 8:80");

    public ProfileSource? Profile(OptionSpec option, Func<string, StudyFile> file) =>
        Text(option) is { } text ? ProfileSource.Written(text, file) : null;

    /// <summary>An amount such as 2, a percentage such as 10%, or one of each.</summary>
    public AllowableBias? Limit(OptionSpec option)
    {
        double? absolute = null, percent = null;
        foreach (string text in All(option))
        {
            var (digits, isPercent) = Spelling.Amount(text);
            double value = ToNumber(option, digits, "above 0, such as 2 or 10%", number => number > 0);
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
        Spelling.Number(text) is { } value && isAllowed?.Invoke(value) != false
            ? value
            : throw option.Refuse(text, text.Contains(',') ? wanted + ", written with a decimal point" : wanted);
}
