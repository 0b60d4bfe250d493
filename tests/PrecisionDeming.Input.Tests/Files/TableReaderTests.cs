using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace PrecisionDeming.Input.Tests;

public class TableReaderTests
{
    [Fact]
    public void Random_dialects_give_back_the_samples_written()
    {
        Encoding[] encodings =
        [
            Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        ];
        for (int seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            T Pick<T>(params T[] items) => items[random.Next(items.Length)];
            string delimiter = Pick(",", ";", "\t", "|", " ", "   "), mark = Pick(".", ","), end = Pick("\n", "\r\n", "\r");
            string group = Pick("", "", "'", " ", mark == "." ? "," : ".");
            var format = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
            bool quoteAll = Pick(true, false), ids = Pick(true, false), header = Pick(true, true, false);
            string digits = Pick("N1", "N2", "N4"), flag = Pick("", "", " H", "*");
            string Line(string id, string x, string y) => string.Join(delimiter, new[] { id, x, y }.Skip(ids ? 0 : 1)
                .Select(cell => quoteAll || cell.Contains(delimiter[0]) ? $"\"{cell}\"" : cell)) + end;

            double[] values = [.. Enumerable.Range(0, 2 * random.Next(5, 40))
                .Select(_ => random.Next(-50, Pick(900, 90_000)) / 10.0)];
            var text = new StringBuilder(header ? Pick("", $"Comparison 3; bench 2, März{end}{end}") : "");
            text.Append(header ? Line("Sample", "Old, µg/L", "New, µg/L") : "");
            for (int i = 0; i < values.Length; i += 2)
            {
                text.Append(
                    Line($"S{i}", values[i].ToString(digits, format), values[i + 1].ToString(digits, format) + Pick("", flag)));
                text.Append(random.Next(10) == 0 ? end : "");
            }

            var encoding = Pick(encodings);
            byte[] bytes = [.. Pick([], encoding.GetPreamble()), .. encoding.GetBytes(text.ToString())];
            PairedData? study = null;
            var error = Record.Exception(() => study = Given.Studies(Given.Bytes(bytes))[0]);
            bool same = study is not null
                && values.SequenceEqual(study.X.Zip(study.Y).SelectMany(pair => new[] { pair.First, pair.Second }));
            Assert.True(same, $"Seed {seed}: {error?.Message}\n{text.Replace('\r', '\n')}");
        }
    }

    [Fact]
    public void The_machine_culture_changes_nothing()
    {
        var before = CultureInfo.CurrentCulture;
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = comma;
        try
        {
            Assert.Equal(1.125, Given.Studies(Given.ReadPath(Given.Fixture("sheets.xlsx"), ReadOptions.Default))[0].Y[0]);
            Assert.Equal(1.5, Given.Study("x,y~1.5,2~3,4").X[0]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_long_unseekable_stream_is_read_and_hashed()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(
            "id,x,y\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"s{i},{i}.5,{i}\n")));
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            zip.Write(bytes);
        }

        packed.Position = 0;
        var all = TableReader.ReadAll("-", new GZipStream(packed, CompressionMode.Decompress), int.MaxValue, default);
        var file = TableReader.Read("-", all, ReadOptions.Default);
        var study = Given.Studies(file)[0];
        Assert.Equal(Enumerable.Range(0, 5000).Select(i => i + 0.5), study.X);
        Assert.Equal(("s4999", 5001), (study.Ids[^1], study.Rows[^1]));
        Assert.Equal(Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(bytes)), file.Sha256);
    }

    [Fact]
    public void A_code_page_is_guessed_aloud_or_named()
    {
        byte[] bytes = [.. "id;"u8, 0xE8, .. ";y\na;1,5;2"u8];
        var guessed = Given.Bytes(bytes);
        Assert.Equal("Windows-1252 text, semicolon-separated, decimal comma", guessed.ReadAs);
        Assert.Equal("encoding-guessed", Assert.Single(Given.Studies(guessed)[0].Warnings).Code);
        Assert.Equal("č", Given.Studies(Given.Bytes(bytes, new() { Encoding = "cp1250" }))[0].XName);
        Assert.Equal(
            "Encoding", Assert.Throws<InputException>(() => Given.Bytes(bytes, new() { Encoding = "utf8" })).Setting?.Key);
    }

    [Fact]
    public void Each_limit_is_a_refusal()
    {
        (ReadCaps Limits, string Words)[] cases =
        [
            (new() { Bytes = 10 }, "10 bytes"), (new() { Rows = 2 }, "2 rows"), (new() { Columns = 2 }, "2 columns"),
            (new() { Cells = 8 }, "8 cells"), (new() { CellLength = 3 }, "3 characters"),
        ];
        Assert.All(cases, c =>
            Assert.Contains(c.Words, Given.Refusal("name,x,y~a,1,2~b,3,4", null, new() { Caps = c.Limits }).Message));
        var small = new ReadOptions { Caps = new() { UnpackedBytes = 10_000 } };
        Assert.Contains(
            "unpacked", Assert.Throws<InputException>(() => Given.ReadPath(Given.Fixture("workbook.xlsx"), small)).Message);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("id,x,y", "no rows")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("<html><table>", "web page")]
    [InlineData("ELF\u0002\u0001\0\0\0\0", "binary")]
    [InlineData("PK\u0003\u0004 and no more", "cut short")]
    public void What_is_not_a_table_is_named(string text, string words) => Assert.Contains(words, Given.Refusal(text).Message);

    [Theory]
    [InlineData("absent.csv", "There is no file")]
    [InlineData("", "is a folder")]
    public void A_bad_path_is_named(string name, string words) =>
        Assert.Contains(
            words, Assert.Throws<InputException>(() => Given.ReadPath(Given.Fixture(name), ReadOptions.Default)).Message);

    [Fact]
    public void A_delimiter_is_given_by_word_or_symbol()
    {
        Assert.Equal([2, 4], Given.Study("x:y~1:2~3:4", options: new() { Delimiter = ':' }).Y);
    }
}
