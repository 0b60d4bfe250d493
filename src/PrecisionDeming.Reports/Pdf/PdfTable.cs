namespace PrecisionDeming.Reports.Pdf;

/// <summary>Draws a table, repeating its headings on each page. A short one stays on one page.</summary>
internal sealed class PdfTable
{
    private const double Padding = 4;
    private const double KeptTogether = 320;
    private const double SmallestType = 4.5;

    /// <summary>No row may be higher than a page.</summary>
    private const int MostLines = 40;

    private readonly PdfPages _pages;
    private readonly ReportTable _table;
    private readonly PdfStyle _style;
    private readonly TableLayout _layout;
    private readonly double _width;
    private readonly double _gap;

    public PdfTable(PdfPages pages, ReportTable table)
    {
        (_pages, _table) = (pages, table);
        double available = PdfPages.Width - 2 * Padding * table.Columns.Count;
        _style = PdfStyle.Body with { Size = table.IsListing ? 7.5 : 8.5 };
        do
        {
            _style = _style with { Size = _style.Size - 0.5 };
            _layout = new(table, available, pages.Clean, text => pages.Measure(text, _style));
        }
        while (_layout.Width > available && _style.Size > SmallestType);

        // A table of some width fills the line, and a narrow one keeps its figures near their labels.
        double natural = PdfPages.Width - available + _layout.Width;
        _width = natural > 0.45 * PdfPages.Width ? PdfPages.Width : Math.Min(PdfPages.Width, natural + 16 * table.Columns.Count);
        _gap = (_width - 2 * Padding - _layout.Width) / Math.Max(1, table.Columns.Count - 1);
    }

    private double Leading => _table.IsListing ? 1 : 1.7;

    public void Draw()
    {
        var headings = _table.Columns.Select((_, i) => _layout.HeadingLines(i)).ToList();
        var rows = _table.Rows.Select(row => (Cells: row, Lines: row.Select(Lines).ToList())).ToList();
        double whole = rows.Sum(row => Height(row.Lines));
        double opening = whole <= KeptTogether ? whole : Math.Min(KeptTogether, rows.Take(3).Sum(row => Height(row.Lines)));
        _pages.Reserve((_table.Caption is null ? 0 : PdfStyle.Caption.LineHeight + 2) + Height(headings) + opening);
        if (_table.Caption is { } caption)
        {
            _pages.Flow(caption, PdfStyle.Caption);
            _pages.Y += 2;
        }

        DrawRow(headings, null);
        foreach (var (cells, lines) in rows)
        {
            if (Height(lines) > _pages.Room + 1e-6)
            {
                _pages.NewPage();
                DrawRow(headings, null);
            }

            DrawRow(lines, cells);
        }
    }

    private List<string> Lines(ReportCell cell, int column)
    {
        var lines = _layout.Lines(cell, column);
        return lines.Count <= MostLines ? lines : [.. lines.Take(MostLines - 1), "…"];
    }

    private double Height(List<List<string>> row) => row.Max(lines => lines.Count) * _style.LineHeight + 2 * Leading;

    private void DrawRow(List<List<string>> row, ReportCell[]? cells)
    {
        double height = Height(row), left = PdfPages.Left + Padding;
        if (cells is null)
        {
            _pages.Fill(PdfPages.Left, _pages.Y, _width, height, PdfStyle.Shade);
        }

        for (int i = 0; i < row.Count; left += _layout.Widths[i++] + _gap)
        {
            var style = _style with { Colour = cells is null ? PdfStyle.Accent : PdfStyle.ColourOf(cells[i].Tone, PdfStyle.Ink) };
            double top = cells is null ? _pages.Y + height - Leading - row[i].Count * style.LineHeight : _pages.Y + Leading;
            foreach (string line in row[i])
            {
                bool isText = _table.Columns[i].Kind == ColumnKind.Text;
                top = _pages.Write([line], style, left + (isText ? 0 : _layout.Widths[i] - _pages.Measure(line, style)), top);
            }
        }

        _pages.Y += height;
        _pages.Rule(PdfPages.Left, _width, _pages.Y, cells is null ? PdfStyle.Soft : PdfStyle.Rule, 0.4);
    }
}
