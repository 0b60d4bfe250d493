namespace PrecisionDeming.Reports.Model;

/// <summary>Fits a table's columns into a width, for the formats that have no layout engine: the terminal and the PDF.</summary>
internal sealed class TableLayout
{
    private readonly ReportTable _table;
    private readonly Func<string, string> _clean;
    private readonly Func<string, double> _measure;
    private readonly double[] _widths;

    /// <summary>
    /// <paramref name="available"/> excludes the gaps between columns. Numbers are never broken, even if they overflow it.
    /// </summary>
    public TableLayout(ReportTable table, double available, Func<string, string> clean, Func<string, double> measure)
    {
        (_table, _clean, _measure) = (table, clean, measure);
        int count = table.Columns.Count;
        double longestWord = measure("0") * 26;
        double[] natural = new double[count], body = new double[count], least = new double[count];
        foreach (var row in table.Rows)
        {
            for (int i = 0; i < count; i++)
            {
                double whole = measure(clean(row[i].FullText));
                body[i] = Math.Max(body[i], whole);
                least[i] = Math.Max(least[i], row[i] switch
                {
                    { Limits: { } limits } => Math.Max(measure(limits), measure(row[i].Text)),
                    { Number: not null } => whole,
                    _ => whole <= least[i] ? whole : Math.Min(longestWord, WidestWord(row[i].Text)),
                });
            }
        }

        for (int i = 0; i < count; i++)
        {
            least[i] = Math.Max(least[i], Math.Min(longestWord, WidestWord(table.Columns[i].Heading)));
            body[i] = Math.Max(body[i], least[i]);
            natural[i] = Math.Max(body[i], measure(clean(table.Columns[i].Heading)));
        }

        // What gives way, in order: headings wrap, long text wraps, limits go under their values, all text wraps.
        _widths = natural;
        Shrink(available, i => body[i]);
        Shrink(available, i => table.Columns[i].Kind == ColumnKind.Text ? Math.Max(least[i], longestWord * 0.75) : body[i]);
        if (Width > available)
        {
            for (int i = 0; i < count; i++)
            {
                _widths[i] = table.Columns[i].Kind == ColumnKind.Text ? body[i] : least[i];
            }
        }

        Shrink(available, i => least[i]);
    }

    public IReadOnlyList<double> Widths => _widths;

    public double Width => _widths.Sum();

    public List<string> HeadingLines(int column) =>
        PlainText.Wrap(_clean(_table.Columns[column].Heading), _widths[column], _measure);

    public List<string> Lines(ReportCell cell, int column) =>
        cell.Limits is { } limits && _measure(cell.FullText) > _widths[column]
        ? [cell.Text, limits]
        : PlainText.Wrap(_clean(cell.FullText), _widths[column], _measure);

    private double WidestWord(string text)
    {
        double widest = 0;
        foreach (string word in _clean(text).Split(' '))
        {
            widest = Math.Max(widest, _measure(word));
        }

        return widest;
    }

    // Takes from the column with most to spare, a little at a time, so that short columns keep their width.
    private void Shrink(double available, Func<int, double> floor)
    {
        const int MaxSteps = 10_000;
        for (int step = 0; step < MaxSteps && Width > available; step++)
        {
            int widest = 0;
            for (int i = 1; i < _widths.Length; i++)
            {
                widest = _widths[i] - floor(i) > _widths[widest] - floor(widest) ? i : widest;
            }

            if (_widths[widest] <= floor(widest))
            {
                return;
            }

            double cut = Math.Ceiling(Math.Min(Width - available, (_widths[widest] - floor(widest)) / 8));
            _widths[widest] = Math.Max(floor(widest), _widths[widest] - cut);
        }
    }
}
