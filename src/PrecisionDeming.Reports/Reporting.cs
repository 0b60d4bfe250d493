using System.Text;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports;

/// <summary>Writes the result of a study, a simulation or a plan for people and for programs.</summary>
public static class Reporting
{
    /// <summary>
    /// Writes a report, whole or not at all, in the format that the name ends in: .pdf, .html, .xlsx, .csv or .json.
    /// </summary>
    /// <exception cref="ArgumentException">The name ends in none of these.</exception>
    /// <exception cref="StudyException">The file could not be written, or is an input of the study.</exception>
    public static void WriteReport(this Reportable result, string path)
    {
        ArgumentNullException.ThrowIfNull(result);
        ReportFormat format = ReportFormats.FromPath(path)
            ?? throw new ArgumentException("The name must end in .html, .pdf, .xlsx, .csv or .json.", nameof(path));
        using var files = new StagedFiles(result.Details.Run.Inputs);
        files.Add(path, stream => result.WriteReport(stream, format));
        files.Commit();
    }

    /// <summary>Writes a report to a stream, which need not seek, and leaves it open.</summary>
    public static void WriteReport(this Reportable result, Stream stream, ReportFormat format)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        Host.Program.Run(() => ReportWriter.Write(result.Details, format, stream));
    }

    /// <summary>Writes each plot into the folder as an SVG file.</summary>
    /// <exception cref="StudyException">A file could not be written.</exception>
    public static void WritePlots(this Reportable result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        using var files = new StagedFiles(result.Details.Run.Inputs);
        Host.Program.Run(() => files.AddPlots(result.Details, folder));
        files.Commit();
    }

    internal static void AddPlots(this StagedFiles files, RunResult result, string folder)
    {
        StagedFiles.CreateFolder(folder);
        foreach (var (name, svg) in ReportWriter.Plots(result))
        {
            files.Add(Path.Combine(folder, name), stream => stream.Write(Encoding.UTF8.GetBytes(svg)));
        }
    }
}
