using System.Net;
using System.Text.Json;
using PrecisionDeming.Web;

namespace PrecisionDeming.Cli.Tests.Web;

public sealed class LimitTests : Workspace
{
    private static readonly RequestBody Small = Site.Body("fit", Example("comparison.csv"));

    /// <summary>Many minutes of work, unless it is cancelled.</summary>
    private static readonly RequestBody Endless = Site.Pasted(
        "Old,New\n" + string.Concat(Enumerable.Range(10, 5000).Select(i => $"{i},{i + i * 37 % 11}\n")),
        "--ci", "bootstrap", "--resamples", "1000000");

    [Fact]
    public async Task Uploads_are_capped_to_the_byte()
    {
        int size = Small.Uploads[0]!.Content.Length;
        using Site enough = new(new() { UploadBytes = size }), tooLittle = new(new() { UploadBytes = size - 1 });
        Assert.Equal(HttpStatusCode.OK, (await enough.Post("preview", Small)).Status);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await tooLittle.Post("preview", Small)).Status);
    }

    [Fact]
    public async Task A_huge_body_is_refused_unread()
    {
        using var site = new Site(new() { UploadBytes = 1_000_000 });
        using var content = new Announced(Site.Pasted(new('1', 2_000_000)));
        Response response = await Response.Of(content.Send(site, CancellationToken.None));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.Status);
        Assert.Contains("up to 1 MB", response["message"]);
        Assert.False(content.Taken.IsCompleted);
    }

    [Theory]
    [InlineData("api/full", false)]
    [InlineData("api/study/full", true)]
    public async Task A_client_that_sends_all_of_a_huge_body_before_it_listens_gets_the_refusal(string route, bool isChunked)
    {
        using var site = new Site(new() { UploadBytes = 1_000_000 });
        using var content = new ByteArrayContent(new byte[60_000_000]) { Headers = { ContentType = new("application/json") } };
        Response response = await Response.Of(site.Client.SendAsync(
            new(HttpMethod.Post, route) { Content = content, Headers = { TransferEncodingChunked = isChunked } }));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.Status);
        Assert.Contains("up to 1 MB", response["message"]);
    }

    [Fact]
    public async Task Rows_and_options_are_capped()
    {
        using var site = new Site(new() { Rows = 50, Options = 1 });
        Assert.Contains("more than 50 rows", (await site.Post("first", Small))["message"]);
        Response response = await site.Post("first", Small with { Options = [new("--level", "1"), new("--level", "2")] });
        Assert.Contains("at most 1 settings", response["message"]);
    }

    [Fact]
    public async Task Long_work_is_stopped_and_refused()
    {
        using var site = new Site(new() { Time = TimeSpan.FromSeconds(0.2) });
        Response response = await site.Post("full", Endless);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, response.Status);
        Assert.Contains("more than 0.2 seconds", response["message"]);
    }

    [Fact]
    public async Task An_abandoned_request_stops_and_gives_up_its_turn()
    {
        using var site = new Site(new() { RequestsAtOnce = 1, Time = TimeSpan.FromHours(1) });
        using var abandon = new CancellationTokenSource();
        using var content = new Announced(Endless);
        Task<HttpResponseMessage> older = content.Send(site, abandon.Token);
        await content.Taken;
        Task<Response> newer = site.Post("first", Small);
        Assert.Equal(HttpStatusCode.OK, (await Response.Of(site.Client.GetAsync(""))).Status);
        Assert.False(newer.IsCompleted);

        await abandon.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => older);
        Assert.Equal(HttpStatusCode.OK, (await newer).Status);
    }

    [Fact]
    public async Task Stopping_the_server_does_not_wait_for_its_work()
    {
        using var site = new Site(new() { Time = TimeSpan.FromHours(1) });
        using var content = new Announced(Endless);
        Task<HttpResponseMessage> running = content.Send(site, CancellationToken.None);
        await content.Taken;
        site.Server.Dispose();
        await Assert.ThrowsAsync<HttpRequestException>(() => running);
    }

    /// <summary>A body that is sent only once the server asks for it, which shows that the request has its turn.</summary>
    private sealed class Announced(RequestBody body)
        : ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(body, WebJson.Default.RequestBody))
    {
        private readonly TaskCompletionSource _taken = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task Taken => _taken.Task;

        public Task<HttpResponseMessage> Send(Site site, CancellationToken cancellation)
        {
            Headers.ContentType = new("application/json");
            return site.Client.SendAsync(
                new(HttpMethod.Post, "api/full") { Content = this, Headers = { ExpectContinue = true } }, cancellation);
        }

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken token)
        {
            await base.SerializeToStreamAsync(stream, context, token);
            await stream.FlushAsync(token);
            _taken.SetResult();
        }
    }
}
