using System.Reflection;
using System.Text.Json.Nodes;
using PrecisionDeming.Studies;

namespace PrecisionDeming.Browser.Tests;

public sealed class FormTests(Session session) : PageTest(session)
{
    private ILocator Problem => Page.Locator("#problem");

    [Fact]
    public async Task An_error_opens_its_fold_stands_beside_its_field_and_marks_the_results_as_out_of_date()
    {
        await Paste(Cells("comparison.csv"));
        await Reaches("current");
        await Unfold("Confidence limits and outliers");
        await Page.EvaluateAsync(
            "() => { const field = document.getElementById('ConfidencePercent'); field.value = '20';"
            + " field.closest('details').open = false; field.dispatchEvent(new Event('input', { bubbles: true })); }");
        await Expect(Page.Locator(".field:has(#ConfidencePercent) #problem")).ToBeVisibleAsync();
        await Expect(Problem).ToContainTextAsync("“Confidence, %” is \"20\"");
        await Expect(Status).ToContainTextAsync("out of date");
        await Expect(Report).ToHaveAttributeAsync("inert", "");
        await Expect(Button("PDF")).ToBeDisabledAsync();
        await AssertFitForTheBench();

        await Field("Confidence, %").FillAsync("90");
        await AssertAgreesWith("fit comparison.csv --confidence 90");
        await Expect(Problem).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_decimal_comma_is_understood_unless_it_could_be_a_thousands_mark()
    {
        await Paste(Cells("comparison.csv").Replace('.', ','));
        await Judge("12,5; 30, 40", "±7,5 %");
        await AssertAgreesWith("fit comparison.csv --level 12.5 --level 30 --level 40 --allowable-bias 7.5%");
        await Expect(Page.GetByText("Read as 12.5 and 30 and 40")).ToBeVisibleAsync();
        await Field("Decision levels").FillAsync("1,200");
        await Expect(Problem).ToContainTextAsync("could mean 1.200 or 1200");
        await Field("Decision levels").FillAsync("1 200");
        await Expect(Problem).ToContainTextAsync("is not a number");
        await Judge("12", "5%; 10%");
        await Expect(Problem).ToContainTextAsync("or one of each");
    }

    [Fact]
    public async Task Swapping_takes_each_method_s_precision_with_it()
    {
        await Paste(Cells("comparison.csv"));
        await Unfold("Method and precision");
        await Field("Variance ratio λ").FillAsync("4");
        await Reaches("current");
        await Button("Swap X and Y").ClickAsync();
        await AssertAgreesWith("fit comparison.csv --x New --y Old --lambda 0.25");

        await Field("Method").SelectOptionAsync("known");
        await Field("Precision of X").SelectOptionAsync("numbers");
        await Field("CV of X, %").FillAsync("3,5");
        await Field("Precision of Y").SelectOptionAsync("table");
        await PasteInto(Field("Precision table of Y"), Cells("precision-old.csv"));
        await Reaches("current");
        await Button("Swap X and Y").ClickAsync();
        await AssertAgreesWith("fit comparison.csv --x-profile precision-old.csv --y-profile rl:sigma=0,kappa=3.5%");
    }

    [Fact]
    public async Task The_range_the_log_scale_the_block_and_the_runs_reach_the_analysis()
    {
        string path = Path.Combine(Folder, "days.csv");
        File.WriteAllLines(
            path, File.ReadLines(Example("comparison.csv"))
                .Select((line, row) => $"{line},{(row == 0 ? "Day" : $"D{row % 5}")}"));
        await Choose(path);
        await Judge("30", "10%");
        await Unfold("Your data");
        await Field("Role of Day").SelectOptionAsync("RunColumn");
        await Unfold("Which results to use");
        await Field("Range to use").FillAsync("8 - 90");
        await Unfold("Method and precision");
        await Field("Log scale").CheckAsync();
        await Unfold("If the data are misread");
        await Field("Block of cells").FillAsync("A1:D71");
        JsonNode shown = await AssertAgreesWith(
            $"fit '{path}' --level 30 --allowable-bias 10% --run Day --between 8:90 --log --cells A1:D71");
        Assert.True((bool)shown["analyses"]![0]!["log"]!);
        Assert.InRange((int)shown["analyses"]![0]!["n"]!, 30, 69);
    }

    [Fact]
    public async Task Every_example_gives_an_answer_and_leaves_no_setting_behind()
    {
        await AssertFitForTheBench();
        string[] titles = [.. await Page.Locator("#example optgroup option").AllTextContentsAsync()];
        Assert.True(titles.Length >= 10);
        foreach (string title in titles.Reverse())
        {
            await Page.RunAndWaitForRequestAsync(
                () => Field("Simulated examples").SelectOptionAsync(new SelectOptionValue { Label = title }), "**/study/first");
            await Reaches("current");
            await Expect(Report.Locator(".verdict").First).ToBeVisibleAsync();
            await AssertFitForTheBench();
        }

        await Paste(Cells("comparison.csv"));
        await AssertAgreesWith("fit comparison.csv");
        await Expect(Field("Decision levels")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task Every_setting_is_a_field_or_a_role()
    {
        HashSet<string> offered = [];
        foreach (var (task, example) in new[]
        {
            ("Two methods", "comparison.csv"), ("Precision", "precision-old.csv"), ("Several instruments", "instruments.csv"),
        })
        {
            await Field(task).CheckAsync();
            await Choose(Example(example));
            await Reaches("current");
            offered.UnionWith(await Page.EvaluateAsync<string[]>(
                "[...document.querySelectorAll('[data-setting], #grid option')].map(one => one.dataset.setting ?? one.value)"));
            await Button($"Remove {example}").ClickAsync();
        }

        // A role given twice or in a second file, the grid's own buttons, and the grid of limits.
        string[] otherwise =
        [
            "XReplicates", "YReplicates", "FurtherValues", "YId", "YInstrument", "YValue", "YBy", "Exclusions", "Corrections",
            "Analyses", "Name", "FurtherId", "FurtherInstrument", "FurtherBy", "FurtherYId", "FurtherYInstrument", "FurtherYBy",
        ];
        string[] settings =
            await Page.EvaluateAsync<string[]>("async () => Object.keys((await import('/api.js')).setup.labels)");

        // Those of simulations belong to the command alone.
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        string[] ofStudies =
        [
            "Name", .. typeof(StudyDefinition).GetProperties(Any)
                .SelectMany(part => part.Name is "Report" or "Precision" ? part.PropertyType.GetProperties(Any) : [part])
                .Select(property => property.Name),
        ];
        Assert.Equal(otherwise.Order(), settings.Intersect(ofStudies).Except(offered).Order());
    }

    [Fact]
    public async Task A_setting_that_the_server_adds_is_a_field_and_is_sent()
    {
        await Page.RouteAsync("**/api/study/setup", async route =>
        {
            JsonNode setup = JsonNode.Parse(await (await route.FetchAsync()).TextAsync())!;
            JsonArray fields = setup["groups"]!.AsArray().Single(group => (string?)group!["heading"] == "Which results to use")!
                ["fields"]!.AsArray();
            JsonNode added = fields.Single(field => (string?)field!["key"] == "Between")!.DeepClone();
            (added["key"], added["label"]) = ("NewRange", "A new range");
            fields.Add(added);
            await route.FulfillAsync(new() { Body = setup.ToJsonString() });
        });
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
        await Paste(Cells("comparison.csv"));
        await Reaches("current");
        await Unfold("Which results to use");
        IRequest sent = await Page.RunAndWaitForRequestAsync(() => Field("A new range").FillAsync("1 to 2"), "**/study/first");
        Assert.Equal("""{"min":1,"max":2}""", JsonNode.Parse(sent.PostData!)!["definition"]!["newRange"]!.ToJsonString());
    }

    [Fact]
    public async Task Markup_in_the_data_stays_text_and_out_of_the_names_of_downloads()
    {
        const string Markup = "<img src=x><b>Old";
        await Paste(Cells("comparison.csv").Replace("Old", Markup).Replace("S01", Markup));
        await Reaches("current");
        await Expect(Report.Locator("h1")).ToContainTextAsync(Markup);
        await Expect(Row(2).Locator("input").First).ToHaveValueAsync(Markup);
        await Unfold("Details for the report");
        await Field("Analyte").FillAsync("../Na⁺ <b>: ü");
        Assert.Matches(@"^Na-b-ü-comparison-[\d-]+\.html$", Path.GetFileName(await Download("HTML")));
        await Expect(Page.Locator(":is(main, form) img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task On_a_phone_the_verdict_is_in_view_and_is_announced()
    {
        await Page.SetViewportSizeAsync(375, 667);
        await Paste(Cells("comparison.csv"));
        await Judge("12; 30", "1%");
        await Reaches("current");
        string verdict = await Report.Locator(".verdict strong").InnerTextAsync();
        Assert.DoesNotContain("Verdict: acceptable", verdict);
        await Expect(Button(verdict)).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(Page.Locator("#announcement[role=status]")).ToContainTextAsync(verdict);
        await Button(verdict).ClickAsync();
        await Expect(Report.Locator(".verdict")).ToBeInViewportAsync(new() { Ratio = 1 });
        foreach (ILocator fold in await Page.Locator("summary:visible").AllAsync())
        {
            await fold.ClickAsync();
        }

        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        await AssertFitForTheBench();

        await Field("Allowable bias").FillAsync("none");
        await Expect(Page.Locator("#to-verdict")).ToHaveTextAsync("No result: see why");
    }
}
