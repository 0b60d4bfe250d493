using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>
/// Everything that one command found. Its JSON is the published format, and every report is composed from it alone.
/// </summary>
internal abstract record RunResult
{
    public const int CurrentSchemaVersion = 1;

    [JsonPropertyOrder(-2)]
    public int SchemaVersion { get; } = CurrentSchemaVersion;

    [JsonPropertyOrder(-1)]
    public required RunRecord Run { get; init; }

    public Verdict? Verdict => Standing.Verdict;

    public bool? Robust => Standing.IsRobust;

    /// <summary>Without parts, where the task judges nothing.</summary>
    public virtual Standing Standing => Standing.Of(Standings.Root, []);
}

/// <summary>
/// What is needed to trace a result and to reproduce it. It holds no clock time, so equal runs give equal bytes.
/// </summary>
/// <param name="Version">The program's version.</param>
/// <param name="Command">A shell command that gives this result again; empty when no command gave it.</param>
/// <param name="Inputs">The data file first, then any profile and settings files.</param>
/// <param name="Settings">Every setting in force, defaults included, under the host's name for it.</param>
/// <param name="Labels">The user's own words for the report.</param>
internal sealed record RunRecord(
    string Version, string Command, IReadOnlyList<InputRecord> Inputs, IReadOnlyList<SettingValue> Settings, ReportDetails Labels)
{
    /// <summary>The shell that <see cref="Command"/> is safe to paste into.</summary>
    public string? Shell { get; init; }

    /// <summary>The cells that the user corrected; null where there are none.</summary>
    public IReadOnlyList<CorrectedCell>? Corrections { get; init; }

    /// <summary>The columns and sheets that the user said to ignore, each as a phrase; null where there are none.</summary>
    public IReadOnlyList<string>? Ignored { get; init; }

    /// <summary>Whose words the reports use for a setting.</summary>
    [JsonIgnore]
    public Host Host { get; init; } = Host.Program;

    /// <summary>The column whose values name the analyses.</summary>
    [JsonIgnore]
    public string? GroupColumn { get; init; }

    /// <summary>The conditions that chose the rows, which say what the study is of.</summary>
    [JsonIgnore]
    public IReadOnlyList<RowFilter> Selection { get; init; } = [];

    /// <summary>How many of the inputs are data.</summary>
    [JsonIgnore]
    public int DataFiles { get; init; } = 1;
}

/// <summary>One file that was read. <c>ReadAs</c> is a phrase such as "UTF-8 text, comma-separated".</summary>
internal sealed record InputRecord(string Name, string Sha256, string ReadAs);

/// <summary><c>File</c> is null where there is only one.</summary>
internal sealed record CorrectedCell(
    string? File, string? Sheet, int Row, string Column, string Was, string Value, string Reason);

internal sealed record SettingValue(string Name, string Value);
