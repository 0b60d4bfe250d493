using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PrecisionDeming.Reports.Fonts;
using PrecisionDeming.Reports.Pdf;
using UglyToad.PdfPig;

namespace PrecisionDeming.Reports.Tests.Fonts;

/// <summary>
/// PDFsharp's fonts belong to the whole process, so each test plays a program with copies of the libraries to itself.
/// </summary>
public class FontResolverTests
{
    [Fact]
    public void A_program_can_set_its_resolver_after_html_and_plots() => InNewProgram(nameof(SetAfterHtml));

    [Fact]
    public void A_pdf_sets_no_resolver() => InNewProgram(nameof(WriteWithNone));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_programs_font_and_ours_do_not_replace_each_other(bool oursFirst) => InNewProgram(nameof(WriteBoth), oursFirst);

    [Fact]
    public void Text_is_measured_as_PDFsharp_sets_it()
    {
        var (typeface, fonts) = (new Typeface(), new PdfFonts());
        using var graphics = XGraphics.CreateMeasureContext(new(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        foreach (bool bold in new[] { false, true })
        {
            foreach (string text in new[] { "Will 1.05 ±", "µΩж šầ ☐", "😀" })
            {
                Close.Relative(graphics.MeasureString(text, fonts.Font(9, bold)).Width, typeface.Width(text, 9, bold), 1e-12);
            }
        }
    }

    private static void SetAfterHtml()
    {
        Assert.Contains("<svg", Encoding.UTF8.GetString(ReadBack.Bytes(Analyses.Fit(), ReportFormat.Html)));
        Assert.NotEmpty(ReportWriter.Plots(Analyses.Fit()));
        AssertNoResolver();
        GlobalFontSettings.FontResolver = new AlwaysBold();
        AssertProgramGetsItsFont();
    }

    private static void WriteWithNone()
    {
        AssertPdfHasOurFont();
        AssertNoResolver();
    }

    private static void WriteBoth(bool oursFirst)
    {
        GlobalFontSettings.FontResolver = new AlwaysBold();
        Action[] steps = [AssertPdfHasOurFont, AssertProgramGetsItsFont];
        Array.ForEach(oursFirst ? steps : [steps[1], steps[0]], step => step());
        Assert.IsType<AlwaysBold>(GlobalFontSettings.FontResolver);
        Assert.Null(GlobalFontSettings.FallbackFontResolver);
    }

    private static void AssertNoResolver() =>
        Assert.Equal((null, null), (GlobalFontSettings.FontResolver, GlobalFontSettings.FallbackFontResolver));

    // In DejaVu Sans an "e" is 1260 units of 2048 wide, and in its bold 1389.
    private static void AssertPdfHasOurFont()
    {
        using var pdf = PdfDocument.Open(ReadBack.Bytes(Analyses.Fit(), ReportFormat.Pdf));
        var last = pdf.GetPage(1).Letters.Last(letter => letter.Value == "e");
        Close.Absolute(1260.0 / 2048, last.Width / last.PointSize, 0.002);
    }

    private static void AssertProgramGetsItsFont()
    {
        using var graphics = XGraphics.CreateMeasureContext(new(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        Close.Absolute(1389, graphics.MeasureString("e", new XFont("DejaVu Sans", 2048)).Width, 1e-9);
    }

    private static void InNewProgram(string method, params object[] arguments) =>
        new OwnLibraries().LoadFromAssemblyName(typeof(FontResolverTests).Assembly.GetName())
            .GetType(typeof(FontResolverTests).FullName!)!
            .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private sealed class OwnLibraries : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name!.StartsWith("PdfSharp", StringComparison.OrdinalIgnoreCase)
            || name.Name.StartsWith("PrecisionDeming.Reports", StringComparison.Ordinal)
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
                : null;
    }

    /// <summary>Answers every request with one font, which has the name of ours.</summary>
    private sealed class AlwaysBold : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new("DejaVuSans.ttf");

        public byte[] GetFont(string faceName) => EmbeddedFiles.Read("DejaVuSans-Bold.ttf");
    }
}
