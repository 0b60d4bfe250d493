using PrecisionDeming.Input;
using PrecisionDeming.Numerics;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Requests;

/// <summary>
/// One run's surroundings: where its files come from, how much detail is wanted, and its progress and cancellation. It keeps
/// the record of what was read. <paramref name="open"/> gives a file by the name that the user gave, or refuses.
/// </summary>
internal sealed class RunContext(Arguments arguments, Func<string, Stream> open, Work work)
{
    private readonly List<InputRecord> _inputs = [];

    public static string Version { get; } = typeof(RunContext).Assembly.GetName().Version?.ToString(3) ?? "";

    public Arguments Arguments => arguments;

    public Work Work => work;

    public ReadLimits Limits { get; init; } = new();

    /// <summary>Whether per-sample values are wanted.</summary>
    public bool WantsSamples { get; init; }

    /// <summary>Whether plots are wanted, which need the per-sample values too.</summary>
    public bool WantsPlots { get; init; }

    /// <summary>What the user is told about an exception that no input should have caused.</summary>
    public static string DescribeFault(Exception error) =>
        $"A fault in deming {Version}; please report it. {error.GetType().Name}: {error.Message}";

    /// <summary>All of a file, within the run's limit on bytes.</summary>
    public ArraySegment<byte> ReadBytes(string name)
    {
        using Stream stream = open(name);
        return TableReader.ReadAll(name, stream, Limits.Bytes, work.Cancellation);
    }

    /// <summary>Reads the command's own file, as its options say.</summary>
    public InputFile ReadData() => ReadTable(
        arguments.File ?? throw new InputException($"Name the file to read: deming {arguments.Command} FILE."),
        InputOptions.Reading(arguments));

    public InputFile ReadTable(string name, ReadOptions options)
    {
        using Stream stream = open(name);
        return ReadTable(name, stream, options);
    }

    public InputFile ReadTable(string name, Stream stream, ReadOptions options)
    {
        InputFile file = TableReader.Read(
            name == "-" ? "standard input" : name, stream, options with { Limits = Limits }, work.Cancellation);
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

    /// <summary>The record of the run: the options given, then the <paramref name="defaults"/> of those that were not.</summary>
    public RunRecord Record(params IEnumerable<(OptionSpec Option, object? Value)> defaults)
    {
        OptionSpec[] destinations = OutputOptions.Destinations;
        var words = new List<string> { "deming", arguments.Command };
        var settings = new List<Setting>();
        if (arguments.File is { } file)
        {
            words.Add(file is ['-', _, ..] ? "./" + file : file);
        }

        foreach (var (option, value) in arguments.Values)
        {
            if (Array.IndexOf(destinations, option) < 0)
            {
                words.AddRange(option.Value is null ? [option.Name]
                    : value.StartsWith('-') ? [$"{option.Name}={value}"]
                    : [option.Name, value]);
                settings.Add(new(option.Name, option.Value is null ? "yes" : value));
            }
        }

        foreach (var (option, value) in defaults)
        {
            if (value is not null && !arguments.Has(option))
            {
                settings.Add(new(option.Name, FormattableString.Invariant($"{value} (default)")));
            }
        }

        return new(Version, ShellCommand.Join(words, OperatingSystem.IsWindows()), _inputs, settings, arguments.Labels);
    }
}
