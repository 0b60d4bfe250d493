namespace PrecisionDeming.Reports.Pdf;

/// <summary>Draws a table in strips side by side, filling one page before it starts the next.</summary>
internal static class PdfCompactTable
{
    private const int FewestLines = 4;

    private static readonly PdfStyle Style = PdfStyle.Body with { Size = CompactTable.TypeSize };

    public static void Draw(PdfPages pages, CompactTable compact)
    {
        double[] widths = compact.Widths(text => pages.Measure(pages.Clean(text), Style));
        int strips = compact.Strips(widths);
        if (strips == 0)
        {
            new PdfTable(pages, compact.Table with { IsListing = true }).Draw();
            return;
        }

        double pitch = (PdfPages.Width + CompactTable.StripGap) / strips;
        double width = Math.Min(pitch - CompactTable.StripGap, widths.Sum() + 3 * CompactTable.ColumnGap * widths.Length);
        double gap = (width - widths.Sum()) / widths.Length, headHeight = Style.LineHeight + 2;
        ReportCell[] headings = [.. compact.Table.Columns.Select(column => new ReportCell(column.Heading))];

        // A table that one page can hold is not split.
        double whole = headHeight + Math.Ceiling((double)compact.Table.Rows.Count() / strips) * Style.LineHeight;
        pages.Reserve(whole < 0.8 * (PdfPages.Bottom - PdfPages.Top) ? whole : headHeight + FewestLines * Style.LineHeight);
        for (ReportCell[][] rest = [.. compact.Table.Rows]; rest.Length > 0;)
        {
            pages.Reserve(headHeight + Math.Min(FewestLines, (rest.Length + strips - 1) / strips) * Style.LineHeight);
            double lines = Math.Max(1, Math.Floor((pages.Room - headHeight) / Style.LineHeight + 1e-6));
            int count = (int)Math.Min(rest.Length, strips * lines);
            var dealt = CompactTable.Dealt(rest[..count], strips);
            foreach (var (i, rows) in dealt.Index())
            {
                double left = PdfPages.Left + i * pitch;
                pages.Fill(left, pages.Y, width, headHeight - 1, PdfStyle.Shade);
                DrawRow(headings, Style with { Colour = PdfStyle.Accent }, left, pages.Y + 0.5);
                foreach (var (line, row) in rows.Index())
                {
                    DrawRow(row, Style, left, pages.Y + headHeight + line * Style.LineHeight);
                }
            }

            pages.Y += headHeight + dealt[0].Length * Style.LineHeight;
            rest = rest[count..];
        }

        void DrawRow(ReportCell[] row, PdfStyle style, double left, double top)
        {
            left += gap / 2;
            for (int i = 0; i < row.Length; left += widths[i++] + gap)
            {
                string text = pages.Clean(row[i].Text);
                double indent = compact.Table.Columns[i].Kind == ColumnKind.Text ? 0 : widths[i] - pages.Measure(text, style);
                pages.Write([text], style with { Colour = PdfStyle.ColourOf(row[i].Tone, style.Colour) }, left + indent, top);
            }
        }
    }
}
