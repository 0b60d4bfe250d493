using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace PrecisionDeming.Input;

/// <summary>Finds a file's encoding: its byte-order mark, the user's word, its NUL pattern, UTF-8, else Windows-1252.</summary>
internal static class TextDecoder
{
    private const int SampleLength = 4096;

    public static (string Text, string Encoding) Decode(string name, ReadOnlySpan<byte> bytes, string? wanted, Remarks remarks)
    {
        var encoding = Choose(bytes, wanted, remarks);
        string label = Label(encoding);
        string text;
        try
        {
            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            text = strict.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(
                $"{Wording.File(name)} is not valid {label} text: it is cut short, damaged or in another encoding. "
                + $"Export it again, or give the right {Term.Encoding}.", Term.Encoding);
        }

        RefuseOtherFormats(name, text);
        return (text, label);
    }

    public static string Label(Encoding encoding) =>
        encoding.WebName.ToUpperInvariant().Replace("WINDOWS", "Windows", StringComparison.Ordinal);

    public static Encoding Choose(ReadOnlySpan<byte> bytes, string? wanted, Remarks remarks)
    {
        var encoding = Marked(bytes) ?? (wanted is null ? Unmarked(bytes) ?? Declared(bytes) : Named(wanted));
        if (encoding is null)
        {
            remarks.Warn("encoding-guessed", "The file is not UTF-8, so it was read as Windows-1252. Digits are not affected; "
                + $"if names look wrong, give {Term.Encoding}, such as windows-1250.");
        }

        return encoding ?? Named("windows-1252");
    }

    /// <summary>The start of a file in any encoding, from its first character that is not blank, to tell its kind by.</summary>
    public static string Head(ReadOnlySpan<byte> bytes, int length)
    {
        bytes = bytes[..Math.Min(bytes.Length, 2 * length)];
        return (Marked(bytes) ?? Unmarked(bytes) ?? Encoding.Latin1).GetString(bytes).TrimStart('\uFEFF', ' ', '\r', '\n');
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? Unmarked(ReadOnlySpan<byte> bytes)
    {
        int length = Math.Min(bytes.Length, SampleLength), even = 0, odd = 0;
        for (int i = 0; i + 1 < length; i += 2)
        {
            even += bytes[i] == 0 ? 1 : 0;
            odd += bytes[i + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(odd - even) > length / 8)
        {
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : null;
    }

    // A web page or XML document that is not UTF-8 may name its code page.
    private static Encoding? Declared(ReadOnlySpan<byte> bytes)
    {
        string head = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, SampleLength)]);
        return (head.TrimStart().StartsWith("<?xml", StringComparison.Ordinal) ? CodePage(head, "encoding=") : null)
            ?? (HtmlTables.IsPage(head) ? CodePage(head, "charset=") : null);
    }

    /// <summary>The code page that a text names after <paramref name="key"/>; null for none, and for Unicode.</summary>
    public static Encoding? CodePage(string text, string key)
    {
        int at = text.IndexOf(key, StringComparison.OrdinalIgnoreCase);
        string name = at < 0 ? "" : text[(at + key.Length)..].TrimStart('"', '\'').Split('"', '\'', '>', ' ', ';', '\r', '\n')[0];

        // What calls itself Latin-1 is Windows-1252 to every browser.
        name = name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase) ? "windows-1252" : name;
        return name == "" ? null : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    private static Encoding Named(string wanted)
    {
        string name = wanted.Trim().ToLowerInvariant().Replace("utf8", "utf-8", StringComparison.Ordinal)
            .Replace("utf16", "utf-16", StringComparison.Ordinal).Replace("latin-", "latin", StringComparison.Ordinal);
        var pages = CodePagesEncodingProvider.Instance;
        try
        {
            return int.TryParse(name.AsSpan().TrimStart("cp"), CultureInfo.InvariantCulture, out int page)
                ? pages.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{Wording.Quote(wanted)} is not a known encoding. Give {Term.Encoding} utf-8, utf-16, windows-1252 or the like.",
                Term.Encoding);
        }
    }

    private static void RefuseOtherFormats(string name, string text)
    {
        var head = text.AsSpan(0, Math.Min(text.Length, SampleLength)).TrimStart("\uFEFF \t\r\n");
        int controls = 0;
        foreach (char c in head)
        {
            controls += c is < '\t' or (> '\r' and < '\u001A') ? 1 : 0;
        }

        string? kind = head switch
        {
            ['%', 'P', 'D', 'F', ..] => "a PDF document",
            ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..] when !HtmlTables.IsPage(text.AsSpan().TrimStart('\uFEFF')) =>
                "a web page or XML document",
            ['{', '\\' or '"' or '\r' or '\n', ..] or ['[', '{' or '\r' or '\n', ..] => "a JSON or rich text document",
            _ => text.Contains('\0') || controls > 2 + (head.Length / 50) ? "a binary file" : null,
        };
        if (kind is not null)
        {
            throw new InputException($"{Wording.File(name)} is {kind}, not a table. Save the results as CSV or xlsx.");
        }
    }
}
