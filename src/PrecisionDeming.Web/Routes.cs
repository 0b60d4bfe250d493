using System.Text.Json;
using Microsoft.AspNetCore.Http;
using PrecisionDeming.Reports;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web;

/// <summary>Answers each request from its own content alone; nothing is kept from one to the next.</summary>
internal sealed class Routes(WebLimits limits, IOptionReader optionReader) : IDisposable
{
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
            Refusal refusal = Explain(error);
            response.StatusCode = refusal.Status;
            content = Content.Json(new(refusal.Message, (error as StudyException)?.Setting is { } setting ? optionReader.HostOf("fit").Name(setting) : null), WebJson.Default.Problem);
        }

        (response.ContentType, response.ContentLength) = (content.MediaType, content.Bytes.Length);
        await response.Body.WriteAsync(content.Bytes, context.RequestAborted);
    }

    private static Func<PageRequest, Content>? Job(string path) => path switch
    {
        "/api/preview" => request => Content.Json(DataPreview.Of(request.Study, request.Context()), WebJson.Default.DataPreview),
        "/api/first" => request => Content.Json(Answers.First(request), WebJson.Default.Answer),
        "/api/full" => request => Content.Json(Answers.Full(request), WebJson.Default.Answer),
        _ when ReportFormats.FromPath(path) is { } format && path == "/api/report" + format.Extension() =>
            request => Report(request, format),
        _ => null,
    };

    private static Content Report(PageRequest request, ReportFormat format)
    {
        using var bytes = new MemoryStream();
        ReportWriter.Write(request.Run(), format, bytes);
        return new(format.MediaType(), bytes.ToArray());
    }

    private async Task<Content> Find(HttpRequest request) => (request.Method, request.Path.Value ?? "") switch
    {
        ("GET", "/api/setup") =>
            Content.Json(new(RunContext.Version, limits.UploadBytes, limits.TooLarge.Message), WebJson.Default.Setup),
        ("GET", var path) when PageFiles.Find(path) is { } file => file,
        ("POST", var path) when Job(path) is { } job => await Run(job, request, request.HttpContext.RequestAborted),
        _ => throw new Refusal(404, "There is nothing at this address."),
    };

    private async Task<Content> Run(Func<PageRequest, Content> job, HttpRequest request, CancellationToken abandoned)
    {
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
            RequestBody body = await JsonSerializer.DeserializeAsync(request.Body, WebJson.Default.RequestBody, deadline.Token)
                ?? throw new JsonException();

            // A thread of its own leaves the pool free to notice that the browser has given up.
            Content Work() => job(PageRequest.OfOptions(body, optionReader, limits, deadline.Token));
            return await Task.Factory.StartNew(Work, deadline.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            _turns.Release();
        }
    }

    private Refusal Explain(Exception error) => error switch
    {
        Refusal refusal => refusal,
        StudyException or FitException => new(422, error.Message),
        OperationCanceledException => limits.TooLong,
        BadHttpRequestException { StatusCode: 413 } => limits.TooLarge,
        JsonException or BadHttpRequestException => new(400, "A request must be JSON with command, file, options and uploads."),
        _ => new(500, RunContext.DescribeFault(error)),
    };
}
