namespace PrecisionDeming.Reports.Model;

/// <summary>What every format shows. Its text is raw: each renderer makes it harmless in its own way.</summary>
/// <param name="Title">The first line.</param>
/// <param name="Source">The program and the input in one line, for the foot of each page.</param>
/// <param name="Sections">In reading order.</param>
internal sealed record Report(string Title, string Source, IReadOnlyList<Section> Sections);

/// <summary>A run of blocks. A chapter holds one analysis of several, and the sections after it belong to it.</summary>
internal sealed record Section(string? Heading, IReadOnlyList<Block> Blocks)
{
    public bool IsChapter { get; init; }

    public bool StartsPage { get; init; }

    /// <summary>Whether it is beyond the short form: in a file only as an appendix, and folded away on a screen.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Whether it is there to be looked up, so that its heading can be modest.</summary>
    public bool IsSmallPrint { get; init; }

    /// <summary>The sections as a chapter, which starts a page.</summary>
    public static List<Section> Chapter(string name, List<Section> sections) =>
        [sections[0] with { Heading = name, IsChapter = true, StartsPage = true }, .. sections.Skip(1)];
}

/// <summary>How a statement bears on the study. Colour only repeats what the words say.</summary>
internal enum Tone
{
    Plain,
    Note,
    Good,
    Caution,
    Bad,
}

internal abstract record Block;

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

/// <summary>The answer to the reader's question.</summary>
internal sealed record Banner(string Headline, string Detail, Tone Tone) : Block;

internal sealed record Bullets(IReadOnlyList<Paragraph> Items) : Block
{
    /// <summary>One list, or nothing if there are no items.</summary>
    public static Block[] IfAny(IEnumerable<Paragraph> items) => items.ToList() is { Count: > 0 } all ? [new Bullets(all)] : [];
}

internal sealed record Facts(IReadOnlyList<Fact> Items) : Block
{
    public bool IsSmallPrint { get; init; }
}

internal sealed record Fact(string Label, string Value, Tone Tone = Tone.Plain);

/// <summary>One line to sign and date for each role.</summary>
internal sealed record Signatures(IReadOnlyList<string> Roles) : Block
{
    /// <summary>A line to write on follows it.</summary>
    public const string Decision = "Director's decision:  ☐ Accepted  ☐ Not accepted    Remarks";

    /// <summary>Whether the <see cref="Decision"/> comes first.</summary>
    public bool HasDecision { get; init; }
}
