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
/// the help, and null for a flag.
/// </summary>
internal abstract partial record SettingKind(string? Field, string? Value)
{
    public static readonly SettingKind<string?>
        Text = new("text", "text", typed => typed.Text),
        Lines = Text with { Field = "lines" },
        Column = Text with { Field = null, Value = "column" },
        ColumnOrCount = Column with { Field = "count" };

    public static readonly SettingKind<IReadOnlyList<string>>
        Texts = Each("list", "text", (_, text) => text),
        Columns = Texts with { Field = null, Value = "column" };

    public static readonly SettingKind<double?>
        Number = new("number", "number", typed => typed.Number(typed.Text)),
        Positive = Number with { Field = "positive" },
        Percent = new("percent", "percent", typed => typed.Number(Spelling.Amount(typed.Text).Number, "a percentage"));

    public static readonly SettingKind<char?>
        Delimiter = Mark(
            "tab, comma, semicolon, bar, space or one symbol", takesAny: true,
            ('\t', "Tab", "tab \\t"), (',', "Comma", "comma"), (';', "Semicolon", "semicolon"), ('|', "Bar", "bar pipe"),
            (' ', "Space", "space")),
        DecimalMark = Mark("point or comma", takesAny: false, ('.', "Point: 1.5", "point dot ."), (',', "Comma: 1,5", "comma ,"));

    public static readonly SettingKind<bool> Flag = new("tick", null, _ => true) { None = false };

    /// <summary>A flag that one analyte's settings can also take back.</summary>
    public static readonly SettingKind<bool?> YesOrNo = new("tick", null, _ => true);

    public static readonly SettingKind<int?> Whole = new("whole", "number", typed =>
        (int)typed.Number(typed.Text, "a whole number", value => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue));

    public static readonly SettingKind<IReadOnlyList<double>> Numbers =
        Each("numbers", "number", (typed, text) => typed.Number(text, $"one number (repeat {typed.Setting.Option} for more)"));

    public static readonly SettingKind<VarianceRatio?> Lambda = new("positive", "ratio", typed => VarianceRatio.FromVariances(
        typed.Number(typed.Text, "a ratio of variances above 0, such as 1 or 0.25", VarianceRatio.IsValid), 1));

    public static readonly SettingKind<ProfileSource?> Profile =
        new("precision", "profile", typed => ProfileSource.Written(typed.Text, typed.File));

    public static readonly SettingKind<AllowableBias?> Limit = new("limit", "limit", ReadLimit) { Repeats = true };
    public static readonly SettingKind<ValueRange?> Range = new("range", "low:high", ReadRange);
    public static readonly SettingKind<StudyFile?> File = new("files", "file", typed => typed.File(typed.Text));
    public static readonly SettingKind<IReadOnlyList<RowFilter>> Filters = Each("filters", "column=value", ReadFilter);
    public static readonly SettingKind<IReadOnlyList<SameAnalyte>> SameAnalytes = Each("namePairs", "name=name", ReadSame);

    public static readonly SettingKind<IReadOnlyList<PrecisionClaim>> Claims =
        Each("claims", "limit", (typed, text) => PrecisionClaim.Read(typed.Setting, text));

    public static readonly SettingKind<IReadOnlyList<AnalysisSettings>> Rows =
        Each(null, "name", (_, name) => new AnalysisSettings { Name = name });

    public static readonly SettingKind<IReadOnlyList<Exclusion>> Exclusions =
        Each(null, "id[:reason]", (_, text) => new Exclusion(text), adds: true);

    public static readonly SettingKind<IReadOnlyList<Correction>> Corrections =
        Each(null, "row:column=value[:reason]", ReadCorrection, adds: true);

    public bool Repeats { get; init; }

    /// <summary>Whether its values join those of a saved study, as an exclusion must not drop off the record unseen.</summary>
    public bool Adds { get; private init; }

    public IReadOnlyList<Choice> Choices { get; private init; } = [];

    /// <summary>What its property holds while it is not given.</summary>
    public object? None { get; private init; }

    /// <summary>One of an enumeration's values, with the page's label for each in their order.</summary>
    public static SettingKind<T?> OneOf<T>(params string[] labels)
        where T : struct, Enum => new("choice", "choice", typed => Spelling.Find<T>(typed.Choice(typed.Text)))
        {
            Choices = [.. Spelling.All<T>().Zip(labels, (value, label) => new Choice(value, label))],
        };

