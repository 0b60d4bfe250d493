using System.Globalization;

namespace PrecisionDeming.Input.Tests;

public class FixtureTests
{
    [Theory]
    [InlineData("european.csv", 0)]
    [InlineData("flags.csv", 0)]
    [InlineData("header-case-and-spaces.csv", 0)]
    [InlineData("long.csv", 1)]
    [InlineData("no-header.csv", 0)]
    [InlineData("numbered-rows.csv", 0)]
    [InlineData("summary-rows.csv", 2)]
    [InlineData("thousands.csv", 0)]
    [InlineData("units-row-and-gaps.csv", 0)]
    [InlineData("unusable-results.csv", 6)]
    [InlineData("utf16-tabs.csv", 0)]
    [InlineData("workbook.xlsx", 0)]
    public void A_messy_file_gives_the_samples_of_the_clean_one(string name, int excluded)
    {
        string[][] clean = [.. File.ReadLines(Given.Fixture("columns-not-named.csv")).Skip(1).Select(line => line.Split(','))];
        var study = Assert.Single(Given.Studies(Read(name), new() { Instrument = name == "long.csv" ? "Analyser" : null }));
        Assert.Equal(clean.Select(cells => double.Parse(cells[1], CultureInfo.InvariantCulture)), study.X);
        Assert.Equal(clean.Select(cells => double.Parse(cells[2], CultureInfo.InvariantCulture)), study.Y);
        Assert.Equal(excluded, study.Excluded.Count);
    }

    [Theory]
    [InlineData("ambiguous-comma.csv", "DecimalMark")]
    [InlineData("repeated-header.csv", "Y")]
    public void An_ambiguous_file_names_the_option(string name, string setting) =>
        Assert.Equal(
            setting,
            Assert.Throws<InputException>(() => Given.Studies(Read(name), new() { X = "Old", Y = ["New"] })).Setting?.Key);

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void A_workbook_gives_a_study_for_each_visible_sheet(string format)
    {
        var file = Read($"sheets.{format}");
        var studies = Given.Studies(file);
        Assert.Equal($"Excel workbook ({format})", file.ReadAs);
        Assert.Equal(["Glucose", "HbA1c"], studies.Select(study => study.Name));
        Assert.Equal([1.125, 2.125, 3.125, 4.125, 5.125], studies[0].Y);
        Assert.Equal(["D", "E"], studies[0].Excluded.Select(row => row.Id));
        Assert.Contains("date", studies[0].Excluded[0].Reason);
        Assert.Equal([5.1, 5.2, 5.3], studies[1].X);
        Assert.Equal("%", studies[1].Unit);
    }

    [Fact]
    public void A_hidden_sheet_is_read_by_name()
    {
        Assert.Equal(10.125, Assert.Single(Given.Studies(Read("sheets.xlsx", new() { Sheet = "draft" }))).Y[0]);
        Assert.Equal("Sheet", Assert.Throws<InputException>(() => Read("sheets.xlsx", new() { Sheet = "Drift" })).Setting?.Key);
    }

    [Fact]
    public void A_row_of_one_among_several_sheets_is_excluded_by_its_sheet()
    {
        var studies = Given.Studies(Read("sheets.xlsx"), new() { Exclusions = [new("row=HbA1c!2:clot")] });
        Assert.Equal([5, 2], studies.Select(study => study.X.Length));
        Assert.Throws<InputException>(() => Given.Studies(Read("sheets.xlsx"), new() { Exclusions = [new("row=2")] }));
    }

    [Fact]
    public void A_damaged_xls_header_is_refused_before_it_takes_memory()
    {
        byte[] bytes = File.ReadAllBytes(Given.Fixture("sheets.xls"));
        bytes[0x1E] = 26;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("damaged", Assert.Throws<InputException>(() => Given.Bytes(bytes)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Fact]
    public void Mutated_and_truncated_files_are_read_or_refused()
    {
        var random = new Random(1);
        var (read, refused) = (0, 0);
        foreach (string path in Directory.GetFiles(Given.Fixture("")).Order(StringComparer.Ordinal))
        {
            for (int trial = 0; trial < 80; trial++)
            {
                byte[] bytes = File.ReadAllBytes(path);
                bytes = trial % 4 == 0 ? bytes[..random.Next(trial % 8 == 0 ? 50 : bytes.Length)] : bytes;
                for (int change = random.Next(12); change > 0 && bytes.Length > 0; change--)
                {
                    int at = random.Next(trial % 3 == 0 ? Math.Min(40, bytes.Length) : bytes.Length);
                    bytes[at] = trial % 5 == 0 ? (byte)random.Next(256) : random.GetItems("\",;\t \r\n.-e0(*%/"u8, 1)[0];
                }

                Try(() => Given.Studies(Given.Bytes(bytes)));
                Try(() => Given.Studies(Given.Bytes(bytes), new() { Id = "1", Instrument = "2", Value = "3" }));
                Try(() => PrecisionReader.Read(Given.Bytes(bytes), new()));
            }
        }

        Assert.True(read > 300 && refused > 300, $"{read} read, {refused} refused");

        void Try(Action action)
        {
            try
            {
                action();
                read++;
            }
            catch (InputException)
            {
                refused++;
            }
        }
    }

    private static InputFile Read(string name, ReadOptions? options = null) =>
        Given.ReadPath(Given.Fixture(name), options ?? ReadOptions.Default);
}
