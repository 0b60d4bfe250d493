using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;

namespace PrecisionDeming.Cli.Commands;

/// <summary>The help: a command's options under the headings of their groups, with those that everyone needs first.</summary>
internal sealed partial class GroupedHelp : SynchronousCommandLineAction
{
    private const int Indent = 30;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        CommandSpec? spec = Array.Find(CommandList.All, each => each.Name == command.Name);
        bool isRoot = command.Subcommands.Count > 0, isLimits = command.Name == LimitsCommand.Name;
        Setting[] options = spec?.Options() ?? (isRoot ? [] : isLimits ? LimitsCommand.Options : ServeCommand.Options);
        string files = string.Concat(
            command.Arguments.Select(file => file.Arity.MinimumNumberOfValues > 0 ? $" <{file.Name}>" : $" [<{file.Name}>]"));
        output.WriteLine(command.Description);
        output.WriteLine();
        output.WriteLine(isRoot ? "Usage: deming <command> [options]" : $"Usage: deming {command.Name}{files} [options]");
        Write("Commands", [.. command.Subcommands.Select(each => (each.Name, each.Description))]);
        Write(isLimits ? "Analyte" : "Files", [.. command.Arguments.Select(file => ($"<{file.Name}>", file.Description))]);
        foreach (SettingGroup group in SettingGroups.All)
        {
            Write(group.Heading, [.. options.Where(option => option.Group == group).Select(Describe)]);
        }

        Write("Options", isRoot ? [("--help", "After a command, list its options."), ("--version", "Print the version.")] : []);
        string[] examples = isRoot ? [.. CommandList.All.Select(each => each.Examples[0])]
            : spec?.Examples ?? (isLimits ? LimitsCommand.Examples : ["deming serve"]);
        Write("Examples", [.. examples.Select(example => (example, (string?)null))]);
        return 0;

        void Write(string heading, (string Name, string? Text)[] rows)
        {
            output.Write(rows.Length > 0 ? $"{output.NewLine}{heading}:{output.NewLine}" : "");
            foreach (var (name, text) in rows)
            {
                string next = output.NewLine + new string(' ', Indent), lead = $"  {name}".PadRight(Indent - 1);
                var lines = Lines().Matches(text ?? "").Select(line => line.Value.TrimEnd());
                output.WriteLine($"{lead}{(lead.Length < Indent ? " " : next)}{string.Join(next, lines)}".TrimEnd());
            }
        }
    }

    private static (string, string?) Describe(Setting setting)
    {
        string?[] sentences =
        [
            setting.Help ?? $"{setting.Label}.",
            setting.Kind.Choices is [{ Value.Length: > 1 }, ..] choices
                ? $"One of {string.Join(", ", choices.Select(choice => choice.Value))}."
                : null,
            setting.Default is { } usual ? $"Default: {usual}." : null,
            setting.Repeats ? "Repeatable." : null,
        ];
        return (setting.Kind.Value is { } value ? $"{setting.Option} <{value}>" : setting.Option,
            string.Join(' ', sentences.OfType<string>()));
    }

    [GeneratedRegex(@"\S.{0,68}(\s|$)|\S+")]
    private static partial Regex Lines();
}
