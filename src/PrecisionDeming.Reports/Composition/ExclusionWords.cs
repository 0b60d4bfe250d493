namespace PrecisionDeming.Reports.Composition;

/// <summary>
/// Says what the user's exclusions did, by where each sample is missing and where it stays: a whole sample may have left every
/// analysis, or only one result of it.
/// </summary>
internal sealed class ExclusionWords
{
    public const int MostNamed = 12;

    private readonly List<JudgedAnalysis> _parts;
    private readonly ILookup<string, JudgedAnalysis> _leftOutOf;

    public ExclusionWords(IEnumerable<JudgedAnalysis> parts)
    {
        _parts = [.. parts];
        _leftOutOf = _parts.SelectMany(part => Samples(part.Excluded), (part, row) => (part, row))
            .ToLookup(each => Key(each.row), each => each.part);
    }

    /// <summary>The first row of each sample that the user left out.</summary>
    public static List<ExcludedRow> Samples(IEnumerable<ExcludedRow> rows) => [.. rows.Where(row => row.ByUser).DistinctBy(Key)];

    /// <summary>For the whole run.</summary>
    public IEnumerable<Fact> Facts() => Facts(_parts.SelectMany(part => part.Excluded));

    /// <summary>For those of the rows that the user left out.</summary>
    public IEnumerable<Fact> Facts(IEnumerable<ExcludedRow> rows)
    {
        var samples = Samples(rows);
        var phrases = samples.Take(MostNamed).GroupBy(
            row => (Reason: row.UserReason ?? "no reason given", Reach: Reach(row)),
            row => Captions.Short(row.Row, row.Id),
            (same, names) => $"{Captions.List(names)} ({PlainText.Shorten(same.Reason, 150)}), {same.Reach}");
        string more = samples.Count > MostNamed ? $"; and {Digits.Count(samples.Count - MostNamed)} more, listed below" : "";
        return samples.Count == 0 ? [] : [new("Excluded", $"By the analyst: {string.Join("; ", phrases)}{more}", Tone.Caution)];
    }

    private static string Key(ExcludedRow row) => $"{row.Id ?? Captions.Sample(row.Row, null)}\n{row.UserReason}";

    private string Reach(ExcludedRow row)
    {
        bool Uses(JudgedAnalysis part) => part.SampleIds?.Contains(row.Id) == true;
        List<JudgedAnalysis> left = [.. _leftOutOf[Key(row)]];
        int stays = row.Id is null ? 0 : _parts.Except(left).Count(Uses);
        string named = Captions.Some(left.ConvertAll(part => PlainText.Shorten(part.Name, 40)), 3);
        return row.Id is not null && left.Exists(Uses)
            ? $"only row {Digits.Whole(row.Row)}{(_parts.Count > 1 ? $", in {named}" : "")}, while other rows with this id stay"
            : _parts.Count == 1 ? "the whole sample"
            : left.Count == _parts.Count ? $"the whole sample, in {(left.Count == 2 ? "both" : $"all {left.Count}")} analyses"
            : stays > 0 ? $"only the result{(left.Count == 1 ? "" : "s")} for {named}, while the sample stays in "
                + Digits.Count(stays, "other analysis", "other analyses")
            : left.Count > 1 && row.Id is not null && _parts.TrueForAll(part => part.SampleIds is not null)
                ? $"the whole sample, in the {Digits.Count(left.Count)} analyses that have it"
            : $"in {named}";
    }
}
