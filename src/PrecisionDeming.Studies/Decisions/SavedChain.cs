using System.Security.Cryptography;
using PrecisionDeming.Studies.Analysis;
using PrecisionDeming.Studies.Saving;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>
/// deciding.md#follow-the-drift-over-several-lots: saved lot checks as one study. Each is run as it would be alone, so that it
/// brings all its evidence, and the chain only adds the drift.
/// </summary>
internal sealed class SavedChain
{
    private const string OneOnly = "Each saved study must compare two lots for one analyte.";

    private readonly List<LotCheck> _checks;
    private readonly RunContext _context;

    public SavedChain(IReadOnlyList<StudyFile> files, RunContext context)
    {
        (_context, _checks) = (context, [.. files.Select(file => Open(file, context))]);
        IsByLots = _checks.TrueForAll(check => check.Labels is { XLot: not null, YLot: not null });
        _checks = IsByLots ? Linked(_checks) : _checks;
    }

    /// <summary>Whether the order follows the lots that the checks name. Otherwise it is the one that was given.</summary>
    public bool IsByLots { get; }

    /// <summary>The files, earliest first.</summary>
    public IEnumerable<StudyFile> Files => _checks.Select(check => check.File);

    /// <summary>
    /// What the chain starts from: no setting, so that each check keeps its own, and the details of the last report.
    /// </summary>
    public StudyDefinition Definition => new()
    {
        Chain = true,
        Report = _checks[^1].Labels with
        {
            Analyte = _checks.Select(check => check.Labels.Analyte).LastOrDefault(name => name is not null),
            XLot = IsByLots ? _checks[0].Labels.XLot : null,
            Dates = null,
            Comments = null,
        },
    };

    /// <summary>A request knows its files for saved studies by their names.</summary>
    public static StudyFile AsSaved(StudyFile file) =>
        SavedStudy.IsNameOfOne(file.Name) ? file : new(file.Name + SavedStudy.Extension, _ => file.Open());

    /// <summary>
    /// Each check, with whatever the chain sets laid over it. Without levels, the chain has those of all its checks.
    /// </summary>
    public List<StudyRequest> Requests(StudyDefinition chain)
    {
        Setting[] given =
            [.. Catalogue.All.Where(setting => setting != Catalogue.Chain && setting.In(chain)?.Get(chain) is not null)];
        if (Array.Find(given, setting => setting.ChangesTable || setting.NamesColumn || setting.IsOfOneStudy) is { } own)
        {
            throw own.Error($"{own} belongs to one lot check. Open that check alone, change it there, and save it again.");
        }

        double[] levels = [.. _checks.SelectMany(check => check.Saved.Definition.Levels).Distinct()];
        StudyDefinition Over(StudyDefinition saved) =>
            (chain.Method is { } method ? saved.ByMethod(method) : saved) with { Levels = levels };
        return _checks.ConvertAll(check => check.Saved.Request with
        {
            Task = StudyTask.Fit,
            Definition = Over(check.Saved.Definition).With(given, chain),
        });
    }

    public ResultToSign Run(StudyDefinition chain)
    {
        List<ComparisonResult> results = RunEach(chain);
        List<AnalysisResult> links = [.. results.Select(result => result.Analyses[0])];
        Chains.Check([.. links.Select(link => link.Data!)]);

        var each = _checks.Zip(results, (check, result) => (Name: Path.GetFileName(check.File.Name), Result: result)).ToList();
        _context.Corrections.AddRange(
            each.SelectMany(one => one.Result.Run.Corrections ?? [], (one, cell) => cell with { File = one.Name }));
        _context.Ignored = [.. each.SelectMany(one => one.Result.Run.Ignored ?? [], (one, part) => $"{part} in {one.Name}")];
        var whole = new ComparisonResult
        {
            Run = _context.Record(chain, chain.Report),
            Analyses = [.. Chains.Follow(links, "")],
            NotCompared = [.. results.SelectMany(result => result.NotCompared)],
            Reservation = each.Where(one => one.Result.Reservation is not null)
                .Select(one => $"In {one.Name}: {one.Result.Reservation}").FirstOrDefault(),
        };
        return whole.With(_context.Invocation?.Ignored ?? []);
    }

