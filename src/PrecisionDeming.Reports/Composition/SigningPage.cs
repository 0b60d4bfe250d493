using PrecisionDeming.Reports.Composition.Decisions;

namespace PrecisionDeming.Reports.Composition;

/// <summary>
/// What page one needs to be signed. On paper, a particular that was not given is left blank, to be written in.
/// </summary>
internal static class SigningPage
{
    private const int NamedExclusions = ExclusionWords.MostNamed;

    /// <summary>Whether there is something to accept or reject: a comparison, or a claim of precision.</summary>
    public static bool NeedsDecision(RunResult result) => result is ResultToSign || PrecisionBlocks.HasClaims(result);

    /// <summary>The lines to sign on, which a result that needs a decision has unasked.</summary>
    public static IReadOnlyList<string> Roles(RunResult result) =>
        result.Run.Labels.Signatures is [_, ..] given ? given : NeedsDecision(result) ? ["Analyst", "Reviewer", "Director"] : [];

    /// <summary>Who did the study, on what and when.</summary>
    public static IEnumerable<Block> Particulars(ReportDetails details, Scope scope)
    {
        (string Heading, string? Text)[] fields =
        [
            ("Laboratory", details.Laboratory), ("Analyte", details.Analyte), ("Specimen type", details.Specimen),
            ("Study dates", details.Dates), ("Analyst", details.Analyst), ("Printed", scope.IsForSigning ? scope.Today : null),
        ];
        return Grid([.. fields.Select(field => field.Heading)], [[.. fields.Select(field => field.Text)]], scope);
    }

    /// <summary>Each method's instrument. <paramref name="x"/> and <paramref name="y"/> say which methods they are.</summary>
    public static IEnumerable<Block> Systems(ReportDetails details, string x, string y, Scope scope) => Grid(
        ["Method", "Instrument", "Serial number", "Reagent lot"],
        [[x, details.XAnalyser, details.XSerial, details.XLot], [y, details.YAnalyser, details.YSerial, details.YLot]],
        scope).Where(block => block is ReportTable { Columns.Count: > 1 });

    /// <summary>The particulars as plain facts, for a terminal, which shows only those that were given.</summary>
    public static IEnumerable<Fact> Given(ReportDetails details)
    {
        static string? System(params string?[] parts) => parts.Any(part => part is not null)
            ? string.Join(", ", parts.Zip(["", "serial number ", "reagent lot "], (part, word) => part is null
                ? null
                : word + part).OfType<string>())
            : null;
        (string Label, string? Value)[] fields =
        [
            ("Laboratory", details.Laboratory), ("Analyte", details.Analyte), ("Specimen", details.Specimen),
            ("Dates", details.Dates),
            ("Analyst", details.Analyst), ("X on", System(details.XAnalyser, details.XSerial, details.XLot)),
            ("Y on", System(details.YAnalyser, details.YSerial, details.YLot)), ("Limits from", details.LimitSource),
            ("Comments", details.Comments),
        ];
        return fields.Where(field => field.Value is not null).Select(field => new Fact(field.Label, field.Value ?? ""));
    }

    /// <summary>No blank is left for the source of the limits where <paramref name="parts"/> cite their own.</summary>
    public static IEnumerable<Fact> Remarks(ReportDetails details, Scope scope, params IEnumerable<JudgedAnalysis> parts)
    {
        string? blank = scope.IsForSigning ? "" : null;
        (string Label, string? Value)[] fields =
        [
            ("Limits from", details.LimitSource ?? (parts.Any(part => part.LimitSources is not null) ? null : blank)),
            ("Comments", details.Comments ?? blank),
        ];
        return from field in fields where scope.IsFile && field.Value is not null select new Fact(field.Label, field.Value);
    }

    /// <summary>
    /// The samples that the user left out, by name and with their reasons, apart from results that were unusable.
    /// </summary>
    public static IEnumerable<Fact> Exclusions(IEnumerable<ExcludedRow> rows)
    {
        var samples = rows.Where(row => row.ByUser).DistinctBy(row => row.Id ?? $"{row.Row}").ToList();
        var reasons = samples.Take(NamedExclusions).GroupBy(
            row => row.UserReason ?? "no reason given",
            row => Captions.Short(row.Row, row.Id),
            (reason, names) => $"{Captions.List(names)} ({PlainText.Shorten(reason, 150)})");
        string more = samples.Count > NamedExclusions
            ? $"; and {Digits.Count(samples.Count - NamedExclusions)} more, listed below"
            : "";
        return samples.Count == 0 ? [] : [new("Excluded", $"By the analyst: {string.Join("; ", reasons)}{more}", Tone.Caution)];
    }

    /// <summary>What the user changed in the data, or kept from the checks.</summary>
    public static IEnumerable<Fact> Changes(RunRecord run) => run.Ignored is { } ignored
        ? [.. Corrections(run), new("Ignored", $"By the analyst's word, and not checked: {Captions.List(ignored)}", Tone.Caution)]
        : Corrections(run);

    private static IEnumerable<Fact> Corrections(RunRecord run)
    {
        static string Shown(string text) => text == "" ? "blank" : PlainText.Shorten(text, 40);
        var cells = run.Corrections ?? [];
        var named = cells.Take(NamedExclusions).Select(cell => $"{RunSections.Place(cell)} from {Shown(cell.Was)} to "
            + $"{Shown(cell.Value)} ({(cell.Reason == "" ? "no reason given" : PlainText.Shorten(cell.Reason, 150))})");
        string more = cells.Count > NamedExclusions
            ? $"; and {Digits.Count(cells.Count - NamedExclusions)} more in the record"
            : "";
        return cells.Count == 0 ? [] : [new("Corrected", $"By the analyst: {string.Join("; ", named)}{more}", Tone.Caution)];
    }

    private static IEnumerable<Block> Grid(string[] headings, string?[][] rows, Scope scope)
    {
        // A blank keeps its width only if something stands in it.
        string blank = new('\u00A0', 26);
        ReportTable table = new ReportTable(
            Array.ConvertAll(headings, ReportColumn.Text),
            [.. rows.Select(row => Array.ConvertAll(row, text => Cells.Text(text ?? (scope.IsForSigning ? blank : null))))])
        { IsListing = true }.WithoutEmptyColumns();
        return table.Columns.Count > 0 ? [table] : [];
    }
}
