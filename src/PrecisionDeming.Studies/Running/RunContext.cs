using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Running;

/// <summary>
/// A command as it was typed, and its options. <c>IsWhole</c> is false when a saved study adds settings to them.
/// </summary>
internal sealed record Invocation(string Command, string Shell, IReadOnlyList<SettingValue> Given, bool IsWhole)
{
    /// <summary>Warnings for those of the host's own options that have no effect.</summary>
    public IReadOnlyList<Notice> Ignored { get; init; } = [];
}

/// <summary>Tighter limits on the input than the reader's own.</summary>
internal sealed record SizeCaps(int Bytes, long UnpackedBytes, int Rows, int Columns, long Cells);

/// <summary>One run's surroundings: its host, how much detail is wanted, and its progress. It records what was read.</summary>
internal sealed class RunContext(Host host, IProgress<double>? progress, CancellationToken cancellation)
{
    private readonly List<InputRecord> _inputs = [];
    private readonly List<(string Name, ArraySegment<byte> Bytes)> _contents = [];

    public static string Version { get; } = typeof(RunContext).Assembly.GetName().Version?.ToString(3) ?? "";

    public Host Host => host;

    public Work Work => new(progress, cancellation);

    public CancellationToken Cancellation => cancellation;

    public Invocation? Invocation { get; init; }

    public SizeCaps? Caps { get; init; }

    /// <summary>Whether per-sample values are wanted.</summary>
    public bool WantsSamples { get; init; }

    /// <summary>Whether plots are wanted, which need the per-sample values too.</summary>
    public bool WantsPlots { get; set; }

    /// <summary>Whether the bytes of the inputs are kept, so that the study can be saved.</summary>
    public bool KeepsInputs { get; init; }

    /// <summary>Whether the study is run as one link of a chain.</summary>
    public bool IsLink { get; private init; }

    public IReadOnlyList<(string Name, ArraySegment<byte> Bytes)> Contents => _contents;

    /// <summary>The corrections that were made in the data.</summary>
    public List<CorrectedCell> Corrections { get; } = [];

    /// <summary>The columns and sheets that the user said to ignore, each as a phrase.</summary>
    public IReadOnlyList<string> Ignored { get; set; } = [];

    /// <summary>Whether the data may be text, so that an encoding and a delimiter may matter.</summary>
    public bool HasReadText => _inputs.Exists(input => input.ReadAs.Contains(" text,", StringComparison.Ordinal));

    private ReadCaps ReadCaps => Caps is not var (bytes, unpacked, rows, columns, cells)
        ? new()
        : new() { Bytes = bytes, UnpackedBytes = unpacked, Rows = rows, Columns = columns, Cells = cells };

    /// <summary>What the user is told about an exception that no input should have caused.</summary>
    public static string DescribeFault(Exception error) =>
        $"A fault in deming {Version}; please report it. {error.GetType().Name}: {error.Message}";

    /// <summary>For one of the saved studies of a chain, which has its own files and record.</summary>
    public RunContext ForLink(int place, int count) => new(host, Work.Part(place, count).Progress, cancellation)
    {
        IsLink = true,
        Caps = Caps,
        WantsSamples = WantsSamples,
        WantsPlots = WantsPlots,
    };

    /// <summary>All of a file, within the run's limit on bytes.</summary>
    public ArraySegment<byte> ReadBytes(StudyFile file)
    {
        using Stream stream = file.Open();
        ArraySegment<byte> bytes = TableReader.ReadAll(file.Name, stream, ReadCaps.Bytes, cancellation);
        if (KeepsInputs)
        {
            _contents.Add((file.Name, bytes));
        }

        return bytes;
    }

    public InputFile ReadTable(StudyFile file, ReadOptions options) => ReadTable(file.Name, ReadBytes(file), options);

    public InputFile ReadTable(string name, ArraySegment<byte> bytes, ReadOptions options)
    {
        InputFile file = TableReader.Read(name, bytes, options with { Caps = ReadCaps }, cancellation);
        Note(new(file.Name, file.Sha256, file.ReadAs));
        return file;
    }

    public void Note(InputRecord input)
    {
        if (!_inputs.Contains(input))
        {
            _inputs.Add(input);
        }
    }

    /// <summary>The record of a run that has no settings.</summary>
    public RunRecord Record(ReportDetails report) => Record(report, report);

    /// <summary>The record of the run: the settings given, then the <paramref name="defaults"/> of those that were not.</summary>
    public RunRecord Record(
        object definition, ReportDetails report, params IEnumerable<(Setting Setting, object? Value)> defaults)
    {
        List<SettingValue> settings = [.. Invocation?.Given ?? []];
        if (Invocation is not { IsWhole: true })
        {
            settings.AddRange(SettingList.Of(definition, host).Where(setting => !IsTyped(setting)));
        }

        foreach (var (setting, value) in defaults)
        {
            string name = host.Name(setting.Key);
            if (value is not null && !settings.Exists(given => given.Name == name))
            {
                settings.Add(new(name, FormattableString.Invariant($"{value} (default)")));
            }
        }

        return new(Version, Invocation?.Command ?? "", _inputs, settings, report)
        {
            Shell = Invocation?.Shell,
            Corrections = Corrections.Count == 0 ? null : [.. Corrections],
            Ignored = Ignored.Count == 0 ? null : Ignored,
            Host = host,
            GroupColumn = (definition as StudyDefinition)?.By,
            Selection = (definition as StudyDefinition)?.Where ?? [],
        };

        // Typed exclusions and corrections add to those of a saved study; any other option replaces its setting.
        bool IsTyped(SettingValue setting) => Invocation?.Given.Any(given => given.Name == setting.Name
            && (given.Value == setting.Value || !Adds(given.Name))) == true;

        bool Adds(string name) => Catalogue.All.Any(setting => setting.Kind.Adds && name == host.Name(setting.Key));
    }
}
