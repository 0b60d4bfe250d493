namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>What every short report has: its title, the rows that were not used, and the record.</summary>
internal static class BriefBlocks
{
    private const int MostNames = 6;

    /// <summary>"Method comparison: Glucose, New against Old", or with several analyses their first names.</summary>
    public static string Title(string kind, RunRecord run, IEnumerable<string> names, string? compared = null)
    {
        List<string> all = [.. names];

        // A condition that admits several values names no subject.
        List<string> chosen =
        [
            .. from filter in run.Selection
               where filter.IsEqual && filter.Value != ""
               group filter.Value by filter.Column into values
               where values.Count() == 1
               select values.First().Any(char.IsLetter) ? values.First() : $"{values.Key} {values.First()}",
        ];
        string?[] subjects =
        [
            run.Labels.Analyte, .. chosen.Take(2).Select(value => PlainText.Shorten(value, 30)),
            all.Count < 2 ? all.FirstOrDefault() : Captions.Some(all.ConvertAll(name => PlainText.Shorten(name, 30)), 2),
            compared,
        ];
        string subject = string.Join(", ", subjects.OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase));
        return subject == "" ? kind : $"{kind}: {subject}";
    }

    /// <summary>
    /// The rows that were not used, by reason. Those of the user's that the page names are not repeated, and of the many that a
    /// condition or a blank column can leave out, only the first are named.
    /// </summary>
    public static Section Excluded(IReadOnlyList<ExcludedRow> all, Scope scope)
    {
        const int LongestCell = 16, MostRows = 20;
        bool named = ExclusionWords.Samples(all).Count <= ExclusionWords.MostNamed;
        var reasons = all.Where(row => !(named && row.ByUser)).GroupBy(row => row.Reason, (_, same) => same.ToList()).ToList();
        int Listed(List<ExcludedRow> same) => same[0].ByUser || same.Count <= MostRows ? scope.ExcludedRows : MostNames;
        string Name(ExcludedRow row) => (row.Id is null ? "" : PlainText.Shorten(row.Id, 40) + ", ")
            + $"row {Digits.Whole(row.Row)}{(row.Text.Length is > 0 and <= LongestCell ? $" ({row.Text})" : "")}";
        Paragraph Line(List<ExcludedRow> same) => new(
            $"{Captions.Capitalised(PlainText.Shorten(same[0].Reason, 300))}: "
                + string.Join("; ", same.Take(Listed(same)).Select(Name))
                + (same.Count > Listed(same) ? $"; and {Digits.Count(same.Count - Listed(same))} more rows." : "."),
            Tone.Note);
        int most = Math.Max(MostRows, scope.ExcludedRows / MostRows);
        List<Block> blocks = [.. reasons.Take(most).Select(Line)];
        if (reasons.Skip(most).Sum(same => same.Count) is > 0 and var rest)
        {
            blocks.Add(new Paragraph($"For other reasons: {Digits.Count(rest, "row")}. {scope.HowToSeeAll}", Tone.Note));
        }

        return new("Rows not used", blocks) { IsSmallPrint = true };
    }

    /// <summary>
    /// Enough to get the result again: the program, the files, and the command or else the settings that were given.
    /// </summary>
    public static Section Record(RunRecord run, Scope scope)
    {
        string given = string.Join("; ", run.Settings
            .Where(setting => !setting.Value.EndsWith("(default)", StringComparison.Ordinal))
            .Select(setting => $"{setting.Name} {setting.Value}"));
        Fact[] facts =
        [
            .. run.Inputs.Select(input => new Fact("Input", $"{input.Name}, SHA-256 {input.Sha256}")),
            run.Command == "" ? new("Settings", given) : new("Command", run.Command),
            new(
                "Program",
                $"deming {run.Version}." + (scope.HasDetails ? "" : " The diagnostics, the methods and every setting are in the "
                    + $"{scope.Named("appendix", nameof(ReportDetails.Appendix))}.")),
        ];
        Block[] corrections = run.Corrections?.Count > ExclusionWords.MostNamed ? RunSections.Corrections(run) : [];
        return new("Record", [new Facts([.. facts.Where(fact => fact.Value != "")]) { IsSmallPrint = true }, .. corrections])
        {
            IsSmallPrint = true,
        };
    }
}
