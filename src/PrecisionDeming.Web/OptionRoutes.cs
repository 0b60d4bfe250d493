using PrecisionDeming.Reports;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Previews;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Web.Study;

namespace PrecisionDeming.Web;

/// <summary>Reads a request that is written in the command's options. Only the command knows those.</summary>
internal interface IOptionReader
{
    Host Host { get; }

    (StudyRequest Request, Invocation Invocation) Read(RequestBody body, Func<string, StudyFile> file, RunContext context);
}

/// <summary>web.md#routes: those that take the command's options. They give what the page gets, in shapes of their own.</summary>
internal sealed class OptionRoutes(WebCaps caps, IOptionReader reader)
{
    private const int MostInstruments = 200;

    public Func<RequestBody, CancellationToken, Content>? Job(string path) => path switch
    {
        "/api/preview" => OnStudy((study, context) =>
            Content.Json(Preview(GridPreview.Of(study, suggests: false, context()).Preview), WebJson.Default.DataPreview)),
        "/api/first" => OnStudy((study, context) => Answer(Drafts.First(study, context))),
        "/api/full" => OnStudy((study, context) => Answer((study.Run(context()), []))),
        _ when ReportFormats.FromPath(path) is { } format && path == "/api/report" + format.Extension() =>
            OnStudy((study, context) => StudyRoutes.Report(study.Run(context()), format)),
        _ => null,
    };

    private static Content Answer((RunResult Result, IReadOnlyList<string> Pending) found) =>
        Content.Json(new(HtmlOutput.Fragment(found.Result), found.Result.Run.Command, found.Pending), WebJson.Default.Answer);

    private static DataPreview Preview(GridPreview grid) => new(
        string.Join("; ", grid.ReadAs), Array.ConvertAll(grid.Tables, Table),
        [.. grid.Tables.SelectMany(table => table.Instruments).Distinct(StringComparer.OrdinalIgnoreCase).Take(MostInstruments)],
        Array.ConvertAll(grid.Analyses, analysis => analysis.Sheet));

    private static PreviewTable Table(GridTable table)
    {
        string? Role(GridColumn column) => table.Keys is [] ? null : column.Role switch
        {
            "X" or "Y" or "Instrument" => column.Role,
            "FurtherY" => "Y",
            "Value" => "Result",
            "Id" => "Sample",
            "By" => "Group",
            "RunColumn" => "Run",
            "XSd" or "YSd" => "SD",
            _ => null,
        };
        return new(
            table.Sheet, table.File == 0 ? table.Keys.FirstOrDefault() : null, table.Keys.ElementAtOrDefault(1 - table.File),
            Array.ConvertAll(table.Columns, column => new PreviewColumn(column.Key, column.Name, Role(column))), table.Rows,
            table.File);
    }

    private Func<RequestBody, CancellationToken, Content> OnStudy(Func<StudyRequest, Func<RunContext>, Content> job) =>
        (body, stop) =>
        {
            if (body.Options.Length > caps.Options)
            {
                throw new Refusal(413, $"The page takes at most {caps.Options} settings and exclusions. Use the command line.");
            }

            var files = Uploads.Files(
                body.Uploads, caps, name => body.Options.LastOrDefault(given => given?.Value == name)?.Name);
            var (study, invocation) = reader.Read(body, files, new(reader.Host, null, stop) { Caps = caps.Input });
            return job(study,
                () => new(reader.Host, null, stop) { Invocation = invocation, WantsPlots = true, Caps = caps.Input });
        };
}
