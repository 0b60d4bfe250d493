using System.IO.Compression;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Tokens;

namespace PrecisionDeming.Reports.Tests.Pdf;

/// <summary>The objects of a PDF file, below the level of its pages.</summary>
internal static class PdfObjects
{
    public static IEnumerable<IToken> Objects(this PdfDocument pdf) =>
        pdf.Structure.CrossReferenceTable.ObjectOffsets.Keys.Select(reference => pdf.Structure.GetObject(reference).Data);

    public static byte[] Inflated(this StreamToken stream)
    {
        using var packed = new ZLibStream(new MemoryStream(stream.Data.ToArray()), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        packed.CopyTo(plain);
        return plain.ToArray();
    }
}
