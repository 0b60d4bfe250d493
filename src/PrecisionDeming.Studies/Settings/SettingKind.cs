using System.Globalization;
using System.Text.RegularExpressions;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Settings;

/// <summary>The texts that were typed for one option, and the means to open any file that they name.</summary>
internal sealed record Typed(Setting Setting, IReadOnlyList<string> Texts, Func<string, StudyFile> File)
{
    public string Text => Texts[0];

    public double Number(string text, string wanted = "a number", Func<double, bool>? isAllowed = null) =>
        Spelling.Number(text) is { } value && isAllowed?.Invoke(value) != false
            ? value
            : throw Setting.RefuseText(text, text.Contains(',') ? wanted + ", written with a decimal point" : wanted);

    public string Choice(string text) =>
        Setting.Kind.Choices.FirstOrDefault(choice => choice.Value.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))?.Value
        ?? throw Setting.RefuseText(text, "one of " + string.Join(", ", Setting.Kind.Choices.Select(choice => choice.Value)));
}

internal sealed record Choice(string Value, string Label);

/// <summary>
/// What sort of value a setting has. <c>Field</c> names the page's control for it, if it has one. <c>Value</c> is its name in
/// the help, and null for a flag. <c>Read</c> refuses a text that is no such value; whether one makes sense is the study's to
/// say.
/// </summary>
internal sealed partial record SettingKind(string? Field, string? Value, Func<Typed, object> Read)
{
    public static readonly SettingKind
        Text = new("text", "text", typed => typed.Text),
        Lines = Text with { Field = "lines" },
        Texts = new("list", "text", typed => typed.Texts) { Repeats = true },
        Column = Text with { Field = null, Value = "column" },
        Columns = Texts with { Field = null, Value = "column" },
        ColumnOrCount = Column with { Field = "count" },
        Flag = new("tick", null, _ => true),
        Number = new("number", "number", typed => typed.Number(typed.Text)),
        Positive = Number with { Field = "positive" },
        Numbers = new("numbers", "number", ReadNumbers) { Repeats = true },
        Whole = new("whole", "number", typed =>
            (int)typed.Number(typed.Text, "a whole number", value => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue)),
        Percent = new("percent", "percent", typed => typed.Number(Spelling.Amount(typed.Text).Number, "a percentage")),
        Limit = new("limit", "limit", ReadLimit) { Repeats = true },
        Range = new("range", "low:high", typed => typed.Text.Split(':').Select(Spelling.Number).ToArray() is [{ } low, { } high]
            ? new ValueRange(low, high)
            : throw typed.Setting.RefuseText(typed.Text, "two rising numbers with a colon between them, such as 8:80")),
        Lambda = new("positive", "ratio", typed => VarianceRatio.FromVariances(
            typed.Number(typed.Text, "a ratio of variances above 0, such as 1 or 0.25", VarianceRatio.IsValid), 1)),
        Profile = new("precision", "profile", typed => ProfileSource.Written(typed.Text, typed.File)),
        File = new("files", "file", typed => typed.File(typed.Text)),
        Claims = Each("claims", "limit", PrecisionClaim.Read),
        Filters = Each("filters", "column=value", ReadFilter),
        SameAnalytes = Each(null, "name=name", ReadSame),
        Exclusions = Each(null, "id[:reason]", (_, text) => new Exclusion(text)) with { Adds = true },
        Corrections = Each(null, "row:column=value[:reason]", ReadCorrection) with { Adds = true },
        Delimiter = Mark(
            "tab, comma, semicolon, bar, space or one symbol", takesAny: true,
            ('\t', "Tab", "tab \\t"), (',', "Comma", "comma"), (';', "Semicolon", "semicolon"), ('|', "Bar", "bar pipe"),
            (' ', "Space", "space")),
        DecimalMark = Mark("point or comma", takesAny: false, ('.', "Point: 1.5", "point dot ."), (',', "Comma: 1,5", "comma ,"));

    public bool Repeats { get; init; }

