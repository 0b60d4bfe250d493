using System.Globalization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Fonts;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>A4 pages and the place reached on them, in points from the top left.</summary>
internal sealed class PdfPages : IDisposable
{
    public const double Left = 48, Width = CompactTable.PageWidth, Top = 40, Bottom = 792;

    private readonly PdfDocument _document = new();
    private Section? _waiting;
    private PdfOutline? _chapter;
    private (double Top, Action Write)? _foot;

    public PdfPages() => Graphics = AddPage();

    public Typeface Typeface { get; } = new();

    public PdfFonts Fonts { get; } = new();

    public XGraphics Graphics { get; private set; }

    public double Y { get; set; } = Top;

    public int Count => _document.PageCount;

    /// <summary>What is left of this page.</summary>
    public double Room => IsMeasuring ? double.PositiveInfinity : (_foot?.Top ?? Bottom) - Y;

    public bool IsMeasuring { get; private set; }

    private XGraphics? Canvas => IsMeasuring ? null : Graphics;

    /// <summary>The height that <paramref name="write"/> would take from here on an endless page. Nothing is drawn.</summary>
    public double HeightOf(Action write)
    {
        var (top, waiting) = (Y, _waiting);
        (IsMeasuring, _waiting) = (true, null);
        write();
        double height = Y - top;
        (Y, _waiting, IsMeasuring) = (top, waiting, false);
        return height;
    }

    /// <summary>Keeps the foot of this page for something, whose last <paramref name="overhang"/> points are blank.</summary>
    public void EndPageWith(Action write, double overhang) => _foot = (Bottom + overhang - HeightOf(write) - 0.01, write);

    /// <summary>A page that goes on with a chapter is headed by its name, as the pages of several analyses look alike.</summary>
    public void NewPage(bool startsChapter = false)
    {
        FinishPage();
        Graphics.Dispose();
        (Graphics, Y) = (AddPage(), Top);
        if (_chapter is not null && !startsChapter)
        {
            Write(Abridged(_chapter.Title, Width, 1), PdfStyle.Small, Left, Top - 14);
        }
    }

    /// <summary>Holds a section's heading back until <see cref="Reserve"/> knows which page its first lines will be on.</summary>
    public void Announce(Section section) => _waiting = section.Heading is null ? null : section;

    /// <summary>Moves to a new page unless this much fits on the present one.</summary>
    public void Reserve(double height)
    {
        var section = _waiting;
        _waiting = null;
        var (style, above, below) = section switch
        {
            { IsChapter: true } => (PdfStyle.Chapter, 9, 3),
            { IsSmallPrint: true } => (PdfStyle.Caption, 1, 1),
            _ => (PdfStyle.Heading, 9, 3),
        };
        string title = PlainText.Shorten(section?.Heading ?? "", 200);
        var heading = section is null ? [] : Wrap(title, style, Width);
        if (Y > Top && height + heading.Count * (style.LineHeight + above + below) > Room + 1e-6)
        {
            NewPage(section is { IsChapter: true });
        }

        if (section is null)
        {
            return;
        }

        Y = Write(heading, style, Left, Y > Top ? Y + above : Y) + below;
        if (!IsMeasuring)
        {
            var outlines = section.IsChapter || _chapter is null ? _document.Outlines : _chapter.Outlines;
            var outline = outlines.Add(PlainText.Visible(title), _document.Pages[Count - 1]);
            _chapter = section.IsChapter ? outline : _chapter;
        }

        if (section.IsChapter)
        {
            Rule(Left, Width, Y - 2, PdfStyle.Accent, 0.6);
            Y += 4;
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
            if (line.Length > 0 && !IsMeasuring)
            {
                Graphics.DrawString(
                    line, Fonts.Font(style.Size, style.Bold), new XSolidBrush(style.Colour), left, top + style.Size);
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
        Canvas?.DrawLine(new XPen(colour, thickness), left, y, left + width, y);

    public void Fill(double left, double top, double width, double height, XColor colour) =>
        Canvas?.DrawRectangle(new XSolidBrush(colour), left, top, width, height);

    /// <summary>Puts the source and the page number under every page, so that a loose sheet can be traced.</summary>
    public void Save(Report report, Stream stream)
    {
        const double Foot = Bottom + 10, NumberWidth = 90;
        FinishPage();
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

    private void FinishPage()
    {
        if (_foot is var (top, write))
        {
            var waiting = _waiting;
            (Y, _foot, _waiting) = (top, null, null);
            write();
            _waiting = waiting;
        }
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
