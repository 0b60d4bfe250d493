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

    /// <summary>The role under each signature line. A comparison has lines for an analyst and a reviewer by default.</summary>
    public IReadOnlyList<string> Signatures { get; init => field = [.. value]; } = [];

    /// <summary>The laboratory.</summary>
    public string? Laboratory { get; init; }

    /// <summary>The type of specimen, such as serum.</summary>
    public string? Specimen { get; init; }

    /// <summary>When the samples were measured.</summary>
    public string? Dates { get; init; }

    /// <summary>The established method's instrument.</summary>
    public string? XAnalyser { get; init; }

    /// <summary>The serial number of the established method's instrument.</summary>
    public string? XSerial { get; init; }

    /// <summary>The established method's reagent lot.</summary>
    public string? XLot { get; init; }

    /// <summary>The new method's instrument.</summary>
    public string? YAnalyser { get; init; }

    /// <summary>The serial number of the new method's instrument.</summary>
    public string? YSerial { get; init; }

    /// <summary>The new method's reagent lot.</summary>
    public string? YLot { get; init; }

    /// <summary>Where the allowable limits come from.</summary>
    public string? LimitSource { get; init; }

    /// <summary>Comments on this study.</summary>
    public string? Comments { get; init; }

    /// <summary>
    /// Adds the analysis in full to the short PDF or HTML report: every plot, check and figure, the methods and the settings.
    /// </summary>
    public bool Appendix { get; init; }
}
