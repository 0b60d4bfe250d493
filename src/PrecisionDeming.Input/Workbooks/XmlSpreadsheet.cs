using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>The sheets of Excel's XML Spreadsheet 2003, which lab systems export under the name .xls.</summary>
internal sealed class XmlSpreadsheet(Func<XmlWalk> open, GridBuilder grid)
{
    private const string Default = "Default";
    private const int MostAncestors = 100;

    private readonly Dictionary<string, NumberFormat> _formats = [];
    private readonly Dictionary<string, string> _parents = [];
    private readonly Dictionary<int, string> _columnStyles = [];
    private string? _tableStyle, _rowStyle;

    public IEnumerable<SheetEntry> Sheets()
    {
        using var xml = open();
        string style = "";
        while (xml.Next())
        {
            if (xml.Element == "Style")
            {
                style = xml.Attribute("ID") ?? "";
                _parents[style] = xml.Attribute("Parent") ?? Default;
            }
            else if (xml.Element == "NumberFormat")
            {
                _formats[style] = Named(xml.Attribute("Format") ?? "General");
            }
            else if (xml.Element == "Worksheet")
            {
                // Whether it is hidden is said after its cells.
                string name = xml.Attribute("Name") ?? "";
                var (sheet, hidden) = Read(xml);
                yield return new(name, hidden, () => sheet);
            }
        }
    }

    private static NumberFormat Named(string format) => format switch
    {
        "Percent" => new("0%"),
        _ => format.All(c => char.IsAsciiLetter(c) || c is ' ' or '/') ? NumberFormat.General : new(format),
    };

    private (Sheet Sheet, bool IsHidden) Read(XmlWalk xml)
    {
        var sheet = new SheetBuilder(grid);
        bool isHidden = false, hidesZeros = false;
        _columnStyles.Clear();
        for (int entered = xml.Enter(), row = 0, column = 0; xml.Within(entered);)
        {
            hidesZeros |= xml.Element == "DoNotDisplayZeros";
            _tableStyle = xml.Element == "Table" ? xml.Attribute("StyleID") : _tableStyle;
            isHidden |= xml.Element == "Visible" && xml.Content().Contains("Hidden", StringComparison.Ordinal);
            if (xml.Element == "Column")
            {
                column = Math.Max(column, xml.Whole("Index") - 1 ?? 0);
                for (int more = xml.Whole("Span") ?? 0; more >= 0 && column < grid.MostColumns; more--, column++)
                {
                    _columnStyles[column] = xml.Attribute("StyleID") ?? _tableStyle ?? Default;
                }
            }
            else if (xml.Element == "Row")
            {
                (row, _rowStyle) = (xml.Whole("Index") ?? row + 1, xml.Attribute("StyleID"));
                var (hidden, span) = (xml.IsSet("Hidden"), xml.Whole("Span") ?? 0);
                ReadRow(xml, sheet, row);
                sheet.EndRow(row, hidden);
                row += span;
            }
        }

        return (sheet.Finish(hidesZeros), isHidden);
    }

    private void ReadRow(XmlWalk xml, SheetBuilder sheet, int row)
    {
        for (int entered = xml.Enter(), column = 0; xml.Within(entered);)
        {
            if (xml.Element == "Cell")
            {
                column = xml.Whole("Index") - 1 ?? column;
                int across = xml.Whole("MergeAcross") ?? 0;
                sheet.Merge(column, row, row + (xml.Whole("MergeDown") ?? 0));
                sheet.Put(column, ReadCell(xml, column));
                column += across + 1;
            }
        }
    }

    // A style without a format of its own has that of its parent.
    private NumberFormat FormatOf(string style)
    {
        for (int step = 0; step < MostAncestors && style != Default && !_formats.ContainsKey(style); step++)
        {
            style = _parents.GetValueOrDefault(style, Default);
        }

        return _formats.GetValueOrDefault(style, NumberFormat.General);
    }

    private ShownCell ReadCell(XmlWalk xml, int column)
    {
        var format = FormatOf(
            xml.Attribute("StyleID") ?? _rowStyle ?? _columnStyles.GetValueOrDefault(column) ?? _tableStyle ?? Default);
        var cell = xml.Attribute("Formula") is null ? new("") : ShownCell.Uncalculated;
        var invariant = CultureInfo.InvariantCulture;
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            if (xml.Element is "Data" or "Comment"
                && (xml.Element, xml.Attribute("Type"), xml.Content()) is ("Data", var type, var text))
            {
                cell = type switch
                {
                    "Number" when double.TryParse(text, NumberStyles.Float, invariant, out double number) => format.Show(number),
                    "DateTime" => ShownCell.OfDate(text),
                    "Boolean" => new(text == "1" ? "True" : "False"),
                    _ => new(text),
                };
            }
        }

        return cell;
    }
}
