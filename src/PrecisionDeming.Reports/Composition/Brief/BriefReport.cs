using PrecisionDeming.Reports.Composition.Decisions;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>
/// The short form, which is read and signed: a page for each analysis, after a summary if there are several. The full report can
/// follow each page as its details.
/// </summary>
internal static class BriefReport
{
    /// <summary>Null for a result that has no short form.</summary>
    public static Draft? Of(RunResult result, Scope scope) => result switch
    {
        ComparisonResult { Recommendations: null } fit => new BriefFit(fit, scope).Compose(),
        InstrumentsResult instruments => new BriefInstruments(instruments, scope).Compose(),
        ProfileResult one when PrecisionBlocks.HasClaims(one) => BriefPrecision.Compose(one, scope),
        ProfileGroupsResult groups when PrecisionBlocks.HasClaims(groups) => BriefPrecision.Compose(groups, scope),
        _ => null,
    };

    /// <summary>
    /// The one analysis, or the summary and then a chapter for each. The record goes with the first, so that it costs no page.
    /// </summary>
    public static List<Section> Assemble<T>(
        RunRecord run, IReadOnlyList<T> parts, Func<T, string> name, Func<T, List<Section>> page, Func<List<Section>> summary,
        Scope scope)
    {
        if (parts is [var only])
        {
            return [.. page(only), BriefBlocks.Record(run, scope)];
        }

        Block[] decision = scope.IsForSigning ? [new Signatures([]) { HasDecision = true }] : [];
        return
        [
            .. summary(), BriefBlocks.Record(run, scope),
            .. from part in scope.HasChapters ? parts : []
               let sections = page(part)
               from section in Section.Chapter(
                   name(part), [sections[0] with { Blocks = [.. sections[0].Blocks, .. decision] }, .. sections.Skip(1)])
               select section,
        ];
    }

    /// <summary>
    /// After each chapter of the short form, the same chapter in full, less the verdict and the plots that it had.
    /// </summary>
    public static List<Section> WithDetails(List<Section> brief, List<Section> full, Scope scope)
    {
        var (pages, details) = (Chapters(brief), Chapters(full));
        List<Section> sections = [];
        foreach (var (page, detail) in pages.Zip(details))
        {
            var shown = page.SelectMany(section => section.Blocks).SelectMany(Figure.In).ToList();
            Figure[] Unseen(IEnumerable<Figure> figures) =>
                [.. figures.Where(one => !shown.Exists(seen => seen.Name == one.Name))];
            Block? Rest(Block block) => block switch
            {
                Banner => null,
                LeadFigures lead => Unseen(lead.Figures) is [] ? null : lead,
                FigureGrid grid => new FigureGrid(Unseen(grid.Figures)),
                _ => block,
            };
            string opening = scope.Appendix ? "Appendix: the analysis in full" : "The analysis in full";
            sections.AddRange(page);
            sections.AddRange(detail.Select((section, i) =>
                new Section(i == 0 ? opening : section.Heading, [.. section.Blocks.Select(Rest).OfType<Block>()])
                {
                    IsDetail = true,
                    StartsPage = i == 0,
                }));
        }

        return [.. sections, .. details.Skip(pages.Count).SelectMany(rest => rest).Select(each => each with { IsDetail = true })];
    }

    private static List<List<Section>> Chapters(List<Section> sections)
    {
        List<List<Section>> chapters = [[]];
        foreach (var section in sections)
        {
            chapters.AddRange(section.IsChapter ? [[]] : []);
            chapters[^1].Add(section);
        }

        return chapters;
    }
}
