using PrecisionDeming.Studies.Limits;
using PrecisionDeming.Studies.Saving;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>A sample as cells of a table. <c>Excluded</c> is the user's reason, if the user left it out.</summary>
internal sealed record LotLine(string? Id, string[] X, string[] Y, string? Run = null, string? Excluded = null);

/// <summary>A saved study of one change of lot. <c>Whole</c> is <c>Used</c> with the user's exclusions put back.</summary>
internal sealed record LotCheck(
    string Name, SavedStudy Saved, StudyDefinition Own, PairedData Used, PairedData Whole, string[] Corrections)
{
    public (string? X, string? Y) Lots => (Own.Report.XLot, Own.Report.YLot);

    public string Change => $"{Lots.X} to {Lots.Y}";

    public string? Analyte => Own.Report.Analyte ?? Used.Group;

    public string? Unit { get; private init; }

    public static LotCheck Open(StudyFile file, RunContext outer)
    {
        var context = new RunContext(outer.Host, null, outer.Cancellation) { Caps = outer.Caps };
        SavedStudy saved = StudyArchive.Read(file, context);
        try
        {
            return Read(file.Name, saved, context);
        }
        catch (InputException error)
        {
            throw new InputException($"{Wording.File(file.Name)} cannot be part of a chain of lots. {error.Message}");
        }
    }

    /// <summary>Nothing drops out. A row that could not be used has the reason in place of its results.</summary>
    public IEnumerable<LotLine> Lines()
    {
        HashSet<int> used = [.. Used.Rows];
        string? Excluded(int row) =>
            Used.Excluded.FirstOrDefault(entry => entry is { File: 0, ByUser: true } && entry.Row == row) is { } own
                ? own.UserReason ?? ""
                : null;
        var samples = Whole.Rows.Select((row, i) => new LotLine(
            Whole.Ids[i], Cells(Whole.OfX.Numbers(i)), Cells(Whole.OfY.Numbers(i)),
            Whole.Runs?.Names[Whole.Runs.Of[i]], used.Contains(row) ? null : Excluded(row) ?? ""));
        var censored = Whole.Censored.Where(sample => !sample.IsAside).ToList();
        var unusable = Whole.Excluded.Where(entry => !censored.Exists(
            sample => entry.Id is null ? entry.File == 0 && entry.Row == sample.Row : entry.Id == sample.Id));
        return
        [
            .. samples,
            .. censored.Select(each => new LotLine(each.Id, [Cell(each.X)], [Cell(each.Y)], Excluded: Excluded(each.Row))),
            .. unusable.Select(entry => new LotLine(
                entry.Id, [""], [entry.Text.Trim() == "" ? "" : entry.Reason],
                Excluded: entry.File == 0 ? Excluded(entry.Row) : null)),
        ];
    }

    private static LotCheck Read(string name, SavedStudy saved, RunContext context)
    {
        const string OneOnly = "Each saved study must compare two lots for one analyte.";
        var (study, layout) = (saved.Definition, saved.Definition.Layout());
        InputFile[] files = saved.Request.Task is StudyTask.Fit or StudyTask.Compare
            ? saved.Request.ReadData(context)
            : throw new InputException(OneOnly);
        PairedData Only(Layout how) =>
            PairReader.Read(files, how, context.Cancellation) is [var only] ? only : throw new InputException(OneOnly);
        PairedData used = Only(layout), whole = new(used.Source.WithExcluded());
        var names = AnalysisNames.Of(used);
        StudyDefinition own = SettingsInForce.AsGiven([names], study, context)[0].Own;
        string[] corrections = [.. context.Corrections.Select(cell =>
            $" In {name}, {cell.Column} of row {cell.Row} was corrected from {cell.Was} to {cell.Value} ({cell.Reason}).")];
        return new(name, saved, own, used, Conversion.Apply(whole, own.XFactor, own.YFactor), corrections)
        {
            Unit = own.Unit ?? LimitLookup.UnitOfData(names, own),
        };
    }

    private static string[] Cells(double[] values) => Array.ConvertAll(values, value => $"{value:G15}");

    private static string Cell(Bounds bounds) => bounds.IsExact ? $"{bounds.Low:G15}"
        : double.IsInfinity(bounds.Low) ? $"<{(bounds.IncludesHigh ? "=" : "")}{bounds.High:G15}"
        : $">{(bounds.IncludesLow ? "=" : "")}{bounds.Low:G15}";
}
