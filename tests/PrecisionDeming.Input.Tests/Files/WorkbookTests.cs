using System.IO.Compression;

namespace PrecisionDeming.Input.Tests;

public class WorkbookTests
{
    [Fact]
    public void Sheets_with_the_same_names_keep_one_direction()
    {
        var studies = Given.Studies(Workbook("", "id|A|B~p|1|2~q|3|4", "id|B|A~p|2|1~q|4|3"));
        Assert.Equal([("A", 1), ("A", 1)], studies.Select(study => (study.XName, study.X[0])));
    }

    [Fact]
    public void A_merged_group_holds_for_its_rows_and_a_merged_result_does_not()
    {
        var file = Workbook("A2:A4 A5:A6 D5:D6", "g|id|x|y~Glu|p|1|2~|q|3|4~|r|5|6~Na|p|7|8~|q|9|");
        var studies = Given.Studies(file, new() { By = "g" });
        Assert.Equal([("Glu", 3, 0), ("Na", 1, 1)], studies.Select(study => (study.Name, study.X.Length, study.Excluded.Count)));
    }

    [Theory]
    [InlineData("1.5", "2", 1.06)]
    [InlineData("850", "990", 1060)]
    public void Stored_numbers_settle_a_typed_one_by_their_size(string low, string high, double expected)
    {
        var file = Workbook("", $"id|x|y~p|1|{low}~q|'3,3|{high}~r|2|{low}~s|4|'1.060");
        Assert.Equal(expected, Given.Studies(file)[0].Y[3]);
    }

    [Fact]
    public void A_listed_number_has_the_digits_that_a_spreadsheet_shows() => Assert.Equal(
        "Mean | 10.485 | 3", Given.Studies(Workbook("", "id|x|y~p|1|2~q|3|4~Mean|10.485000000000001|3"))[0].Excluded[0].Text);

    // Bars part the cells, and a cell that starts with a digit is stored as a number.
    private static InputFile Workbook(string merges, params string[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
                + Each(sheets, (_, i) => $"<sheet name='S{i}' sheetId='{i + 1}' r:id='r{i}'/>") + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(sheets, (_, i) => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='s{i}.xml'/>")
                + "</Relationships>");
            string merged = Each(merges.Split(' ', StringSplitOptions.RemoveEmptyEntries), (at, _) => $"<mergeCell ref='{at}'/>");
            foreach (var (i, sheet) in sheets.Index())
            {
                string rows = Each(sheet.Split('~'), (row, r) => $"<row r='{r + 1}'>{Each(row.Split('|'), Cell)}</row>");
                Add($"xl/s{i}.xml",
                    $"<worksheet {Main}><sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>");
            }

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return Given.Bytes(bytes.ToArray());

        static string Each(string[] items, Func<string, int, string> write) => string.Concat(items.Select(write));

        static string Cell(string text, int _) => text is [>= '0' and <= '9', ..]
            ? $"<c><v>{text}</v></c>"
            : $"<c t='inlineStr'><is><t>{text.TrimStart('\'')}</t></is></c>";
    }
}
