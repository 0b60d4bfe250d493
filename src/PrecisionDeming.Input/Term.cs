namespace PrecisionDeming.Input;

/// <summary>
/// A setting, as a message names it. <c>Key</c> is its property in a study's definition. Each host has its own words for it,
/// such as an option or the label of a field, and like a language they hold for all that a run says.
/// </summary>
internal readonly record struct Term(string Key)
{
    private static readonly AsyncLocal<Func<string, string?, string>?> Words = new();

    public static Term X => new(nameof(X));
    public static Term Y => new(nameof(Y));
    public static Term XReplicates => new(nameof(XReplicates));
    public static Term YReplicates => new(nameof(YReplicates));
    public static Term Id => new(nameof(Id));
    public static Term Instrument => new(nameof(Instrument));
    public static Term Value => new(nameof(Value));
    public static Term By => new(nameof(By));
    public static Term RunColumn => new(nameof(RunColumn));
    public static Term Where => new(nameof(Where));

    public static Term Ignore => new(nameof(Ignore));
    public static Term Missing => new(nameof(Missing));

    public static Term Below => new(nameof(Below));

    public static Term Same => new(nameof(Same));
    public static Term Cells => new(nameof(Cells));
    public static Term YCells => new(nameof(YCells));
    public static Term JoinSheets => new(nameof(JoinSheets));
    public static Term Columns => new(nameof(Columns));
    public static Term XFactor => new(nameof(XFactor));
    public static Term YFactor => new(nameof(YFactor));
    public static Term YId => new(nameof(YId));
    public static Term YValue => new(nameof(YValue));
    public static Term YInstrument => new(nameof(YInstrument));
    public static Term YBy => new(nameof(YBy));
    public static Term XSd => new(nameof(XSd));
    public static Term YSd => new(nameof(YSd));
    public static Term Exclusions => new(nameof(Exclusions));
    public static Term Corrections => new(nameof(Corrections));
    public static Term Sheet => new(nameof(Sheet));
    public static Term Encoding => new(nameof(Encoding));
    public static Term Delimiter => new(nameof(Delimiter));
    public static Term DecimalMark => new(nameof(DecimalMark));
    public static Term Mean => new(nameof(Mean));
    public static Term Sd => new(nameof(Sd));
    public static Term Variance => new(nameof(Variance));
    public static Term Cv => new(nameof(Cv));
    public static Term ReadingCount => new(nameof(ReadingCount));
    public static Term DegreesOfFreedom => new(nameof(DegreesOfFreedom));
    public static Term Replicates => new(nameof(Replicates));
    public static Term LevelColumns => new(nameof(LevelColumns));

    /// <summary>Runs <paramref name="work"/> with a host's words for a key, and for a key set to a value.</summary>
    public static T Using<T>(Func<string, string?, string> words, Func<T> work)
    {
        var outer = Words.Value;
        Words.Value = words;
        try
        {
            return work();
        }
        finally
        {
            Words.Value = outer;
        }
    }

    /// <summary>The words of a program, which sets properties.</summary>
    public static string AsProperty(string key, string? value) => value is null ? key : $"{key} = {value}";

    /// <summary>The setting with a value, as in "Give … to settle it".</summary>
    public string Set(string value) => (Words.Value ?? AsProperty)(Key, value);

    public override string ToString() => (Words.Value ?? AsProperty)(Key, null);
}
