using System.Globalization;
using System.Text;
using System.Xml;

namespace PrecisionDeming.Input;

/// <summary>The sheets of an xlsx workbook.</summary>
/// <remarks>The workbook library cannot tell which rows are hidden, nor a formula without a value from a blank.</remarks>
internal sealed class XlsxBook(Package package, string workbook, GridBuilder grid)
{
    private List<string>? _strings;
    private List<NumberFormat>? _formats;
    private bool _from1904;
    private Lazy<bool> _awaitsCalculation = new(false);

    public IEnumerable<SheetEntry> Sheets()
    {
        var links = package.Links(workbook);
        string Linked(string kind) =>
            links.Values.FirstOrDefault(link => link.Type.EndsWith($"/{kind}", StringComparison.Ordinal)).Path
            ?? $"{Package.Folder(workbook)}{kind}.xml";
        _strings ??= [.. Elements(Linked("sharedStrings"), "si").Select(RichText)];
        _formats ??= Formats(Linked("styles"));
        foreach (var xml in Elements(workbook, "workbookPr", "sheet"))
        {
            _from1904 |= xml.IsSet("date1904");
            if (xml.Element == "sheet" && xml.Attribute("id") is [_, ..] id)
            {
                bool hidden = xml.Attribute("state") is "hidden" or "veryHidden";
                yield return new(xml.Attribute("name") ?? "", hidden, () => Read(links[id].Path));
            }
        }
    }

    // Phonetic guides are not part of what a cell shows.
    private static string RichText(XmlWalk xml)
    {
        var text = new StringBuilder();
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            if (xml.Element is "t" or "rPh" && (xml.Element, xml.Content()) is ("t", var run))
            {
                text.Append(run);
            }
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    private IEnumerable<XmlWalk> Elements(string path, params string[] names) => package.Elements(path, names);

    private List<NumberFormat> Formats(string path)
    {
        var known = new Dictionary<int, NumberFormat>();
        var formats = new List<NumberFormat>();
        foreach (var xml in Elements(path, "numFmts", "cellXfs"))
        {
            for (int entered = xml.Enter(); xml.Within(entered);)
            {
                int id = xml.Element is null ? 0 : xml.Whole("numFmtId") ?? 0;
                if (xml.Element == "numFmt")
                {
                    known[id] = new(xml.Attribute("formatCode") ?? "");
                }
                else if (xml.Element == "xf")
                {
                    formats.Add(known.GetValueOrDefault(id) ?? (known[id] = NumberFormat.BuiltIn(id)));
                }
            }
        }

        return formats;
    }

    private Sheet Read(string path)
    {
        var sheet = package.Part(path) is not null ? new SheetBuilder(grid) : throw new InvalidDataException();
        _awaitsCalculation = new(() => Elements(workbook, "calcPr").Concat(Elements(path, "sheetCalcPr"))
            .Any(xml => xml.IsSet("fullCalcOnLoad") || xml.Attribute("calcOnSave") is "0" or "false"));
        int row = 0;
        bool? hidesZeros = null;
        foreach (var xml in Elements(path, "sheetView", "sheetData", "mergeCell"))
        {
            hidesZeros ??= xml.Element == "sheetView" ? xml.Attribute("showZeros") is "0" or "false" : null;
            if (xml.Element == "mergeCell" && CellRange.Parse(xml.Attribute("ref") ?? "") is { } range)
            {
                sheet.Merge(range.FirstColumn, range.FirstRow, range.LastRow);
            }

            for (int entered = xml.Enter(); xml.Within(entered);)
            {
                if (xml.Element == "row")
                {
                    row = xml.Whole("r") ?? row + 1;
                    bool hidden = xml.IsSet("hidden") || xml.Attribute("ht") == "0";
                    ReadRow(xml, sheet);
                    sheet.EndRow(row, hidden);
                }
            }
        }

        return sheet.Finish(hidesZeros == true);
    }

    private void ReadRow(XmlWalk xml, SheetBuilder sheet)
    {
        for (int entered = xml.Enter(), column = -1; xml.Within(entered);)
        {
            if (xml.Element == "c")
            {
                column = CellRange.ColumnOf(xml.Attribute("r").AsSpan().TrimEnd("0123456789")) ?? column + 1;
                sheet.Put(column, ReadCell(xml));
            }
        }
    }

    private ShownCell ReadCell(XmlWalk xml)
    {
        var (type, style) = (xml.Attribute("t"), xml.Whole("s") ?? 0);
        string? value = null;
        bool formula = false;
        for (int entered = xml.Enter(); xml.Within(entered);)
        {
            formula |= xml.Element == "f";
            (type, value) =
                xml.Element switch { "v" => (type, xml.Content()), "is" => ("str", RichText(xml)), _ => (type, value) };
        }

        var invariant = CultureInfo.InvariantCulture;
        return (type, value) switch
        {
            (_, null) or (not "str", "") => formula ? ShownCell.Uncalculated : new(""),
            ("s", _) => new(_strings![int.Parse(value, invariant)]),
            ("b", _) => new(value is "1" or "true" ? "True" : "False"),
            ("d", _) => ShownCell.OfDate(value),

            // A program that cannot calculate stores 0, and asks whichever opens the workbook to do it.
            (_, "0" or "0.0") when formula && _awaitsCalculation.Value => ShownCell.Uncalculated,
            (null or "n", _) when double.TryParse(value, NumberStyles.Float, invariant, out double number) =>
                (_formats!.ElementAtOrDefault(style) ?? NumberFormat.General).Show(number, _from1904),
            _ => new(value),
        };
    }
}
