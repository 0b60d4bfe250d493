namespace PrecisionDeming.Reports.Composition;

/// <summary>The works that the methods paragraphs cite, numbered in the order of their first use.</summary>
internal sealed class Citations
{
    private readonly List<string> _cited = [];

    /// <summary>"[1]".</summary>
    public string Cite(string work)
    {
        if (!_cited.Contains(work))
        {
            _cited.Add(work);
        }

        return $"[{Digits.Whole(_cited.IndexOf(work) + 1)}]";
    }

    public IEnumerable<Paragraph> References() => _cited.Select(work => new Paragraph($"{Cite(work)} {work}", Tone.Note));
}
