namespace PrecisionDeming.Input;

/// <summary>What tells one analysis of a study from the others. A part that does not is null.</summary>
/// <param name="Sheet">Its sheet, where its file has several in use.</param>
/// <param name="Group">Its value of the group column.</param>
internal sealed record AnalysisName(string? Sheet, string? Group)
{
    /// <summary>The header of its results, where each analyte has a column of its own.</summary>
    public string? Analyte { get; init; }

    /// <summary>Its new method, where there are several.</summary>
    public string? Method { get; init; }

    /// <summary>The cells that make up <see cref="Group"/>, which may come from several columns.</summary>
    public IReadOnlyList<string> GroupCells { get; init; } = [];

    /// <summary>What two files both call their results. It is the name where nothing else is.</summary>
    public string? Header { get; init; }

    /// <summary>Whether it is all the groups together.</summary>
    public bool IsPool { get; init; }

    /// <summary>The name without its group: what the groups that belong together have in common.</summary>
    public string Series => Joined(Analyte, Sheet, Method);

    /// <summary>The parts that may name the analyte. A new method does not, as an analyser may be called K.</summary>
    public IEnumerable<string> Subjects =>
        Parts == "" ? new[] { Header }.OfType<string>() : GroupCells.Prepend(Sheet).Prepend(Analyte).OfType<string>();

    private string Parts => IsPool ? Joined(Series, "All groups") : Joined(Analyte, Sheet, Group, Method);

    /// <summary>Empty for the only analysis of a study.</summary>
    public override string ToString() => Parts is [_, ..] parts ? parts : Header ?? "";

    private static string Joined(params string?[] parts) =>
        string.Join(Column.Joint, parts.Where(part => !string.IsNullOrEmpty(part)));
}
