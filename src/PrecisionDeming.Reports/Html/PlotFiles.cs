using System.Text.RegularExpressions;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Html;

/// <summary>Each plot of a report as an SVG file of its own.</summary>
internal static partial class PlotFiles
{
    private const int LongestStudyName = 40;

    public static List<(string FileName, string Svg)> Of(Report report)
    {
        var typeface = new Typeface();
        List<(string, string)> files = [];
        int chapter = 0;
        string? set = null;
        foreach (var section in report.Sections)
        {
            (chapter, set) = section.IsChapter ? (chapter + 1, section.Heading) : (chapter, set);
            foreach (var figure in section.Blocks.SelectMany(Figure.In))
            {
                // The number keeps apart studies whose names differ only in what a file name cannot hold.
                string name = set is null
                    ? figure.Name
                    : $"{Digits.Whole(chapter).PadLeft(2, '0')}-{PlainText.Shorten(set, LongestStudyName)}-{figure.Name}";
                var titled = set is null ? figure : figure with { Title = $"{figure.Title}: {set}" };
                var svg = new Markup();
                SvgCanvas.Write(svg, typeface, titled, Chart.WideWidth, Chart.WideHeight + 40, standsAlone: true);
                files.Add((Unsafe().Replace(name.ToLowerInvariant(), "-") + ".svg", svg.NewLine().ToString()));
            }
        }

        return files;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Unsafe();
}
