using System.Globalization;
using System.Xml.Linq;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Html;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Tests.Composition;

public class ShortReportTests
{
    private const string Decision = "Director's decision: ☐ Accepted ☐ Not accepted";

    private static readonly Lazy<ComparisonResult> Panel = new(() => Simulated.Fit(40, 25));

    [Theory]
    [InlineData(10, 1)]
    [InlineData(40, 2)]
    [InlineData(80, 3)]
    public void One_study_keeps_to_its_pages_with_every_result(int samples, int most)
    {
        var result = Simulated.Fit(samples);
        var pages = ReadBack.PdfPages(result);
        Assert.InRange(pages.Count, 1, most);
        Assert.All(["Verdict: ", "Scatter plot", "Percent differences", Decision], part => Assert.Contains(part, pages[0]));
        var values = result.Analyses[0].SampleValues!;
        Assert.Equal(samples, values.Id.Count);
        Assert.All(values.Id, (id, i) => Assert.Contains(
            string.Create(CultureInfo.InvariantCulture, $" {id} {values.X[i]} {values.Y[i]} "), string.Join(' ', pages)));
    }

    [Fact]
    public void A_panel_has_a_summary_and_then_a_page_for_each_analyte() => AssertPageEach(Panel.Value, 25, 30);

    [Fact]
    public void Three_analysers_have_a_page_for_each_analyte() => AssertPageEach(Simulated.Instruments(20, 12), 12, 16);

    [Fact]
    public void The_page_of_an_analyte_has_room_for_eight_more_lines() => AssertPageEach(WithEightMoreLines(Panel.Value), 25, 30);

    [Fact]
    public void The_panels_of_a_laboratory_keep_to_their_pages()
    {
        static StudyFile Data(string name) => Repository.PublicData($"panel-{name}.csv", "hard");
        var study = new StudyDefinition { SettingsFile = Data("limits") };
        var panel = (ComparisonResult)Runs.Real(
            StudyTask.Fit, study with { By = "Test", YBy = "Assay" }, Data("old"), Data("new"));
        AssertPageEach(panel, 25, 30);
        Assert.Contains("Method Weighted Deming", ReadBack.PdfPages(panel)[0]);
        AssertPageEach(WithEightMoreLines(panel), 25, 30);
        AssertPageEach(Runs.Real(StudyTask.Instruments, study with { By = "Analyte" }, Data("three-analysers")), 12, 16);
    }

