using System.Text;

namespace PrecisionDeming.Reports.Html;

/// <summary>
/// Builds HTML and SVG that is also well-formed XML. Text and attribute values have no way in but through the escaping;
/// the names of tags and attributes are the program's own.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder _text = new();
    private readonly Stack<string> _open = new();

    /// <summary>Attributes whose value is null are left out.</summary>
    public Markup Open(string tag, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        _open.Push(tag);
        Start(tag, attributes).Append('>');
        return this;
    }

    public Markup Close()
    {
        _text.Append("</").Append(_open.Pop()).Append('>');
        return this;
    }

    /// <summary>An element that has no content: an SVG shape, or a void element of HTML.</summary>
    public Markup Void(string tag, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        Start(tag, attributes).Append("/>");
        return this;
    }

    public Markup Element(string tag, string text, params ReadOnlySpan<(string Name, string? Value)> attributes) =>
        Open(tag, attributes).Text(text).Close();

    public Markup Text(string text)
    {
        foreach (char c in PlainText.Visible(text))
        {
            _ = c switch
            {
                '<' => _text.Append("&lt;"),
                '>' => _text.Append("&gt;"),
                '&' => _text.Append("&amp;"),
                '"' => _text.Append("&quot;"),
                _ => _text.Append(c),
            };
        }

        return this;
    }

    public Markup NewLine()
    {
        _text.Append('\n');
        return this;
    }

    public override string ToString() => _text.ToString();

    private StringBuilder Start(string tag, ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        _text.Append('<').Append(tag);
        foreach (var (name, value) in attributes)
        {
            if (value is not null)
            {
                _text.Append(' ').Append(name).Append("=\"");
                Text(value);
                _text.Append('"');
            }
        }

        return _text;
    }
}
