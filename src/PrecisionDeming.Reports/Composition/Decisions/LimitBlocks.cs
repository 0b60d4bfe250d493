namespace PrecisionDeming.Reports.Composition.Decisions;

/// <summary>Cites the limits that the user did not type: CLIA's, and those from biological variation.</summary>
internal static class LimitBlocks
{
    private const string NoClaim = "CLIA's limits are for proficiency testing; meeting one here does not show compliance.";

    /// <summary>For one analysis.</summary>
    public static IEnumerable<Fact> Facts(JudgedAnalysis part) => Sources(part) is [_, ..] sources
        ? [new("Limits from", string.Join(' ', sources) + (IsClia(part) ? " " + NoClaim : ""))]
        : [];

    /// <summary>For the summary of several. What they all share is said once.</summary>
    public static IEnumerable<Block> Summary(IReadOnlyList<JudgedAnalysis> parts)
    {
        if (parts.All(part => part.LimitSources == parts[0].LimitSources))
        {
            return parts is [{ LimitSources: not null } first, ..] ? [new Facts([.. Facts(first)])] : [];
        }

        ReportCell[][] rows = [.. parts.Where(part => part.LimitSources is not null)
            .Select(ReportCell[] (part) => [new(part.Name), new(string.Join(' ', Sources(part)))])];
        var table =
            new ReportTable([ReportColumn.Text("Analysis"), ReportColumn.Text("Limits from")], rows) { IsListing = true };
        return parts.Any(IsClia) ? [table, new Paragraph(NoClaim, Tone.Note)] : [table];
    }

    private static bool IsClia(JudgedAnalysis part) => part.LimitSources?.TotalError?.Section is not null;

    private static string[] Sources(JudgedAnalysis part) => part.LimitSources switch
    {
        null => [],
        ({ } bias, var error) when bias == error => Cite("Bias and total error", bias),
        var (bias, error) => [.. Cite("Bias", bias), .. Cite("Total error", error)],
    };

    private static string[] Cite(string limit, LimitSource? source) => source switch
    {
        null => [],
        { Cvi: { } within, Cvg: { } between } =>
            [$"{limit}: biological variation (CV {Digits.Plain(within)}% within and {Digits.Plain(between)}% between subjects)."],
        _ => [$"{limit}: CLIA, {source.Analyte}, {source.Published} (42 CFR {source.Section}). {source.Caution}".TrimEnd()],
    };
}
