using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The command's words: every setting is an option.</summary>
internal sealed class CommandHost : Host
{
    public static CommandHost Instance { get; } = new();

    public override string Name(string setting, string? value = null) =>
        $"{Catalogue.Find(setting)?.Option ?? setting}{(value is null ? "" : " " + value)}";

    public override string Say(Hint hint) => hint switch
    {
        Hint.MakeProfile => " Make one with deming profile FILE --report NAME.json.",
        Hint.ProfileFromTable => " Run deming profile on it with the options it needs, and give the .json report here.",
        Hint.UseProfile => " Save it with --report NAME.json, and give that file as --x-profile or --y-profile.",
        Hint.TwoInstruments => " Use deming fit for two.",
        Hint.AllPlots => " --plots writes every plot.",
        _ => " --verbose or --report gives it all in full.",
    };

    /// <summary>The command that gives this result again, and the options that it holds.</summary>
    public static Invocation Record(Arguments arguments) => Record(arguments, OperatingSystem.IsWindows());

    public static Invocation Record(Arguments arguments, bool windows)
    {
        Setting[] destinations = OwnOptions.Destinations;
        List<string> words =
            ["deming", arguments.Command, .. arguments.Files.Select(file => file is ['-', _, ..] ? "./" + file : file)];
        var settings = new List<SettingValue>();
        foreach (var (option, value) in arguments.Values)
        {
            if (Array.IndexOf(destinations, option) < 0)
            {
                // A batch file would swallow the sign of a percentage.
                string word = windows && option.Kind.Value is "limit" or "percent" ? value.Replace("%", "pct") : value;
                words.AddRange(option.Kind.Value is null ? [option.Option]
                    : value.StartsWith('-') ? [$"{option.Option}={word}"]
                    : [option.Option, word]);
                settings.Add(new(option.Option, option.Kind.Value is null ? "yes" : value));
            }
        }

        bool isWhole = !arguments.Has(OwnOptions.Like) && !arguments.Files.Any(SavedStudy.IsNameOfOne);
        return new(ShellCommand.Join(words, windows), ShellCommand.Name(windows), settings, isWhole);
    }
}
