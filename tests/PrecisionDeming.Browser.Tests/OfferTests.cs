using System.Text.Json.Nodes;

namespace PrecisionDeming.Browser.Tests;

/// <summary>Limits and levels that the user takes from the page, and does not type.</summary>
public sealed class OfferTests(Session session) : PageTest(session)
{
    private static readonly Dictionary<string, string> Units =
        new() { ["Glucose"] = "mmol/L", ["Creatinine"] = "µmol/L", ["Ferritin"] = "µg/L" };

    private ILocator CliaOffer => Page.Locator("#AllowableError-offer");

    [Fact]
    public async Task Two_exports_lead_through_published_limits_to_one_PDF_to_sign_and_nothing_is_typed()
    {
        string[] files = [Export("Old"), Export("New")];
        await Drop(files);
        await Answer("Old.csv");
        await Reaches("current");
        Assert.All((await Downloaded())["analyses"]!.AsArray(), analysis => Assert.Null(analysis!["totalError"]));
        await Button("Use the CLIA limits").ClickAsync();

        // 6 mg/dL of glucose at 180.16 g/mol, and 0.2 mg/dL of creatinine at 113.12 g/mol.
        await Expect(Page.Locator("#analytes td.match b")).ToHaveTextAsync(
        [
            "CLIA Glucose: 8% or 6 mg/dL (0.333 mmol/L)", "CLIA Creatinine: 10% or 0.2 mg/dL (17.7 µmol/L)",
            "CLIA Ferritin: 20%",
        ]);
        JsonNode shown = await AssertAgreesWith($"fit '{files[0]}' '{files[1]}' --by Analyte --allowable-error clia");
        Assert.Equal("unacceptable", (string?)shown["analyses"]![2]!["totalError"]!["verdict"]);
        string report = string.Join(' ', PagesOf(await Download("PDF")));
        Assert.All([.. Units.Keys, "42 CFR 493.931", "Accepted", "Director"], words => Assert.Contains(words, report));
        await AssertFitForTheBench();
    }

    [Fact]
    public async Task An_analyte_of_a_panel_that_lacks_a_unit_or_a_sure_name_is_asked_about_in_its_own_row()
    {
        await Paste(Cells("export.csv").Replace("Ferritin", "Troponin"));
        await Button("Use the CLIA limits").ClickAsync();
        await Expect(Field("Unit of Glucose")).ToHaveAttributeAsync("aria-invalid", "true");
        await Field("Unit of Glucose").FillAsync("mmol/L");
        await Expect(Field("Unit of Creatinine")).ToHaveAttributeAsync("aria-invalid", "true");
        await Field("Allowable total error of Creatinine").FillAsync("12%");
        Assert.Null((await Downloaded())["analyses"]![2]!["totalError"]);
        await Button("Troponin").ClickAsync();
        await Expect(Field("Allowable total error of Troponin")).ToBeFocusedAsync();
        await Field("Unit of Troponin").FillAsync("ng/mL");
        await Button("Troponin T").ClickAsync();
        await Expect(Field("Allowable total error of Troponin")).ToHaveValueAsync("CLIA: Troponin T");
        Assert.Equal(
            ["Glucose", null, "Troponin T"],
            (await Downloaded())["analyses"]!.AsArray()
                .Select(each => (string?)each!["limitSources"]?["totalError"]?["analyte"]));
    }