    [Fact]
    public void The_vitamin_d_data_take_two_pages_and_five_labels()
    {
        var study = new StudyDefinition { X = "LIAISON", Y = "Lumipulse", Id = "ID", AllowableError = new(percent: 25) };
        RunResult result = Runs.Real(StudyTask.Fit, study, Repository.PublicData("vitamin-d.csv"));
        Assert.Equal(2, ReadBack.PdfPages(result).Count);
        var labels = ReadBack.Html(result.WithAppendix()).Named("text").Select(text => text.Value);
        Assert.Equal(
            ["MC129", "MC130", "MC22", "MC31", "MC69"],
            labels.Where(text => text.StartsWith("MC", StringComparison.Ordinal)).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_summary_gives_each_range_and_correlation_and_says_what_is_wrong()
    {
        string summary = string.Join(' ', ReadBack.PdfPages(Panel.Value)[..^25]);
        Assert.All(Panel.Value.Analyses, each => Assert.Contains(
            string.Create(
                CultureInfo.InvariantCulture, $"{each.Name} 40 {each.XRange!.Min} to {each.XRange.Max} U/L {each.Pearson:F4} "),
            summary));
        Assert.Matches(@"Test 7[^:]*: [^!]*outlier, kept in the analysis: 26109\.", summary);
        Assert.DoesNotMatch(@"\d warnings?", summary);
    }

    [Fact]
    public void A_warning_about_the_run_is_not_laid_on_the_first_analyte()
    {
        var study = Simulated.Judged with { Analyses = [new() { Name = "Test 2" }, new() { Name = "Lipase" }] };
        var pages = ReadBack.PdfPages(Simulated.Fit(40, 2, study));
        Assert.Contains("! The settings name \"Lipase\"", pages[0]);
        Assert.DoesNotContain(pages[1..], page => page.Contains("Lipase"));
    }

    [Theory]
    [InlineData("lot-check.csv", "Reagent lot comparison: Glucose, New lot against Old lot Verdict")]
    [InlineData("comparison.csv", "Method comparison: Glucose, New against Old Verdict")]
    public void The_title_names_the_analyte_and_the_kind_of_study(string file, string title) => Assert.StartsWith(
        title,
        ReadBack.PdfPages(Runs.Real(
            StudyTask.Fit, file, new() { AllowableError = new(percent: 20), Report = new() { Analyte = "Glucose" } }))[0]);

    [Fact]
    public void One_analyte_of_an_export_is_named_and_the_rows_of_the_others_are_counted()
    {
        var study = Simulated.Judged with { Where = [RowFilter.Is("Test", "Test 2")] };
        string page = Assert.Single(ReadBack.PdfPages(Simulated.Fit(10, 40, study)));
        Assert.StartsWith("Method comparison: Test 2", page);
        Assert.Contains("26105, row 7; and 384 more rows.", page);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("everything")]
    [InlineData("differences")]
    [InlineData("instruments")]
    [InlineData("several")]
    public void Page_one_is_in_plain_words(string kind) => Assert.DoesNotMatch(
        @"Checks that hold|other λ|\bwild\b|\(rl\)|jackknife|UTF-8|\d\.\d+e6", ReadBack.PdfPages(Runs.Of(kind))[0]);

    [Fact]
    public void Exclusions_and_corrections_are_on_the_page_that_is_signed()
    {
        string page = ReadBack.PdfPages(Runs.Of("everything"))[0];
        Assert.All(["S03 (clot), the whole sample", "to 33 (typing error)", Decision], part => Assert.Contains(part, page));
    }

    [Fact]
    public void The_decision_stays_with_the_signatures_however_long_the_page()
    {
        foreach (int count in Enumerable.Range(36, 12))
        {
            var warnings = Enumerable.Range(0, count).Select(i => new Notice("more", $"Remark {i}."));
            var pages = ReadBack.PdfPages(Analyses.Fit(Analyses.Analysis(20) with { Warnings = [.. warnings] }));
            Assert.Contains("Director Date", Assert.Single(pages, page => page.Contains(Decision)));
        }
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("everything")]
    [InlineData("several")]
    [InlineData("instruments")]
    public void The_appendix_has_every_plot_and_section_that_the_short_form_lacks(string kind)
    {
        RunResult result = Runs.Of(kind);
        string brief = HtmlOutput.Document(result), whole = HtmlOutput.Document(result.WithAppendix());
        string[] headings = [">Methods<", ">Record of the run<", ">Data<"];
        Assert.All(headings, heading => Assert.Equal((false, true), (brief.Contains(heading), whole.Contains(heading))));

        var files = PlotFiles.Of(ReportComposer.Compose(result, Scope.PlotFiles));
        string[] drawn = [.. ReadBack.Html(result.WithAppendix()).Named("figure").Select(Name)];
        Assert.NotEmpty(files);
        Assert.All(
            files, file => Assert.Contains(drawn, name => file.FileName.EndsWith(name + ".svg", StringComparison.Ordinal)));

        static string Name(XElement figure) => (string)figure.Attribute("data-plot")!;
    }

    private static ComparisonResult WithEightMoreLines(ComparisonResult panel)
    {
        Notice[] more = [.. Enumerable.Range(1, 8).Select(i => new Notice("more", $"Remark {i}."))];
        return panel with { Analyses = [.. panel.Analyses.Select(each => each with { Warnings = [.. each.Warnings, .. more] })] };
    }

    private static void AssertPageEach(RunResult result, int analytes, int most)
    {
        var pages = ReadBack.PdfPages(result);
        Assert.InRange(pages.Count, analytes + 1, most);
        Assert.All(pages[^analytes..].Zip(((ResultToSign)result).Parts()), each =>
        {
            Assert.StartsWith($"{each.Second.Name} Verdict: ", each.First);
            Assert.All(["Scatter plot", "Results", Decision], part => Assert.Contains(part, each.First));
        });
    }
}
