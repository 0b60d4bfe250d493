using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>Draws each kind of block at the place that the pages have reached.</summary>
internal sealed class PdfBlocks(PdfPages pages)
{
    public const double Gap = 5;
    public const double PlotScale = Width / Chart.WideWidth;

    private const double Left = PdfPages.Left, Width = PdfPages.Width;

    public void Write(Block block)
    {
        switch (block)
        {
            case Paragraph { Tone: Tone.Note } note:
                pages.Flow(note.Text, PdfStyle.Small);
                pages.Y -= Gap / 2;
                break;
            case Paragraph paragraph:
                pages.Flow(paragraph.Text, PdfStyle.Body);
                break;
            case Banner banner:
                Write(banner);
                break;
            case Bullets bullets:
                Write(bullets);
                break;
            case Facts facts:
                Write(facts);
                break;
            case ReportTable { Columns.Count: > 0 } table:
                new PdfTable(pages, table).Draw();
                pages.Y += 1;
                break;
            case CompactTable compact:
                PdfCompactTable.Draw(pages, compact);
                pages.Y -= Gap / 2;
                break;
            case Signatures signatures:
                Write(signatures);
                break;
            case LeadFigures lead:
                Write([.. lead.Figures], lead.Width, lead.Height);
                break;
            case FigureGrid grid:
                foreach (Figure[] pair in grid.Figures.Chunk(2))
                {
                    Write(pair, Chart.HalfWidth, Chart.HalfHeight);
                    pages.Y += 2 * Gap;
                }

                break;
        }

        pages.Y += Gap;
    }

    private void Write(Banner banner)
    {
        const double Inset = 12, Padding = 5;
        const int Longest = 3000;
        var colour = PdfStyle.ColourOf(banner.Tone, PdfStyle.Accent);
        var style = PdfStyle.Chapter with { Size = 11.5, Colour = colour };
        var headline = pages.Wrap(banner.Headline, style, Width - 2 * Inset);
        var detail = pages.Wrap(PlainText.Shorten(pages.Clean(banner.Detail), Longest), PdfStyle.Body, Width - 2 * Inset);
        double height = headline.Count * style.LineHeight + detail.Count * PdfStyle.Body.LineHeight + 2 * Padding;
        pages.Reserve(height);
        pages.Fill(Left, pages.Y, Width, height, PdfStyle.TintOf(banner.Tone));
        pages.Fill(Left, pages.Y, 4, height, colour);
        pages.Write(detail, PdfStyle.Body, Left + Inset, pages.Write(headline, style, Left + Inset, pages.Y + Padding));
        pages.Y += height;
    }

    private void Write(Bullets bullets)
    {
        const double Indent = 11;
        foreach (var item in bullets.Items)
        {
            bool warns = item.Tone is Tone.Caution or Tone.Bad;
            var style = PdfStyle.Item with { Bold = warns, Colour = PdfStyle.ColourOf(item.Tone, PdfStyle.Soft) };
            pages.Reserve(Math.Min(2, pages.Wrap(item.Text, PdfStyle.Item, Width - Indent).Count) * style.LineHeight);
            pages.Write([warns ? "!" : "•"], style, Left + 1, pages.Y);
            pages.Flow(item.Text, PdfStyle.Item, Indent);
            pages.Y += 1;
        }
    }

    private void Write(Facts facts)
    {
        var style = (facts.IsSmallPrint ? PdfStyle.Small with { Size = CompactTable.TypeSize } : PdfStyle.Item) with
        {
            Colour = PdfStyle.Soft,
        };
        double indent = facts.Items.Select(fact => pages.Measure(pages.Clean(fact.Label), style)).DefaultIfEmpty().Max() + 12;
        foreach (var fact in facts.Items)
        {
            pages.Reserve(Math.Min(2, pages.Wrap(fact.Value, style, Width - indent).Count) * style.LineHeight);
            pages.Write([pages.Clean(fact.Label)], style, Left, pages.Y);
            pages.Flow(fact.Value, style with { Colour = PdfStyle.ColourOf(fact.Tone, PdfStyle.Ink) }, indent);
        }
    }

    private void Write(Signatures signatures)
    {
        const double Between = 14, Date = 48, Space = 24;
        if (signatures.HasDecision)
        {
            // The decision stays with the first line of signatures.
            pages.Reserve(PdfStyle.Body.LineHeight + 3 + (signatures.Roles is [] ? 0 : Space + PdfStyle.Small.LineHeight));
            double end = Left + pages.Measure(Signatures.Decision, PdfStyle.Body);
            pages.Y = pages.Write([Signatures.Decision], PdfStyle.Body, Left, pages.Y + 3);
            pages.Rule(end + 4, Left + Width - end - 4, pages.Y - 2, PdfStyle.Ink, 0.5);
        }

        int across = signatures.Roles.Count % 3 == 0 ? 3 : 2;
        double each = (Width - (across - 1) * Between) / across, name = each - Date - 6;
        foreach (string[] row in signatures.Roles.Chunk(across))
        {
            var roles = Array.ConvertAll(row, role => pages.Wrap(PlainText.Shorten(role, 200), PdfStyle.Small, name));
            double height = Space + roles.Max(lines => lines.Count) * PdfStyle.Small.LineHeight;
            pages.Reserve(height);
            for (int i = 0; i < row.Length; i++)
            {
                var (left, line) = (Left + i * (each + Between), pages.Y + Space);
                pages.Rule(left, name, line, PdfStyle.Ink, 0.5);
                pages.Rule(left + each - Date, Date, line, PdfStyle.Ink, 0.5);
                pages.Write(roles[i], PdfStyle.Small, left, line + 1);
                pages.Write(["Date"], PdfStyle.Small, left + each - Date, line + 1);
            }

            pages.Y += height;
        }
    }

    private void Write(Figure[] row, double plotWidth, double plotHeight)
    {
        double width = plotWidth * PlotScale, height = plotHeight * PlotScale;
        var captions = Array.ConvertAll(row, figure => pages.Wrap(figure.Caption, PdfStyle.Small, width));
        double whole = PdfStyle.Caption.LineHeight + height + captions.Max(lines => lines.Count) * PdfStyle.Small.LineHeight;
        pages.Reserve(whole);
        for (int i = 0; i < row.Length && !pages.IsMeasuring; i++)
        {
            double left = Left + i * (Width - width);
            double top = pages.Write([pages.Clean(row[i].Title)], PdfStyle.Caption, left, pages.Y);
            pages.Graphics.Save();
            pages.Graphics.TranslateTransform(left, top);
            pages.Graphics.ScaleTransform(PlotScale);
            row[i].Build().Draw(new PdfCanvas(pages.Graphics, pages.Typeface, pages.Fonts), plotWidth, plotHeight);
            pages.Graphics.Restore();
            pages.Write(captions[i], PdfStyle.Small, left, top + height);
        }

        pages.Y += whole;
    }
}
