using System.Globalization;
using System.Text;
using System.Xml;

namespace PrecisionDeming.Input;

/// <summary>Walks a workbook's XML in one pass, by local names and within the limit on nesting. It fetches nothing.</summary>
internal sealed class XmlWalk : IDisposable
{
    private static readonly XmlReaderSettings Settings =
        new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, CloseInput = true, IgnoreComments = true };

    private readonly XmlReader _reader;
    private readonly GridBuilder _limits;

    /// <summary>An <paramref name="encoding"/> outranks the one that the XML declares, which exports often get wrong.</summary>
    public XmlWalk(Stream stream, GridBuilder limits, Encoding? encoding = null)
    {
        var text = encoding is null ? null : new StreamReader(stream, encoding);
        while (text?.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            text.Read();
        }

        (_reader, _limits) = (text is null ? XmlReader.Create(stream, Settings) : XmlReader.Create(text, Settings), limits);
    }

    /// <summary>The name of the element that starts here; null at any other node.</summary>
    public string? Element => _reader.NodeType == XmlNodeType.Element ? _reader.LocalName : null;

    /// <summary>The text that stands here; null at any other node.</summary>
    public string? Text =>
        _reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace
            ? _reader.Value
            : null;

    /// <summary>What <see cref="Within"/> takes to walk the element that starts here.</summary>
    public int Enter() => _reader.IsEmptyElement ? int.MaxValue : _reader.Depth;

    /// <summary>Moves to the next node, and says whether that is inside the element entered.</summary>
    public bool Within(int entered) => entered != int.MaxValue && Next() && _reader.Depth > entered;

    public bool Next()
    {
        _limits.Nest(_reader.Depth);
        return _reader.Read();
    }

    public string? Attribute(string name)
    {
        string? value = null;
        for (bool more = _reader.MoveToFirstAttribute(); more; more = value is null && _reader.MoveToNextAttribute())
        {
            value = _reader.LocalName == name && _reader.Prefix != "xmlns" ? _reader.Value : null;
        }

        _reader.MoveToElement();
        return value;
    }

    public int? Whole(string name) => Attribute(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    public bool IsSet(string name) => Attribute(name) is "1" or "true";

    /// <summary>Walks to the end of the element that starts here.</summary>
    public void Skip()
    {
        for (int entered = Enter(); Within(entered);)
        {
        }
    }

    /// <summary>Walks to the end of the element that starts here, and gives its text.</summary>
    public string Content()
    {
        string? first = null;
        StringBuilder? all = null;
        for (int entered = Enter(); Within(entered);)
        {
            if (first is null)
            {
                first = Text;
            }
            else
            {
                (all ??= new(first)).Append(Text);
            }
        }

        return all?.ToString() ?? first ?? "";
    }

    public void Dispose() => _reader.Dispose();
}
