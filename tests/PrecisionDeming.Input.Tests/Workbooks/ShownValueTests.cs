using System.Text;

namespace PrecisionDeming.Input.Tests;

/// <summary>Cells whose stored value is not what the sheet shows.</summary>
public class ShownValueTests
{
    private const string Template = "Sample,Old,New~S1,1.5,2.5~S2,3.5,4.5~S3,5.5,6.5~S4,0,0";

    private static readonly object?[][] Rows =
        [["Sample", "Old", "New"], ["S1", 1.5, 2.5], ["S2", 3.5, 4.5], ["S3", 5.5, 6.5], ["S4", 0.0, 0.0]];

    [Theory]
    [InlineData("0.0;-0.0;", 3)]
    [InlineData("0.0;-0.0;;@", 3)]
    [InlineData("General;-General;\"\"", 3)]
    [InlineData("0.0;;", 3)]
    [InlineData("0.0;-0.0;\"–\"", 3)]
    [InlineData("0.0;-0.0;\\-", 3)]
    [InlineData("_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", 3)]
    [InlineData("[=0]\"\";General", 3)]
    [InlineData("#.##", 3)]
    [InlineData("0.0", 4)]
    [InlineData("0.0;-0.0", 4)]
    [InlineData("0.0;-0.0;0", 4)]
    public void A_zero_that_its_format_hides_is_blank(string code, int samples) =>
        Assert.Equal(samples, Study(Books.Xlsx([("S", Books.Cells(Template))], code)).X.Length);

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("xlsb")]
    [InlineData("xml")]
    [InlineData("ods")]
    public void A_zero_that_the_sheet_hides_is_blank(string format)
    {
        byte[] Book(bool shows) => format switch
        {
            "xlsx" => Books.Xlsx(
                [("S", $"<sheetViews><sheetView showZeros='{(shows ? 1 : 0)}'/></sheetViews>{Books.Cells(Template)}")]),
            "xls" => Books.Biff(Rows, shows),
            "xlsb" => Books.Xlsb(Rows, shows),
            "xml" => Books.Write("xml", Rows, markup => markup + (shows ? "" : "<DoNotDisplayZeros/>")),
            _ => Books.Zip(
                ("content.xml", Encoding.UTF8.GetString(Books.Write("fods", Rows))),
                ("settings.xml", $"<s><config-item name='ShowZeroValues'>{(shows ? "true" : "false")}</config-item></s>")),
        };
        Assert.Equal([1.5, 3.5, 5.5], Study(Book(shows: false)).X);
        Assert.Equal([1.5, 3.5, 5.5, 0], Study(Book(shows: true)).X);
    }

    [Theory]
    [InlineData("<text:p/>")]
    [InlineData("<text:p> - </text:p>")]
    [InlineData("")]
    public void An_open_document_zero_without_digits_is_blank(string shown) =>
        Assert.Equal([1.5, 3.5, 5.5], Study(Books.Write("ods", Rows, markup => markup.Replace("<text:p>0</text:p>", shown))).X);

    [Theory]
    [InlineData("<calcPr fullCalcOnLoad='1'/>", "<c><f>B3*2</f><v>0</v></c>", null)]
    [InlineData("<calcPr fullCalcOnLoad='true'/>", "<c t='n'><f t='shared' si='0'/><v>0.0</v></c>", null)]
    [InlineData("<calcPr fullCalcOnLoad='1'/>", "<c><f>B3*2</f><v>7</v></c>", 7.0)]
    [InlineData("<calcPr fullCalcOnLoad='1'/>", "<c><v>0</v></c>", 0.0)]
    [InlineData("<calcPr calcId='191029'/>", "<c><f>B3*0</f><v>0</v></c>", 0.0)]
    public void A_formula_that_was_never_calculated_is_listed(string settings, string cell, double? result)
    {
        var study = Study(Books.Xlsx([("S", Books.Cells($"Sample,Old,New~S1,1,2~S2,3.5,{cell}~S3,5,6"))], settings: settings));
        Assert.Equal(result is { } y ? [2, y, 6] : [2, 6], study.Y);
        Assert.Equal(result is null ? 1 : 0, study.Excluded.Count(row => row.Reason.Contains("formula without a stored value")));
    }

    [Theory]
    [InlineData("<Cell", "<Cell ss:StyleID='child'", 150)]
    [InlineData("<Cell", "<Cell ss:StyleID='grandchild'", 150)]
    [InlineData("<Row", "<Row ss:StyleID='child'", 150)]
    [InlineData("<Table>", "<Table><Column ss:Index='2' ss:Span='1' ss:StyleID='child'/>", 150)]
    [InlineData("<Cell", "<Cell ss:StyleID='own'", 1.5)]
    [InlineData("<Cell", "<Cell ss:StyleID='loop'", 1.5)]
    public void An_xml_style_inherits_its_format(string plain, string styled, double first)
    {
        const string Styles = "<Styles><Style ss:ID='top'><NumberFormat ss:Format='0.0%'/></Style>"
            + "<Style ss:ID='grandchild' ss:Parent='child'/><Style ss:ID='child' ss:Parent='top'><Font/></Style>"
            + "<Style ss:ID='own' ss:Parent='top'><NumberFormat/></Style><Style ss:ID='loop' ss:Parent='loop'/></Styles>";
        string xml = Encoding.UTF8.GetString(Books.Write("xml", Rows));
        xml = xml.Replace(plain, styled).Replace("<Worksheet", Styles + "<Worksheet");
        Assert.Equal(first, Study(Encoding.UTF8.GetBytes(xml)).X[0]);
    }

    [Theory]
    [InlineData("<c t='d'><v>08:30:00</v></c>", "08:30:00")]
    [InlineData("<c t='d'><v>T08:30:00.000</v></c>", "08:30:00")]
    [InlineData("<c t='d'><v>1899-12-31T08:30:00Z</v></c>", "08:30:00")]
    [InlineData("<c t='d'><v>2024-03-01T23:30:00-05:00</v></c>", "2024-03-01 23:30:00")]
    [InlineData("0.25", "06:00:00")]
    public void A_time_owes_nothing_to_this_computers_clock(string cell, string shown)
    {
        var table = Given.Bytes(Books.Xlsx([("S", Books.Cells($"Time,Old,New~{cell},,"))], "h:mm")).Tables[0];
        Assert.Equal(shown, table.Text(0, table.Columns[0]));
    }

    [Theory]
    [InlineData("%0.0", 150, "%")]
    [InlineData("\"%\"0.0", 1.5, "%")]
    [InlineData("0.0\" U\"", 1.5, "U")]
    [InlineData("0.0\\ \"Bethesda units\"", 1.5, "Bethesda units")]
    public void A_format_that_every_result_has_gives_their_unit(string code, double first, string unit)
    {
        var study = Study(Books.Xlsx([("S", Books.Cells(Template))], code));
        Assert.Equal((4, first, unit), (study.X.Length, study.X[0], study.Unit));
    }

    [Fact]
    public void A_word_that_a_format_puts_after_one_result_voids_it()
    {
        string cells = Books.Cells(Template).Replace(" s='1'", "").Replace("<c><v>4.5", "<c s='1'><v>4.5");
        Assert.Equal("4.5 clot", Assert.Single(Study(Books.Xlsx([("S", cells)], "0.0\" clot\"")).Excluded).Text);
    }

    [Theory]
    [InlineData("000000", "000140", "000140")]
    [InlineData("000000", "000140", "140")]
    [InlineData("\"S-\"0000", "S-0140", "S-0140")]
    [InlineData("00\\-000", "00-140", "00-140")]
    public void An_id_is_padded_as_it_is_shown(string code, string shown, string typed)
    {
        string cells = Books.Cells("Sample,Old,New~139,1.5,2.5~140,3.5,4.5~141,5.5,6.5").Replace("</c><c s='1'>", "</c><c>");
        var file = Given.Bytes(Books.Xlsx([("S", cells)], code));
        var study = Given.Studies(file, new() { Id = "Sample", Exclusions = [new(typed, "clot")] })[0];
        Assert.Equal(shown, Assert.Single(study.Excluded).Id);
        Assert.Equal([1.5, 5.5], study.X);
    }

    private static PairedData Study(byte[] bytes) => Assert.Single(Given.Studies(Given.Bytes(bytes)));
}
