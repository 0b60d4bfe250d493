using System.Globalization;

namespace PrecisionDeming.Browser.Tests;

/// <summary>Each way in which a file can hide a fault ends in an amber verdict, and in one click that settles it.</summary>
public sealed class StepTests(Session session) : PageTest(session)
{
    private ILocator Verdict => Report.Locator(".verdict").First;

    [Fact]
    public async Task A_site_that_reads_high_is_named_and_then_judged_by_itself()
    {
        await Choose(Example("sites.csv"));
        await Judge("25", "6%");
        await Expect(Verdict).ToContainTextAsync("for South the bias at 25");
        await AssertFitForTheBench();
        await Button("Judge each Site by itself").ClickAsync();
        await Expect(Verdict).ToContainTextAsync("2 acceptable and 1 unacceptable");
    }

    [Fact]
    public async Task A_site_called_Outside_is_checked_until_the_user_says_to_ignore_it()
    {
        await Choose(Write("sites.csv", File.ReadLines(Example("sites.csv")).Select(line => line.Replace("South", "Outside"))));
        await Judge("25", "6%");
        await Expect(Verdict).ToContainTextAsync("for Outside the bias at 25");
        await Expect(Button("Judge each Site by itself")).ToBeVisibleAsync();
        await Button("Ignore Site").ClickAsync();
        await Expect(Verdict.Locator("strong")).ToHaveTextAsync("Verdict: acceptable");
        Assert.Contains("not checked: column \"Site\"", FirstPageOf(await Download("PDF")));
    }

    [Theory]
    [InlineData("Old (mg/dL),New (mg/dL)", "Old (U/L),New (U/L)")]
    [InlineData("Glucose old,Glucose new", "ALP old,ALP new")]
    public async Task Every_sheet_stays_in_the_verdict_beside_a_difference_and_after_a_swap(string first, string second)
    {
        await Choose(await Workbook(("Glucose", Sheet(first, 1)), ("ALP", Sheet(second, 1.6))));
        await Field("Allowable total error").FillAsync("30%");
        await Expect(Verdict).ToContainTextAsync("2 analyses: 1 acceptable and 1 unacceptable");
        await Button("Swap X and Y").ClickAsync();
        await Expect(Page.Locator("#X")).ToContainTextAsync(first.Split(',')[1]);
        await Reaches("current");
        await Expect(Verdict).ToContainTextAsync("2 analyses: 1 acceptable and 1 unacceptable");
    }

    [Fact]
    public async Task A_sheet_that_was_not_compared_is_named_until_the_user_says_to_ignore_it()
    {
        string[] controls = ["Day,Low,Middle,High", "1,5.1,20.3,61.0", "2,5.3,19.8,59.2", "3,4.9,20.6,60.4"];
        await Choose(await Workbook(("Glucose", Sheet("Old,New", 1)), ("Controls", controls)));
        await Field("Allowable total error").FillAsync("30%");
        await Expect(Verdict).ToContainTextAsync("but not robust; 1 not compared");
        await Button("Ignore sheet Controls").ClickAsync();
        await Expect(Verdict.Locator("strong")).ToHaveTextAsync("Verdict: acceptable");
    }

    [Fact]
    public async Task An_unknown_word_is_asked_about_once_and_its_samples_are_then_discordant()
    {
        await Choose(Write("viral.csv", [.. File.ReadLines(Example("comparison.csv")), "P1,60,n. nachw.", "P2,45,N. nachw."]));
        await Judge("30", "10%");
        await Expect(Verdict).ToContainTextAsync("not robust");
        await Button("Below the measuring range").ClickAsync();
        await Expect(Verdict).ToContainTextAsync("contradict each other in P1 (60 against n. nachw.)");
        await Expect(Page.Locator("#steps")).ToHaveCountAsync(0);
        await Expect(Page.Locator("#data summary mark")).ToHaveTextAsync("2 marked");
        await Expect(Report.Locator("figure").Nth(1)).ToContainTextAsync("Discordant");
    }

    [Fact]
    public async Task Empty_rows_of_a_template_are_left_out_with_a_click()
    {
        await Choose(Write(
            "zeros.csv", [.. File.ReadLines(Example("comparison.csv")), .. Enumerable.Range(1, 9).Select(i => $"T{i},0,0")]));
        await Judge("30", "10%");
        await Button("No result was obtained").ClickAsync();
        await Expect(Verdict.Locator("strong")).ToHaveTextAsync("Verdict: acceptable");
    }

    [Theory]
    [InlineData(true, "1 acceptable and 1 unacceptable")]
    [InlineData(false, "Verdict: acceptable")]
    public async Task Two_names_for_one_analyte_are_paired_or_left_out(bool isOne, string outcome)
    {
        string Export(string file, int column, string name, double factor) => Write(file,
        [
            "Sample,Test,Result",
            .. from cells in File.ReadLines(Example("comparison.csv")).Skip(1).Select(line => line.Split(','))
               let value = double.Parse(cells[column], CultureInfo.InvariantCulture)
               from line in new[] { $"{cells[0]},ALT,{cells[column]}",
                   FormattableString.Invariant($"{cells[0]},{name},{factor * value:F1}") }
               select line,
        ]);
        await Drop(Export("old.csv", 1, "AST", 1), Export("new.csv", 2, "GOT", 1.18));
        await Answer("old.csv");
        await Judge("30", "10%");
        await Expect(Verdict).ToContainTextAsync("but not robust; 2 not compared");
        await (isOne ? Page.GetByLabel("AST is the same test as").SelectOptionAsync("GOT") : Button("Leave out AST, GOT")
            .ClickAsync());
        await Expect(Verdict).ToContainTextAsync(outcome);
        await Expect(Verdict).Not.ToContainTextAsync("not compared");
    }

    private static IEnumerable<string> Sheet(string header, double factor) =>
        from cells in File.ReadLines(Example("comparison.csv")).Select(line => line.Split(','))
        select double.TryParse(cells[1], CultureInfo.InvariantCulture, out double x)
            && Math.Round(factor * double.Parse(cells[2], CultureInfo.InvariantCulture), 1) is var y
                ? FormattableString.Invariant($"{cells[0]},{x},{y},{y - x:F1}")
                : $"Sample,{header},Difference";
}