    public static SettingKind<string?> OneOf(IEnumerable<string> names) =>
        new("choice", "name", typed => typed.Choice(typed.Text)) { Choices = Named(names) };

    public static SettingKind<StudyMethod?> OneOf(IEnumerable<StudyMethod> methods) =>
        new("choice", "name", typed => StudyMethod.Named(typed.Choice(typed.Text)))
        {
            Choices = Named(methods.Select(method => method.Name)),
        };

    public static SettingKind<IReadOnlyList<string>> SomeOf(IEnumerable<string> names) =>
        Each("choice", "name", (typed, text) => typed.Choice(text)) with { Choices = Named(names) };

    /// <summary>
    /// Refuses a text that is no such value; whether one makes sense is the study's to say. <paramref name="saved"/> is the value
    /// that the setting had.
    /// </summary>
    public abstract object? Read(Typed typed, object? saved = null);

    private static Choice[] Named(IEnumerable<string> names) => [.. names.Select(name => new Choice(name, name))];

    private static SettingKind<IReadOnlyList<T>> Each<T>(
        string? field, string value, Func<Typed, string, T> read, bool adds = false) =>
        new(field, value, typed => typed.Texts.Select(text => read(typed, text)).ToArray())
        {
            Repeats = true,
            Adds = adds,
            None = Array.Empty<T>(),
            Join = adds ? (saved, more) => [.. saved, .. more] : null,
        };

    private static SettingKind<char?> Mark(string wanted, bool takesAny, params (char Mark, string Label, string Words)[] marks)
    {
        char? Read(Typed typed) => typed.Text.ToLowerInvariant() is var text && takesAny && text is [var symbol] ? symbol
            : Array.Find(marks, each => each.Words.Split(' ').Contains(text.Trim())) is (var mark, not null, _) ? mark
            : throw typed.Setting.RefuseText(text, wanted);
        return new("choice", "mark", Read) { Choices = Array.ConvertAll(marks, each => new Choice($"{each.Mark}", each.Label)) };
    }

    private static ValueRange ReadRange(Typed typed) =>
        typed.Text.Split(':').Select(Spelling.Number).ToArray() is [{ } low, { } high]
            ? new(low, high)
            : throw typed.Setting.RefuseText(typed.Text, "two rising numbers with a colon between them, such as 8:80");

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

    private static RowFilter ReadFilter(Typed typed, string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) switch
    {
        [[_, .., '!'] column, var value] => RowFilter.IsNot(column[..^1].TrimEnd(), value),
        [[.., not ('!' or '<' or '>')] column, [] or [not '=', ..]] parts => RowFilter.Is(column, parts[1]),
        _ => throw typed.Setting.RefuseText(text, "COLUMN=VALUE or COLUMN!=VALUE"),
    };

    private static SameAnalyte ReadSame(Typed typed, string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [[_, ..] x, [_, ..] y]
            ? new(x, y)
            : throw typed.Setting.RefuseText(text, "the first file's name and the second's, such as AST=GOT");

    private static Correction ReadCorrection(Typed typed, string text) =>
        CorrectionSyntax().Match(text) is { Success: true, Groups: var parts }
            ? new(
                int.Parse(parts["row"].Value, CultureInfo.InvariantCulture), parts["column"].Value, parts["value"].Value,
                parts["reason"].Value)
            {
                File = parts["file"].Success ? parts["file"].Value : null,
                Sheet = parts["sheet"].Success ? parts["sheet"].Value : null,
            }
            : throw typed.Setting.RefuseText(text, "ROW:COLUMN=VALUE:REASON, such as \"12:New=5.4:typing error\"");

    [GeneratedRegex(
        @"^(\[(?<file>.+?)\])?((?<sheet>[^:]+)!)?(?<row>[0-9]{1,9}):(?<column>[^=]+)=(?<value>[^:]*)(:(?<reason>.*))?$",
        RegexOptions.Singleline)]
    private static partial Regex CorrectionSyntax();
}

/// <summary>A kind whose values have this type.</summary>
internal sealed record SettingKind<T>(string? Field, string? Value, Func<Typed, T> Parse) : SettingKind(Field, Value)
{
    public Func<T, T, T>? Join { get; init; }

    public override object? Read(Typed typed, object? saved = null) =>
        Join is { } join && saved is T earlier ? join(earlier, Parse(typed)) : Parse(typed);
}
