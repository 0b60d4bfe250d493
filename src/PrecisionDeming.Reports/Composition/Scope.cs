using System.Globalization;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Composition;

internal enum Medium
{
    Terminal,

    /// <summary>HTML and PDF.</summary>
    Page,
    Workbook,
    PlotFiles,
}

/// <summary>How much of a result a report shows. The limits on pages keep a report of any study under 5 MB.</summary>
internal sealed record Scope(Medium Medium)
{
    public const int MostSetsWithAllPlots = 20;
    public const int MostSetsInFull = 100;

    private const int MostDots = 1500;

    public static Scope Page { get; } = new(Medium.Page) { Technical = true, Samples = true, IsForSigning = true };

    /// <summary>The same report on the web page, where nobody signs or writes in.</summary>
    public static Scope Screen { get; } = Page with { IsForSigning = false };

    /// <summary>The per-sample values have a sheet of their own.</summary>
    public static Scope Workbook { get; } = new(Medium.Workbook) { Technical = true };

    public static Scope PlotFiles { get; } = new(Medium.PlotFiles) { Technical = true };

    public bool Technical { get; init; }

    public bool Samples { get; init; }

    public bool IsForSigning { get; init; }

    /// <summary>Whether a page is to hold everything, down to each sample's influence. Other media have room for it.</summary>
    public bool Appendix { get; init; }

    /// <summary>Whether there is more than the short form. A screen has the details unasked, as it can fold them away.</summary>
    public bool HasDetails => Medium != Medium.Page || Appendix || !IsForSigning;

    /// <summary>The date of printing, by the clock of this computer.</summary>
    public string Today { get => field ?? DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture); init; }

    /// <summary>Whose words name a setting.</summary>
    public Host Host { get; init; } = Host.Program;

    /// <summary>How many sets of samples share the room.</summary>
    public int Sets { get; init; } = 1;

    /// <summary>A file stands alone, so it also holds the warnings, the methods and the record of the run.</summary>
    public bool IsFile => Medium != Medium.Terminal;

    /// <summary>Whether each of several analyses follows the summary.</summary>
    public bool HasChapters => Medium == Medium.Page ? Sets <= MostSetsInFull : Technical || Samples;

    public bool HasPlots => Medium is Medium.Page or Medium.PlotFiles;

    public bool HasAllPlots => Medium == Medium.PlotFiles || (Medium == Medium.Page && Sets <= MostSetsWithAllPlots);

    public int Dots => Medium == Medium.Page ? Math.Min(MostDots, (HasAllPlots ? 2400 : 4000) / Sets) : MostDots;

    public int ExcludedRows => Medium == Medium.Page ? 4000 / (HasChapters ? Sets : 1) : Technical ? int.MaxValue : 5;

    public int DataRows => Medium == Medium.Page ? 2400 / Sets : int.MaxValue;

    public string HowToSeeAll => IsFile ? "The workbook and JSON reports list them all." : Host.Say(Hint.FullText).TrimStart();

    /// <summary>A setting in plain words, with the host's own name for it where that is another.</summary>
    public string Named(string words, string setting) => Host.HasPlainNames ? words : $"{words} ({Host.Name(setting)})";
}
