using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>Lays the report model out on pages.</summary>
internal sealed class PdfRenderer(PdfPages pages)
{
    private const double Left = PdfPages.Left, Width = PdfPages.Width;
    private const double Gap = 7;
    private const double PlotScale = Width / Chart.WideWidth;
    private const double LeastPlotHeight = 170;
    private const double SignatureHeight = 44;

    public static void Write(Report report, Stream stream)
    {
        using var pages = new PdfPages();
        new PdfRenderer(pages).Write(report);
        pages.Save(report, stream);
    }

    private static double HeightOf(Signatures? signatures) =>
        signatures is null ? 0 : (signatures.Roles.Count + 1) / 2 * SignatureHeight;

    private void Write(Report report)
    {
        pages.Flow(report.Title, PdfStyle.Title);
        pages.Rule(Left, Width, pages.Y + 2, PdfStyle.Accent, 1.2);
        pages.Y += Gap + 4;
        bool ranOver = false;
        foreach (var section in report.Sections)
        {
            // When the answer has run over its page, the details follow at once instead of leaving a page almost empty.
            if (section.StartsPage && (section.IsChapter || !ranOver))
            {
                pages.NewPage(section.IsChapter);
            }

            int firstPage = pages.Count;
            pages.Announce(section);
            Write(section.Blocks);
            ranOver = pages.Count > firstPage;
        }
    }

    private void Write(IReadOnlyList<Block> blocks)
    {
        for (int i = 0; i < blocks.Count; i++)
        {
            switch (blocks[i])
            {
                case Paragraph paragraph:
                    pages.Flow(paragraph.Text, paragraph.Tone == Tone.Note ? PdfStyle.Small : PdfStyle.Body);
                    pages.Y -= paragraph.Tone == Tone.Note ? Gap / 2 : 0;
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
                    pages.Y += 2;
                    break;
                case Signatures signatures:
                    Write(signatures);
                    break;
                case WideFigure wide when blocks.ElementAtOrDefault(i + 1) is Signatures signatures:
                    WriteSigned(wide.Figure, signatures);
                    i++;
                    break;
                case WideFigure wide:
                    Write([wide.Figure], Chart.WideWidth, PlotHeight(wide.Figure, null) ?? Chart.WideHeight);
                    break;
                case FigureGrid grid:
                    grid.Figures.Chunk(2).ToList().ForEach(pair => Write(pair, Chart.HalfWidth, Chart.HalfHeight));
                    break;
            }

            pages.Y += Gap;
        }
    }

    private void Write(Banner banner)
    {
        const double Inset = 12, Padding = 6;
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
            var style = PdfStyle.Body with { Bold = warns, Colour = PdfStyle.ColourOf(item.Tone, PdfStyle.Soft) };
            pages.Reserve(2 * style.LineHeight);
            pages.Write([warns ? "!" : "•"], style, Left + 1, pages.Y);
            pages.Flow(item.Text, PdfStyle.Body, Indent);
            pages.Y += 2;
        }
    }

    private void Write(Facts facts)
    {
        var style = PdfStyle.Body with { Colour = PdfStyle.Soft };
        double indent = facts.Items.Select(fact => pages.Measure(pages.Clean(fact.Label), style)).DefaultIfEmpty().Max() + 14;
        foreach (var fact in facts.Items)
        {
            pages.Reserve(2 * style.LineHeight);
            pages.Write([pages.Clean(fact.Label)], style, Left, pages.Y);
            pages.Flow(fact.Value, PdfStyle.Body with { Colour = PdfStyle.ColourOf(fact.Tone, PdfStyle.Ink) }, indent);
            pages.Y += 0.5;
        }
    }

    private void Write(Signatures signatures)
    {
        const double Each = 238, Name = 164, Date = 64;
        foreach (string[] pair in signatures.Roles.Chunk(2))
        {
            var roles = Array.ConvertAll(pair, role => pages.Wrap(PlainText.Shorten(role, 200), PdfStyle.Small, Name));
            double height = SignatureHeight + (roles.Max(lines => lines.Count) - 1) * PdfStyle.Small.LineHeight;
            pages.Reserve(height);
            double line = pages.Y + SignatureHeight - PdfStyle.Small.LineHeight - 2;
            for (int i = 0; i < pair.Length; i++)
            {
                double left = Left + i * (Width - Each);
                pages.Rule(left, Name, line, PdfStyle.Ink, 0.5);
                pages.Rule(left + Each - Date, Date, line, PdfStyle.Ink, 0.5);
                pages.Write(roles[i], PdfStyle.Small, left, line + 2);
                pages.Write(["Date"], PdfStyle.Small, left + Each - Date, line + 2);
            }

            pages.Y += height;
        }
    }

    // The signatures belong on the page of the verdict, so the plot shrinks to leave them room, or else follows them.
    private void WriteSigned(Figure figure, Signatures signatures)
    {
        if (PlotHeight(figure, signatures) is { } height)
        {
            Write([figure], Chart.WideWidth, height);
            Write(signatures);
        }
        else
        {
            Write(signatures);
            pages.Y += Gap;
            Write([figure], Chart.WideWidth, Chart.WideHeight);
        }
    }

    /// <summary>The height, in the plot's units, at which it fits this page; null if that would be too small to read.</summary>
    private double? PlotHeight(Figure figure, Signatures? signatures)
    {
        double room = PdfPages.Bottom - pages.Y - HeightOf(signatures) - CaptionHeight(figure, Width) - 2 * Gap;
        return room < LeastPlotHeight ? null : Math.Min(room / PlotScale, 1.15 * Chart.WideHeight);
    }

    private double CaptionHeight(Figure figure, double width) =>
        PdfStyle.Caption.LineHeight + pages.Wrap(figure.Caption, PdfStyle.Small, width).Count * PdfStyle.Small.LineHeight;

    private void Write(Figure[] row, double plotWidth, double plotHeight)
    {
        double width = plotWidth * PlotScale, height = plotHeight * PlotScale;
        double whole = height + row.Max(figure => CaptionHeight(figure, width));
        pages.Reserve(whole);
        for (int i = 0; i < row.Length; i++)
        {
            double left = Left + i * (Width - width);
            double top = pages.Write([pages.Clean(row[i].Title)], PdfStyle.Caption, left, pages.Y);
            pages.Graphics.Save();
            pages.Graphics.TranslateTransform(left, top);
            pages.Graphics.ScaleTransform(PlotScale);
            row[i].Build().Draw(new PdfCanvas(pages.Graphics, pages.Typeface, pages.Fonts), plotWidth, plotHeight);
            pages.Graphics.Restore();
            pages.Write(pages.Wrap(row[i].Caption, PdfStyle.Small, width), PdfStyle.Small, left, top + height);
        }

        pages.Y += whole + Gap;
    }
}
