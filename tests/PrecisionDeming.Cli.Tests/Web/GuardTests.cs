using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text;
using PrecisionDeming.Web;

namespace PrecisionDeming.Cli.Tests.Web;

public sealed class GuardTests : Workspace
{
    private static readonly string Data = Example("comparison.csv");

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        using var site = new Site();
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, each => each.Port == site.Server.Address.Port).Address);
    }

    [Theory]
    [InlineData("127.0.0.1:PORT", null, 200)]
    [InlineData("localhost:PORT", "http://localhost:PORT", 200)]
    [InlineData("other.example:PORT", null, 403)]
    [InlineData("other.example:PORT", "http://other.example:PORT", 403)]
    [InlineData("127.0.0.1", null, 403)]
    [InlineData("127.0.0.1:PORT", "http://other.example", 403)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:1", 403)]
    [InlineData("127.0.0.1:PORT", "null", 403)]
    public async Task Only_its_own_host_and_origin_are_admitted(string host, string? origin, int status)
    {
        using var site = new Site();
        string port = $"{site.Server.Address.Port}";
        site.Client.DefaultRequestHeaders.Host = host.Replace("PORT", port);
        if (origin is not null)
        {
            site.Client.DefaultRequestHeaders.Add("Origin", origin.Replace("PORT", port));
        }

        Assert.Equal(status, (int)(await Response.Of(site.Client.GetAsync(""))).Status);
        Assert.Equal(status, (int)(await site.Post("preview", Site.Body("fit", Data))).Status);
    }

    [Fact]
    public async Task Pages_answers_and_refusals_all_carry_the_policy_and_are_not_stored()
    {
        using var site = new Site();
        using HttpResponseMessage page = await site.Client.GetAsync(""), missing = await site.Client.GetAsync("missing"),
            answer = await site.Client.PostAsJsonAsync("api/first", Site.Body("fit", Data), WebJson.Default.RequestBody);
        Assert.Equal([200, 404, 200], new[] { page, missing, answer }.Select(response => (int)response.StatusCode));
        Assert.All([page, missing, answer], response =>
        {
            Assert.True(response.Headers.CacheControl?.NoStore);
            string policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
            Assert.StartsWith("default-src 'none';", policy);
            Assert.DoesNotContain("unsafe", policy);
        });
    }

    [Theory]
    [InlineData("fit", "comparison.csv")]
    [InlineData("fit", "pasted.txt", "--settings", "settings.csv")]
    [InlineData("fit", "pasted.txt", "--x-profile", "precision-old.csv", "--y-profile", "cv:0.05")]
    public async Task A_file_on_the_disk_is_never_read(params string[] words)
    {
        using var site = new Site();
        string Path(string word) => word.EndsWith(".csv", StringComparison.Ordinal) ? Example(word) : word;
        RequestBody body = Site.Body([.. words.Select(Path)]) with { Uploads = [new("pasted.txt", File.ReadAllBytes(Data))] };
        Response response = await site.Post("full", body);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.Status);
        Assert.Contains("was given no file", response["message"]);
    }

    [Theory]
    [InlineData("fit", "--report")]
    [InlineData("fit", "--plots")]
    [InlineData("fit", "--runs")]
    [InlineData("compare", "--method")]
    [InlineData("simulate", "--title")]
    public async Task Destinations_and_the_options_of_other_commands_are_refused(string command, string option)
    {
        using var site = new Site();
        Assert.Equal(
            HttpStatusCode.BadRequest, (await site.Post("full", Site.Body(command, Data, option, PathOf("a.pdf")))).Status);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Theory]
    [InlineData("text/plain", "{}", 415)]
    [InlineData("application/json", "", 400)]
    [InlineData("application/json", "null", 400)]
    [InlineData("application/json", "{}", 400)]
    [InlineData("application/json", """{"command":"fit","file":null,"options":[],"uploads":[]}""", 400)]
    [InlineData("application/json", """{"command":"fit","file":"a","options":[null],"uploads":[]}""", 400)]
    [InlineData("application/json", """{"command":"fit","file":"a","options":[],"uploads":[null]}""", 400)]
    [InlineData("application/json", """{"command":"fit","file":"a","options":[],"uploads":[{"name":"a","content":"?"}]}""", 400)]
    public async Task A_malformed_request_is_refused(string type, string body, int status)
    {
        using var site = new Site();
        using var content = new StringContent(body, Encoding.UTF8, type);
        Assert.Equal(status, (int)(await Response.Of(site.Client.PostAsync("api/full", content))).Status);
    }

    [Fact]
    public async Task Two_different_files_cannot_share_a_name()
    {
        using var site = new Site();
        RequestBody body = Site.Body("fit", Data, "--x-profile", "p.csv", "--y-profile", "p.csv");
        Upload Named(string example) => new("p.csv", File.ReadAllBytes(Example(example)));
        Task<Response> With(string second) =>
            site.Post("full", body with { Uploads = [.. body.Uploads, Named("precision-old.csv"), Named(second)] });
        Assert.Equal(HttpStatusCode.OK, (await With("precision-old.csv")).Status);
        Response refused = await With("precision-new.csv");
        Assert.Contains("Two different files", refused["message"]);
        Assert.Equal("--y-profile", refused["option"]);
    }
}
