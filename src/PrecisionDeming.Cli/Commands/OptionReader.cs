using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Web;

namespace PrecisionDeming.Cli.Commands;

/// <summary>
/// Some of the page's routes take the command's options. This reads those for the server, as the command would.
/// </summary>
internal sealed class OptionReader : IOptionReader
{
    public Host Host => CommandHost.Instance;

    public (StudyRequest Request, Invocation Invocation) Read(RequestBody body, Func<string, StudyFile> file, RunContext context)
    {
        CommandSpec command = Find(body.Command);
        Setting[] accepted = [.. command.Options().Except(OwnOptions.Destinations)];
        var arguments = new Arguments(command.Name, [body.File]);

        // In the command line's order, so that the copied command gives the same record.
        foreach (GivenOption? given in body.Options.OrderBy(
            given => Array.FindIndex(accepted, each => each.Option == given?.Name)))
        {
            Setting option = Array.Find(accepted, option => option.Option == given?.Name)
                ?? throw new Refusal(400, $"The page has no option {Quoting.Quote(given?.Name)} for {command.Name}.");
            arguments.Add(option, given!.Value);
        }

        StudyRequest request = arguments.Request(command.Task.GetValueOrDefault(), file, context);
        Requirements.Check(arguments, request);
        return (request, CommandHost.Record(arguments));
    }

    private static CommandSpec Find(string name) =>
        Array.Find([CommandList.Fit, CommandList.Compare], command => command.Name == name)
        ?? throw new Refusal(400, $"The page runs fit and compare, not {Quoting.Quote(name)}.");
}
