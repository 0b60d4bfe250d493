using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies;

/// <summary>A sample or a row that the user leaves out. It is listed in every report, with its reason.</summary>
public sealed record Exclusion
{
    [JsonConstructor]
    internal Exclusion(string target, string? reason = null) => (Target, Reason) = (target, reason);

    /// <summary>An id, <c>row=N</c> or <c>row=Sheet!N</c>.</summary>
    [JsonInclude]
    internal string Target { get; }

    /// <summary>
    /// Null when a reason may follow a colon in the target, which only the data can tell from a colon in an id.
    /// </summary>
    [JsonInclude]
    internal string? Reason { get; }

    /// <summary>Every row of the sample with this id.</summary>
    public static Exclusion OfSample(string id, string reason) => new(id, reason ?? "");

    /// <summary>One row, as a spreadsheet numbers it. The sheet is needed where several have such a row.</summary>
    public static Exclusion OfRow(int row, string reason, string? sheet = null) =>
        new(FormattableString.Invariant($"row={(sheet is null ? "" : sheet + "!")}{row}"), reason ?? "");

    /// <inheritdoc/>
    public override string ToString() => string.IsNullOrEmpty(Reason) ? Target : $"{Target}:{Reason}";
}
