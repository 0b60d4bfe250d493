namespace PrecisionDeming.Reports.Tests.Composition;

public class MethodsTextTests
{
    private static readonly AnalysisResult Study = Analyses.Analysis(20);

    [Theory]
    [InlineData("rl", "Hawkins DM, Kraker JJ")]
    [InlineData("known", "Hawkins DM, Kraker JJ")]
    [InlineData("constant-cv", "Hawkins DM, Kraker JJ")]
    [InlineData("constant-sd", "Linnet K. Evaluation")]
    [InlineData("linnet", "Linnet K. Estimation")]
    [InlineData("passing-bablok", "Passing H, Bablok W")]
    [InlineData("passing-bablok-equivariant", "Bablok W, Passing H")]
    [InlineData("theil-sen", "Sen PK")]
    [InlineData("ols", "Linnet K. Evaluation")]
    [InlineData("wls", "Linnet K. Evaluation")]
    public void Each_method_is_cited_first(string method, string reference) =>
        Assert.StartsWith($"[1] {reference}", Methods(Study with { Method = method })[1]);

    [Fact]
    public void Only_what_was_done_is_described()
    {
        var paragraphs = Methods(Analyses.Unjudged(Study) with { Outliers = null, Residuals = null });
        Assert.StartsWith("New (Y) was compared with Old (X) on 20 samples by", paragraphs[0]);
        Assert.Contains("(λ = 1, the variance of X over variance of Y). Confidence limits (95%) came from", paragraphs[0]);
        Assert.DoesNotMatch("Outliers|flagged|acceptable|Residuals", paragraphs[0]);
        Assert.Equal(["[1] Hawkins", "[2] Bland J"], paragraphs[1..].Select(reference => reference[..11]));
    }

    [Fact]
    public void Several_analyses_share_a_paragraph_that_names_the_exceptions()
    {
        string text = Methods(Study with { Name = "Na" }, Study with { Name = "K", Lambda = 2, Outliers = null })[0];
        Assert.StartsWith("The candidate method (Y)", text);
        Assert.Contains("each analysis with its own λ", text);
        Assert.Contains("For Na, outliers were sought", text);
    }

    private static string[] Methods(params AnalysisResult[] analyses) =>
    [
        .. ReadBack.Html(Analyses.Fit(analyses)).Descendants()
            .Single(part => part.Elements().FirstOrDefault()?.Value == "Methods")
            .Named("p").Select(paragraph => paragraph.Value),
    ];
}
