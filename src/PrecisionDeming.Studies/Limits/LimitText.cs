namespace PrecisionDeming.Studies.Limits;

/// <summary>The limits that are written as their source: <c>clia</c>, <c>clia:NAME</c> and <c>bv:CVI,CVG</c>.</summary>
internal static class LimitText
{
    private const string Variation = "bv";

    public static bool NamesSource(string text) => Parts(text).Kind is CliaLimits.Word or Variation;

    public static bool IsClia(string text) => Parts(text).Kind == CliaLimits.Word;

    /// <summary>The limit that a text which <see cref="NamesSource"/> stands for, or else what it would have to be.</summary>
    public static AllowableBias Read(Setting setting, string text, Func<string, Exception> refuse)
    {
        var (kind, rest) = Parts(text);
        bool isError = setting == Catalogue.AllowableError;
        return kind == CliaLimits.Word
            ? isError ? CliaLimits.For(rest) : throw refuse("a number or a percentage, as the CLIA limits are on total error")
            : Cvs(text) is not var (within, between)
                ? throw refuse("bv: with the within-subject and the between-subject CV in percent, such as bv:5,8.1")
            : isError ? AllowableBias.TotalErrorFromBiologicalVariation(within, between)
            : AllowableBias.FromBiologicalVariation(within, between);
    }

    /// <summary>One limit from its parts; null unless they are at most one amount and one percentage. CLIA's is both.</summary>
    public static AllowableBias? Together(IReadOnlyList<AllowableBias> parts) => parts switch
    {
        [var only] => only,
        [{ Absolute: { } amount }, { Percent: { } percent } other] => new(amount, percent) { Source = other.Source },
        [{ Percent: not null } first, { Absolute: not null } second] => Together([second, first]),
        _ => null,
    };

    /// <summary>The analyte of <c>clia:NAME</c>.</summary>
    public static string? Analyte(AllowableBias limit) => Parts(limit.Source ?? "") is (CliaLimits.Word, var name) ? name : null;

    /// <summary>The two CVs of <c>bv:5,8.1</c>. With a semicolon between them, they may have decimal commas.</summary>
    public static (double Within, double Between)? Cvs(string? text) => Parts(text ?? "") is (Variation, { } rest)
        && (rest.Contains(';') ? rest.Replace(',', '.').Split(';') : rest.Split(','))
            .Select(cv => Spelling.Number(Spelling.Amount(cv.Trim()).Number)).ToArray()
            is [> 0 and < 1e4 and double within, > 0 and < 1e4 and double between]
        ? (within, between)
        : null;

    /// <summary>A limit as it would be typed: one text, or two.</summary>
    public static IEnumerable<string> Texts(AllowableBias limit) => new[]
    {
        limit.Absolute is { } amount ? FormattableString.Invariant($"{amount}") : null,
        limit.Source ?? (limit.Percent is { } percent ? FormattableString.Invariant($"{percent}%") : null),
    }.OfType<string>();

    private static (string Kind, string? After) Parts(string text) =>
        text.Split(':', 2, StringSplitOptions.TrimEntries) is [var kind, var rest]
            ? (kind.ToLowerInvariant(), rest)
            : (text.Trim().ToLowerInvariant(), null);
}
