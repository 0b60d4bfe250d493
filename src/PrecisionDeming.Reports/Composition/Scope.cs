namespace PrecisionDeming.Reports.Composition;

internal enum Medium
{
    Terminal,

    /// <summary>HTML and PDF.</summary>
    Page,
    Workbook,
}

/// <summary>How much of a result a report shows.</summary>
internal sealed record Scope(Medium Medium)
{
    public static Scope Page { get; } = new(Medium.Page) { Technical = true, Samples = true };

    /// <summary>The per-sample values have a sheet of their own.</summary>
    public static Scope Workbook { get; } = new(Medium.Workbook) { Technical = true };

    public bool Technical { get; init; }

    public bool Samples { get; init; }

    /// <summary>How many studies share the room that keeps a page report small.</summary>
    public int Studies { get; init; } = 1;

    /// <summary>A file stands alone, so it also holds the warnings, the methods and the record of the run.</summary>
    public bool IsFile => Medium != Medium.Terminal;

    public int ExcludedRows => Medium == Medium.Page ? Math.Max(10, 5000 / Studies) : Technical ? int.MaxValue : 5;

    public int DataRows => Medium == Medium.Page ? 2000 / Studies : int.MaxValue;

    public string HowToSeeAll => IsFile ? "The workbook and JSON reports list them all." : "--verbose lists them all.";
}
