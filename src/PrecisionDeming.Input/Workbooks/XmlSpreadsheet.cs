using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>The sheets of Excel's XML Spreadsheet 2003, which lab systems export under the name .xls.</summary>
internal sealed class XmlSpreadsheet(Func<Stream> open, GridBuilder grid)
{
    private readonly Dictionary<string, NumberFormat> _formats = [];

    public IEnumerable<SheetEntry> Sheets()
    {
        using var xml = new XmlWalk(open(), grid);
        string style = "";
        while (xml.Next())
        {
            style = xml.Element == "Style" ? xml.Attribute("ID") ?? "" : style;
            if (xml.Element == "NumberFormat")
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
        bool isHidden = false;
        for (int entered = xml.Enter(), row = 0; xml.Within(entered);)
        {
            isHidden |= xml.Element == "Visible" && xml.Content().Contains("Hidden", StringComparison.Ordinal);
            if (xml.Element == "Row")
            {
                row = xml.Whole("Index") ?? row + 1;
                var (hidden, span) = (xml.IsSet("Hidden"), xml.Whole("Span") ?? 0);
                ReadRow(xml, sheet, row);
                sheet.EndRow(row, hidden);
                row += span;
            }
        }

        return (sheet.Finish(), isHidden);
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
                sheet.Put(column, ReadCell(xml));
                column += across + 1;
            }
        }
    }

    private ShownCell ReadCell(XmlWalk xml)
    {
        var format = _formats.GetValueOrDefault(xml.Attribute("StyleID") ?? "", NumberFormat.General);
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
                    "DateTime" when DateTime.TryParse(text, invariant, out var date) => ShownCell.Of(date),
                    "Boolean" => new(text == "1" ? "True" : "False"),
                    _ => new(text),
                };
            }
        }

        return cell;
    }
}
