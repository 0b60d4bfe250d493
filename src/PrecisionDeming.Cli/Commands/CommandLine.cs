using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Commands;

/// <summary>
/// Parses the words of a command line, runs the command, and turns every refusal into a message and an exit code.
/// </summary>
internal static class CommandLine
{
    public static ExitCode Run(string[] words, StandardStreams streams, CancellationToken cancellation, bool fromDesktop = false)
    {
        try
        {
            return Dispatch(ShellCommand.Unescape(words), streams, fromDesktop, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            streams.Say("stopped", "Interrupted. No file was written.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            var (code, message) = error switch
            {
                StudyException => (ExitCode.BadInput, error.Message),
                FitException => (ExitCode.NoFit, error.Message),
                IOException or UnauthorizedAccessException =>
                    (ExitCode.BadInput, $"The output could not be written. {error.Message}"),
                OutOfMemoryException => (ExitCode.BadInput, "There is not enough memory for this much data. Use a smaller file."),
                _ => (ExitCode.Bug, RunContext.DescribeFault(error)),
            };
            streams.Say("error", message);
            return code;
        }
    }

    private static ExitCode Dispatch(string[] words, StandardStreams streams, bool fromDesktop, CancellationToken cancellation)
    {
        var help = new HelpOption();
        var root = new Command(
            "deming", "Method comparison for clinical laboratories, by precision-profile weighted Deming regression.")
        {
            help,
            new VersionOption { Action = new Reply(() => Print(streams, RunContext.Version)) },
        };
        help.Action = new GroupedHelp();
        foreach (CommandSpec spec in CommandList.All)
        {
            // Only the command in use gets its options, which keeps the start quick.
            root.Subcommands.Add(words.Contains(spec.Name)
                ? Define(spec.Name, spec.Help, spec, spec.Options(), arguments =>
                    Execution.Run(spec, arguments, streams, cancellation))
                : new Command(spec.Name, spec.Help));
        }

        ExitCode List(Arguments arguments) => LimitsCommand.Run(arguments, streams);
        Command limits = Define(LimitsCommand.Name, LimitsCommand.Help, null, LimitsCommand.Options, List);
        limits.Arguments.Add(
            new Argument<string>("name") { Description = LimitsCommand.Analyte, Arity = ArgumentArity.ZeroOrOne });
        root.Subcommands.Add(limits);
        ExitCode Serve(Arguments arguments) => ServeCommand.Run(arguments, streams, fromDesktop, cancellation);
        Command serve = Define(ServeCommand.Name, ServeCommand.Help, null, ServeCommand.Options, Serve);
        serve.Arguments.Add(
            new Argument<string[]>("files") { Description = ServeCommand.Files, Arity = ArgumentArity.ZeroOrMore });
        root.Subcommands.Add(serve);

        // A word that starts with @ is a column's name, not a file of further arguments.
        ParseResult parsed = root.Parse(
            words is [] ? ["--help"] : words, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        RequireValues(words, parsed.CommandResult.Command);
        if (parsed.Action is ParseErrorAction)
        {
            string command = parsed.CommandResult.Command == root ? "deming" : $"deming {parsed.CommandResult.Command.Name}";
            throw new StudyException($"{UsageError(words, parsed)} See {command} --help.");
        }

        using StreamWriter output = streams.CreateWriter();
        return (ExitCode)parsed.Invoke(new() { Output = output, Error = streams.Error, EnableDefaultExceptionHandler = false });
    }

    private static Command Define(
        string name, string help, CommandSpec? spec, Setting[] options, Func<Arguments, ExitCode> run)
    {
        var command = new Command(name, help);
        var file = new Argument<string>("file") { Description = spec?.File };
        if (spec?.File is not null)
        {
            file.Arity = spec.FileIsOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
            command.Arguments.Add(file);
        }

        if (spec?.FurtherFiles is { } further)
        {
            command.Arguments.Add(new Argument<string[]>("more") { Description = further, Arity = ArgumentArity.ZeroOrMore });
        }

        foreach (Setting option in options)
        {
            command.Options.Add(new Option<string[]>(option.Option)
            {
                Arity = option.Kind.Value is null ? ArgumentArity.Zero : ArgumentArity.OneOrMore,
            });
        }

        command.SetAction(parsed =>
        {
            var files = command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []);
            var arguments = new Arguments(name, [.. files.Select(token => token.Value)]);
            if (arguments.Files.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
            {
                throw new StudyException($"{UnknownOption(unknown, command)} See deming {name} --help.");
            }

            // A second value of an option is parsed as a second file.
            if (arguments.Files.Skip(1).FirstOrDefault(word => word != "-" && !Path.Exists(word)) is { } second)
            {
                throw new StudyException(
                    $"{Quoting.Quote(second)} is no file, and belongs to no option. Check its name and folder. Repeat an "
                    + $"option for each value, and quote a name with spaces. See deming {name} --help.");
            }

            for (int i = 0; i < options.Length; i++)
            {
                if (parsed.GetResult(command.Options[i]) is { } given)
                {
                    Collect(arguments, options[i], given);
                }
            }

            return (int)run(arguments);
        });
        return command;
    }

    private static void Collect(Arguments arguments, Setting option, System.CommandLine.Parsing.OptionResult given)
    {
        if (option.Kind.Value is null)
        {
            arguments.Add(option);
        }
        else if (given.Tokens.Count < given.IdentifierTokenCount)
        {
            throw new StudyException($"{option.Option} needs a value after it.");
        }

        foreach (var token in given.Tokens)
        {
            arguments.Add(option, token.Value);
        }
    }

    /// <summary>
    /// The parser would take an option for the value of the one before it, as happens when a script's variable is empty. Nothing
    /// would then enforce it, so this refuses any option, or a slip of one, in a value's place.
    /// </summary>
    private static void RequireValues(string[] words, Command command)
    {
        for (int i = 1; i < words.Length; i++)
        {
            if (words[i].StartsWith("--", StringComparison.Ordinal)
                && command.Options.Any(option => option.Name == words[i - 1] && option.Arity.MinimumNumberOfValues > 0)
                && words[i].Split('=')[0] is var name && name.Length > 2 && !name.Contains(' ')
                && Quoting.Suggest(name, command.Options.Select(option => option.Name)) != "")
            {
                throw new StudyException(
                    $"{words[i - 1]} needs a value after it, and {Quoting.Quote(words[i])} is an option. "
                    + "If that is the value, join the two with an equals sign.");
            }
        }
    }

    /// <summary>A mistyped option makes the parser misplace the words after it, so it is reported first.</summary>
    private static string UsageError(string[] words, ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            var names = command.Subcommands.Select(subcommand => subcommand.Name);
            return $"There is no command {Quoting.Quote(words[0])}.{Quoting.Suggest(words[0], names)} "
                + $"The commands are {Quoting.List(names)}.";
        }

        bool IsUnknown(string word) =>
            word is ['-', '-', _, ..] && command.Options.All(option => option.Name != word.Split('=')[0]);
        return words.FirstOrDefault(IsUnknown) is { } unknown ? UnknownOption(unknown, command)
            : parsed.UnmatchedTokens is [var extra, ..]
                ? $"{Quoting.Quote(extra)} belongs to no option. Repeat an option for each value, and quote a name with spaces."
            : parsed.Errors[0].SymbolResult is System.CommandLine.Parsing.OptionResult option
                ? $"{option.Option.Name} needs a value after it."
            : "Name the file to read.";
    }

    private static string UnknownOption(string word, Command command) =>
        $"There is no option {Quoting.Quote(word)}.{Quoting.Suggest(word, command.Options.Select(option => option.Name))}";

    private static int Print(StandardStreams streams, string line)
    {
        using StreamWriter output = streams.CreateWriter();
        output.WriteLine(line);
        return 0;
    }

    private sealed class Reply(Func<int> reply) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult) => reply();
    }
}
