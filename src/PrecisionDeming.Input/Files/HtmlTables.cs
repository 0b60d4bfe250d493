using System.Net;
using System.Text;

namespace PrecisionDeming.Input;

/// <summary>Reads the tables of a web page, such as lab systems export under the name .xls.</summary>
internal static class HtmlTables
{
    private const int HeadLength = 1 << 16;

    public static bool IsPage(ReadOnlySpan<char> text) => text.TrimStart() is ['<', not (>= '0' and <= '9'), ..] start
        && start[..Math.Min(start.Length, HeadLength)] is var head
        && (head.Contains("<table", StringComparison.OrdinalIgnoreCase)
            || head.Contains("<html", StringComparison.OrdinalIgnoreCase));

    /// <summary>Each table of two rows or more is a sheet. One that lays out other tables has none of their text.</summary>
    public static List<Table> Read(string page, ReadOptions options, GridBuilder builder, Remarks remarks)
    {
        List<OpenTable> all = [];
        var open = new Stack<OpenTable>();
        foreach (var token in HtmlTags.Split(page))
        {
            builder.Nest(open.Count);
            if (token is { Name: "table", Closes: false })
            {
                all.Add(new(builder));
                open.Push(all[^1]);
            }
            else if (open.TryPeek(out var table))
            {
                (token.Name == "table" ? open.Pop() : table).Take(token);
            }
        }

        if (open.TryPeek(out var last) && last.IsInCell)
        {
            throw new InputException($"{Wording.File(builder.Name)} is a web page that is cut short. Export it again.");
        }

        SheetEntry[] entries = [.. all.Where(table => table.RowCount > 1)
            .Select((table, i) => new SheetEntry($"Table {i + 1}", false, table.ToSheet))];
        if (entries.Length == 0)
        {
            throw new InputException(
                $"{Wording.File(builder.Name)} is a web page without a table of results. Save the results as CSV or xlsx.");
        }

        var sheets =
            WorkbookReader.Choose(
                builder.Name, entries, options.MayLackSheets && entries.Length == 1 ? null : options.Sheet, remarks);
        return WorkbookReader.Tables(entries.Length == 1 ? [(null, sheets[0].Sheet)] : sheets, options, builder, remarks);
    }

    private sealed class OpenTable(GridBuilder grid)
    {
        private readonly List<(int Row, int Column, int LastRow, string Text)> _cells = [];
        private readonly HashSet<int> _hiddenRows = [];
        private readonly StringBuilder _text = new();

        // For each column, the last row that a cell from above covers.
        private readonly Dictionary<int, int> _covered = [];
        private (int Column, int LastRow)? _cell;
        private string? _hiddenBy;
        private int _next;

        public int RowCount { get; private set; }

        public bool IsInCell => _cell is not null;

        public void Take(HtmlToken token)
        {
            if (token.Name is "table" or "tr" or "td" or "th")
            {
                EndCell();
                if (!token.Closes && (token.Name == "tr" || RowCount == 0))
                {
                    (RowCount, _next) = (RowCount + 1, 0);
                    grid.Expect(RowCount, 0);
                    _hiddenRows.UnionWith(HtmlTags.IsHidden(token.Text) ? [RowCount] : []);
                }

                if (token is { Closes: false, Name: "td" or "th" })
                {
                    StartCell(token.Text);
                }
            }
            else if (_hiddenBy is not null)
            {
                _hiddenBy = token.Closes && token.Name == _hiddenBy ? null : _hiddenBy;
            }
            else if (IsInCell)
            {
                // A footnote's mark or a second line must not join the digits before it.
                _hiddenBy =
                    token is { Closes: false, Name: "span" or "div" } && HtmlTags.IsHidden(token.Text) ? token.Name : null;
                _text.Append(token switch
                {
                    { Name: null } => token.Text,
                    { Name: "sup", Closes: false } => "^",
                    { Name: "br" or "p" or "div" or "li" } => "\u2028",
                    _ => "",
                });
            }
        }

        public Sheet ToSheet()
        {
            var sheet = new SheetBuilder(grid);
            for (int i = 0; i < _cells.Count; i++)
            {
                var (row, column, lastRow, text) = _cells[i];
                sheet.Put(column, new(text));
                sheet.Merge(column, row, lastRow);
                if (i + 1 == _cells.Count || _cells[i + 1].Row > row)
                {
                    sheet.EndRow(row, _hiddenRows.Contains(row));
                }
            }

            return sheet.Finish();
        }

        private void StartCell(string tag)
        {
            while (_covered.GetValueOrDefault(_next) >= RowCount)
            {
                _next++;
            }

            // Browsers keep to these spans too.
            int across = Math.Min(HtmlTags.Span(tag, "colspan"), 1000), down = Math.Min(HtmlTags.Span(tag, "rowspan"), 65_534);
            grid.Expect(0, _next + 1);
            _cell = (_next, RowCount + down - 1);
            for (int column = _next; column < _next + across && down > 1; column++)
            {
                _covered[column] = RowCount + down - 1;
            }

            _next += across;
        }

        private void EndCell()
        {
            if (_cell is var (column, lastRow) && _text.Length > 0)
            {
                var lines = WebUtility.HtmlDecode(_text.ToString()).Split('\u2028').Select(Vocabulary.OneLine);
                _cells.Add((RowCount, column, lastRow, string.Join('\n', lines).Trim()));
                grid.Span(_cells.Count);
            }

            (_cell, _hiddenBy) = (null, null);
            _text.Clear();
        }
    }
}
