using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The short form of <c>profile</c> with claims of precision.</summary>
internal static class BriefPrecision
{
    private const string Kind = "Verification of precision";

    private const string Key =
        "An SD may exceed its claim by chance, so it is verified up to the limit shown. That limit rests on "
        + "the degrees of freedom (df), which grow with the size of the study.";

    public static Draft Compose(ProfileResult result, Scope scope) => new(
        BriefBlocks.Title(Kind, result.Run, []),
        [.. Page(result, Particulars(result.Run, scope), scope), BriefBlocks.Record(result.Run, scope)]);

    public static Draft Compose(ProfileGroupsResult result, Scope scope)
    {
        var (run, groups) = (result.Run, result.Groups);
        Block[] particulars = Particulars(run, scope);
        return new(
            BriefBlocks.Title(Kind, run, groups.Select(group => group.Name)),
            BriefReport.Assemble(
                run, groups, group => group.Name,
                group => group.Profile is { } profile ? Page(profile, groups.Count == 1 ? particulars : [], scope)
                    : [new(null, [Conclusion.NoAnswer(group.Failure!)]),
                        BriefBlocks.Excluded(group.Excluded, scope)],
                () => [new(null, [Claims.Of(result), ProfileComposer.Overview(result), .. particulars])], scope));
    }

    private static Block[] Particulars(RunRecord run, Scope scope)
    {
        Fact[] facts = [.. SigningPage.Changes(run), .. SigningPage.Remarks(run.Labels, scope)];
        return [.. SigningPage.Particulars(run.Labels, scope), .. facts is [] ? [] : new[] { new Facts(facts) }];
    }

    private static List<Section> Page(ProfileResult result, Block[] particulars, Scope scope) =>
    [
        new(null,
        [
            Claims.Of(result), .. PrecisionBlocks.AgainstClaims(result, scope), new Paragraph(Key, Tone.Note),
            .. RunSections.Warnings(result.Warnings, scope),
            new Facts([PrecisionBlocks.Levels(result), .. SigningPage.Exclusions(result.Excluded)]), .. particulars,
        ]),
        BriefBlocks.Excluded(result.Excluded, scope),
    ];
}
