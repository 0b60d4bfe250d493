using System.Security.Cryptography;
using System.Text;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>
/// The files of <c>--report</c> and <c>--plots</c>. Each is written whole or not at all, and never over an input.
/// </summary>
internal sealed class ReportFiles
{
    private readonly List<(string Path, ReportFormat Format)> _reports = [];
    private readonly string? _plotFolder;

    /// <summary>Checks what can be checked before any work is done.</summary>
    public ReportFiles(Arguments arguments)
    {
        foreach (string path in arguments.All(OutputOptions.Report).Distinct())
        {
            ReportFormat format = ReportFormats.FromPath(path)
                ?? throw OutputOptions.Report.Refuse(path, "a file name that ends in .html, .pdf, .xlsx, .csv or .json");
            _reports.Add(Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) && !Directory.Exists(path)
                ? (path, format)
                : throw OutputOptions.Report.Refuse(path, "a file in a folder that exists"));
        }

        _plotFolder = arguments.Text(OutputOptions.Plots);
        if (_plotFolder is not null && (File.Exists(_plotFolder) || _plotFolder == ""))
        {
            throw OutputOptions.Plots.Refuse(_plotFolder, "a folder");
        }
    }

    public bool Any => _reports.Count > 0 || _plotFolder is not null;

    /// <summary>Writes every file beside its place, and moves them there only when all are whole.</summary>
    public void Write(RunResult result, CancellationToken cancellation)
    {
        var staged = new List<(string Draft, string Path)>();
        string current = "";
        try
        {
            foreach (var (path, format) in _reports)
            {
                Stage(path, stream => ReportWriter.Write(result, format, stream));
            }

            if (_plotFolder is not null)
            {
                Directory.CreateDirectory(current = _plotFolder);
                foreach (var (name, svg) in ReportWriter.Plots(result))
                {
                    Stage(Path.Combine(_plotFolder, name), stream => stream.Write(Encoding.UTF8.GetBytes(svg)));
                }
            }

            cancellation.ThrowIfCancellationRequested();
            foreach (var (draft, path) in staged)
            {
                File.Move(draft, current = path, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system's own message would name the draft, which the user never asked for.
            string cause = error is UnauthorizedAccessException
                ? "there is no permission"
                : "it is in use, or its place is full or read-only";
            throw new InputException($"{Wording.File(current)} could not be written: {cause}. Choose another name or place.");
        }
        finally
        {
            foreach (var (draft, _) in staged)
            {
                File.Delete(draft);
            }
        }

        void Stage(string path, Action<Stream> write)
        {
            cancellation.ThrowIfCancellationRequested();
            RefuseIfInput(current = path, result.Run.Inputs);
            string draft = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path)) ?? "", $".{Guid.NewGuid():N}.part");
            using var stream = new FileStream(draft, FileMode.CreateNew);
            staged.Add((draft, path));
            write(stream);
        }
    }

    /// <summary>
    /// Comparing contents also catches links, other spellings of a path, and a file that came through standard input.
    /// </summary>
    private static void RefuseIfInput(string path, IReadOnlyList<InputRecord> inputs)
    {
        if (!File.Exists(path))
        {
            return;
        }

        using FileStream existing = TableReader.Open(path);
        string hash = Convert.ToHexStringLower(SHA256.HashData(existing));
        if (inputs.Any(input => input.Sha256 == hash))
        {
            throw new InputException(
                $"\"{path}\" holds an input of this run, so no report is written over it. Choose another name.");
        }
    }
}
