using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Web;

/// <summary>Answers each request from its own content alone; nothing is kept from one to the next.</summary>
internal sealed class Routes(WebCaps limits, IOptionReader optionReader, Handover? handover) : IDisposable
{
    private const string Handed = StudyRoutes.Prefix + "handed/";

    private readonly SemaphoreSlim _turns = new(limits.RequestsAtOnce);

    public void Dispose() => _turns.Dispose();

    public async Task Serve(HttpContext context)
    {
        HttpResponse response = context.Response;
        Guard.Protect(response.Headers);
        Content content;
        try
        {
            Guard.Admit(context);
            content = await Find(context.Request);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            bool isOfStudy = IsUnder(context.Request.Path.Value ?? "", StudyRoutes.Prefix);
            Refusal refusal = Explain(error, isOfStudy ? "task, definition, files" : "command, file, options");
            string? setting = (error as StudyException)?.Setting;
            response.StatusCode = refusal.Status;
            if (refusal.Status == StatusCodes.Status413PayloadTooLarge)
            {
                await RequestBodies.Discard(context, limits);
            }

            content = isOfStudy ? Content.Json(new(refusal.Message, setting), StudyJson.Default.StudyProblem) : Content.Json(
                new(refusal.Message, setting is null ? null : optionReader.Host.Name(setting)), WebJson.Default.Problem);
        }

        (response.ContentType, response.ContentLength) = (content.MediaType, content.Bytes.Length);
        await response.Body.WriteAsync(content.Bytes, context.RequestAborted);
    }

    private static bool IsUnder(string path, string prefix) => path.StartsWith(prefix, StringComparison.Ordinal);

    private async Task<Content> Find(HttpRequest request) => (request.Method, request.Path.Value ?? "") switch
    {
        ("GET", "/api/setup") =>
            Content.Json(new(RunContext.Version, limits.UploadBytes, limits.TooLarge.Message), WebJson.Default.Setup),
        ("GET", StudyRoutes.Prefix + "setup") => StudyRoutes.Setup(limits),
        ("GET", var path) when PageFiles.Find(path) is { } file => file,
        ("POST", var path) when new OptionRoutes(limits, optionReader).Job(path) is { } job =>
            await Run(request, WebJson.Default.RequestBody, job),
        ("POST", var path) when IsUnder(path, Handed) => Content.Json(
            handover?.Take(path[Handed.Length..])
                ?? throw new Refusal(404, "The files of this address were opened already. Choose them again."),
            StudyJson.Default.UploadArray),
        ("POST", var path) when IsUnder(path, StudyRoutes.Prefix)
            && StudyRoutes.Job(path[StudyRoutes.Prefix.Length..]) is { } job =>
            await Run(request, StudyJson.Default.StudyBody, (body, stop) => job(new(body, limits, stop))),
        _ => throw new Refusal(404, "There is nothing at this address."),
    };

    private async Task<Content> Run<T>(HttpRequest request, JsonTypeInfo<T> type, Func<T, CancellationToken, Content> job)
    {
        CancellationToken abandoned = request.HttpContext.RequestAborted;

        // Another site's form cannot send this type, and nothing here buffers it on the disk.
        if (!request.HasJsonContentType())
        {
            throw new Refusal(415, "A request must be application/json.");
        }

        await _turns.WaitAsync(abandoned);
        try
        {
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(abandoned);
            deadline.CancelAfter(limits.Time);
            T body = JsonSerializer.Deserialize(await RequestBodies.Read(request, limits, deadline.Token), type)
                ?? throw new JsonException();

            // A thread of its own leaves the pool free to notice that the browser has given up.
            Content Work() => job(body, deadline.Token);
            return await Task.Factory.StartNew(Work, deadline.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            _turns.Release();
        }
    }

    private Refusal Explain(Exception error, string parts) => error switch
    {
        Refusal refusal => refusal,
        StudyException or FitException => new(422, error.Message),
        OperationCanceledException => limits.TooLong,
        JsonException or BadHttpRequestException => new(400, $"A request must be JSON with {parts} and uploads."),
        _ => new(500, RunContext.DescribeFault(error)),
    };
}
