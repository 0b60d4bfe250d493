using PrecisionDeming.Reports.Pdf;
using PrecisionDeming.Reports.Tests.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace PrecisionDeming.Reports.Tests.Fonts;

/// <summary>Extracted text can be right while the page is wrong, so these tests read the fonts that a PDF embeds.</summary>
public class DrawnGlyphTests
{
    private static readonly FontFile Regular = new(EmbeddedFiles.Read("DejaVuSans.ttf"));
    private static readonly FontFile Bold = new(EmbeddedFiles.Read("DejaVuSans-Bold.ttf"));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_character_is_drawn_as_in_the_whole_font(bool bold)
    {
        // Relatives are spread over many files, lest one character bring along the part that another has lost.
        const int Files = 101;
        var whole = bold ? Bold : Regular;
        var glyphs = whole.Glyphs();
        Assert.InRange(glyphs.Count, 5800, 6000);
        List<string> wrong = [];
        foreach (var letters in glyphs.Keys.GroupBy(letter => letter % Files))
        {
            using var pages = new PdfPages();
            using var stream = new MemoryStream();
            pages.Write([string.Concat(letters.Select(char.ConvertFromUtf32))], PdfStyle.Body with { Bold = bold }, 0, 0);
            pages.Save(new("", "", []), stream);
            var subsets = Subsets(stream.ToArray(), bold);
            wrong.AddRange(letters
                .Where(letter => !subsets.Exists(
                    subset => subset.Outline(glyphs[letter]).SequenceEqual(whole.Outline(glyphs[letter]))))
                .Select(letter => $"U+{letter:X4}"));
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} are drawn wrongly: {string.Join(' ', wrong.Take(20))}");
    }

    [Theory]
    [InlineData("koš", 'š')]
    [InlineData("phần", 'ầ')]
    [InlineData("pha\u0302\u0300n", 'ầ')]
    public void A_report_keeps_the_accents_of_its_words(string word, char letter)
    {
        var study = Analyses.Analysis(20) with { Name = word, X = word };
        byte[] pdf = ReadBack.Bytes(Analyses.Fit(study, study with { Name = "other" }), ReportFormat.Pdf);
        foreach (var whole in new[] { Regular, Bold })
        {
            int glyph = whole.Glyphs()[letter];
            var drawn = Subsets(pdf, whole == Bold).Select(subset => subset.Outline(glyph))
                .Where(shapes => shapes.Count > 0).ToList();
            Assert.NotEmpty(drawn);
            Assert.All(drawn, shapes => Assert.Equal(whole.Outline(glyph), shapes));
        }

        // Either whole font would take over 300,000 bytes.
        Assert.InRange(pdf.Length, 0, 250_000);
    }

    private static List<FontFile> Subsets(byte[] file, bool bold)
    {
        using var pdf = PdfDocument.Open(file);
        return
        [
            .. pdf.Objects().OfType<DictionaryToken>()
                .Where(font => font.ContainsKey(NameToken.FontFile2))
                .Where(font => font.Data["FontName"].ToString()!.Contains("Bold") == bold)
                .Select(font => pdf.Structure.GetObject(((IndirectReferenceToken)font.Data["FontFile2"]).Data).Data)
                .Select(stream => new FontFile(((StreamToken)stream).Inflated())),
        ];
    }
}
