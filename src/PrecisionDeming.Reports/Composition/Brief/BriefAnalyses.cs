using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Verdicts;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>
/// The short form of any kind of analysis. The verdict, what stands against it and what the user changed are set here, so that no
/// kind can leave them out. A kind gives its plots, tables and facts.
/// </summary>
internal abstract class BriefAnalyses<T>(RunRecord run, IReadOnlyList<T> analyses, Scope scope)
    where T : JudgedAnalysis
{
    private const int MostNames = 6;

    private readonly ExclusionWords _exclusions = new(analyses);

    protected RunRecord Run => run;

    protected IReadOnlyList<T> All => analyses;

    protected Scope Scope { get; } = scope with { Sets = Math.Max(1, analyses.Count) };

    protected bool IsAlone => analyses.Count == 1;

    protected abstract string Title { get; }

    /// <summary>The methods' instruments and lots, where they were given or are to be written in.</summary>
    protected virtual Block[] Systems => [];

    public Draft Compose() => new(Title, BriefReport.Assemble(run, analyses, each => each.Name, Page, Summary, Scope));

    protected abstract BriefPage PageOf(T analysis);

    protected abstract BriefSummary Overview();

    /// <summary>What a reader must know besides the checks that fail, such as outliers.</summary>
    protected abstract IEnumerable<string> Concerns(T analysis);

    private List<Section> Page(T analysis)
    {
        var (verdict, own) = (Conclusion.Of(analysis, Scope), PageOf(analysis));
        Fact[] facts =
        [
            .. own.Samples, .. _exclusions.Facts(analysis.Excluded), .. IsAlone ? SigningPage.Changes(run) : [], .. own.Method,
            .. SampleFacts.Limits(analysis), .. IsAlone ? SigningPage.Remarks(run.Labels, Scope, analysis) : [],
        ];
        Block[] blocks =
        [
            verdict, .. own.Answer, .. Bullets.IfAny(Cautions(analysis, verdict.Detail)), .. own.Remedies,
            .. IsAlone ? SigningPage.Particulars(run.Labels, Scope).Concat(Systems) : [], new Facts(facts),
        ];
        return [new(null, blocks), own.Results, BriefBlocks.Excluded(analysis.Excluded, Scope)];
    }

    /// <summary>On paper the table has page one, which is signed, and the plot follows. A screen opens with the plot.</summary>
    private List<Section> Summary()
    {
        BriefSummary own = Overview();
        Fact[] facts =
        [
            .. own.Facts, .. _exclusions.Facts(), .. SigningPage.Changes(run),
            .. SigningPage.Remarks(run.Labels, Scope, analyses),
        ];
        Block[] verdict = [Conclusion.OfAll(analyses, Scope), .. own.Lead], tables = [.. own.Tables, .. Notes()];
        Block[] particulars = [.. SigningPage.Particulars(run.Labels, Scope), .. Systems, new Facts(facts)];
        Block[] limits = [.. LimitBlocks.Summary(analyses)];
        List<Section> sections = Scope.IsForSigning
            ? [new(null, [.. verdict, .. particulars, .. tables]), new(null, own.Plot), new(null, limits)]
            : [new(null, [.. verdict, .. own.Plot, .. tables, .. limits, .. particulars])];
        return Scope.HasChapters
            ? sections
            : [.. sections, RunSections.Excluded(analyses, Scope), SummarySections.Omissions(Scope)];
    }

    /// <summary>What failed and is not yet in the <paramref name="verdict"/>, then the concerns, then the warnings.</summary>
    private IEnumerable<Paragraph> Cautions(T analysis, string verdict) =>
    [
        .. analysis.Standing.Reservations.Union(Concerns(analysis))
            .Where(text => !verdict.Contains(text, StringComparison.Ordinal))
            .Select(text => new Paragraph(text, Tone.Caution)),
        .. RunSections.WarningItems(analysis.Warnings.Where(warning => warning.Message != analysis.LackOfLimit), Scope),
    ];

    /// <summary>For the summary: all that is to be said of each analysis, but once what is said of several.</summary>
    private Block[] Notes()
    {
        string?[] Of(T each) => each.Failure is { } failure ? [$"No answer. {failure.Message}"] :
        [
            each is AnalysisResult { Log: true } ? "The line and the bias are in log10." : null, Grounds.TooFewWithin(each),
            .. Cautions(each, "").Select(caution => caution.Text), each.Outlook?.Message,
        ];
        string Whose(IEnumerable<T> same) =>
            same.Count() == analyses.Count ? "All" : Captions.Some([.. same.Select(each => each.Name)], MostNames);
        var items = analyses
            .SelectMany(each => Of(each).OfType<string>().Distinct(), (each, note) => (Analysis: each, Note: note))
            .GroupBy(said => said.Note, said => said.Analysis)
            .GroupBy(Whose)
            .Select(about => new Paragraph(
                $"{about.Key}: {string.Join(' ', about.Select(note => note.Key))}",
                about.First().First().Failure is null ? Tone.Caution : Tone.Bad));
        return Bullets.IfAny(items);
    }
}

/// <summary>What a kind of analysis puts on its page, in the order in which it stands there.</summary>
internal sealed record BriefPage(Block[] Answer, Block[] Remedies, Fact[] Samples, Fact[] Method, Section Results);

/// <summary>What it puts in the summary of several. <c>Lead</c> follows the verdict at once.</summary>
internal sealed record BriefSummary(Block[] Lead, Block[] Plot, Fact[] Facts, Block[] Tables);
