using PrecisionDeming.Reports.Model;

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
    private readonly Table _table;
    private readonly PdfStyle _style;
    private readonly TableLayout _layout;
    private readonly double[] _widths;

    public PdfTable(PdfPages pages, Table table)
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
        double target = natural > 0.6 * PdfPages.Width ? PdfPages.Width : 0.6 * PdfPages.Width;
        _widths = [.. _layout.Widths.Select(width => width + 2 * Padding + Math.Max(0, target - natural) / table.Columns.Count)];
    }

    private double Leading => _table.IsListing ? 1 : 2.2;

    public void Draw()
    {
        var headings = _table.Columns.Select((_, i) => _layout.HeadingLines(i)).ToList();
        var rows = _table.Rows.Select(row => (Cells: row, Lines: row.Select(Lines).ToList())).ToList();
        double whole = rows.Sum(row => Height(row.Lines));
        var captionStyle = PdfStyle.Body with { Size = 8, Bold = true };
        double opening = whole <= KeptTogether ? whole : Math.Min(KeptTogether, rows.Take(3).Sum(row => Height(row.Lines)));
        _pages.Reserve((_table.Caption is null ? 0 : captionStyle.LineHeight + 2) + Height(headings) + opening);
        if (_table.Caption is { } caption)
        {
            _pages.Flow(caption, captionStyle);
            _pages.Y += 2;
        }

        DrawRow(headings, null);
        foreach (var (cells, lines) in rows)
        {
            if (_pages.Y + Height(lines) > PdfPages.Bottom)
            {
                _pages.NewPage();
                DrawRow(headings, null);
            }

            DrawRow(lines, cells);
        }
    }

    private List<string> Lines(Cell cell, int column)
    {
        var lines = _layout.Lines(cell, column);
        return lines.Count <= MostLines ? lines : [.. lines.Take(MostLines - 1), "…"];
    }

    private double Height(List<List<string>> row) => row.Max(lines => lines.Count) * _style.LineHeight + 2 * Leading;

    private void DrawRow(List<List<string>> row, Cell[]? cells)
    {
        double height = Height(row), left = PdfPages.Left;
        if (cells is null)
        {
            _pages.Fill(left, _pages.Y, _widths.Sum(), height, PdfStyle.Shade);
        }

        for (int i = 0; i < row.Count; left += _widths[i++])
        {
            var style = _style with { Colour = cells is null ? PdfStyle.Accent : PdfStyle.ColourOf(cells[i].Tone, PdfStyle.Ink) };
            double top = cells is null ? _pages.Y + height - Leading - row[i].Count * style.LineHeight : _pages.Y + Leading;
            foreach (string line in row[i])
            {
                bool isText = _table.Columns[i].Kind == ColumnKind.Text;
                top = _pages.Write([line], style, left + (isText ? Padding : _widths[i] - Padding - _pages.Measure(line, style)), top);
            }
        }

        _pages.Y += height;
        _pages.Rule(PdfPages.Left, _widths.Sum(), _pages.Y, cells is null ? PdfStyle.Soft : PdfStyle.Rule, 0.4);
    }
}
