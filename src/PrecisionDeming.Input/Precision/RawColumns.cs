namespace PrecisionDeming.Input;

/// <summary>A layout of raw readings resolved against one table.</summary>
/// <param name="Method">The readings.</param>
/// <param name="Id">The column that names the materials or the rows.</param>
/// <param name="Merges">Rows that share an id are one level.</param>
/// <param name="By">The group column.</param>
/// <param name="Run">The column of runs, if the user named one or each row is plainly a run of a material.</param>
internal sealed record RawColumns(MethodColumns Method, Column? Id, bool Merges, Column? By, Column? Run)
{
    /// <summary>The user named no column of readings.</summary>
    public bool IsGuessed { get; private init; }

    /// <summary>The user named each column of readings as a level.</summary>
    public bool NamesLevels { get; private init; }

    public bool NamesId { get; private init; }

    public static bool IsMean(Column column) => SummaryHeaders.Of(column) == Statistic.Mean;

    public static RawColumns Find(Table table, Layout layout, Remarks remarks)
    {
        var (id, by, instrument) = (layout.IdIn(table), layout.ByIn(table), layout.InstrumentIn(table));
        var run = table.FindOptional(layout.RunColumn, Term.RunColumn);
        if (run is null && layout is { Value: null, LevelColumns: [] }
            && MaterialsByRun.Find(table, [by, instrument]) is var (material, day) && (id ?? material) == material)
        {
            (id, run) = (material, day);
        }

        bool namesId = id is not null;
        List<Column?> taken = [id, instrument, by, run];
        bool namesLevels = layout.LevelColumns.Count > 0;
        var setting = namesLevels ? Term.LevelColumns : Term.Replicates;
        List<Column> readings = layout.Value is null
            ? [.. layout.Replicates.Concat(layout.LevelColumns).Select(name => table.Find(name, setting))]
            : [table.Find(layout.Value, Term.Value)];
        if (readings.Distinct().Count() < readings.Count || (run is not null && (readings.Contains(run) || run == id)))
        {
            throw new InputException($"A column is named twice. Give each {setting} a column of its own.", setting);
        }

        bool guessed = readings.Count == 0;
        Column[] targets =
            [.. table.Columns.Except(readings).Where(column => column != id && ReplicateHeaders.IsTarget(column))];
        if (guessed)
        {
            var statistics = table.Columns.Where(column => SummaryHeaders.Of(column) != Statistic.None);
            readings =
                table.Kinds.Results([.. taken, .. statistics, .. targets, .. new RowConditions(table, layout.Where).Fixed], 1);
            table.Kinds.DoubtGuess(readings, taken, remarks);
            remarks.Note("No header names an SD, variance or CV, so the results were taken as raw replicates.");
            if (targets.Length > 0)
            {
                remarks.Note($"{Wording.List(targets.Select(column => column.Name))} was taken as a target, not as readings.");
            }
        }

        // Where runs are known, a material has several rows; a label that only counts replicates names none.
        bool overRuns = run is not null || (guessed && readings.Count > 1 && readings.TrueForAll(ReplicateHeaders.NamesRun)
            && table.Columns.Any(ReplicateHeaders.CountsReplicates));
        taken.AddRange([.. readings, .. table.Columns.Where(column => overRuns && ReplicateHeaders.CountsReplicates(column))]);
        var target = readings.Count == 1 || overRuns ? targets.FirstOrDefault() : null;
        id ??= FindId(table, table.Kinds.Label(taken), target, taken, overRuns);
        bool merges = !namesLevels
            && (namesId || (overRuns ? id is not null && Repeats(table, id) : readings.Count == 1));
        if (readings.Count == 0 || (merges && id is null))
        {
            throw table.Lacks($"No precision study was found in {table.Source.Place}. {PrecisionReader.Remedies}",
                table.Columns.Any(IsMean) ? Term.Sd : readings.Count > 0 ? Term.Id : Term.Replicates);
        }

        by = Blocks.Groups(table, by, id, [instrument, run], new(table, layout.Where), remarks);
        return new(PrecisionReader.Method(table, layout, readings), id, merges, by, run)
        {
            IsGuessed = guessed,
            NamesLevels = namesLevels,
            NamesId = namesId,
        };
    }

    private static bool Repeats(Table table, Column column) =>
        !Enumerable.Range(0, table.RowCount).All(new HashSet<int>(new SameCell(table, column)).Add);

    // An id that never repeats names readings and not materials, so the target groups them in its place.
    private static Column? FindId(Table table, Column? label, Column? target, List<Column?> taken, bool overRuns)
    {
        var level = table.Columns.Except(taken).FirstOrDefault(column =>
            Vocabulary.Key(column!.Name) is "level" or "nivel" or "niveau"
            || (overRuns && Vocabulary.Key(column.Name) is "material" or "pool" or "control" or "qc"));
        label = overRuns ? level ?? label : label ?? level;
        return target is not null && label is not null && Repeats(table, label) ? label : target ?? label;
    }
}
