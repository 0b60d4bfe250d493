using System.Text.Json;
using PrecisionDeming.Reports;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Previews;
using PrecisionDeming.Studies.Profiles;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Web.Study;

/// <summary>web.md#routes: what the page itself asks for, with a study's definition as JSON.</summary>
internal static class StudyRoutes
{
    public const string Prefix = "/api/study/";

    public static Content Setup(WebCaps limits) => Content.Json(
        new(
            RunContext.Version, limits.UploadBytes, limits.TooLarge.Message, PageHost.Labels,
            [
                .. StudyMethod.All.Select(method => new MethodEntry(
                    method.Name, method.Title, method.Help, method.TakesLambda, method.TakesProfiles, method.HasLine)),
            ],
            ProfileText.FormNames, FormEntries.Groups, FormEntries.ColumnKeys),
        StudyJson.Default.StudySetup);

    public static Func<StudyJob, Content>? Job(string name) => name switch
    {
        "split" => job => Content.Json(PastedCells.Of(job.Request.Files[0], job.Context()), StudyJson.Default.PastedCells),
        "limits" => Limits,
        "preview" => Preview,
        "offers" => job => Content.Json(Offer.Of(job.Request, job.Context()), StudyJson.Default.OfferArray),
        "first" => job => Answer(job.RunFirst()),
        "full" => job => Answer((job.Run(), [])),
        "save" => Save,
        "open" => Open,
        "chain" => Chain,
        "next" => job => new("application/json", JsonSerializer.SerializeToUtf8Bytes(
            job.Definition.ForNewData(), DefinitionJson.Options(null))),
        _ when ReportFormats.FromPath(name) is { } format && name == "report" + format.Extension() =>
            job => Report(StudyJob.ForPeople(job.Run()), format),
        _ => null,
    };

    private static JsonElement Json(StudyDefinition study) =>
        JsonSerializer.SerializeToElement(study, DefinitionJson.Options(null));

    /// <summary>A file of limits, as the analyses of a definition.</summary>
    private static Content Limits(StudyJob job) => new("application/json", JsonSerializer.SerializeToUtf8Bytes(
        PageHost.Instance.Run(() => SettingsTable.Read(job.Request.Files[0], job.Context())), DefinitionJson.Options(null)));

    private static Content Preview(StudyJob job)
    {
        var (preview, definition) = GridPreview.Of(job.Request, job.Suggests, job.Context());
        return Content.Json(new(preview, Json(definition)), StudyJson.Default.PreviewAnswer);
    }

    private static Content Answer((RunResult Result, IReadOnlyList<string> Pending) found) => Content.Json(
        new(HtmlOutput.Fragment(StudyJob.ForPeople(found.Result)), found.Pending,
            found.Pending is [] ? RowMark.Of(found.Result) : [],
            NextSteps.Of(found.Result)),
        StudyJson.Default.StudyAnswer);

    public static Content Report(RunResult result, ReportFormat format)
    {
        using var bytes = new MemoryStream();
        ReportWriter.Write(result, format, bytes);
        return new(format.MediaType(), bytes.ToArray());
    }

    private static Content Save(StudyJob job)
    {
        StudyRequest request =
            job.IsPlan ? throw new Refusal(400, "A plan is kept as a report, and not as a study.") : job.Request;
        RunContext context = job.Context(keepsInputs: true);
        using var bytes = new MemoryStream();
        StudyArchive.Write(request, context, job.IsUnfinished ? Unrun(request, context) : request.Run(context), bytes);
        return new("application/octet-stream", bytes.ToArray());
    }

    /// <summary>Takes in the data, which is all that a run leaves in a saved study apart from its figures.</summary>
    private static NoResult Unrun(StudyRequest request, RunContext context)
    {
        foreach (StudyFile file in request.Files)
        {
            context.Host.Run(() => context.ReadBytes(file));
        }

        return new() { Run = context.Record(request.Definition.Report) };
    }

    /// <summary>A saved study, as the body that would ask its question again.</summary>
    private static Content Open(StudyJob job)
    {
        RunContext context = job.Context();
        SavedStudy saved = StudyArchive.Read(job.Request.Files[0], context);
        return Content.Json(
            new(
                Spelling.Of(saved.Request.Task), Json(saved.Definition), [.. saved.Files.Select(file => file.Name)],
                [.. saved.Inputs.Select(file => Bytes(file, context))]),
            StudyJson.Default.StudyBody);
    }

    /// <summary>Several saved lot checks, as the body that asks for their drift.</summary>
    private static Content Chain(StudyJob job)
    {
        RunContext context = job.Context();
        var chain = context.Host.Run(() => new SavedChain([.. job.Request.Files.Select(SavedChain.AsSaved)], context));
        context.Host.Run(() => chain.RunEach(chain.Definition));
        string[] names = [.. chain.Files.Select(file => file.Name)];
        var body = new StudyBody(
            Spelling.Of(StudyTask.Fit), Json(chain.Definition), names, [.. chain.Files.Select(file => Bytes(file, context))]);
        return Content.Json(new(body, names, chain.IsByLots), StudyJson.Default.ChainAnswer);
    }

    private static Upload Bytes(StudyFile file, RunContext context) =>
        new(file.Name, [.. context.Host.Run(() => context.ReadBytes(file))]);

    private sealed record NoResult : RunResult;
}