    /// <summary>Each check by itself. It refuses those that are not of one assay.</summary>
    public List<ComparisonResult> RunEach(StudyDefinition chain)
    {
        List<ComparisonResult> results = [.. Requests(chain).Select(Run)];
        PreparedData[] data = [.. results.Select(result => result.Analyses[0].Data!)];
        string[] analytes = [.. data.Select(each => each.Settings.Own.Report.Analyte ?? each.Pairs.Group).OfType<string>()];
        string[] units = [.. data.Select(each => each.Unit).OfType<string>()];
        bool areOfOne = analytes.All(name => Vocabulary.SameName(name, analytes[0]));
        if (!areOfOne || Pooling.Differ(units))
        {
            throw new InputException(
                "Several saved studies are taken as successive lot checks of one assay, but these have "
                + $"{Wording.List((areOfOne ? units : analytes).Distinct())}. Open those of one analyte and unit.");
        }

        var alike = _checks.Zip(data).GroupBy(each => string.Join(' ', each.Second.Pairs.X.Concat(each.Second.Pairs.Y)));
        return alike.FirstOrDefault(same => same.Count() > 1) is not { } twins ? results : throw new InputException(
            $"{Wording.List(twins.Select(each => each.First.File.Name))} hold the same results, so one change would count twice. "
            + "Leave out all but one.");
    }

    private static LotCheck Open(StudyFile file, RunContext context)
    {
        ArraySegment<byte> bytes = context.ReadBytes(file);
        context.Note(new(file.Name, Convert.ToHexStringLower(SHA256.HashData(bytes)), "a saved study"));
        var check = new LotCheck(file, StudyArchive.Read(file.Name, bytes, context));
        return check.Saved.Request is { Task: StudyTask.Fit or StudyTask.Compare, IsChain: false }
            ? check
            : throw check.Refusal(OneOnly);
    }

    /// <summary>Each change begins with the lot that the one before brought in. A gap would hide the drift across it.</summary>
    private static List<LotCheck> Linked(List<LotCheck> checks)
    {
        static bool Follows(LotCheck later, LotCheck earlier) => Vocabulary.SameName(later.Labels.XLot!, earlier.Labels.YLot!);
        List<LotCheck> chain = [.. checks.Where(check => !checks.Exists(other => Follows(check, other))).Take(1)];
        while (chain is [.., var end] && checks.Except(chain).Where(check => Follows(check, end)).ToList() is [var next])
        {
            chain.Add(next);
        }

        return chain.Count == checks.Count ? chain : throw new InputException(
            $"The lots of these checks do not follow one another: {Wording.List(checks.Select(check => check.Change))}. "
            + "Add any check that is missing, or correct the reagent lots in the saved studies.");
    }

    private ComparisonResult Run(StudyRequest request, int place)
    {
        LotCheck check = _checks[place];
        try
        {
            string name = IsByLots ? check.Change : Path.GetFileNameWithoutExtension(check.File.Name);
            return request.Run(_context.ForLink(place, _checks.Count)) is ComparisonResult { Analyses: [var only] } result
                ? result with { Analyses = [only with { Name = name }] }
                : throw check.Refusal(OneOnly);
        }
        catch (StudyException error)
        {
            throw check.Refusal(error.Message);
        }
    }

    private sealed record LotCheck(StudyFile File, SavedStudy Saved)
    {
        public ReportDetails Labels => Saved.Definition.Report;

        public string Change => $"{Labels.XLot} to {Labels.YLot}";

        public InputException Refusal(string reason) =>
            new($"{Wording.File(File.Name)} cannot be part of a chain of lots. {reason}");
    }
}
