namespace PrecisionDeming.Studies;

/// <summary>A file that a study reads: on the disk, or in memory. A string converts to one, as a path.</summary>
public sealed class StudyFile
{
    private readonly Func<string, Stream> _open;

    /// <summary><paramref name="open"/> is this file's whole world: it also opens any file that this one names.</summary>
    internal StudyFile(string name, Func<string, Stream> open) => (Name, _open) = (name, open);

    /// <summary>The name that messages and reports give it.</summary>
    public string Name { get; }

    /// <summary>The file at this path.</summary>
    public static implicit operator StudyFile(string path) => FromPath(path);

    /// <summary>The file at this path. It is read when the study runs.</summary>
    public static StudyFile FromPath(string path) => new(path ?? throw new ArgumentNullException(nameof(path)), TableReader.Open);

    /// <summary>Reads the stream to its end now, and leaves it open. The format is told from the content, not the name.</summary>
    /// <exception cref="StudyException">The stream cannot be read, or is too long.</exception>
    public static StudyFile FromStream(string name, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(stream);
        var bytes = Host.Program.Run(() => TableReader.ReadAll(name, stream, new ReadCaps().Bytes, CancellationToken.None));
        return Among(name, new Dictionary<string, ArraySegment<byte>> { [name] = bytes }, "The study");
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>One of some files in memory. Whatever it names is looked for among them, and never on the disk.</summary>
    internal static StudyFile Among(string name, IReadOnlyDictionary<string, ArraySegment<byte>> files, string holder) => new(
        name,
        wanted => files.TryGetValue(wanted, out ArraySegment<byte> bytes)
            ? new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false)
            : throw new InputException(
                $"{holder} was given no file called {Wording.Quote(wanted)}, and it reads none by itself."));

    internal Stream Open() => _open(Name);

    /// <summary>Another file of this one's world, by its whole name.</summary>
    internal StudyFile Other(string name) => new(name, _open);

    /// <summary>
    /// A file that this one names. The rule is the same on every system, as a saved study may move between them.
    /// </summary>
    internal StudyFile Beside(string name) =>
        new(name is ['/' or '\\', ..] or [_, ':', ..] ? name : Name[..(Name.LastIndexOfAny(['/', '\\']) + 1)] + name, _open);
}
