namespace PrecisionDeming.Browser.Tests;

/// <summary>The steps of docs/first-study.md. With DEMING_PICTURES set, they also renew the pictures of the docs.</summary>
public sealed class FirstStudyTests(Session session) : PageTest(session)
{
    [Fact]
    public async Task The_first_study_goes_as_the_manual_says()
    {
        await Page.SetViewportSizeAsync(1280, 860);
        await Paste(Cells("outlier.csv"));
        await Judge("12; 30", "10%");
        await Reaches("current");
        await Expect(Report.Locator(".verdict.caution")).ToContainTextAsync("S41");
        await Picture("first-study-verdict", 725);

        await Unfold("Your data");
        await Field("Marked rows only").CheckAsync();
        await Expect(Page.Locator("#grid tbody tr")).ToHaveCountAsync(4);
        await Expect(Row(24)).ToContainTextAsync("outlier");
        await Picture("first-study-grid", 360);
        await Field("Old, row 42").FillAsync("18.1");
        await Expect(Report.Locator(".verdict.good")).ToContainTextAsync("Verdict: acceptable");
        await Reaches("current");

        await Button("Exclude S23, row 24").ClickAsync();
        await GiveReason("clotted");
        await Page.Locator("#data summary").ClickAsync();
        await Unfold("Details for the report");
        await Field("Analyte").FillAsync("Urea");
        await Field("Unit").FillAsync("mmol/L");
        await Field("Specimen type").FillAsync("Serum");
        await AssertAgreesWith(
            "fit outlier.csv --level 12 --level 30 --allowable-bias 10% --exclude S23 --correct 42:Old=18.1");
        string report = await Download("PDF");
        Assert.StartsWith("Urea-comparison-", Path.GetFileName(report));
        Assert.Contains("S23 (clotted)", FirstPageOf(report));
        await Expect(Report.Locator(".verdict.good")).ToBeVisibleAsync();
        await Picture("first-study-details", 860);
    }

    [Fact]
    public async Task The_example_of_an_outlier_shows_it_in_its_plot()
    {
        await Page.SetViewportSizeAsync(1280, 1000);
        await Field("Simulated examples").SelectOptionAsync(new SelectOptionValue { Label = "An outlier and unusable results" });
        await Reaches("current");
        await Expect(Report.Locator("figure.wide").First).ToContainTextAsync("S23");
        await Picture("page", 1000);
    }

    private async Task Picture(string name, int height)
    {
        if (Environment.GetEnvironmentVariable("DEMING_PICTURES") is not null)
        {
            await Page.EvaluateAsync("() => document.activeElement.blur()");
            await Page.Mouse.MoveAsync(0, 0);
            await Page.ScreenshotAsync(new()
            {
                Path = Path.Combine(Repository.PathOf("docs/images"), $"{name}.png"),
                Clip = new() { Width = 1280, Height = height },
                Animations = ScreenshotAnimations.Disabled,
            });
        }
    }
}
