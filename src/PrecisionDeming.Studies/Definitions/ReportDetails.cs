namespace PrecisionDeming.Studies;

/// <summary>What a report says in the user's own words. All of it is optional, and none of it changes a figure.</summary>
public sealed record ReportDetails
{
    /// <summary>The report's title.</summary>
    public string? Title { get; init; }

    /// <summary>What was measured. It also names the analysis, for the settings of single analyses.</summary>
    public string? Analyte { get; init; }

    /// <summary>Who did the analysis.</summary>
    public string? Analyst { get; init; }

    /// <summary>The role under each signature line.</summary>
    public IReadOnlyList<string> Signatures { get; init => field = [.. value]; } = [];

    internal ReportDetails ForNewData() => this;
}
