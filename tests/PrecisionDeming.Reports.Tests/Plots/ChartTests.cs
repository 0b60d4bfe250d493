using System.Xml.Linq;

namespace PrecisionDeming.Reports.Tests.Plots;

public class ChartTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, 0)]
    [InlineData(-40, 1)]
    [InlineData(1e9, 1e-3)]
    [InlineData(1, 1e-16)]
    [InlineData(0, 1e-17)]
    [InlineData(1e-12, 1e12)]
    [InlineData(1e-150, 1e-151)]
    [InlineData(1e150, 1e149)]
    public void Values_of_any_size_and_spread_can_be_drawn(double start, double step)
    {
        double[] values = [.. Enumerable.Range(0, 20).Select(i => start + i * step)];
        var study = Analyses.Analysis(20);
        var samples = study.SampleValues! with { X = values, Y = values, Residual = values, PairMean = values, Latent = values };
        var result = Analyses.Fit(study with { SampleValues = samples, DecisionLevels = [], Checks = null });
        var html = ReadBack.Html(result);
        foreach (string name in new[] { "scatter", "residuals", "differences" })
        {
            var plot = html.Plot(name);
            Assert.Equal(20, plot.Dots().Count);
            Assert.DoesNotMatch("NaN|Infinity|∞", plot.ToString());
            var ticks = Labels(plot, "end");
            Assert.InRange(ticks.Count, 2, 15);
            Assert.Equal(ticks, ticks.Distinct());
        }

        Assert.Contains("Scatter plot", ReadBack.PdfPages(result)[0]);
    }

    [Fact]
    public void The_labels_of_flagged_samples_in_one_spot_do_not_overlap()
    {
        var study = Analyses.Analysis();
        int[] crowd = [30, 31, 32, 33, 34];
        var flagged = crowd.Select(row => new FlaggedResult(row, $"S{row - 1}", 4, 0.001, null, null)).ToList();
        var html = ReadBack.Html(Analyses.Fit(study with { Outliers = study.Outliers! with { Flagged = flagged } }));
        var labels = html.Plot("scatter").Named("text")
            .Where(text => flagged.Exists(sample => sample.Id == text.Value))
            .Select(text => (X: (double)text.Attribute("x")!, Y: (double)text.Attribute("y")!))
            .ToList();
        Assert.Equal(crowd.Length, labels.Count);

        // Three characters of 10-point type take about 19 by 12.
        Assert.All(labels, a => Assert.Single(labels, b => Math.Abs(a.X - b.X) < 19 && Math.Abs(a.Y - b.Y) < 11.9));
    }

    [Fact]
    public void Only_the_five_worst_samples_are_labelled_in_any_plot()
    {
        var study = Analyses.Analysis();
        var flagged = Enumerable.Range(1, 25)
            .Select(i => new FlaggedResult(2 * i + 1, $"S{2 * i}", 4 + i * 7 % 25, 0.001, null, null)).ToList();
        string?[] worst = [.. flagged.OrderByDescending(sample => sample.Z).Take(5).Select(sample => sample.Id)];
        var html = ReadBack.Html(Analyses.Fit(study with { Outliers = study.Outliers! with { Flagged = flagged } }));
        string[] Named(XElement plot) => [.. plot.Named("text").Select(text => text.Value).Intersect(study.SampleValues!.Id)!];
        Assert.Equal(worst.Order(), Named(html.Plot("scatter")).Order());
        Assert.All(html.Named("figure"), plot => Assert.Empty(Named(plot).Except(worst)));
        Assert.Empty(Named(html.Plot("qq")));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1.6, 1)]
    [InlineData(1, 1.12)]
    public void The_line_of_identity_is_at_45_degrees(double slope, double growth)
    {
        // One method reads the other's values in reverse, so each value has a dot on both axes.
        double[] xs = [.. Enumerable.Range(1, 20).Select(i => 5 * i * Math.Pow(growth, i))];
        var study = Analyses.Analysis(20);
        var samples = study.SampleValues! with { X = xs, Y = [xs[^1], .. xs[1..^1].Select(x => slope * x), xs[0]] };
        var dots = ReadBack.Html(Analyses.Fit(study with { SampleValues = samples, Outliers = null })).Plot("scatter").Dots();
        var (first, last) = (dots[2], dots[21]);
        double across = (double)last.Attribute("cx")! - (double)first.Attribute("cx")!;
        Assert.InRange(across, 80, 400);
        Assert.Equal(across, (double)last.Attribute("cy")! - (double)first.Attribute("cy")!, 0.3);
    }

    [Fact]
    public void Reports_written_at_the_same_time_do_not_disturb_each_other()
    {
        var result = Analyses.Fit(Analyses.Analysis(20));
        var pages = Enumerable.Range(0, 6).AsParallel().Select(_ => string.Concat(ReadBack.PdfPages(result)));
        Assert.Single(pages.Distinct());
    }

    private static List<string> Labels(XElement plot, string anchor) =>
        [.. plot.Named("text").Where(text => (string?)text.Attribute("text-anchor") == anchor).Select(text => text.Value)];
}
