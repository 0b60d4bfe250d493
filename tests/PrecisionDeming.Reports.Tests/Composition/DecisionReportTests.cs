using System.Globalization;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Tests.Composition;

/// <summary>What stands before and after the verdict reaches the page that is signed, the terminal and the workbook.</summary>
public class DecisionReportTests
{
    private static readonly StudyDefinition Lots =
        new() { X = "Old lot", Y = "New lot", By = "Change", Levels = [50], AllowableBias = new(percent: 7) };

    [Fact]
    public void A_published_limit_is_cited_with_its_caution()
    {
        var study = new StudyDefinition { AllowableError = CliaLimits.For("Glucose"), Unit = "mmol/L" };
        RunResult result = Runs.Real(StudyTask.Fit, "lot-check.csv", study);
        AssertEverywhere(result, "±0.333 mmol/L", "8% or 6 mg/dL (42 CFR 493.931)", "home use", "does not show compliance");
        Assert.Equal(2, Assert.Single(ReadBack.PdfPages(result)).Split("Limits from").Length);
    }

    [Fact]
    public void Instruments_and_panels_cite_their_limits() => Assert.All(
        [Simulated.Instruments(20, 2), Simulated.Fit(20, 2)], result => AssertEverywhere(result, "(42 CFR 493.931)"));

    [Fact]
    public void A_limit_from_biological_variation_gives_its_two_cvs() => AssertEverywhere(
        Simulated.Fit(40, study: Simulated.Judged with { AllowableBias = AllowableBias.FromBiologicalVariation(20, 35) }),
        "(±10.08%)", "Bias: biological variation (CV 20% within and 35% between subjects).");

    [Fact]
    public void Offered_levels_are_marked_as_not_medical()
    {
        var study =
            new StudyDefinition { Id = "Sample", Analyses = [new() { Name = "Test 1", AllowableBias = new(percent: 5) }] };
        var result = Simulated.Fit(40, 2, study);
        string levels = string.Join(", ", result.Analyses[0].OfferedLevels!);
        Assert.Contains(
            $"has no medical decision levels, these are from the range of the samples: {levels}.", ReadBack.PdfPages(result)[0]);
    }

    [Fact]
    public void Methods_that_differ_get_equivalents_and_a_correction()
    {
        var study = Simulated.Judged with { Where = [RowFilter.Is("Test", "Test 5")], ReferenceInterval = new(30, 300) };
        var result = Simulated.Fit(40, 5, study);
        var (a, b) = (result.Analyses[0].Intercept!.Value, result.Analyses[0].Slope!.Value);
        AssertEverywhere(
            result, "What the laboratory can do", "Upper reference limit",
            string.Create(CultureInfo.InvariantCulture, $"{1 / b:F5} × Y"), "Corrected, 40 of 40 results");
        Assert.Contains(
            string.Create(CultureInfo.InvariantCulture, $"Upper reference limit 300 {a + 300 * b:F1} ("),
            ReadBack.PdfPages(result)[0]);
        Assert.DoesNotContain("What the laboratory can do", Runs.Words(Simulated.Fit(40)));
    }

    [Fact]
    public void Lins_coefficient_is_among_the_technical_figures()
    {
        var result = Simulated.Fit(40);
        string figure = string.Create(
            CultureInfo.InvariantCulture,
            $"Lin's concordance correlation {result.Analyses[0].ConcordanceCorrelation!.Value:F4} (");
        Assert.Contains(ReadBack.PdfPages(result.WithAppendix()), page => page.Contains(figure));
        Assert.DoesNotContain(ReadBack.PdfPages(result), page => page.Contains("Lin's"));
    }

    [Fact]
    public void A_chain_that_has_drifted_leads_the_report_and_its_late_lots_are_not_green()
    {
        RunResult result = Runs.Real(StudyTask.Fit, "lots.csv", Lots with { Chain = true });
        AssertEverywhere(result, "The lots have drifted", "18% higher", "Bias against the first lot");
        var pages = ReadBack.PdfPages(result);
        Assert.Contains("Cumulative bias at 50", pages[0]);
        Assert.StartsWith("F to G Verdict: unacceptable. The lots have drifted", pages[^1]);
        Assert.Contains("By itself this change is acceptable.", pages[^1]);
        var html = ReadBack.Html(result);
        Assert.Single(html.Named("div"), box => (string?)box.Attribute("class") == "verdict good");
        Assert.NotNull(html.Plot("cumulative-bias-1"));
    }

    [Fact]
    public void A_program_is_told_not_to_release_a_lot_that_has_drifted()
    {
        var chain = (ComparisonResult)Runs.Real(StudyTask.Fit, "lots.csv", Lots with { Chain = true });
        Assert.Equal(
            [true, false, false, false, false, false],
            chain.Analyses.Select(lot => new AnalysisSummary(lot).IsAcceptableAndRobust));
    }

    [Fact]
    public void An_analyte_without_a_published_limit_is_not_green_and_says_why()
    {
        var study = new StudyDefinition
        {
            Id = "Sample",
            Levels = [100],
            AllowableBias = new(percent: 20),
            AllowableError = CliaLimits.For(),
            Analyses = [new() { Name = "Test 1", AllowableError = new(percent: 30) }],
        };
        string page = ReadBack.PdfPages(Simulated.Fit(40, 2, study))[^1];
        Assert.StartsWith("Test 2 Verdict: inconclusive Single results are not judged.", page);
        Assert.Equal(2, page.Split("Single results are not judged.").Length);
    }

    [Fact]
    public void The_pooled_analysis_has_a_row_and_a_page()
    {
        var pages = ReadBack.PdfPages(Runs.Real(StudyTask.Fit, "lots.csv", Lots with { Pooled = true }));
        Assert.Contains("All groups 120 ", pages[0]);
        Assert.Contains(pages, page => page.StartsWith("All groups Verdict: acceptable", StringComparison.Ordinal));
    }

    private static void AssertEverywhere(RunResult result, params string[] parts)
    {
        string workbook = string.Join(
            ' ', ReadBack.Sheets(ReadBack.Bytes(result, ReportFormat.Xlsx))["Report"].SelectMany(row => row));
        foreach (string text in new[] { ReadBack.PdfPages(result)[0], Runs.Words(result), workbook })
        {
            Assert.All(parts, part => Assert.Contains(part, text));
        }
    }
}
