namespace PrecisionDeming.Cli.Requests;

/// <summary>What the user typed: a command, files and options.</summary>
internal sealed class Arguments(string command, IReadOnlyList<string> files)
{
    private readonly List<(Setting Setting, string Value)> _values = [];

    public string Command => command;

    /// <summary>The data files' names; "-" is standard input.</summary>
    public IReadOnlyList<string> Files => files;

    /// <summary>The options in the order given. A flag's value is empty.</summary>
    public IReadOnlyList<(Setting Setting, string Value)> Values => _values;

    public Arguments Add(Setting setting, string value = "")
    {
        if (!setting.Repeats)
        {
            Forbid("is given twice. Give it once.", [setting]);
        }

        _values.Add((setting, value));
        return this;
    }

    public bool Has(Setting setting) => Text(setting) is not null;

    public string? Text(Setting setting) => All(setting) is [var value, ..] ? value : null;

    public List<string> All(Setting setting) =>
        _values.FindAll(given => given.Setting == setting).ConvertAll(given => given.Value);

    /// <summary>The value of an option that names no file, as its kind reads it.</summary>
    public object? Value(Setting setting) =>
        Has(setting) ? setting.Kind.Read(new(setting, All(setting), StudyFile.FromPath)) : null;

    /// <summary>Each option with all its texts. <paramref name="file"/> gives each file that they name.</summary>
    public List<Typed> Typed(Func<string, StudyFile> file) =>
        [.. _values.Select(given => given.Setting).Distinct().Select(setting => new Typed(setting, All(setting), file))];

    /// <summary>Refuses options that would otherwise be ignored in silence.</summary>
    public void Forbid(string reason, IEnumerable<Setting> settings)
    {
        if (settings.FirstOrDefault(Has) is { } given)
        {
            throw new StudyException($"{given.Option} {reason}", given.Key);
        }
    }
}
