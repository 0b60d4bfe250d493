using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace PrecisionDeming.Cli.Web;

/// <summary>
/// Kestrel on the loopback address, without a host. A host would take addresses, loggers and start-up code from the environment
/// and the working folder, and any of those could expose patient data.
/// </summary>
internal sealed class WebServer : IDisposable
{
    private const int MostConnections = 100;

    private readonly KestrelServer _kestrel;
    private readonly Routes _routes;
    private ListenOptions? _listening;

    private WebServer(int port, WebLimits limits)
    {
        var options = new KestrelServerOptions { AddServerHeader = false };
        options.Limits.MaxRequestBodySize = limits.BodyBytes;
        options.Limits.MaxConcurrentConnections = MostConnections;
        options.Listen(IPAddress.Loopback, port, listening => (_listening = listening).Protocols = HttpProtocols.Http1);
        var transport = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        _kestrel = new(Options.Create(options), transport, NullLoggerFactory.Instance);
        _routes = new(limits);
    }

    public Uri Address => new($"http://{_listening!.IPEndPoint}/");

    /// <summary>Port 0 takes any free one.</summary>
    public static WebServer Start(int port, WebLimits limits)
    {
        var server = new WebServer(port, limits);
        try
        {
            server._kestrel.StartAsync(new Application(server._routes), CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            string cause = error.InnerException is AddressInUseException
                ? $"is in use. If deming serve is already running, its page is at http://127.0.0.1:{port}/. Otherwise"
                : $"cannot be opened ({error.Message}). Instead";
            throw ServeCommand.Port.Error($"Port {port} {cause} give another with --port, or --port 0 for any free one.");
        }
    }

    /// <summary>Drops every connection at once, which cancels the work in hand.</summary>
    public void Dispose()
    {
        _kestrel.Dispose();
        _routes.Dispose();
    }

    private sealed class Application(Routes routes) : IHttpApplication<HttpContext>
    {
        public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

        public Task ProcessRequestAsync(HttpContext context) => routes.Serve(context);

        public void DisposeContext(HttpContext context, Exception? exception)
        {
        }
    }
}
