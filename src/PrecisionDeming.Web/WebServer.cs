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
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Web;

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

    private WebServer(int port, WebCaps limits, IOptionReader optionReader, Handover? handover)
    {
        var options = new KestrelServerOptions { AddServerHeader = false };

        // RequestBodies keeps the cap.
        options.Limits.MaxRequestBodySize = null;
        options.Limits.MaxConcurrentConnections = MostConnections;
        options.Listen(IPAddress.Loopback, port, listening => (_listening = listening).Protocols = HttpProtocols.Http1);
        var transport = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        _kestrel = new(Options.Create(options), transport, NullLoggerFactory.Instance);
        _routes = new(limits, optionReader, handover);
    }

    public Uri Address => new($"http://{_listening!.IPEndPoint}/");

    /// <summary>Port 0 takes any free one.</summary>
    public static WebServer Start(int port, WebCaps limits, IOptionReader optionReader, Handover? handover = null)
    {
        var server = new WebServer(port, limits, optionReader, handover);
        try
        {
            server._kestrel.StartAsync(new Application(server._routes), CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            throw new PortException(error.Message, error.InnerException is AddressInUseException);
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

/// <summary>The server cannot listen on the port that it was given.</summary>
internal sealed class PortException(string message, bool isInUse) : Exception(message)
{
    public bool IsInUse => isInUse;
}
