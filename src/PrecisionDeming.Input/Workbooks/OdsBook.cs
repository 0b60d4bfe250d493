using System.Globalization;
using System.Text;

namespace PrecisionDeming.Input;

/// <summary>The sheets of an OpenDocument spreadsheet. <paramref name="open"/> gives its content.</summary>
internal sealed class OdsBook(Func<Stream> open, GridBuilder grid)
{
    public IEnumerable<SheetEntry> Sheets()
    {
        using var xml = new XmlWalk(open(), grid);
        var hiding = new HashSet<string?>();
        string? style = null;
        while (xml.Next())
        {
            style = xml.Element == "style" ? xml.Attribute("name") : style;
            if (xml.Element == "table-properties" && xml.Attribute("display") == "false")
            {
                hiding.Add(style);
            }

            // A table without a name is the cache of a link or a chart.
            if (xml.Element == "table" && xml.Attribute("name") is { } name)
            {
                yield return new(name, hiding.Contains(xml.Attribute("style-name")), () => Read(xml));
            }
        }
    }

    private static int Repeats(XmlWalk xml, string name) => Math.Max(1, xml.Whole(name) ?? 1);

    // The file holds each number as shown too. What stands around its digits, and their scale, are what its format adds.
    private static ShownCell Show(double number, string shown, bool isPercent)
    {
        int start = shown.AsSpan().IndexOfAnyInRange('0', '9');
        if (start < 0)
        {
            return ShownCell.InPlaceOf(number, shown);
        }

        start -= start > 0 && shown[start - 1] is '.' or ',' ? 1 : 0;
        if (!ShownCell.IsOrnament(shown[..start]))
        {
            return new(shown);
        }

        var rest = shown.AsSpan(start);
        var digits = rest[..NumberText.NumberLength(rest)];
        var reading = NumberText.Parse(digits);
        int decimals = digits.LastIndexOfAny('.', ',') is >= 0 and int point ? digits.Length - point - 1 : 0;
        double[] scales = isPercent && shown.Contains('%') ? [100, 1]
            : shown.Contains('%') ? [1, 100]
            : digits.ContainsAny('E', 'e') ? [1]
            : [1, 1e-3, 1e-6];
        double scale = Array.Find(scales, scale => Shows(DecimalMark.Point, scale) || Shows(DecimalMark.Comma, scale));
        return ShownCell.Of("", number, scale > 0 ? scale : scales[0], rest[digits.Length..].ToString());

        bool Shows(DecimalMark mark, double scale) => (reading.IsAmbiguous || (reading.Mark ?? mark) == mark)
            && Math.Abs(reading.Under(mark) - Math.Abs(scale * number))
                <= 0.51 * (mark == reading.Mark ? Math.Pow(10, -decimals) : 1);
    }

    private static string Paragraphs(XmlWalk xml)
    {
        var text = new StringBuilder();
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            if (xml.Element is "p" or "h")
            {
                text.Append(text.Length > 0 ? "\n" : "");
                for (int paragraph = xml.Enter(); xml.Within(paragraph);)
                {
                    text.Append(xml.Element is "s" or "tab" or "line-break" ? " " : xml.Text);
                }
            }
            else if (xml.Element is not null)
            {
                // A comment or a drawing.
                xml.Content();
            }
        }

        return text.ToString();
    }

    private static ShownCell ReadCell(XmlWalk xml)
    {
        var (type, value, date) = (xml.Attribute("value-type"), xml.Attribute("value"), xml.Attribute("date-value"));
        bool formula = xml.Attribute("formula") is not null, isBare = xml.Enter() == int.MaxValue;
        string shown = Paragraphs(xml);
        var invariant = CultureInfo.InvariantCulture;
        return type switch
        {
            "float" or "percentage" or "currency" when double.TryParse(value, NumberStyles.Float, invariant, out double number) =>
                shown == "" && type == "percentage"
                    ? ShownCell.Of("", number, 100, "%")
                    : Show(number, shown, type == "percentage"),
            "date" when DateTime.TryParse(date, invariant, DateTimeStyles.RoundtripKind, out var time) => ShownCell.Of(time),
            null when formula && isBare => ShownCell.Uncalculated,
            _ => new(shown),
        };
    }

    private Sheet Read(XmlWalk xml)
    {
        var sheet = new SheetBuilder(grid);
        long row = 1;
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            if (xml.Element != "table-row")
            {
                continue;
            }

            int repeats = Repeats(xml, "number-rows-repeated");
            bool hidden = xml.Attribute("visibility") is "collapse" or "filter";
            var cells = ReadRow(xml, sheet, row);
            if (cells.Count > 0)
            {
                grid.Expect(repeats, cells[^1].Column + 1);
                for (int copy = 0; copy < repeats; copy++)
                {
                    cells.ForEach(each => sheet.Put(each.Column, each.Cell));
                    sheet.EndRow(checked((int)(row + copy)), hidden);
                }
            }

            row += repeats;
        }

        return sheet.Finish();
    }

    private List<(int Column, ShownCell Cell)> ReadRow(XmlWalk xml, SheetBuilder sheet, long row)
    {
        var cells = new List<(int, ShownCell)>();
        long column = 0;
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            if (xml.Element is not ("table-cell" or "covered-table-cell"))
            {
                continue;
            }

            var (repeats, span) = (Repeats(xml, "number-columns-repeated"), Repeats(xml, "number-rows-spanned"));
            if ((xml.Element, ReadCell(xml)) is ("table-cell", { Text: not "" } cell))
            {
                grid.Expect(0, column + repeats);
                cells.AddRange(Enumerable.Range((int)column, repeats).Select(place => (place, cell)));
                sheet.Merge((int)column, (int)row, checked((int)(row + span - 1)));
            }

            column += repeats;
        }

        return cells;
    }
}
