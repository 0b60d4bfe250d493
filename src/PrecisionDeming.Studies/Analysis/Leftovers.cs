namespace PrecisionDeming.Studies.Analysis;

/// <summary>methods.md#the-whole-run: the results that no analysis took, and whether the run can do without them.</summary>
internal sealed class Leftovers(
    IReadOnlyList<SampleView> analysed, IReadOnlyList<SettingsInForce> settings, StudyDefinition study)
{
    private readonly IReadOnlyList<LonePart> _analytes = analysed[0].Source.NotCompared;

    private readonly InputWarning[] _skipped =
        [.. analysed.SelectMany(each => each.Warnings).Where(warning => warning.NotCompared is not null).Distinct()];

    private IReadOnlyList<NotCompared> All =>
    [
        .. _analytes.Concat(_skipped.Select(warning => warning.NotCompared!)).Distinct()
            .Select(each => new NotCompared(each.Name, each.FileName, Spelling.Of(each.Kind)) { Place = each.File }),
    ];

    private IEnumerable<Notice> Warnings => _analytes.GroupBy(each => each.FileName, (file, own) => new Notice(
        "group-unmatched",
        $"Only {Wording.Quote(file)} has {Wording.List(own.Select(each => each.Name))}, so that was not compared. If another "
        + $"file names it otherwise, pair the names with {Catalogue.Same}."));

    /// <summary>What keeps the run from being robust, and what settles it; null where nothing does.</summary>
    private string? Reservation =>
        string.Join(' ', new[] { OfAnalytes, OfSheets, OfBlocks }.OfType<string>()) is [_, ..] all ? all : null;

    /// <summary>One file may simply have more tests than the other. Leftovers in both may be one test under two names.</summary>
    private string? OfAnalytes =>
        _analytes is [var first, .., var last] && first.File != last.File
            ? $"If they are one analyte under two names, pair them with {Catalogue.Same}; if not, leave them out with "
                + $"{Catalogue.Where}."
            : _analytes.Where(IsExpected).Select(each => each.Name).ToList() is [_, ..] expected
                ? $"The settings name {Wording.List(expected)}: add the other method's results, or leave that out with "
                    + $"{Catalogue.Where}."
                : null;

    private string? OfSheets => Skipped(PartKind.Sheet) is [_, ..] sheets
        ? $"The results on {(sheets.Count == 1 ? "sheet" : "sheets")} {Wording.List(sheets)} were not compared: say which sheet "
            + $"is meant with {Catalogue.Sheet}, or which is not with {Catalogue.Ignore}."
        : null;

    private string? OfBlocks => Skipped(PartKind.Block) is [var block, ..]
        ? $"The results in {block} were not compared: say which block is meant with {Catalogue.Cells}."
        : null;

    public ResultToSign AddTo(ResultToSign result) => result.With(Warnings) with { NotCompared = All, Reservation = Reservation };

    /// <summary>A doubt has reached the verdict of its analysis already.</summary>
    private List<string> Skipped(PartKind kind) =>
    [
        .. from warning in _skipped
           where !warning.IsDoubt && warning.NotCompared!.Kind == kind
           select warning.NotCompared!.Name,
    ];

    private bool IsExpected(LonePart analyte) =>
        settings.SelectMany(own => own.Unmatched).Concat(study.Same.Select(same => same.X))
            .Any(name => Vocabulary.SameName(name, analyte.Name));
}
