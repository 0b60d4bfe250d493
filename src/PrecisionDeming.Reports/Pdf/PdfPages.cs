using System.Globalization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Model;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>A4 pages and the place reached on them, in points from the top left.</summary>
internal sealed class PdfPages : IDisposable
{
    public const double Left = 48, Width = 499, Top = 44, Bottom = 786;

    private readonly PdfDocument _document = new();
    private Section? _waiting;
    private PdfOutline? _chapter;

    public PdfPages() => Graphics = AddPage();

    public Typeface Typeface { get; } = new();

    public PdfFonts Fonts { get; } = new();

    public XGraphics Graphics { get; private set; }

    public double Y { get; set; } = Top;

    public int Count => _document.PageCount;

    /// <summary>A page that goes on with a chapter is headed by its name, as the pages of several analyses look alike.</summary>
    public void NewPage(bool startsChapter = false)
    {
        Graphics.Dispose();
        (Graphics, Y) = (AddPage(), Top);
        if (_chapter is not null && !startsChapter)
        {
            Write(Abridged(_chapter.Title, Width, 1), PdfStyle.Small, Left, Top - 18);
        }
    }

    /// <summary>Holds a section's heading back until <see cref="Reserve"/> knows which page its first lines will be on.</summary>
    public void Announce(Section section) => _waiting = section.Heading is null ? null : section;

    /// <summary>Moves to a new page unless this much fits on the present one.</summary>
    public void Reserve(double height)
    {
        const double SpaceAbove = 9;
        var section = _waiting;
        _waiting = null;
        var style = section is { IsChapter: true } ? PdfStyle.Chapter : PdfStyle.Heading;
        string title = PlainText.Shorten(section?.Heading ?? "", 200);
        var heading = section is null ? [] : Wrap(title, style, Width);
        if (Y > Top && Y + height + heading.Count * (style.LineHeight + 2 * SpaceAbove) > Bottom)
        {
            NewPage(section is { IsChapter: true });
        }

        if (section is null)
        {
            return;
        }

        Y = Write(heading, style, Left, Y > Top ? Y + SpaceAbove : Y) + 3;
        var outlines = section.IsChapter || _chapter is null ? _document.Outlines : _chapter.Outlines;
        var outline = outlines.Add(PlainText.Visible(title), _document.Pages[Count - 1]);
        if (section.IsChapter)
        {
            _chapter = outline;
            Rule(Left, Width, Y - 2, PdfStyle.Accent, 0.6);
            Y += 6;
        }
    }

    public string Clean(string text) => Typeface.Printable(PlainText.Visible(text));

    public double Measure(string text, PdfStyle style) => Typeface.Width(text, style.Size, style.Bold);

    public List<string> Wrap(string text, PdfStyle style, double width) =>
        PlainText.Wrap(Clean(text), width, line => Measure(line, style));

    /// <summary>Writes wrapped lines from <paramref name="top"/> down, and gives the place under the last.</summary>
    public double Write(IEnumerable<string> lines, PdfStyle style, double left, double top)
    {
        foreach (string line in lines)
        {
            if (line.Length > 0)
            {
                Graphics.DrawString(line, Fonts.Font(style.Size, style.Bold), new XSolidBrush(style.Colour), left, top + style.Size);
            }

            top += style.LineHeight;
        }

        return top;
    }

    /// <summary>Writes text of any length at the present place, over as many pages as it takes.</summary>
    public void Flow(string text, PdfStyle style, double indent = 0)
    {
        var lines = Wrap(text, style, Width - indent);
        Reserve(Math.Min(2, lines.Count) * style.LineHeight);
        foreach (string line in lines)
        {
            Reserve(style.LineHeight);
            Y = Write([line], style, Left + indent, Y);
        }
    }

    public void Rule(double left, double width, double y, XColor colour, double thickness) =>
        Graphics.DrawLine(new XPen(colour, thickness), left, y, left + width, y);

    public void Fill(double left, double top, double width, double height, XColor colour) =>
        Graphics.DrawRectangle(new XSolidBrush(colour), left, top, width, height);

    /// <summary>Puts the source and the page number under every page, so that a loose sheet can be traced.</summary>
    public void Save(Report report, Stream stream)
    {
        const double Foot = Bottom + 12, NumberWidth = 90;
        var source = Abridged(report.Source, Width - NumberWidth, 2);
        for (int page = 0; page < Count; page++)
        {
            Graphics.Dispose();
            Graphics = XGraphics.FromPdfPage(_document.Pages[page]);
            string number = $"Page {Digits.Whole(page + 1)} of {Digits.Whole(Count)}";
            Rule(Left, Width, Foot - 3, PdfStyle.Rule, 0.5);
            Write(source, PdfStyle.Small, Left, Foot);
            Write([number], PdfStyle.Small, Left + Width - Measure(number, PdfStyle.Small), Foot);
            if (Typeface.HasReplaced)
            {
                const string Note = "[U+…] is the Unicode number of a character that this font lacks; the HTML report shows it.";
                Write([Note], PdfStyle.Small, Left, Foot + source.Count * PdfStyle.Small.LineHeight);
            }
        }

        Graphics.Dispose();
        PdfFile.Save(_document, PlainText.Visible(report.Title), stream);
    }

    public void Dispose()
    {
        Graphics.Dispose();
        _document.Dispose();
    }

    // Gives up the middle, as the end holds the input's hash, or what tells one chapter from the next.
    private List<string> Abridged(string text, double width, int mostLines)
    {
        var lines = Wrap(text, PdfStyle.Small, width);
        int[] letters = StringInfo.ParseCombiningCharacters(text);
        for (int kept = (letters.Length - 1) / 2; kept > 0 && lines.Count > mostLines; kept--)
        {
            lines = Wrap($"{text[..letters[kept]]}…{text[letters[^kept]..]}", PdfStyle.Small, width);
        }

        return lines;
    }

    private XGraphics AddPage()
    {
        var page = _document.AddPage();
        page.Size = PageSize.A4;
        return XGraphics.FromPdfPage(page);
    }
}
