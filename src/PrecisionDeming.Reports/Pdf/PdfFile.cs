using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace PrecisionDeming.Reports.Pdf;

/// <summary>Saves a document, mending what PDFsharp would write against the standard.</summary>
internal static partial class PdfFile
{
    public static void Save(PdfDocument document, string title, Stream stream)
    {
        // PDFsharp pastes the title into the XML metadata as it is, so it gets the real one only after that.
        (document.Info.Title, document.Info.Creator) = (SecurityElement.Escape(title), "PrecisionDeming");
        (document.Options.NoCompression, document.Options.CompressContentStreams) = (true, false);
        using var buffer = new Buffer(() =>
        {
            document.Info.Title = title;
            var dictionaries = document.Internals.GetAllObjects().OfType<PdfDictionary>().ToList();
            dictionaries.ForEach(MendCharacterMap);
            dictionaries.ForEach(Compress);
        });
        document.Save(buffer, closeStream: false);
        buffer.WriteTo(stream);
    }

    // The map that lets text be copied must hold UTF-16, where PDFsharp writes a character beyond U+FFFF as its number.
    private static void MendCharacterMap(PdfDictionary font)
    {
        if (font.Elements["/ToUnicode"] is PdfReference { Value: PdfDictionary { Stream: { } map } })
        {
            map.Value = Encoding.ASCII.GetBytes(LongCode().Replace(Encoding.ASCII.GetString(map.Value), code =>
                Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(
                    char.ConvertFromUtf32(int.Parse(code.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture))))));
        }
    }

    // PDFsharp's own compression leaves off the checksum that ends a zlib stream. Metadata stays plain, for indexers to find.
    private static void Compress(PdfDictionary dictionary)
    {
        if (dictionary is PdfMetadata || dictionary.Stream is not { Length: > 0 } plain
            || dictionary.Elements.ContainsKey("/Filter"))
        {
            return;
        }

        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(plain.Value);
        }

        plain.Value = packed.ToArray();
        dictionary.Elements.SetName("/Filter", "/FlateDecode");
    }

    [GeneratedRegex("(?<=<)[0-9A-F]{5,6}(?=>)")]
    private static partial Regex LongCode();

    /// <summary>
    /// PDFsharp makes the fonts and the metadata while it saves, and raises no event between making and writing them; its
    /// first write marks that moment. It also asks for the position, which a pipe or a web response could not tell.
    /// </summary>
    private sealed class Buffer(Action beforeFirstWrite) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length == 0 && count > 0)
            {
                beforeFirstWrite();
            }

            base.Write(buffer, offset, count);
        }
    }
}
