namespace PrecisionDeming.Input.Tests;

public class FormatTests
{
    private static readonly object?[][] Plain = [["Sample", "Old", "New"], ["S1", 1.5, 2.5], ["S2", 3.5, 4.5], ["S3", 5.5, 6.5]];

    public static TheoryData<string> Formats => [.. Books.Formats];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Random_sheets_give_back_the_samples_written(string format)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            object?[] margin = new object?[random.Next(3)];
            List<object?[]> rows = random.Next(2) == 0 ? [["Bench 2 & <friends>"], []] : [];
            rows.Add([.. margin, "Sample", "Old", "New"]);
            List<(int Row, double X, double Y)> samples = [];
            int limits = 0;
            for (int i = random.Next(8, 40); i > 0; i--)
            {
                var (x, y) = (random.Next(-50, 900_000) / 100.0, random.Next(-50, 900_000) / 100.0);
                bool limit = random.Next(12) == 0;
                rows.Add([.. margin, $"S{i}", x, limit ? "<5" : y]);
                samples.AddRange(limit ? [] : [(rows.Count, x, y)]);
                limits += limit ? 1 : 0;
                rows.AddRange(random.Next(10) == 0 ? [[]] : []);
            }

            var study = Assert.Single(Given.Studies(Given.Bytes(Books.Write(format, rows))));
            Assert.Equal(samples, study.Rows.Zip(study.X, study.Y));
            Assert.Equal(limits, study.Censored.Count);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Mutated_markup_is_read_or_refused(string format)
    {
        var random = new Random(2);
        string[] pieces = ["<", ">", "/", "'", "9999999999", "-1", "&", " r='0'", " rowspan=9", " ss:Index='0'", "</tr>", ""];
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            string Edit(string markup)
            {
                int at = random.Next(markup.Length);
                return markup.Remove(at, trial % 2).Insert(at, random.GetItems(pieces, 1)[0]);
            }

            byte[] bytes = Books.Write(format, Plain, Edit);
            bytes[random.Next(bytes.Length)] ^= (byte)(Books.IsBinary(format) ? random.Next(256) : 0);
            var error = Record.Exception(() => Given.Studies(Given.Bytes(trial % 10 == 0 ? bytes[..^random.Next(60)] : bytes)));
            Assert.True(error is null or InputException, $"Trial {trial}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 399);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_limits_hold_in_every_format(string format)
    {
        (ReadCaps Limits, string Words)[] cases =
        [
            (new() { Rows = 2 }, "2 rows"), (new() { Columns = 2 }, "2 columns"), (new() { Cells = 8 }, "8 cells"),
            (new() { CellLength = 3 }, "3 characters"),
        ];
        Assert.All(cases, each =>
            Assert.Contains(each.Words, Refusal(Books.Write(format, Plain), new() { Caps = each.Limits })));
        if (!Books.IsBinary(format))
        {
            string deep = string.Concat(Enumerable.Repeat("<table>", 200_000));
            Assert.Contains("100 levels of nesting", Refusal(Books.Write(format, Plain, markup => deep + markup)));
        }
    }

    [Theory]
    [InlineData("<table:table-row", "table:number-rows-repeated='2000000000'", "rows")]
    [InlineData("<table:table-cell", "table:number-columns-repeated='2000000000'", "columns")]
    public void A_few_bytes_that_repeat_without_end_are_refused_before_they_take_memory(string tag, string repeat, string words)
    {
        byte[] bytes = Books.Write("ods", Plain, markup => markup.Replace(tag, $"{tag} {repeat}"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(words, Refusal(bytes));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
    }

    [Theory]
    [InlineData("xlsx", "<row r='1048576' s='1'><c r='XFD1048576' s='1'/></row>")]
    [InlineData("ods", "<table:table-row table:number-rows-repeated='1048000'>"
        + "<table:table-cell table:number-columns-repeated='16384'/></table:table-row>")]
    public void Formatted_empty_cells_cost_nothing(string format, string end) =>
        Assert.Equal([1.5, 3.5, 5.5], Given.Studies(Given.Bytes(Books.Write(format, Plain, markup => markup + end)))[0].X);

    [Fact]
    public void An_entity_is_never_expanded() => Assert.Contains(
        "damaged",
        Given.Refusal("<!DOCTYPE d [<!ENTITY e 'x'>]><office:document xmlns:office='o'>&e;</office:document>").Message);

    [Theory]
    [InlineData("<c t='e'><v>#SPILL!</v></c>", "New is a spreadsheet error")]
    [InlineData("<c><f>B2*2</f></c>", "New is a formula without a stored value")]
    [InlineData("<c><f>B2*2</f><v></v></c>", "New is a formula without a stored value")]
    [InlineData("<c t='str'><f>T(1)</f><v></v></c>", "New is blank")]
    public void A_cell_without_a_number_is_listed_for_what_it_is(string cell, string reason)
    {
        var file = Given.Bytes(Books.Write("xlsx", Plain, markup => markup.Replace("<c><v>4.5</v></c>", cell)));
        Assert.StartsWith(reason, Assert.Single(Given.Studies(file)[0].Excluded).Reason);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void A_cell_means_what_it_shows_with_all_its_digits(string format)
    {
        var study = Given.Studies(Given.File($"formats.{format}"))[0];
        Assert.Equal([1.23456, 12.34, 12.345, 5.4, 7.25, 5.4, 2.25, 1234.567, 12345.6, -2.5, 9.5, 4.5], study.Y);
        Assert.Equal([3, 0.5], study.Censored.Where(sample => !sample.Y.IsUnknown).Select(sample => sample.Y.High));
        Assert.Equal(["hidden-rows", "mixed-units"], Given.Codes(study.Warnings));
    }

    [Theory]
    [InlineData("General\" mg/dL\"", 1.25, "1.25 mg/dL")]
    [InlineData("0.0\" %\"", 5.4, "5.4%")]
    [InlineData("0.0\\%", 5.4, "5.4%")]
    [InlineData("0.0_%", 5.4, "5.4")]
    [InlineData("0.0\" U/gHb\"", 5.4, "5.4")]
    [InlineData("0.0\" clot\"", 5.4, "5.4 clot")]
    [InlineData("[>=100]\">100\";[<1]\"<1\";0", 100, ">100")]
    [InlineData("[>=100]\">100\";[<1]\"<1\";0", 50, "50")]
    [InlineData("[Red][<=2]\\<0;0;0", 3, "3")]
    [InlineData("0;-0;\"ND\"", 0, "ND")]
    [InlineData("0.0;@", -2, "-2")]
    [InlineData("_($* #,##0.00_);_($* (#,##0.00)", -1234.5, "-1234.5")]
    [InlineData("[$-407]#,##0,,", 2_500_000, "2.5")]
    [InlineData("# ?/?", 1.5, "1.5")]
    [InlineData("@", 1.5, "1.5")]
    [InlineData("[h]:mm", 1.5, "1.12:00:00")]
    [InlineData("d/m/yy h:mm;@", 45000.5, "2023-03-15 12:00:00")]
    public void A_format_adds_its_texts_and_its_scale(string code, double number, string shown) =>
        Assert.Equal(shown, new NumberFormat(code).Show(number).Text);

    [Theory]
    [InlineData("odd-cell.xlsx")]
    [InlineData("odd-cell.xls")]
    [InlineData("calc.ods")]
    [InlineData("web-table.xls")]
    [InlineData("hidden.xlsx")]
    [InlineData("across.csv")]
    [InlineData("blood-gas.csv")]
    public void A_laboratorys_file_gives_the_samples_of_the_plain_one(string name)
    {
        var plain = Given.Studies(Given.File("with-controls.csv"))[0];
        var (x, y) = name == "blood-gas.csv" ? ("pO2", "pO2 new") : ("Old", "New");
        var study = Given.Studies(Given.File(name), new() { X = x, Y = [y] })[0];
        Assert.Equal(plain.Ids.Zip(plain.X, plain.Y), study.Ids.Zip(study.X, study.Y));
    }

    [Fact]
    public void A_web_page_is_read_as_a_browser_shows_it()
    {
        var studies = Given.Studies(
            Given.Text("<!DOCTYPE html><script>a='<table>'</script><table><tr><td><table><!-- <tr><td>9 --><tr><th>Test<th>id"
                + "<th>x<th>y<tr><td rowspan=2>Na<td>p<td><span style='display:none'>00</span>1<td>&nbsp;<b>2</b>.5"
                + "<tr style='display: none'><td>q<td>3<td>4<tr><td>K<td>p<td>5<td>6<tr><td>K<td>q<td><LOD</td><td>1<sup>2</sup>"
                + "<tr><td>K<td>r<td colspan=2>7<br>100</table></table>"),
            new() { By = "Test" });
        Assert.Equal([(1, 2.5), (3, 4)], studies[0].X.Zip(studies[0].Y));
        Assert.Equal(["<LOD | 1^2", "7\n100"], studies[1].Excluded.Select(row => row.Text));
        Assert.Contains("hidden-rows", Given.Codes(studies[0].Warnings));
        Assert.Contains("cut short", Given.Refusal("<table><tr><td>x<td>y<tr><td>1<td>2").Message);
    }

    private static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Given.Bytes(bytes, options)).Message;
}
