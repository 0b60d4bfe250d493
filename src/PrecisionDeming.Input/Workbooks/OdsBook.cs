using System.Globalization;
using System.Text;

namespace PrecisionDeming.Input;

/// <summary>The sheets of an OpenDocument spreadsheet. <paramref name="open"/> gives its content.</summary>
/// <remarks>A zipped one has its <paramref name="settings"/> in a part of their own, and a flat one before its sheets.</remarks>
internal sealed class OdsBook(Func<XmlWalk> open, IEnumerable<XmlWalk> settings, GridBuilder grid)
{
    private bool _hidesZeros, _showsNumbers;

    public IEnumerable<SheetEntry> Sheets()
    {
        _hidesZeros = settings.Any(HidesZeros);
        using var xml = open();
        var hiding = new HashSet<string?>();
        string? style = null;
        while (xml.Next())
        {
            _hidesZeros |= HidesZeros(xml);
            style = xml.Element == "style" ? xml.Attribute("name") : style;
            if (xml.Element == "table-properties" && xml.Attribute("display") == "false")
            {
                hiding.Add(style);
            }

            // A table without a name is the cache of a link or a chart.
            if (xml.Element == "table" && xml.Attribute("name") is { } name)
            {
                yield return new(name, hiding.Contains(xml.Attribute("style-name")), () => Read(xml));

                // A sheet that was not read may have others embedded in it.
                if (xml.Element == "table")
                {
                    xml.Skip();
                }
            }
        }
    }

    private static bool HidesZeros(XmlWalk xml) =>
        xml.Element == "config-item" && xml.Attribute("name") == "ShowZeroValues" && xml.Content() == "false";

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
        bool isPadded = shown is ['0', _, ..] && !shown.AsSpan().ContainsAnyExceptInRange('0', '9') && double.IsInteger(number);
        if (isPadded || !ShownCell.IsOrnament(shown[..start].Replace('%', ' ')))
        {
            return new(shown);
        }

        var rest = shown.AsSpan(start);
        var digits = rest[..NumberText.NumberLength(rest)];
        var parsed = NumberText.Parse(digits);
        int decimals = digits.LastIndexOfAny('.', ',') is >= 0 and int point ? digits.Length - point - 1 : 0;
        double[] scales = isPercent && shown.Contains('%') ? [100, 1]
            : shown.Contains('%') ? [1, 100]
            : digits.ContainsAny('E', 'e') ? [1]
            : [1, 1e-3, 1e-6];
        double scale = Array.Find(scales, scale => Shows(DecimalMark.Point, scale) || Shows(DecimalMark.Comma, scale));
        string after = rest[digits.Length..].ToString();

        // Digits that a pattern such as 00-0000 lays out are an id.
        return after is ['-', >= '0' and <= '9', ..]
            ? new(shown)
            : ShownCell.Of(shown[..start].Contains('%') ? "%" : "", number, scale > 0 ? scale : scales[0], after);

        bool Shows(DecimalMark mark, double scale) => (parsed.IsAmbiguous || (parsed.Mark ?? mark) == mark)
            && Math.Abs(parsed.Under(mark) - Math.Abs(scale * number))
                <= 0.51 * (mark == parsed.Mark ? Math.Pow(10, -decimals) : 1);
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
                xml.Skip();
            }
        }

        return text.ToString();
    }

    private ShownCell ReadCell(XmlWalk xml)
    {
        var (type, value, date) = (xml.Attribute("value-type"), xml.Attribute("value"), xml.Attribute("date-value"));
        bool formula = xml.Attribute("formula") is not null, isBare = xml.Enter() == int.MaxValue;
        string shown = Paragraphs(xml);
        var invariant = CultureInfo.InvariantCulture;

        // Some programs write values alone. Only where numbers come with their text is a number without one shown as blank.
        _showsNumbers |= value is not null && shown != "";
        return type switch
        {
            "float" or "percentage" or "currency" when double.TryParse(value, NumberStyles.Float, invariant, out double number) =>
                shown != "" || (number == 0 && (_showsNumbers || !isBare)) ? Show(number, shown, type == "percentage")
                : type == "percentage" ? ShownCell.Of("", number, 100, "%")
                : ShownCell.Of(number),
            "date" when date is not null => ShownCell.OfDate(date),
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
            // What is drawn on the sheet may be a chart or another workbook, with rows of its own.
            if (xml.Element is "shapes" or "table")
            {
                xml.Skip();
                continue;
            }

            if (xml.Element != "table-row")
            {
                continue;
            }

            int repeats = Repeats(xml, "number-rows-repeated");
            bool hidden = xml.Attribute("visibility") is "collapse" or "filter";
            var cells = ReadRow(xml, sheet, row);
            if (cells.Count > 0)
            {
                grid.Expect(repeats, Math.Min(cells[^1].Column + 1, grid.MostColumns));
                for (int copy = 0; copy < repeats; copy++)
                {
                    cells.ForEach(each => sheet.Put(each.Column, each.Cell));
                    sheet.EndRow(checked((int)(row + copy)), hidden);
                }
            }

            row += repeats;
        }

        return sheet.Finish(_hidesZeros);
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
                // One cell beyond the limit shows that the sheet is too wide.
                int first = (int)Math.Min(column, grid.MostColumns), count = Math.Min(repeats - 1, grid.MostColumns - first) + 1;
                cells.AddRange(Enumerable.Range(first, count).Select(place => (place, cell)));
                sheet.Merge(first, (int)row, checked((int)(row + span - 1)));
            }

            column += repeats;
        }

        return cells;
    }
}
