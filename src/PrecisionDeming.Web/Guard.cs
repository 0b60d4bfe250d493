using Microsoft.AspNetCore.Http;

namespace PrecisionDeming.Web;

/// <summary>Keeps other web sites out of the server, and the data out of the browser's cache and off the network.</summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
    }

    /// <summary>A foreign Host is a site whose name was pointed here; a foreign Origin is another site's page.</summary>
    public static void Admit(HttpContext context)
    {
        HostString host = context.Request.Host;
        int port = context.Connection.LocalPort;
        if (host.Host is not ("127.0.0.1" or "localhost") || (host.Port ?? 80) != port)
        {
            throw new Refusal(403, $"This page answers only at http://127.0.0.1:{port}/.");
        }

        if (context.Request.Headers.Origin is { Count: > 0 } origin && origin != $"http://{host}")
        {
            throw new Refusal(403, "This page takes no requests from other sites.");
        }
    }
}
