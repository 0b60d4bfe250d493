using PrecisionDeming.Studies.Saving;

namespace PrecisionDeming.Studies;

/// <summary>A study that <see cref="StudyResult.Save(string)"/> wrote. It needs no other file, and reads none.</summary>
public sealed class SavedStudy
{
    internal const string Extension = ".deming";

    private readonly StudyManifest _manifest;

    internal SavedStudy(StudyManifest manifest) => _manifest = manifest;

    /// <summary>Its settings. <see cref="StudyDefinition.ForNewData"/> starts the next study from them.</summary>
    public StudyDefinition Definition => _manifest.Definition;

    /// <summary>Its data.</summary>
    public IReadOnlyList<StudyFile> Files => _manifest.Data;

    /// <summary>Every file that it holds: its data, and any profiles and settings.</summary>
    internal IEnumerable<StudyFile> Inputs => _manifest.Inputs.Select(Files[0].Other);

    internal StudyRequest Request => new(_manifest.Task, Definition, Files) { Origin = this };

    /// <summary>Opens a saved study. A string is taken as a path.</summary>
    /// <exception cref="StudyException">The file is damaged, too large, or from a newer release.</exception>
    public static SavedStudy Open(StudyFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return StudyArchive.Read(file, new RunContext(Host.Program, null, CancellationToken.None));
    }

    /// <summary>
    /// Runs it again. An analysis whose headline figures are not as saved has the warning <c>result-changed</c>.
    /// </summary>
    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    public StudyResult Run(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyResult.Of(Request, progress, cancellationToken);

    internal static bool IsNameOfOne(string name) => name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Adds a warning for whatever has changed, unless the request no longer asks what was saved.</summary>
    internal RunResult Recheck(StudyRequest request, RunResult result) =>
        request.Task == _manifest.Task && Essence(request.Definition) == Essence(Definition)
            ? Headlines.WithChanges(result, _manifest.Headlines, _manifest.Program)
            : result;

    // Of the report's words only the analyte can matter, as it may choose a row of the settings.
    private static string Essence(StudyDefinition study) => DefinitionJson.Text(study with
    {
        Report = new() { Analyte = study.SettingsFile is null && study.Analyses.Count == 0 ? null : study.Report.Analyte },
    });
}
