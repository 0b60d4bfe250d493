using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Web;
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Cli.Tests.Web;

internal sealed record Response(HttpStatusCode Status, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public string? this[string name] => Json[name]?.GetValue<string>();

    public static async Task<Response> Of(Task<HttpResponseMessage> sending)
    {
        using HttpResponseMessage response = await sending;
        return new(response.StatusCode, await response.Content.ReadAsByteArrayAsync());
    }
}

/// <summary>A server on a free port of this process, and a client of it.</summary>
internal sealed class Site : IDisposable
{
    public Site(WebCaps? limits = null, Handover? handover = null)
    {
        Server = WebServer.Start(0, limits ?? new(), new OptionReader(), handover);
        var handler = new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) };
        Client = new(handler) { BaseAddress = Server.Address, Timeout = TimeSpan.FromSeconds(30) };
    }

    public WebServer Server { get; }

    public HttpClient Client { get; }

    /// <summary>The request for a command line. Each word that names a file becomes an upload under that name.</summary>
    public static RequestBody Body(params string[] words) => new(
        words[0],
        words[1],
        [.. words.Skip(2).Chunk(2).Select(pair => new GivenOption(pair[0], pair[1]))],
        [.. words.Where(File.Exists).Select(path => new Upload(path, File.ReadAllBytes(path)))]);

    public static RequestBody Pasted(string text, params string[] options) =>
        Body(["fit", "pasted.txt", .. options]) with { Uploads = [new("pasted.txt", Encoding.UTF8.GetBytes(text))] };

    public Task<Response> Post(string route, RequestBody body) =>
        Response.Of(Client.PostAsJsonAsync($"api/{route}", body, WebJson.Default.RequestBody));

    public Task<Response> Study(string route, JsonNode body) => Response.Of(Client.PostAsJsonAsync($"api/study/{route}", body));

    /// <summary>Asks one of the page's own routes about files, with no settings.</summary>
    public Task<Response> Study(string route, params string[] paths) => Study(route, new JsonObject
    {
        ["task"] = "fit",
        ["definition"] = new JsonObject(),
        ["files"] = new JsonArray([.. paths.Select(path => (JsonNode)Path.GetFileName(path))]),
        ["uploads"] = new JsonArray([.. paths.Select(path => new JsonObject
        {
            ["name"] = Path.GetFileName(path),
            ["content"] = Convert.ToBase64String(File.ReadAllBytes(path)),
        })]),
    });

    public void Dispose()
    {
        Client.Dispose();
        Server.Dispose();
    }
}
