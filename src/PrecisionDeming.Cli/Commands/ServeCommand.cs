using System.ComponentModel;
using System.Diagnostics;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Web;
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Cli.Commands;

/// <summary><c>deming serve</c>. Every command touches this type, so it names no type of ASP.NET.</summary>
internal static class ServeCommand
{
    public const string Name = "serve";
    public const string Help = "Open a web page on this computer for pasting or dropping data.";
    public const string Files = "Data files or a saved study, for the page to open.";

    private const int DefaultPort = 8642;

    public static readonly Setting
        Port = OwnOptions.Of(SettingGroups.Output, "--port", PortNumber, Tasks.None,
            "The port on 127.0.0.1; 0 takes a free one. Default: 8642."),
        NoBrowser = OwnOptions.Of(SettingGroups.Output, "--no-browser", SettingKind.Flag, Tasks.None,
            "Print the address, but do not open it.");

    private static SettingKind PortNumber => new SettingKind<int>(null, "number", typed => (int)typed.Number(
        typed.Text, "a whole number from 0 to 65535", number => number is >= 0 and <= 65535 && double.IsInteger(number)));

    public static Setting[] Options => [Port, NoBrowser];

    /// <summary>Serves until <paramref name="stop"/>, which is the ordinary way to end and so no failure.</summary>
    public static ExitCode Run(Arguments arguments, StandardStreams streams, bool fromDesktop, CancellationToken stop)
    {
        var port = (int?)arguments.Value(Port);
        Handover? handover = arguments.Files.Count == 0 ? null : new(arguments.Files.Select(StudyFile.FromPath), new());

        // Whoever started it from the desktop has no way to give another port.
        using WebServer server = Start(port ?? DefaultPort, mayMove: fromDesktop && port is null, handover);
        Uri address = handover is null ? server.Address : new(server.Address, $"?open={handover.Token}");
        using (StreamWriter output = streams.CreateWriter())
        {
            output.WriteLine($"The page is at {address}");
            output.WriteLine("Only this computer can reach it. Keep this window open while you work; Ctrl-C stops it.");
        }

        if (!arguments.Has(NoBrowser))
        {
            OpenBrowser(address, streams);
        }

        stop.WaitHandle.WaitOne();
        return ExitCode.Done;
    }

    internal static WebServer Start(int port, bool mayMove, Handover? handover)
    {
        try
        {
            return WebServer.Start(port, new(), new OptionReader(), handover);
        }
        catch (PortException) when (mayMove)
        {
            return Start(0, mayMove: false, handover);
        }
        catch (PortException error)
        {
            string cause = error.IsInUse
                ? $"is in use. If deming serve is already running, its page is at http://127.0.0.1:{port}/. Otherwise"
                : $"cannot be opened ({error.Message}). Instead";
            throw new StudyException($"Port {port} {cause} give another with --port, or --port 0 for any free one.");
        }
    }

    private static void OpenBrowser(Uri address, StandardStreams streams)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            streams.Say("warning", $"No browser could be started. Open {address} yourself.");
        }
    }
}
