namespace PrecisionDeming.Browser.Tests;

public sealed class FormTests(Session session) : PageTest(session)
{
    private ILocator Problem => Page.Locator("#problem");

    [Fact]
    public async Task An_error_stands_beside_its_field_and_marks_the_results_as_out_of_date()
    {
        await Paste(Cells("comparison.csv"));
        await Reaches("current");
        await Field("Variance ratio λ").FillAsync("-1");
        await Expect(Page.Locator(".field:has(#lambda) #problem")).ToContainTextAsync("“Variance ratio λ” is \"-1\"");
        await Expect(Status).ToContainTextAsync("out of date");
        await Expect(Report).ToHaveAttributeAsync("inert", "");
        await Expect(Button("PDF")).ToBeDisabledAsync();
        await Expect(Field("Variance ratio λ")).ToHaveValueAsync("-1");

        await Field("Variance ratio λ").FillAsync("4");
        Assert.EndsWith("--lambda 4", await ShownCommand());
        await Expect(Problem).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_decimal_comma_is_understood_unless_it_could_be_a_thousands_mark()
    {
        await Paste(Cells("comparison.csv").Replace('.', ','));
        await Field("Decision levels").FillAsync("12,5; 30, 40");
        await Field("Allowable bias").FillAsync("7,5 %");
        Assert.EndsWith("--level 12.5 --level 30 --level 40 --allowable-bias 7.5%", await ShownCommand());
        await Expect(Page.GetByText("Read as 12.5 and 30 and 40")).ToBeVisibleAsync();
        await Field("Decision levels").FillAsync("1,200");
        await Expect(Problem).ToContainTextAsync("could mean 1.200 or 1200");
        await Field("Decision levels").FillAsync("1 200");
        await Expect(Problem).ToContainTextAsync("is not a number");
    }

    [Fact]
    public async Task Ambiguous_columns_are_previewed_and_new_data_clear_what_no_longer_applies()
    {
        await Paste(Cells("duplicates.csv"));
        await Expect(Field("X, established")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Page.Locator("#preview table")).ToContainTextAsync("31.7");
        await Field("X, established").SelectOptionAsync("Old 2");
        await Field("Y, new").SelectOptionAsync("New 1");
        await Reaches("current");
        await Page.Locator("#preview summary").ClickAsync();
        await Button("Exclude S02, row 3").ClickAsync();
        await GiveReason("short");
        Assert.EndsWith("--x 'Old 2' --y 'New 1' --exclude row=3:short", await ShownCommand());

        await Paste(Cells("comparison.csv"));
        Assert.Equal("deming fit pasted.txt", await ShownCommand());
        await Expect(Status).ToContainTextAsync("cleared 1 exclusion");
        await Expect(Page.Locator("#preview summary")).ToContainTextAsync("80 rows, none excluded");
    }

    [Fact]
    public async Task Swapping_takes_each_method_s_precision_with_it()
    {
        await Paste(Cells("comparison.csv"));
        await Field("Variance ratio λ").FillAsync("4");
        await Reaches("current");
        await Button("Swap X and Y").ClickAsync();
        Assert.EndsWith("--x New --y Old --lambda 0.25", await ShownCommand());

        await Field("Method").SelectOptionAsync("known");
        await Field("Precision of X").SelectOptionAsync("numbers");
        await Field("CV of X, %").FillAsync("3,5");
        await Field("Precision of Y").SelectOptionAsync("file");
        await Field("Precision file of Y").SetInputFilesAsync(Example("precision-old.csv"));
        await Reaches("current");
        await Button("Swap X and Y").ClickAsync();
        Assert.EndsWith(
            "--x Old --y New --method known --x-profile precision-old.csv --y-profile rl:sigma=0,kappa=3.5%",
            await ShownCommand());
    }

    [Fact]
    public async Task Markup_in_the_data_stays_text()
    {
        const string Markup = "<img src=x><b>Old";
        await Paste(Cells("comparison.csv").Replace("Old", Markup).Replace("S01", Markup));
        await Reaches("current");
        await Expect(Report.Locator("h1")).ToContainTextAsync(Markup);
        await Expect(Page.Locator("#preview td.cell").First).ToHaveTextAsync(Markup);
        await Expect(Page.Locator(":is(main, form) img")).ToHaveCountAsync(0);
    }
}
