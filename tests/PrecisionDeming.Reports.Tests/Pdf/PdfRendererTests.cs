using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace PrecisionDeming.Reports.Tests.Pdf;

public class PdfRendererTests
{
    private static readonly RunRecord Signed = Analyses.Run with
    {
        Labels = new() { Title = "Lot 7", Analyte = "Vitamin D", Analyst = "Bench 2", Signatures = ["Analyst", "Director"] },
    };

    [Fact]
    public void Page_one_answers_the_question_and_can_be_signed()
    {
        var pages = ReadBack.PdfPages(Analyses.Fit() with { Run = Signed });
        string[] parts =
        [
            "Lot 7", "Vitamin D", "Bench 2", "Verdict: inconclusive", "Old (comparative method), 8 to 120 ng/mL",
            "60 from 61 rows",
            "-3.121 (-4.320, -1.923)", "12 9.910 (9.052, 10.768) -2.090 (-2.948, -1.232)", "Confirmed outlier",
            "The likelihood has a second minimum.", "Scatter plot", "Director Date", "☐ Accepted ☐ Not accepted",
        ];
        Assert.All(parts, part => Assert.Contains(part, pages[0]));
        Assert.All(pages, (page, i) => Assert.EndsWith($"study.csv · SHA-256 0123456789ab… Page {i + 1} of {pages.Count}", page));
    }

    [Fact]
    public void When_page_one_is_crowded_the_plot_moves_and_the_signatures_stay()
    {
        var analysis = Analyses.Analysis() with { Warnings = [.. Enumerable.Repeat(new Notice("rounding", "A warning."), 28)] };
        var pages = ReadBack.PdfPages(Analyses.Fit(analysis) with { Run = Signed });
        Assert.Contains("Director Date", pages[0]);
        Assert.StartsWith("Scatter plot", pages[1]);
    }

    [Fact]
    public void A_table_that_runs_over_pages_repeats_its_headings_and_loses_no_row()
    {
        var pages = ReadBack.PdfPages(Analyses.Fit(Analyses.Analysis(700)));
        for (int sample = 1; sample <= 700; sample++)
        {
            Assert.Contains(pages, page => page.Contains($" S{sample} ") && page.Contains("Sample X Y"));
        }
    }

    [Fact]
    public void Characters_that_the_font_lacks_are_spelled_out()
    {
        var page = ReadBack.PdfPages(Analyses.Fit(Analyses.Analysis() with { X = "血 µΩж" }))[0];
        Assert.Contains("[U+8840] µΩж (comparative method)", page);
        Assert.Contains("X: [U+8840] µΩж, ng/mL", page);
        Assert.Contains("a character that this font lacks", page);
    }

    [Fact]
    public void A_long_name_leaves_the_hash_in_the_foot_and_its_own_end_in_the_running_head()
    {
        string name = new('血', 45);
        var study = Analyses.Analysis(400);
        var run = Analyses.Run with { Inputs = [Analyses.Run.Inputs[0] with { Name = name }] };
        var pages = ReadBack.PdfPages(Analyses.Fit(study with { Name = name + " lot A" }, study) with { Run = run });
        Assert.All(pages, page => Assert.Contains("0123456789ab… Page", page));
        Assert.Contains(pages, page => Regex.IsMatch(page, @"^(\[U\+8840\])+…(\[U\+8840\])* ?(lot)? ?A "));
    }

    [Theory]
    [MemberData(nameof(Runs.Kinds), MemberType = typeof(Runs))]
    public void Everything_is_vector_and_inside_the_margins(string kind) => AssertInsideMargins(Runs.Of(kind));

    [Fact]
    public void Long_words_and_long_numbers_stay_inside_the_margins()
    {
        string word = new('W', 3000);
        var analysis = Analyses.Analysis(unit: 1e-9);
        AssertInsideMargins(Analyses.Fit(analysis with
        {
            Y = word,
            Excluded = [new(70, word, word, word)],
            SampleValues = analysis.SampleValues! with { Id = [word, .. analysis.SampleValues.Id.Skip(1)] },
        }));
    }

    private static void AssertInsideMargins(RunResult result)
    {
        using var pdf = PdfDocument.Open(ReadBack.Bytes(result, ReportFormat.Pdf));
        foreach (var page in pdf.GetPages())
        {
            Assert.Equal(0, page.NumberOfImages);
            Assert.InRange(page.Letters.Min(letter => letter.StartBaseLine.X), 47, 100);
            Assert.InRange(page.Letters.Max(letter => letter.EndBaseLine.X), 500, 548);
            Assert.InRange(page.Letters.Min(letter => letter.StartBaseLine.Y), 15, 40);

            // The highest line is the text's first at 798 or below, or a chapter's running head at 809.
            Assert.InRange(page.Letters.Max(letter => letter.StartBaseLine.Y), 700, 810);
        }
    }
}
