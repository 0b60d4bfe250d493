using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>The words that laboratories use in place of results and samples, in the commoner languages.</summary>
internal static class Vocabulary
{
    private static readonly HashSet<string> Missing = Words(
        "na nan nt nm null missing qns tnp error err invalid pending cancelled canceled clotted hemolyzed hemolysed haemolysed "
        + "lipemic icteric insufficient noresult notdone fehlt ka");

    /// <summary>Each may mean that there is no result, or one beyond the range: NR is also "non-reactive".</summary>
    private static readonly HashSet<string> OfTwoMeanings = Words("nr none nil nb inf infinity");

    private static readonly HashSet<string> NotDetected = Words(
        "nd tnd notdetected targetnotdetected nonedetected undetected undetectable blq bql bloq lod loq lloq");

    private static readonly HashSet<string> Summaries = Words(
        "mean means average avg median sd stdev stddev stdevs std standarddeviation variance total totals subtotal grandtotal "
        + "minimum maximum slope intercept correlation meanbias meandifference overallmean grandmean mittelwert mittel "
        + "durchschnitt standardabweichung stabw summe gesamt moyenne médiane écarttype ecarttype somme media média mediana "
        + "promedio desviaciónestándar desviacióntípica desviopadrão deviazionestandard totale suma gemiddelde totaal "
        + "standaarddeviatie medelvärde gennemsnit keskiarvo średnia průměr среднее итого 平均 平均值 平均値 合計 标准差 標準偏差");

    private static readonly HashSet<string> ShortSummaries = Words(
        "n count sum min max range cv vk mw se sem r r² bias de ds et anzahl");

    private static readonly HashSet<string> InSummaries = Words(
        "count sum min max cv sem bias lowest highest percentile quartile deviation geomean regression");

    private static readonly HashSet<string> Details = Words(
        "lot lots batch charge serial sn date year version reagent calibrator calibration factor expiry");

    private static readonly HashSet<string> Months = Words(
        "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez ene abr ago dic fév avr");

    public static HashSet<string> Words(string list) => [.. list.Split(' ')];

    /// <summary>The letters and digits of a text in lower case, so that "Std. Dev." equals "stddev".</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        Span<char> key = stackalloc char[64];
        int length = 0;
        foreach (char c in text[..Math.Min(text.Length, key.Length)])
        {
            if (char.IsLetter(c) || char.IsNumber(c))
            {
                // East Asian keyboards also type Latin letters in full width.
                key[length++] = char.ToLowerInvariant(c is >= '０' and <= 'ｚ' ? (char)(c - 'Ａ' + 'A') : c);
            }
        }

        return key[..length].ToString();
    }

    /// <summary>Whether two names agree, letter case, spacing and the two forms of µ aside.</summary>
    public static bool SameName(string a, string b) =>
        string.Equals(Names.Tidy(a), Names.Tidy(b), StringComparison.OrdinalIgnoreCase);

    /// <summary>The text with each run of white space, line ends included, as one space.</summary>
    public static string OneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The index that a number from 1 to <paramref name="count"/> stands for; else null.</summary>
    public static int? Position(string text, int count) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= count ? number - 1 : null;

    /// <summary><see cref="SameName"/> for a cell, which is quick where both are plain.</summary>
    public static bool SameText(ReadOnlySpan<char> cell, string value) =>
        cell.Equals(value.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase)
        || ((cell.ContainsAnyExceptInRange('!', '~') || value.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            && SameName(cell.ToString(), value));

    /// <summary>Whether the text is known to stand in place of a number, whatever it means.</summary>
    public static bool IsNoNumber(ReadOnlySpan<char> text) =>
        IsMissing(text) || IsNotDetected(text) || OfTwoMeanings.Contains(Key(text));

    public static bool IsMissing(ReadOnlySpan<char> text) => Key(text) is var key && (key.Length == 0 || Missing.Contains(key));

    public static bool IsNotDetected(ReadOnlySpan<char> text) => NotDetected.Contains(Key(text));

    /// <summary>Whether the text stands where a result should: a number, a limit such as &lt;5, or an error.</summary>
    public static bool IsResultLike(ReadOnlySpan<char> text) =>
        (text is ['<' or '>' or '≤' or '≥', .. var rest] && !rest.Contains('>'))
        || text is ['#', _, .., '!' or '?' or 'A' or 'V'] || NumberText.Parse(text).IsNumber;

    public static bool IsSummary(ReadOnlySpan<char> label) => Summaries.Contains(Key(BeforeBracket(label)));

    /// <summary>Whether the label may name a statistic but could as well name a sample, as "N" or "Max" could.</summary>
    public static bool MayBeSummary(ReadOnlySpan<char> label) => ShortSummaries.Contains(Key(BeforeBracket(label)));

    /// <summary>Whether a statistic is named among other words, as in "Geometric mean", "2SD" or "Number of samples".</summary>
    public static bool MentionsSummary(ReadOnlySpan<char> label) => Names.Split(label) is var words
        && (words is ["number" or "no", "of", ..]
            || words.Exists(word => Summaries.Contains(word) || InSummaries.Contains(word)));

    /// <summary>Whether the label names a detail of each method, as "Lot" and "Serial no." do, and not a sample.</summary>
    public static bool IsDetail(ReadOnlySpan<char> label) => Names.Split(label) is var words && words.Exists(Details.Contains)
        && words.TrueForAll(word => Details.Contains(word) || HeaderWords.IsKnown(word));

    public static bool IsDate(ReadOnlySpan<char> text)
    {
        string[] parts = Wording.Cut(text).Split(['-', '/', '.', ' ', ':', ','], StringSplitOptions.RemoveEmptyEntries);
        int numbers = parts.Count(part => char.IsAsciiDigit(part[0]));

        // A date or time repeats its separator, which "2.5 (1:10)" and "2.5-3.5" do not.
        return (numbers >= 3 && char.IsAsciiDigit(text[0]) && text.TrimStart("0123456789") is [var separator, .. var rest]
                && (separator == ':' || rest.TrimStart().TrimStart("0123456789").StartsWith(separator)))
            || (numbers > 0 && parts.Any(part => part.Length >= 3 && Months.Contains(Key(part.AsSpan(0, 3)))));
    }

    private static ReadOnlySpan<char> BeforeBracket(ReadOnlySpan<char> label) =>
        label.IndexOf('(') is > 0 and int bracket ? label[..bracket] : label;
}
