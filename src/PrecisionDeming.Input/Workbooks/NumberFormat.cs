namespace PrecisionDeming.Input;

/// <summary>An Excel number format, as far as it changes what a number means: its texts, its scale, and dates.</summary>
internal sealed class NumberFormat
{
    private const int MostSections = 3;
    private const int LastDay = 2_958_465;
    private const int DaysFrom1900To1904 = 1462;

    private readonly List<FormatSection> _sections = [];

    public NumberFormat(string code)
    {
        for (int at = 0; at <= code.Length && _sections.Count < MostSections; at++)
        {
            _sections.Add(FormatSection.Read(code, ref at));
        }

        // A format that says nothing, or gives only a colour, leaves numbers as they are.
        bool isSilent = _sections is [{ HasDigits: false, IsDuration: false, Condition: null, Before: "" }];
        _sections.RemoveAll(section => section.IsForText || isSilent);
    }

    public static NumberFormat General { get; } = new("General");

    /// <summary>A format that a workbook gives by its number alone.</summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 => new("0%"),
        >= 41 and <= 44 => new("0;-0;-"),
        46 => new("[h]"),
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => new("d"),
        _ => General,
    };

    public ShownCell Show(double number, bool from1904 = false) => SectionFor(number) switch
    {
        null => ShownCell.Of(number),

        // A barcode in a column that is formatted for dates is no date.
        { IsDate: true } or { IsDuration: true } when number is not (>= 0 and < LastDay - DaysFrom1900To1904) =>
            ShownCell.Of(number),
        { IsDuration: true } => new(TimeSpan.FromSeconds(Math.Round(number * TimeSpan.SecondsPerDay)).ToString()),
        { IsDate: true } => ShownCell.Of(DateTime.FromOADate(number + (from1904 ? DaysFrom1900To1904 : number < 60 ? 1 : 0))),
        { HasDigits: false } section => ShownCell.InPlaceOf(number, section.Before),
        { ShowsZero: false } section when number == 0 =>
            ShownCell.InPlaceOf(0, ShownCell.IsOrnament(section.Before) ? "" : section.Before),
        var section when section.Padded(number) is { } padded => new(padded),

        // A section of its own shows a zero even on a sheet that hides the others.
        var section when number == 0 && _sections.Count == MostSections
            && ShownCell.Of(section.Before, 0, 1, section.After) is { Word: null } zero => new(zero.Text),
        var section => ShownCell.Of(section.Before, number, section.Scale, section.After),
    };

    // Without conditions, the sections are for numbers above 0, below 0 and at 0, and the first stands in for the others.
    private FormatSection? SectionFor(double number)
    {
        bool conditional = _sections.Exists(section => section.Condition is not null);
        for (int i = 0; i < _sections.Count; i++)
        {
            bool isLast = i == _sections.Count - 1;
            bool usual = isLast || (i == 1 ? number < 0 : number > 0 || (number == 0 && _sections.Count == 2 && !conditional));
            if (_sections[i].Condition?.Invoke(number) ?? usual)
            {
                return _sections[i];
            }
        }

        return null;
    }
}
