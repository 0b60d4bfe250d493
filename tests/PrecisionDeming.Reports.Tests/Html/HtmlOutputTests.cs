using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;

namespace PrecisionDeming.Reports.Tests.Html;

public class HtmlOutputTests
{
    private static readonly XElement Fit = ReadBack.Html(Analyses.Fit());

    [Fact]
    public void The_verdict_comes_first_and_the_numbers_can_be_read_back()
    {
        Assert.StartsWith("Verdict: inconclusive", Fit.Named("section").First().Value);
        var rows = Fit.Named("tr").Select(row => string.Join('|', row.Elements().Select(cell => cell.Value))).ToList();
        Assert.Contains("Intercept|-3.121 (-4.320, -1.923)|0.606", rows);
        Assert.Contains("12|9.910 (9.052, 10.768)|-2.090 (-2.948, -1.232)|-17.4 (-24.6, -10.3)|±1.8|inconclusive", rows);
        Assert.Contains("Slope|1.086 (1.038, 1.134)||1.032 (0.979, 1.085)|", rows);
        Assert.Contains("62|late|<5|below the measuring range", rows);
    }

    [Fact]
    public void The_report_can_be_traced_and_holds_the_warnings_and_the_methods()
    {
        string[] parts =
        [
            Analyses.Run.Command, Analyses.Run.Inputs[0].Sha256, "deming 1.0.0", "The likelihood has a second minimum.",
            "weighted Deming regression [1]", "[1] Hawkins DM, Kraker JJ.", "Row 1 is the header.",
        ];
        Assert.All(parts, part => Assert.Contains(part, Fit.Value));
    }

    [Theory]
    [MemberData(nameof(Runs.Kinds), MemberType = typeof(Runs))]
    public void The_fragment_suits_a_strict_security_policy(string kind)
    {
        var html = ReadBack.Html(Runs.Of(kind));
        Assert.DoesNotContain(
            html.Descendants(), element => element.Name.LocalName is "script" or "style" or "link" or "img" or "a");
        Assert.DoesNotContain(
            html.Descendants().Attributes(), attribute => attribute.Name.LocalName is "style" or "id" or "href");
        Assert.DoesNotContain("NaN", html.ToString());
    }

    [Fact]
    public void The_file_allows_its_own_stylesheet_and_nothing_else()
    {
        var page = XDocument.Parse(Encoding.UTF8.GetString(ReadBack.Bytes(Analyses.Fit(), ReportFormat.Html))).Root!;
        string style = page.Named("style").Single().Value;
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)));
        Assert.StartsWith(HtmlOutput.Stylesheet, style);
        Assert.Contains(
            $"default-src 'none'; style-src 'sha256-{hash}'",
            page.Named("meta").Select(meta => (string?)meta.Attribute("content")));
    }

    [Theory]
    [InlineData(
        "fit",
        "scatter differences percent-differences bias residuals scaled-residuals scaled-residuals-refit qq profile-sd " +
        "profile-cv")]
    [InlineData("profile", "profile-sd profile-cv")]
    [InlineData("simulate", "intercept slope level-1 sigma kappa")]
    [InlineData("failed", "")]
    public void Each_result_has_its_plots(string kind, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ' ', ReadBack.Html(Runs.Of(kind)).Named("figure").Select(figure => figure.Attribute("data-plot")!.Value)));

    [Fact]
    public void A_comparison_overlays_the_methods_that_gave_a_line()
    {
        var html = ReadBack.Html(Analyses.Compare());
        Assert.All(new[] { "lines", "slopes", "intercepts", "bias-level-2" }, name =>
        {
            var texts = html.Plot(name).Named("text").Select(text => text.Value).ToList();
            Assert.Contains("passing-bablok", texts);
            Assert.DoesNotContain("linnet", texts);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void Each_dot_lies_where_the_axis_labels_say(double unit)
    {
        var analysis = Analyses.Analysis(unit: unit);
        var plot = ReadBack.Html(Analyses.Fit(analysis)).Plot("residuals");
        var (toX, toY) = (Axis(plot, "middle", "x"), Axis(plot, "end", "y"));

        // A label's baseline is this far below its tick.
        const double Baseline = 0.35 * 10.5;
        var circles = plot.Dots().Where(dot => dot.Value.Name.LocalName == "circle").ToList();
        Assert.Equal(59, circles.Count);
        foreach (var (row, circle) in circles)
        {
            Close.Absolute(toX(analysis.SampleValues!.X[row - 2]), (double)circle.Attribute("cx")!, 0.3);
            Close.Absolute(toY(analysis.SampleValues.Residual![row - 2]) - Baseline, (double)circle.Attribute("cy")!, 0.3);
        }
    }

    [Fact]
    public void Every_sample_is_named_and_only_confirmed_outliers_are_marked_and_labelled()
    {
        var plot = Fit.Plot("scatter");
        var dots = plot.Dots();
        Assert.Equal(Enumerable.Range(2, 60), dots.Keys.Order());
        Assert.Equal("Sample S1 (row 2): X 8, Y 8.26", dots[2].Value);
        Assert.Equal([2], dots.Where(dot => dot.Value.Name.LocalName == "polygon").Select(dot => dot.Key).Order());
        Assert.Equal(["S1"], plot.Named("text").Select(text => text.Value).Where(text => text.StartsWith('S')).Order());
    }

    [Fact]
    public void A_wide_range_gets_log_axes_unless_a_reading_is_zero()
    {
        var analysis = Analyses.Analysis();
        var values = analysis.SampleValues!;
        string Scatter(double lowest) => ReadBack
            .Html(Analyses.Fit(analysis with { SampleValues = values with { X = [lowest, .. values.X.Skip(1)] } }))
            .Plot("scatter").Value;
        Assert.Contains("X: Old, ng/mL (log scale)", Scatter(0.5));
        Assert.DoesNotContain("log scale", Scatter(0));
    }

    [Fact]
    public void Plot_files_have_safe_distinct_names_and_stand_alone()
    {
        string[] names = ["../a/b", "..\\a\\b", "血清", "CON"];
        var files = ReportWriter.Plots(Analyses.Fit([.. names.Select(name => Analyses.Analysis() with { Name = name })]));
        Assert.Equal(40, files.Select(file => file.FileName).Distinct().Count());
        Assert.Equal("01-a-b-scatter.svg", files[0].FileName);
        Assert.All(files, file => Assert.Matches(@"^[a-z0-9][a-z0-9-]*\.svg$", file.FileName));
        Assert.All(files, file => Assert.Equal("{http://www.w3.org/2000/svg}svg", XElement.Parse(file.Svg).Name));
    }

    /// <summary>The map from a value to its place, taken from the first and last tick labels.</summary>
    private static Func<double, double> Axis(XElement plot, string anchor, string coordinate)
    {
        var labels = plot.Named("text").Where(text => (string?)text.Attribute("text-anchor") == anchor);
        var ticks = labels.Where(text => double.TryParse(text.Value, CultureInfo.InvariantCulture, out _)).ToList();
        var (low, high) = ((double)ticks[0], (double)ticks[^1]);
        var (from, to) = ((double)ticks[0].Attribute(coordinate)!, (double)ticks[^1].Attribute(coordinate)!);
        return value => from + (value - low) / (high - low) * (to - from);
    }
}
