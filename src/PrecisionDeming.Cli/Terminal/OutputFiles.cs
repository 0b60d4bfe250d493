using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Reports;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>The files of <c>--report</c>, <c>--plots</c> and <c>--save</c>. All are written, or none.</summary>
internal sealed class OutputFiles
{
    private readonly List<(string Path, ReportFormat Format)> _reports = [];
    private readonly string? _plotFolder;
    private readonly string? _study;

    /// <summary>Checks what can be checked before any work is done.</summary>
    public OutputFiles(Arguments arguments)
    {
        foreach (string path in arguments.All(OwnOptions.Report).Distinct())
        {
            ReportFormat format = ReportFormats.FromPath(path)
                ?? throw OwnOptions.Report.RefuseText(path, "a file name that ends in .html, .pdf, .xlsx, .csv or .json");
            _reports.Add((InFolder(OwnOptions.Report, path), format));
        }

        _study = arguments.Text(OwnOptions.Save) is not { } study ? null
            : SavedStudy.IsNameOfOne(study) ? InFolder(OwnOptions.Save, study)
            : throw OwnOptions.Save.RefuseText(study, $"a file name that ends in {SavedStudy.Extension}");
        _plotFolder = arguments.Text(OwnOptions.Plots);
        if (_plotFolder is not null && (File.Exists(_plotFolder) || _plotFolder == ""))
        {
            throw OwnOptions.Plots.RefuseText(_plotFolder, "a folder");
        }
    }

    public bool HasReports => _reports.Count > 0 || _plotFolder is not null;

    public bool HasStudy => _study is not null;

    public void Write(RunResult result, StudyRequest? request, RunContext context)
    {
        using var files = new StagedFiles(result.Run.Inputs);
        foreach (var (path, format) in _reports)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            files.Add(path, stream => ReportWriter.Write(result, format, stream));
        }

        if (_plotFolder is not null)
        {
            files.AddPlots(result, _plotFolder);
        }

        if (_study is not null && request is not null)
        {
            files.Add(_study, stream => StudyArchive.Write(request, context, result, stream));
        }

        context.Cancellation.ThrowIfCancellationRequested();
        files.Commit();
    }

    private static string InFolder(Setting option, string path) =>
        Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) && !Directory.Exists(path)
            ? path
            : throw option.RefuseText(path, "a file in a folder that exists");
}
