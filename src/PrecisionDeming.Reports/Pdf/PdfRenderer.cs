namespace PrecisionDeming.Reports.Pdf;

/// <summary>Decides what goes on which page. The plots give way, so that an analysis keeps to one page where it can.</summary>
internal sealed class PdfRenderer(PdfPages pages)
{
    /// <summary>
    /// As shares of their usual height: the least at which the leading plots can be read, a good size, and the most.
    /// </summary>
    private const double Least = 0.6, Good = 0.85, Most = 1.1;

    /// <summary>In points. Less than this is too little for a page of its own.</summary>
    private const double Remnant = 160;

    private readonly PdfBlocks _blocks = new(pages);

    public static void Write(Report report, Stream stream)
    {
        using var pages = new PdfPages();
        new PdfRenderer(pages).Write(report);
        pages.Save(report, stream);
    }

    private void Write(Report report)
    {
        pages.Flow(report.Title, PdfStyle.Title);
        pages.Rule(PdfPages.Left, PdfPages.Width, pages.Y + 1, PdfStyle.Accent, 1.2);
        pages.Y += PdfBlocks.Gap + 2;
        bool ranOver = false;
        foreach (var (i, section) in report.Sections.Index())
        {
            // When the answer has run over its page, the details follow at once instead of leaving a page almost empty.
            if (section.StartsPage && (section.IsChapter || !ranOver))
            {
                pages.NewPage(section.IsChapter);
            }

            int firstPage = pages.Count;
            Write(section.Blocks.Any(block => block is LeadFigures or Signatures)
                ? Arranged(section, [.. report.Sections.Skip(i + 1).TakeWhile(next => !next.StartsPage && !next.IsChapter)])
                : section);
            ranOver = pages.Count > firstPage;
        }
    }

    private void Write(Section section)
    {
        pages.Announce(section);
        foreach (var block in section.Blocks)
        {
            _blocks.Write(block);
        }
    }

    /// <summary>
    /// Sizes a section's plots so that the page also holds the sections that <paramref name="follow"/>, or else the section
    /// itself.
    /// The signatures belong on the page of the verdict, so where even that is too much, the plots come after them.
    /// </summary>
    private Section Arranged(Section section, List<Section> follow)
    {
        List<Block> blocks = [.. section.Blocks];
        double Spare(IEnumerable<Section> sections) =>
            pages.Room + PdfBlocks.Gap - 0.5 - pages.HeightOf(() => sections.ToList().ForEach(Write));
        LeadFigures[] late = [];
        if (blocks.OfType<LeadFigures>().FirstOrDefault() is { } lead)
        {
            int place = blocks.IndexOf(lead);
            blocks[place] = lead with { Height = 0 };
            Section text = section with { Blocks = blocks };
            var (alone, withAll) = (Spare([text]), Spare([text, .. follow]));
            double needed = (section.IsChapter || alone - withAll < Remnant ? Least : Good) * lead.Height * PdfBlocks.PlotScale;
            double height = (withAll >= needed ? withAll : alone) / PdfBlocks.PlotScale;
            blocks[place] = lead with { Height = Math.Min(height, Most * lead.Height) };
            if (height < Least * lead.Height)
            {
                blocks.RemoveAt(place);
                late = [lead];
            }
        }

        if (blocks is [.., Signatures signatures] && Spare([section with { Blocks = blocks }]) > -0.1)
        {
            blocks.RemoveAt(blocks.Count - 1);
            pages.EndPageWith(() => _blocks.Write(signatures), overhang: PdfBlocks.Gap);
        }

        return section with { Blocks = [.. blocks, .. late] };
    }
}
