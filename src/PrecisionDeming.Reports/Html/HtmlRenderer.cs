using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Html;

/// <summary>Writes the report model as HTML; report.css gives it its look.</summary>
internal sealed class HtmlRenderer(Typeface typeface)
{
    private readonly Markup _html = new();

    public static string Render(Report report, bool foldsDetails) => new HtmlRenderer(new()).Write(report, foldsDetails);

    private static (string, string?) Class(params string?[] names) =>
        ("class", string.Join(' ', names.OfType<string>()) is { Length: > 0 } joined ? joined : null);

    private static string? ClassOf(Tone tone) => tone == Tone.Plain ? null : tone.ToString().ToLowerInvariant();

    // Numbers far outnumber text in a long table, so they are the default and need no class.
    private static string? ClassOf(ReportColumn column) => column.Kind == ColumnKind.Text ? "text" : null;

    private string Write(Report report, bool foldsDetails)
    {
        _html.Open("article", Class("report")).Open("header").Element("h1", report.Title).Element("p", report.Source).Close()
            .NewLine();
        bool inChapter = false, inFold = false;
        foreach (var section in report.Sections)
        {
            bool folded = foldsDetails && section.IsDetail;
            if (inFold && (!folded || section.IsChapter))
            {
                _html.Close().Close();
                inFold = false;
            }

            if (folded && !inFold)
            {
                _html.Open("section").Open("details", Class("more"))
                    .Element("summary", section.IsChapter ? section.Heading ?? "" : "Details and diagnostics");
            }

            (inFold, inChapter) = (folded, inChapter || section.IsChapter);
            _html.Open(folded ? "div" : "section", folded ? Class() : Class(
                section.IsChapter ? "chapter" : null, section.StartsPage ? "new-page" : null,
                section.IsSmallPrint ? "small-print" : null));
            if (section.Heading is { } heading && !(folded && section.IsChapter))
            {
                _html.Element(inChapter && !section.IsChapter ? "h3" : "h2", heading);
            }

            foreach (var block in section.Blocks)
            {
                Write(block);
                _html.NewLine();
            }

            _html.Close();
        }

        return (inFold ? _html.Close().Close() : _html).Close().ToString();
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                _html.Element("p", paragraph.Text, Class(ClassOf(paragraph.Tone)));
                break;
            case Banner banner:
                _html.Open("div", Class("verdict", ClassOf(banner.Tone))).Element("strong", banner.Headline).NewLine();
                _html.Element("p", banner.Detail).Close();
                break;
            case Bullets bullets:
                Each("ul", null, bullets.Items, item => _html.Element("li", item.Text, Class(ClassOf(item.Tone))));
                break;
            case Facts facts:
                Each(
                    "dl", null, facts.Items,
                    fact => _html.Element("dt", fact.Label).Element("dd", fact.Value, Class(ClassOf(fact.Tone))));
                break;
            case Signatures signatures:
                if (signatures.HasDecision)
                {
                    _html.Element("p", Signatures.Decision, Class("decision"));
                }

                Each(
                    "div", "signatures", signatures.Roles,
                    role => _html.Open("p").Element("span", role).Element("span", "Date").Close());
                break;
            case ReportTable table:
                Write(table);
                break;
            case CompactTable compact:
                int strips = Math.Max(1, compact.Strips(compact.Widths(text => typeface.Width(text, CompactTable.TypeSize))));
                Each(
                    "div", "strips", CompactTable.Dealt([.. compact.Table.Rows], strips),
                    rows => Write(compact.Table with { Rows = rows, IsListing = true }));
                break;
            case LeadFigures lead:
                Each(
                    "div", lead.Figures.Count > 1 ? "lead pair" : "lead", lead.Figures,
                    figure => Write(figure, lead.Width, lead.Height, "wide"));
                break;
            case FigureGrid grid:
                Each("div", "figures", grid.Figures, figure => Write(figure, Chart.HalfWidth, Chart.HalfHeight, null));
                break;
        }
    }

    private void Write(ReportTable table)
    {
        _html.Open("div", Class("table", table.IsListing ? "listing" : null)).Open("table");
        if (table.Caption is { } caption)
        {
            _html.Element("caption", caption);
        }

        _html.Open("thead");
        Each("tr", null, table.Columns, column => _ = column.Heading == ""
            ? _html.Element("td", "")
            : _html.Element("th", column.Heading, ("scope", "col"), Class(ClassOf(column))));
        _html.Close();
        Each("tbody", null, table.Rows, row =>
        {
            _html.Open("tr");
            foreach (var (cell, column) in row.Zip(table.Columns))
            {
                _html.Open("td", Class(ClassOf(column), ClassOf(cell.Tone), cell.Limits is null ? null : "estimate"))
                    .Text(cell.Text);
                if (cell.Limits is { } limits)
                {
                    _html.Text(" ").Element("span", limits);
                }

                _html.Close();
            }

            _html.Close().NewLine();
        });
        _html.Close().Close();
    }

    private void Write(Figure figure, double width, double height, string? name)
    {
        _html.Open("figure", Class(name), ("data-plot", figure.Name)).Element("figcaption", figure.Title);
        SvgCanvas.Write(_html, typeface, figure, width, height, standsAlone: false);
        _html.Element("p", figure.Caption, Class("note")).Close().NewLine();
    }

    private void Each<T>(string tag, string? name, IEnumerable<T> items, Action<T> write)
    {
        _html.Open(tag, Class(name));
        foreach (var item in items)
        {
            write(item);
        }

        _html.Close();
    }
}
