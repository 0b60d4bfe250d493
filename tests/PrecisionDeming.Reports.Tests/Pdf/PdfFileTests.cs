using System.Buffers.Binary;
using System.Xml.Linq;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace PrecisionDeming.Reports.Tests.Pdf;

public class PdfFileTests
{
    [Fact]
    public void Every_compressed_stream_ends_with_its_checksum()
    {
        using var pdf = Titled("µ λ");
        var streams = pdf.Objects().OfType<StreamToken>()
            .ToLookup(stream => stream.StreamDictionary.ContainsKey(NameToken.Filter));
        Assert.Equal(NameToken.Metadata, Assert.Single(streams[false]).StreamDictionary.Data["Type"]);
        Assert.True(streams[true].Count() > pdf.NumberOfPages);
        Assert.All(
            streams[true],
            stream => Assert.Equal(Adler32(stream.Inflated()), BinaryPrimitives.ReadUInt32BigEndian(stream.Data.Span[^4..])));
    }

    [Theory]
    [InlineData("Na & K <5")]
    [InlineData("</rdf:li><rdf:li>phần")]
    public void The_title_stays_text_in_the_metadata(string title)
    {
        using var pdf = Titled(title);
        Assert.Equal(title, pdf.Information.Title);
        Assert.True(pdf.TryGetXmpMetadata(out var metadata));
        Assert.Equal(title, XElement.Load(new MemoryStream(metadata.GetXmlBytes().ToArray())).Named("title").Single().Value);
    }

    [Fact]
    public void A_character_beyond_the_basic_plane_can_be_copied()
    {
        using var pdf = Titled("a\U0001F600b");
        Assert.StartsWith("a\U0001F600b", pdf.GetPage(1).Text, StringComparison.Ordinal);
    }

    private static PdfDocument Titled(string title) => PdfDocument.Open(ReadBack.Bytes(
        Analyses.Fit(Analyses.Analysis(20)) with { Run = Analyses.Run with { Labels = new() { Title = title } } },
        ReportFormat.Pdf));

    // RFC 1950: the sum of the bytes and the sum of those sums, each modulo 65521.
    private static uint Adler32(byte[] data)
    {
        uint sum = 1, sumOfSums = 0;
        foreach (byte value in data)
        {
            sum = (sum + value) % 65521;
            sumOfSums = (sumOfSums + sum) % 65521;
        }

        return (sumOfSums << 16) | sum;
    }
}
