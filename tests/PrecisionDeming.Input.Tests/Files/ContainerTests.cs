using System.Text;

namespace PrecisionDeming.Input.Tests;

/// <summary>The ways in which programs pack a table, and the files that only look like one.</summary>
public class ContainerTests
{
    private const string Page = "<html><table><tr><td>Sample<td>Alté<td>New<tr><td>S1<td>1.5<td>2.5<tr><td>S2<td>3.5<td>4.5"
        + "</table></html>";

    private static readonly object?[][] Rows = [["Sample", "Alté", "New"], ["S1", 1.5, 2.5], ["S2", 3.5, 4.5]];

    [Theory]
    [InlineData("windows-1252", "windows-1252", false)]
    [InlineData("windows-1250", "windows-1250", false)]
    [InlineData("ISO-8859-1", "windows-1252", false)]
    [InlineData("UTF-8", "windows-1252", false)]
    [InlineData("UTF-16", "utf-16", true)]
    [InlineData("UTF-16", "utf-16BE", true)]
    [InlineData("UTF-16", "utf-16", false)]
    [InlineData("UTF-16", "utf-8", false)]
    public void Xml_is_read_in_the_encoding_that_it_has(string declared, string actual, bool isMarked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        foreach (string format in new[] { "xml", "fods" })
        {
            string xml = $"<?xml version='1.0' encoding='{declared}'?>{Encoding.UTF8.GetString(Books.Write(format, Rows))}";
            AssertPlain([.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(xml)]);
        }
    }

    [Theory]
    [InlineData("<table:shapes><frame>{0}</frame></table:shapes><table:table-row>", "<table:table-row>")]
    [InlineData("<text:p>S1</text:p><frame><object>{0}</object></frame>", "<text:p>S1</text:p>")]
    public void A_sheet_that_is_embedded_in_another_is_not_read(string holder, string place)
    {
        string inner = Encoding.UTF8.GetString(Books.Write("fods", [["S7", 7.5, 8.5], ["S8", 9.5, 9.9]]));
        AssertPlain(Books.Write("fods", Rows, markup =>
            markup.Remove(markup.IndexOf(place, StringComparison.Ordinal), place.Length)
                .Insert(markup.IndexOf(place, StringComparison.Ordinal), holder.Replace("{0}", inner))));
    }

    [Theory]
    [InlineData("xl/", "workbook2.xml")]
    [InlineData("book/", "main.xml")]
    [InlineData("", "Book.xml")]
    public void The_list_of_sheets_may_have_any_name(string folder, string name) => AssertPlain(Books.Zip(
        ("_rels/.rels", $"<Relationships><Relationship Id='a' Type='x/officeDocument' Target='{folder}{name}'/></Relationships>"),
        (folder + name, "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"),
        ($"{folder}_rels/{name}.rels", "<Relationships><Relationship Id='a' Target='data/s.xml'/></Relationships>"),
        ($"{folder}data/s.xml", $"<worksheet>{Books.Cells("Sample,Alté,New~S1,1.5,2.5~S2,3.5,4.5")}</worksheet>")));

    [Theory]
    [InlineData("quoted-printable")]
    [InlineData("base64")]
    [InlineData("8bit")]
    public void A_web_archive_gives_its_tables(string transfer)
    {
        string body = transfer switch
        {
            "base64" => Convert.ToBase64String(Encoding.Latin1.GetBytes(Page), Base64FormattingOptions.InsertLineBreaks),
            "8bit" => Page,
            _ => Page.Replace("é", "=E9").Replace("3.5", "3.=\r\n5"),
        };
        string archive = "MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n boundary=\"--=_Part\"\r\n\r\n"
            + $"----=_Part\r\nContent-Type: text/html; charset=\"windows-1252\"\r\nContent-Transfer-Encoding: {transfer}\r\n\r\n"
            + $"{body}\r\n----=_Part\r\nContent-Type: text/css\r\n\r\ntd {{ }}\r\n----=_Part--\r\n";
        AssertPlain(Encoding.Latin1.GetBytes(archive));
        Assert.Contains("cut short", Given.Refusal(archive[..^60]).Message);
    }

    [Fact]
    public void A_sheet_that_is_too_wide_stops_no_other()
    {
        var wide = ("Legend", Books.Cells(string.Join(',', Enumerable.Repeat("key", 2001))));
        var study = AssertPlain(Books.Xlsx([wide, ("Data", Books.Cells("Sample,Alté,New~S1,1.5,2.5~S2,3.5,4.5"))]));
        Assert.Equal(["sheet-skipped"], Given.Codes(study.Warnings));
        Assert.Contains("2000 columns", Assert.Throws<InputException>(() => Given.Bytes(Books.Xlsx([wide]))).Message);
    }

    [Theory]
    [InlineData("ASTM", "H|\\^&|||Analyser^1|||||host||P|1\rP|1\rO|1|S1\rR|1|^^^GLU|5.4|mmol/L\rL|1|N")]
    [InlineData("ASTM", "\u0005\u00021H|\\^&|||Analyser\r\u000341\r\n\u00022R|1|^^^GLU|5.4\r\u00037A\r\n\u0004")]
    [InlineData("ASTM", "Opened COM1\n10:02:11 RX <STX>1H|\\^&|||Analyser<CR>\n10:02:12 RX <STX>2R|1|^^^GLU|5.4<CR>")]
    [InlineData("HL7", "MSH|^~\\&|Analyser||||20240301||ORU^R01|1|P|2.5\rOBX|1|NM|GLU||5.4|mmol/L")]
    [InlineData("HL7", "\u000BMSH|^~\\&|Analyser\rOBX|1|NM|GLU||5.4\r\u001C\r")]
    [InlineData("HL7", "10:02:11,123 INFO received \"MSH|^~\\&|Analyser\nOBX|1|NM|GLU||5.4")]
    public void A_log_of_messages_is_called_what_it_is(string kind, string log) => Assert.Contains(
        $"log of {kind} messages, not a table. Export",
        Assert.Throws<InputException>(() => Given.Bytes(Encoding.UTF8.GetBytes(log))).Message);

    [Theory]
    [InlineData("Sample|pH|H|New~S1|7.4|H|7.5~S2|7.2|L|7.3")]
    [InlineData("Sample,Old,New,Message~S1,7.4,7.5,H|\\^&|a~S2,7.2,7.3,H|\\^&|b")]
    [InlineData("Sample,Old,New,Message~S1,7.4,7.5,MSH|^&\\&|a~S2,7.2,7.3,\"MSH|^&\\&|b\"")]
    public void A_table_with_bars_is_no_log(string text) => Assert.Equal([7.5, 7.3], Given.Study(text).Y);

    private static PairedData AssertPlain(byte[] bytes)
    {
        var study = Assert.Single(Given.Studies(Given.Bytes(bytes)));
        Assert.Equal("Alté", study.XName);
        Assert.Equal([(1.5, 2.5), (3.5, 4.5)], study.X.Zip(study.Y));
        return study;
    }
}