    /// <summary>Whether its values join those of a saved study, as an exclusion must not drop off the record unseen.</summary>
    public bool Adds { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>One of an enumeration's values, with the page's label for each in their order.</summary>
    /// <summary>Not generic, as code for each enum would be compiled at every start.</summary>
    public static SettingKind OneOf(Enum any, params string[] labels)
    {
        Enum[] values = [.. Enum.GetValuesAsUnderlyingType(any.GetType()).Cast<object>().Select(Value)];
        Enum Value(object number) => (Enum)Enum.ToObject(any.GetType(), number);
        return new("choice", "choice", typed => values.First(value => Spelling.Of(value) == typed.Choice(typed.Text)))
        {
            Choices = [.. values.Select((value, i) => new Choice(Spelling.Of(value), labels[i]))],
        };
    }

    public static SettingKind OneOf(IEnumerable<string> names) => new("choice", "name", typed => typed.Choice(typed.Text))
    {
        Choices = [.. names.Select(name => new Choice(name, name))],
    };

    public static SettingKind OneOf(IEnumerable<StudyMethod> methods) =>
        OneOf(methods.Select(method => method.Name)) with { Read = typed => StudyMethod.Named(typed.Choice(typed.Text))! };

    public static SettingKind SomeOf(IEnumerable<string> names) =>
        OneOf(names) with { Repeats = true, Read = typed => typed.Texts.Select(typed.Choice).ToArray() };

    public static SettingKind Each<T>(string? field, string value, Func<Setting, string, T> read) =>
        new(field, value, typed => typed.Texts.Select(text => read(typed.Setting, text)).ToArray()) { Repeats = true };

    private static SettingKind Mark(string wanted, bool takesAny, params (char Mark, string Label, string Words)[] marks)
    {
        object Read(Typed typed) => typed.Text.ToLowerInvariant() is var text && takesAny && text is [var symbol] ? symbol
            : Array.Find(marks, each => each.Words.Split(' ').Contains(text.Trim())) is (var mark, not null, _) ? mark
            : throw typed.Setting.RefuseText(text, wanted);
        return new("choice", "mark", Read) { Choices = Array.ConvertAll(marks, each => new Choice($"{each.Mark}", each.Label)) };
    }

    private static double[] ReadNumbers(Typed typed) =>
        [.. typed.Texts.Select(text => typed.Number(text, $"one number (repeat {typed.Setting.Option} for more)"))];

    /// <summary>An amount such as 2, a percentage such as 10%, one of each, or the source to take them from.</summary>
    private static AllowableBias ReadLimit(Typed typed)
    {
        AllowableBias Part(string text)
        {
            if (LimitText.NamesSource(text) && typed.Setting != Catalogue.HalfWidth)
            {
                return LimitText.Read(typed.Setting, text, wanted => typed.Setting.RefuseText(text, wanted));
            }

            var (digits, isPercent) = Spelling.Amount(text);
            double value = typed.Number(digits, "above 0, such as 2 or 10%", number => number > 0);
            return isPercent ? new(percent: value) : new(value);
        }

        return LimitText.Together([.. typed.Texts.Select(Part)])
            ?? throw new StudyException($"Give {typed.Setting.Option} at most one amount and one percentage.", typed.Setting.Key);
    }

    private static RowFilter ReadFilter(Setting setting, string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) switch
    {
        [[_, .., '!'] column, var value] => RowFilter.IsNot(column[..^1].TrimEnd(), value),
        [[.., not ('!' or '<' or '>')] column, [] or [not '=', ..]] parts => RowFilter.Is(column, parts[1]),
        _ => throw setting.RefuseText(text, "COLUMN=VALUE or COLUMN!=VALUE"),
    };

    private static SameAnalyte ReadSame(Setting setting, string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] x, [_, ..] y]
            ? new(x, y)
            : throw setting.RefuseText(text, "the first file's name and the second's, such as AST=GOT");

    private static Correction ReadCorrection(Setting setting, string text) =>
        CorrectionSyntax().Match(text) is { Success: true, Groups: var parts }
            ? new(
                int.Parse(parts["row"].Value, CultureInfo.InvariantCulture), parts["column"].Value, parts["value"].Value,
                parts["reason"].Value)
            {
                File = parts["file"].Success ? parts["file"].Value : null,
                Sheet = parts["sheet"].Success ? parts["sheet"].Value : null,
            }
            : throw setting.RefuseText(text, "ROW:COLUMN=VALUE:REASON, such as \"12:New=5.4:typing error\"");

    [GeneratedRegex(
        @"^(\[(?<file>.+?)\])?((?<sheet>[^:]+)!)?(?<row>[0-9]{1,9}):(?<column>[^=]+)=(?<value>[^:]*)(:(?<reason>.*))?$",
        RegexOptions.Singleline)]
    private static partial Regex CorrectionSyntax();
}
