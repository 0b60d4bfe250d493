using PrecisionDeming.Studies.Saving;

namespace PrecisionDeming.Studies;

/// <summary>
/// A result that the package PrecisionDeming.Reports can write as a report. Its JSON report holds every figure.
/// </summary>
public abstract class Reportable
{
    private protected Reportable(RunResult details) => Details = details;

    internal RunResult Details { get; }
}

/// <summary>What a study found. Immutable.</summary>
public sealed class StudyResult : Reportable
{
    private readonly StudyRequest _request;
    private readonly RunContext _context;

    private StudyResult(StudyRequest request, RunContext context, RunResult details)
        : base(details)
    {
        (_request, _context) = (request, context);
        Analyses = details is ComparisonResult comparison
            ? [.. comparison.Analyses.Select(each => new AnalysisSummary(each))]
            : [];
        Instruments = details is InstrumentsResult several
            ? [.. several.Comparisons.Select(each => new InstrumentSummary(each))]
            : [];
    }

    /// <summary>One for each sheet, group and new method; where methods are compared, one for each of those too.</summary>
    public IReadOnlyList<AnalysisSummary> Analyses { get; }

    /// <summary>Where instruments are compared, one for each sheet and group, in place of <see cref="Analyses"/>.</summary>
    public IReadOnlyList<InstrumentSummary> Instruments { get; }

    /// <summary>How the whole study stands, with a part for each analysis.</summary>
    public Standing Standing => field ??= Details.Standing;

    /// <summary>
    /// Whether every analysis is acceptable and robust, and nothing that should have been compared was left out.
    /// </summary>
    public bool IsAcceptableAndRobust => ((Details as ResultToSign)?.Together ?? Standing).IsAcceptableAndRobust;

    /// <summary>The worst verdict of the run; null where there is none, and where methods are compared.</summary>
    public Verdict? Verdict => Standing.Verdict;

    /// <summary>
    /// The results that no analysis took: analytes that only one file has, and sheets or blocks that were not used.
    /// </summary>
    public IReadOnlyList<string> NotCompared => [.. (Details as ResultToSign)?.NotCompared.Select(each => each.Name) ?? []];

    /// <summary>Writes the definition, every input file and the headline figures. The file holds the patients' data.</summary>
    /// <exception cref="StudyException">The file could not be written. Nothing is then left in its place.</exception>
    public void Save(string path) => Host.Program.Run(() =>
    {
        using var files = new StagedFiles(Details.Run.Inputs);
        files.Add(path, Save);
        files.Commit();
    });

    /// <summary>The same, to a stream, which is left open.</summary>
    /// <exception cref="StudyException">The study has a profile that was made from a function.</exception>
    public void Save(Stream stream) => StudyArchive.Write(_request, _context, Details, stream);

    internal static StudyResult Of(StudyRequest request, IProgress<double>? progress, CancellationToken cancellation)
    {
        var context = new RunContext(Host.Program, progress, cancellation) { WantsPlots = true, KeepsInputs = true };
        return new(request, context, request.Run(context));
    }
}
