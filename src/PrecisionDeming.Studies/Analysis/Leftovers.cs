namespace PrecisionDeming.Studies.Analysis;

/// <summary>methods.md#the-whole-run: the analytes that only one file has, and whether the run can do without them.</summary>
internal sealed class Leftovers(IReadOnlyList<LoneGroup> lone, IReadOnlyList<SettingsInForce> settings, StudyDefinition study)
{
    private const string Code = "group-unmatched";

    public IReadOnlyList<LoneAnalyte> All =>
        [.. lone.Select(each => new LoneAnalyte(each.Name, each.FileName) { Place = each.File })];

    public IEnumerable<Notice> Warnings => lone.GroupBy(each => each.FileName, (file, own) => new Notice(
        Code,
        $"Only {Wording.Quote(file)} has {Wording.List(own.Select(each => each.Name))}, so that was not compared. If "
            + "another file "
        + $"names it otherwise, pair the names with {Catalogue.Same}.")
    { IsOfRun = true });

    /// <summary>One file may simply have more tests than the other. Leftovers in both may be one test under two names.</summary>
    public string? Reservation =>
        lone is [var first, .., var last] && first.File != last.File
            ? $"If they are one analyte under two names, pair them with {Catalogue.Same}; if not, leave them out with "
                + $"{Catalogue.Where}."
        : lone.Where(IsExpected).Select(each => each.Name).ToList() is [_, ..] expected
            ? $"The settings name {Wording.List(expected)}: add the other method's results, or leave that out with "
                + $"{Catalogue.Where}."
        : null;

    private bool IsExpected(LoneGroup group) =>
        settings.SelectMany(own => own.Unmatched).Concat(study.Same.Select(same => same.X))
        .Any(name => Vocabulary.SameName(name, group.Name));
}
