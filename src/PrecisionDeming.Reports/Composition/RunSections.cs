namespace PrecisionDeming.Reports.Composition;

/// <summary>The parts that the reports of all commands share: input, warnings, excluded rows and the record of the run.</summary>
internal static class RunSections
{
    public static string Source(RunRecord run) => run.Inputs is [var data, ..]
        ? $"deming {run.Version} · {PlainText.Shorten(FileName(data.Name), 50)} · " +
            $"SHA-256 {PlainText.Shorten(data.Sha256, 13)}"
        : $"deming {run.Version}";

    /// <summary>The particulars that were given, and the data.</summary>
    public static List<Fact> Opening(RunRecord run, IEnumerable<string> notes) =>
        [.. SigningPage.Given(run.Labels), .. Data(run, notes)];

    /// <summary>The data files by their names alone. Their paths are in the record of the run.</summary>
    public static IEnumerable<Fact> Data(RunRecord run, IEnumerable<string> notes) => run.Inputs.Count == 0 ? [] :
    [
        new("Data", string.Join(' ', run.Inputs.Take(run.DataFiles)
            .Select(data => $"{FileName(data.Name)}, read as {data.ReadAs}.").Concat(notes))),
        .. SigningPage.Changes(run),
    ];

    /// <summary>Of the rows that are <paramref name="listed"/>, some may have lost only a replicate.</summary>
    public static string Accounting(RowAccount account, int listed)
    {
        int excluded = account.RowsRead - account.RowsUsed;
        return $"{Digits.Count(account.RowsRead, "row")}, {(excluded == 0 ? "none" : Digits.Count(excluded))} excluded"
            + (listed > excluded ? $", {Digits.Count(listed - excluded)} used in part" : "");
    }

    public static IEnumerable<Block> Warnings(IEnumerable<Notice> warnings, Scope scope) =>
        Bullets.IfAny(WarningItems(warnings, scope));

    /// <summary>A terminal has them on standard error. That a verdict is not robust is left out, as the banner says it.</summary>
    public static IEnumerable<Paragraph> WarningItems(IEnumerable<Notice> warnings, Scope scope) => warnings
        .Where(warning => scope.IsFile && warning.Code != "verdict-not-robust" && !warning.IsOfRun)
        .Select(warning => new Paragraph(warning.Message, Tone.Caution));

    public static Section Excluded(IReadOnlyList<ExcludedRow> rows, Scope scope) =>
        Excluded(rows.Select(row => ExcludedCells(null, row)), rows.Count, scope);

    public static Section Excluded(IReadOnlyList<JudgedAnalysis> analyses, Scope scope) => Excluded(
        analyses.SelectMany(analysis => analysis.Excluded.Select(row => ExcludedCells(analysis.Name, row))),
        analyses.Sum(analysis => analysis.Excluded.Count),
        scope);

    /// <summary>A table of at most <paramref name="limit"/> rows, and a note if there are more.</summary>
    public static List<Block> Capped(ReportTable table, int count, int limit, Scope scope) =>
        [(table with { Rows = table.Rows.Take(limit) }).WithoutEmptyColumns(), .. Cut(count, limit, scope)];

    /// <summary>The note under a list that was cut short, if it was.</summary>
    public static Block[] Cut(int count, int limit, Scope scope) => count <= limit ? []
        : [new Paragraph($"These are the first {Digits.Count(limit)} of {Digits.Count(count)}. {scope.HowToSeeAll}", Tone.Note)];

    public static Section Record(RunRecord run)
    {
        List<Fact> facts = [new("Program", $"deming {run.Version} (PrecisionDeming)")];
        foreach (var input in run.Inputs)
        {
            facts.Add(new("Input", $"{input.Name}, read as {input.ReadAs}"));
            facts.Add(new("SHA-256", input.Sha256));
        }

        if (run.Command != "")
        {
            facts.Add(new("Command", run.Command));
            facts.AddRange(run.Shell is { } shell ? [new("Written for", shell)] : []);
        }

        List<Block> blocks = [new Facts(facts), .. Corrections(run)];
        if (run.Settings.Count > 0)
        {
            blocks.Add(new ReportTable(
                [ReportColumn.Text("Setting"), ReportColumn.Text("Value")],
                run.Settings.Select(setting => new ReportCell[] { new(setting.Name), new(setting.Value) }))
            { IsListing = true });
        }

        return new("Record of the run", blocks);
    }

    public static Block[] Corrections(RunRecord run) => run.Corrections is not { } corrections ? [] :
    [
        new ReportTable(
            [ReportColumn.Text("Corrected cell"), ReportColumn.Text("Was"), ReportColumn.Text("Is"), ReportColumn.Text("Reason")],
            corrections.Select(each => new ReportCell[] { new(Place(each)), new(each.Was), new(each.Value), new(each.Reason) }))
        { IsListing = true },
    ];

    public static string Place(CorrectedCell cell) => string.Join(
        ", ",
        new[] { cell.File is null ? null : FileName(cell.File), cell.Sheet, $"row {cell.Row}", cell.Column }.OfType<string>());

    private static string FileName(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    private static Section Excluded(IEnumerable<ReportCell[]> rows, int count, Scope scope)
    {
        ReportColumn[] columns =
            [ReportColumn.Text("Analysis"), ReportColumn.Number("Row"), ReportColumn.Text("Sample"),
                ReportColumn.Text("Cell"), ReportColumn.Text("Reason")];
        return new(
            $"Excluded rows ({Digits.Count(count)})",
            count == 0 ? [] : Capped(new ReportTable(columns, rows) { IsListing = true }, count, scope.ExcludedRows, scope));
    }

    private static ReportCell[] ExcludedCells(string? analysis, ExcludedRow row) =>
        [Cells.Text(analysis), Cells.Whole(row.Row), Cells.Text(row.Id), new(row.Text), new(row.Reason)];
}
