using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

/// <summary>What the columns hold, where a wrong guess would give a verdict that looks right.</summary>
public sealed class ColumnTests(Session session) : PageTest(session)
{
    private const string Export = "fit export.csv --id Sample --instrument Analyser --value Result";

    [Fact]
    public async Task Duplicates_are_suggested_and_a_method_is_named_by_all_its_columns()
    {
        await Choose(Example("duplicates.csv"));
        await Judge("12; 30", "10%");
        await AssertAgreesWith("fit duplicates.csv --x 'Old 1' --x-replicate 'Old 2' --y 'New 1' --y-replicate 'New 2'"
            + " --level 12 --level 30 --allowable-bias 10%");
        Assert.Contains("New 1 & New 2 against Old 1 & Old 2", FirstPageOf(await Download("PDF")));

        // With one column left over, the reader alone would take it for Y.
        await Unfold("Your data");
        await Field("Role of New 1").SelectOptionAsync("X");
        await Reaches("current");
        await Field("Role of New 2").SelectOptionAsync("");
        await Expect(Status).ToContainTextAsync("No column is marked as “Y, new”");
        await Expect(Button("PDF")).ToBeDisabledAsync();
        await Expect(Field("Role of New 2")).ToHaveValueAsync("");
        await Field("Role of New 1").SelectOptionAsync("Y");
        await AssertAgreesWith(
            "fit duplicates.csv --x 'Old 1' --x-replicate 'Old 2' --y 'New 1' --level 12 --level 30 --allowable-bias 10%");
    }

    [Fact]
    public async Task Analytes_are_never_pooled_without_a_question()
    {
        await Choose(Example("export.csv"));
        await Reaches("current");
        await Unfold("Your data");
        await Field("Role of Analyte").SelectOptionAsync("");
        await Reaches("question");
        await Expect(Status).ToContainTextAsync("The rows differ in “Analyte”: Glucose, Creatinine, Ferritin.");
        await Expect(Report).ToBeEmptyAsync();
        await Expect(Button("PDF")).ToBeDisabledAsync();
        await AssertFitForTheBench();
        await Button("Only Ferritin").ClickAsync();
        await AssertAgreesWith($"{Export} --where Analyte=Ferritin");
    }

    [Fact]
    public async Task Each_analyte_gets_its_own_limits_and_the_summary_links_to_it()
    {
        // No word says what this column is, so only the rows can.
        await Paste(Cells("export.csv").Replace("Analyte", "Kenngröße"));
        await Button("Analyse each on its own").ClickAsync();
        foreach (string[] row in File.ReadLines(Example("settings.csv")).Skip(1).Select(line => line.Split(',')))
        {
            await Field($"Unit of {row[0]}").FillAsync(row[1]);
            await Field($"Decision levels of {row[0]}").FillAsync(row[2]);
            await Field($"Allowable bias of {row[0]}").FillAsync(row[3]);
        }

        JsonNode shown = await AssertAgreesWith($"{Export} --by Analyte --settings settings.csv");
        Assert.Equal(
            ["acceptable", "acceptable", "unacceptable"], shown["analyses"]!.AsArray().Select(each => (string)each!["verdict"]!));
        await Report.GetByRole(AriaRole.Link, new() { Name = "Ferritin" }).First.ClickAsync();
        await Expect(Report.Locator(".chapter:has(h2:text-is('Ferritin')) .verdict")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task Ids_that_repeat_are_asked_about()
    {
        string path = Path.Combine(Folder, "rows.csv");
        File.WriteAllLines(path, File.ReadLines(Example("duplicates.csv")).Skip(1).Select(line => line.Split(','))
            .SelectMany(cells => new[] { $"{cells[0]},{cells[1]},{cells[3]}", $"{cells[0]},{cells[2]},{cells[4]}" })
            .Prepend("Sample,Old,New"));
        await Choose(path);
        await Button("Yes, they are replicates").ClickAsync();
        Assert.Equal(50, (int)(await AssertAgreesWith($"fit '{path}' --id Sample"))["analyses"]![0]!["n"]!);
    }

    [Fact]
    public async Task Two_exports_are_joined_filtered_converted_and_corrected()
    {
        await Pick("Choose a file…", Example("new-analyser.csv"), Example("old-analyser.csv"));
        await Answer("old-analyser.csv");
        await Judge("3.9; 7", "5%");
        await Unfold("Which results to use");
        await Field("Multiply Y by").FillAsync("0.0555");
        await Reaches("current");
        await Button("Add a condition").ClickAsync();
        await Field("Column").SelectOptionAsync("Type");
        await Field("Value").FillAsync("Control");
        await Unfold("Your data");
        await Field("Table shown").SelectOptionAsync("1");
        await Field("GLU (mg/dL), row 3").FillAsync("76");
        await Page.Keyboard.PressAsync("Enter");
        await GiveReason("misread");
        const string Common = "--id Sample --where 'Type!=Control' --level 3.9 --level 7 --allowable-bias 5%";
        await AssertAgreesWith(
            $"fit old-analyser.csv new-analyser.csv {Common} --y-factor 0.0555 --correct '[new-analyser.csv]3:3=76:misread'");

        await Button("Swap X and Y").ClickAsync();
        await AssertAgreesWith($"fit new-analyser.csv old-analyser.csv {Common} --x-factor 0.0555 --correct '3:3=76:misread'");
    }
}
