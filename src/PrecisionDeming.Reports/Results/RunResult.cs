using System.Text.Json.Serialization;

namespace PrecisionDeming.Reports.Results;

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
}

/// <summary>
/// What is needed to trace a result and to reproduce it. It holds no clock time, so equal runs give equal bytes.
/// </summary>
/// <param name="Version">The program's version.</param>
/// <param name="Command">A shell command that gives this result again.</param>
/// <param name="Inputs">The data file first, then any profile and settings files.</param>
/// <param name="Settings">Every setting in force, defaults included, under its option's name.</param>
/// <param name="Labels">The user's own words for the report.</param>
internal sealed record RunRecord(
    string Version, string Command, IReadOnlyList<InputRecord> Inputs, IReadOnlyList<Setting> Settings, ReportLabels Labels);

/// <summary>One file that was read. <c>ReadAs</c> is a phrase such as "UTF-8 text, comma-separated".</summary>
internal sealed record InputRecord(string Name, string Sha256, string ReadAs);

internal sealed record Setting(string Name, string Value);

/// <summary>Optional words for a report. Each of <c>Signatures</c> is the role under one signature line.</summary>
internal sealed record ReportLabels(string? Title, string? Analyte, string? Analyst, IReadOnlyList<string> Signatures)
{
    public static ReportLabels None { get; } = new(null, null, null, []);
}

/// <summary>A warning or a failure: a stable code for programs, and whole sentences for people.</summary>
internal sealed record Notice(string Code, string Message);

/// <summary>A row that gave no sample. <c>Row</c> counts as a spreadsheet does, and <c>Text</c> is the cell as typed.</summary>
internal sealed record ExcludedRow(int Row, string? Id, string Text, string Reason);
