using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Input;

/// <summary>Takes the pages out of a web archive (MHTML, RFC 2557), such as lab systems export under the name .xls.</summary>
internal static partial class WebArchive
{
    public static bool IsArchive(string head) => head.Contains("MIME-Version:", StringComparison.OrdinalIgnoreCase)
        && HeaderLine().IsMatch(head) && HoldsPages().IsMatch(Parts(head).Headers);

    /// <summary>Its pages, one after another. Excel writes one for each sheet.</summary>
    public static string Pages(string name, ReadOnlySpan<byte> bytes, string? encoding, Remarks remarks)
    {
        // Latin-1 keeps every byte, until each part says how it is encoded.
        string text = Encoding.Latin1.GetString(bytes).TrimStart('ï', '»', '¿', ' ', '\r', '\n');
        string[] parts = [text];
        if (Boundary().Match(Parts(text).Headers) is { Success: true } boundary)
        {
            parts = text.Split($"\n--{boundary.Groups["mark"].Value}");
            parts = parts is [_, .. var inner, ['-', '-', ..]] ? inner : throw Damaged(name);
        }

        var pages = new StringBuilder();
        foreach (var (headers, body) in parts.Select(Parts))
        {
            if (headers.Contains("text/html", StringComparison.OrdinalIgnoreCase))
            {
                byte[] page = headers.Contains("quoted-printable", StringComparison.OrdinalIgnoreCase) ? Unquoted(body)
                    : headers.Contains("base64", StringComparison.OrdinalIgnoreCase) ? FromBase64(body) ?? throw Damaged(name)
                    : Encoding.Latin1.GetBytes(body);
                var stated = encoding is null ? TextDecoder.CodePage(headers, "charset=") : null;
                pages.Append((stated ?? TextDecoder.Choose(page, encoding, remarks)).GetString(page));
            }
        }

        return pages.ToString();
    }

    private static InputException Damaged(string name) =>
        new($"{Wording.File(name)} is a web archive that is cut short or damaged. Export it again.");

    private static (string Headers, string Body) Parts(string text) =>
        BlankLine().Match(text) is { Success: true } gap ? (text[..gap.Index], text[(gap.Index + gap.Length)..]) : (text, "");

    private static byte[] Unquoted(string body) => Encoding.Latin1.GetBytes(Escape().Replace(body, escape =>
        escape.Groups["code"] is { Success: true } code
            ? $"{(char)byte.Parse(code.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}"
            : ""));

    private static byte[]? FromBase64(string body)
    {
        byte[] bytes = new byte[body.Length];
        return Convert.TryFromBase64String(body, bytes, out int length) ? bytes[..length] : null;
    }

    [GeneratedRegex(@"\A[A-Za-z-]+:")]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"Content-Type:\s*(multipart/related|text/html)", RegexOptions.IgnoreCase)]
    private static partial Regex HoldsPages();

    [GeneratedRegex("""boundary=("(?<mark>[^"]+)"|(?<mark>[^\s;]+))""", RegexOptions.IgnoreCase)]
    private static partial Regex Boundary();

    [GeneratedRegex(@"\n\r?\n")]
    private static partial Regex BlankLine();

    [GeneratedRegex(@"=((?<code>[0-9A-Fa-f]{2})|[ \t]{0,80}\r?\n)")]
    private static partial Regex Escape();
}
