using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

/// <summary>The 80 pairs of one example, laid out as other systems write them. Each layout must give their figures.</summary>
public sealed class LayoutTests(Session session) : PageTest(session)
{
    private static readonly string[] Lines = File.ReadAllLines(Example("comparison.csv"));

    private static IEnumerable<(string Id, string Patient, int Minutes, string Old, string New)> Pairs =>
        Lines.Skip(1).Select(line => line.Split(',')).Select((row, i) => (row[0], $"P{i / 4}", 30 * (i % 4), row[1], row[2]));

    [Fact]
    public async Task A_long_table_of_patients_and_times_is_read_unaided_and_one_time_is_excluded()
    {
        await Choose(Write("long.csv", Pairs
            .SelectMany(pair => new[] { $"Old,{pair.Old}", $"New,{pair.New}" }
                .Select(cells => $"{pair.Patient},{pair.Minutes},{cells}"))
            .Prepend("Patient,Minutes,Method,Result")));
        await AssertAgreesWith("fit comparison.csv");
        await Unfold("Your data");
        await Expect(Field("Role of Minutes")).ToHaveValueAsync("Id");
        await Button("Exclude P0 / 30, row 4").ClickAsync();
        await GiveReason("clotted");
        await AssertAgreesWith("fit comparison.csv --exclude S02");

        await Button("Swap X and Y").ClickAsync();
        string saved = await Download("Save study");
        await Pick("Open study…", saved);
        await Expect(Status).ToContainTextAsync("Opened");
        await AssertAgreesWith("fit comparison.csv --exclude S02 --x New --y Old");
    }

    [Fact]
    public async Task Times_that_are_words_could_be_analytes_and_are_asked_about()
    {
        string[] times = ["fasting", "breakfast", "lunch", "night"];
        await Choose(Write("long.csv", Pairs
            .SelectMany(pair => new[] { $"Old,{pair.Old}", $"New,{pair.New}" }
                .Select(cells => $"{pair.Patient},{times[pair.Minutes / 30]},{cells}"))
            .Prepend("Patient,When,Method,Result")));
        await Button("They are different samples of one analyte").ClickAsync();
        await AssertAgreesWith("fit comparison.csv");
    }

    [Fact]
    public async Task A_counter_of_replicates_is_neither_a_method_nor_a_question()
    {
        await Choose(Write("counted.csv", File.ReadLines(Example("duplicates.csv")).Skip(1).Select(line => line.Split(','))
            .SelectMany((row, item) => row[1..].Select((y, i) => $"{(i < 2 ? "Old" : "New")},{item + 1},{(i % 2) + 1},{y}"))
            .Prepend("meth,item,repl,y")));
        await AssertAgreesWith("fit duplicates.csv --x 'Old 1' --x-replicate 'Old 2' --y 'New 1' --y-replicate 'New 2'");
    }

    [Fact]
    public async Task Two_files_are_joined_on_two_columns_whatever_their_order()
    {
        await Drop(
            Write("a.csv", Pairs.Select(pair => $"{pair.Patient},at {pair.Minutes},{pair.Old}").Prepend("Sample,Draw,Old")),
            Write("b.csv", Pairs.Reverse().Select(pair => $"at {pair.Minutes},{pair.Patient},{pair.New}")
                .Prepend("Draw,Sample,New")));
        await Answer("a.csv");
        await Unfold("Your data");
        await Field("Role of Draw").SelectOptionAsync("Id");
        await AssertFitForTheBench();
        await Answer("Cancel");
        await Expect(Field("Role of Draw")).ToHaveValueAsync("");
        await Field("Role of Draw").SelectOptionAsync("Id");
        await Answer("Use Sample and Draw together");
        await AssertAgreesWith("fit comparison.csv");
        await Button("Swap X and Y").ClickAsync();

        // The rows are now in the other file's order, which moves the last digits.
        await AssertAgreesWith($"fit '{Folder}/b.csv' '{Folder}/a.csv' --id Sample --id Draw");
    }

    [Fact]
    public async Task Two_columns_make_the_groups_and_two_name_the_instruments()
    {
        string path = Write("sites.csv", Pairs.SelectMany((pair, i) => new[] { $"A,{pair.Old}", $"B,{pair.New}" }
                .Select(cells => $"{pair.Id},{(i < 40 ? "Urea" : "Iron")},{(i % 2 == 0 ? "North" : "South")},Alpha,{cells}"))
            .Prepend("Sample,Analyte,Place,Model,Instrument,Result"));
        await Choose(path);
        await Reaches("current");
        await Unfold("Your data");
        await Field("Role of Place").SelectOptionAsync("By");
        await Answer("Use Analyte and Place together");
        await Reaches("current");
        await Field("Role of Model").SelectOptionAsync("Instrument");
        await Answer("Use Instrument and Model together");
        JsonNode shown = await AssertAgreesWith(
            $"fit '{path}' --id Sample --by Analyte --by Place --instrument Instrument --instrument Model --value Result");
        Assert.Equal([20, 20, 20, 20], shown["analyses"]!.AsArray().Select(each => (int)each!["n"]!));
        await Expect(Page.Locator("#X option:checked")).ToContainTextAsync("A / Alpha");

        await Field("Role of Analyte").SelectOptionAsync("");
        await Button("Analyse each on its own").ClickAsync();
        Assert.Equal("North / Urea", (string?)(await Downloaded())["analyses"]![0]!["name"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task One_block_of_the_second_file_is_chosen_and_goes_with_it_in_a_swap(bool isByCells)
    {
        IEnumerable<string> Block(string title, Func<string, string> result) =>
            [title, "", "Name,RT,Conc", .. Pairs.Select(pair => $"{pair.Id},2.1,{result(pair.New)}"), ""];
        await Drop(
            Write("old.csv", Pairs.Select(pair => $"{pair.Id},{pair.Old}").Prepend("Name,Result")),
            Write("blocks.csv", [.. Block("Compound 1: Drug A", y => $"1{y}"), .. Block("Compound 2: Drug B", y => y)]));
        await Answer("old.csv");

        // The grid opens at the file that needs a role.
        await Field("Role of Conc").SelectOptionAsync("Y");
        await Expect(Status).ToContainTextAsync("\"Drug A\", \"Drug B\"");
        if (isByCells)
        {
            await Unfold("Where the second file differs");
            await Field("Block of the second file").FillAsync("87:167");
        }
        else
        {
            await Button("Go to the field").ClickAsync();
            await Button("Add a condition").ClickAsync();
            await Field("Column").SelectOptionAsync("Block");
            await Field("Condition").SelectOptionAsync("true");
            await Field("Value").FillAsync("Drug B");
        }

        await AssertAgreesWith("fit comparison.csv");
        await Button("Swap X and Y").ClickAsync();
        await AssertAgreesWith("fit comparison.csv --x New --y Old");
        await Button("Swap X and Y").ClickAsync();
        await AssertAgreesWith("fit comparison.csv");
    }

    [Fact]
    public async Task A_table_that_continues_on_a_second_sheet_is_read_as_one()
    {
        await Choose(await Workbook(("Page 1", Lines[..41]), ("Page 2", Lines[41..].Prepend(Lines[0]))));
        Assert.Equal(2, (await Downloaded())["analyses"]!.AsArray().Count);
        await Field("The sheets are one table").CheckAsync();
        await AssertAgreesWith("fit comparison.csv");
        await Unfold("Your data");
        await Button("Exclude S60, row 61").ClickAsync();
        await GiveReason("short");
        await AssertAgreesWith("fit comparison.csv --exclude S60");
    }
}