    [Fact]
    public async Task Naming_the_analyte_offers_its_limit_which_then_follows_the_name_and_is_saved()
    {
        await Paste(Cells("lot-check.csv"));
        await Reaches("current");
        await Expect(CliaOffer).ToBeHiddenAsync();
        await Field("Analyte").FillAsync("GLU");
        await Expect(CliaOffer).ToContainTextAsync("the unit of the results is not known");
        await Button("Enter the unit").ClickAsync();
        await Page.Keyboard.TypeAsync("mmol/L");
        await Expect(CliaOffer).ToContainTextAsync("CLIA limit for Glucose: 8% or 6 mg/dL (0.333 mmol/L).");
        await Button("Use it").ClickAsync();
        await AssertAgreesWith("fit lot-check.csv --allowable-error clia --analyte Glucose --unit mmol/L");
        await AssertFitForTheBench();

        string saved = await Download("Save study");
        await Page.ReloadAsync();
        await Page.WaitForSelectorAsync("body[data-ready]");
        await Pick("Open study…", saved);
        await Expect(Field("Allowable total error")).ToHaveValueAsync("CLIA");
        await Field("Analyte").FillAsync("K");
        await Expect(CliaOffer).ToContainTextAsync("CLIA limit for Potassium: 0.3 mmol/L.");
        await AssertAgreesWith("fit lot-check.csv --allowable-error clia --analyte Potassium --unit mmol/L");
        await Field("Analyte").FillAsync("Urine glucose");
        await Reaches("problem");
        await Expect(CliaOffer).ToHaveTextAsync("CLIA has no limit under this name.");
    }

    [Fact]
    public async Task Two_CVs_of_biological_variation_give_both_limits()
    {
        await Paste(Cells("comparison.csv"));
        await Field("Decision levels").FillAsync("12");
        await Button("From biological variation…").ClickAsync();
        await Field("CV within a person (CVI), %").FillAsync("20,5");
        await Button("Use them").ClickAsync();
        await Expect(Field("CV between people (CVG), %")).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync("35");
        await AssertFitForTheBench();
        await Answer("Use them");
        await Expect(Field("Allowable bias")).ToHaveValueAsync("BV: 20.5; 35");
        await Expect(Page.Locator("#AllowableBias-offer")).ToHaveTextAsync("10.1%, from biological variation");
        await Expect(CliaOffer).ToHaveTextAsync("27.1%, from biological variation");
        await AssertAgreesWith("fit comparison.csv --level 12 --allowable-bias bv:20.5,35 --allowable-error bv:20.5,35");

        await Field("Allowable bias").FillAsync("BV: 20,35");
        await Expect(Page.Locator("#problem")).ToContainTextAsync("with a semicolon between them");
    }

    [Fact]
    public async Task A_bias_without_a_level_leads_to_levels_from_the_range_which_the_report_calls_so()
    {
        const string Mark = "are not medical decision levels";
        await Paste(Cells("comparison.csv"));
        await Field("Allowable bias").FillAsync("10%");
        await Reaches("problem");
        await Page.Locator("#Levels-offer button").ClickAsync();
        string[] levels = (await Field("Decision levels").InputValueAsync()).Split("; ");
        Assert.Equal(3, levels.Length);
        await AssertAgreesWith($"fit comparison.csv --level {string.Join(" --level ", levels)} --allowable-bias 10%");
        Assert.Contains(Mark, FirstPageOf(await Download("PDF")));
        await Field("Decision levels").FillAsync("12");
        Assert.DoesNotContain(Mark, FirstPageOf(await Download("PDF")));
    }

    [Fact]
    public async Task One_click_gives_each_analyte_without_levels_those_of_its_own_range()
    {
        await Paste(Cells("export.csv"));
        await Field("Decision levels of Glucose").FillAsync("7");
        await Field("Allowable bias").FillAsync("10%");
        await Button("Use levels from the range of the samples").ClickAsync();
        JsonArray analyses = (await Downloaded())["analyses"]!.AsArray();
        Assert.Equal([1, 3, 3], analyses.Select(each => each!["decisionLevels"]!.AsArray().Count));
        Assert.NotEqual(
            await Field("Decision levels of Creatinine").InputValueAsync(),
            await Field("Decision levels of Ferritin").InputValueAsync());
    }

    private string Export(string analyser) => Write(
        $"{analyser}.csv",
        File.ReadLines(Example("export.csv")).Select(line => line.Split(',')).Where(row => row[2] == analyser)
            .Select(row => $"{row[0]},{row[1]},{row[3]},{Units[row[1]]}").Prepend("Sample,Analyte,Result,Unit"));
}
