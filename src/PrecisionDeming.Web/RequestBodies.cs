using Microsoft.AspNetCore.Http;

namespace PrecisionDeming.Web;

/// <summary>
/// Keeps a request's body within the cap. Kestrel's own cap would close the connection, and a client that sends all of its
/// request before it reads the answer would see a broken pipe in place of the refusal.
/// </summary>
internal static class RequestBodies
{
    public static async Task<MemoryStream> Read(HttpRequest request, WebCaps limits, CancellationToken cancellation)
    {
        if (request.ContentLength > limits.BodyBytes)
        {
            throw limits.TooLarge;
        }

        var body = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        while (await request.Body.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            body.Write(buffer, 0, body.Length + count <= limits.BodyBytes ? count : throw limits.TooLarge);
        }

        body.Position = 0;
        return body;
    }

    /// <summary>Lets the client finish sending what was refused, unless it announced that and waits to be asked.</summary>
    public static async Task Discard(HttpContext context, WebCaps limits)
    {
        context.Response.Headers.Connection = "close";
        if (context.Request is { ContentLength: not null, Headers.Expect.Count: > 0 })
        {
            return;
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(limits.Time);
        try
        {
            await context.Request.Body.CopyToAsync(Stream.Null, deadline.Token);
        }
        catch (Exception error) when (error is OperationCanceledException or IOException)
        {
            // The refusal is sent all the same, in case the client still listens.
        }
    }
}
