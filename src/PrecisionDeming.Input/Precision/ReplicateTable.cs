namespace PrecisionDeming.Input;

/// <summary>A precision study given as raw readings: side by side, in rows that share an id, or both.</summary>
internal sealed class ReplicateTable : IPrecisionTable
{
    private readonly Table _table;
    private readonly Remarks _remarks;
    private readonly RawColumns _columns;
    private readonly RowConditions _where;

    public ReplicateTable(Table table, Layout layout, Remarks remarks)
    {
        (_columns, _remarks) = (RawColumns.Find(table, layout, remarks), remarks);
        Column?[] keys = [_columns.Method.Instrument, _columns.By];
        (table, _where) = PrecisionReader.Prepare(table, layout, _columns.Merges ? _columns.Id : null, keys, remarks);
        _table = FillDown.Runs(table, _columns.Run, [_columns.Id, .. keys], remarks);
    }

    public IEnumerable<PrecisionData> Read(CancellationToken cancellation)
    {
        var (method, id) = (_columns.Method, _columns.Id);
        var screen = new RowScreen(_table, method.Readings, id, _columns.By, _where, _remarks);
        var numbers = NumberColumn.Read(_table, method.Readings, screen, _remarks, cancellation);
        var flags = new FlagColumns(_table, numbers, method.Readings, [id, method.Instrument, _columns.By]);
        var source = new SampleSource(_table, id, _columns.Merges, screen, numbers, flags, []);
        return RowGroup.Split(_table, _columns.By, id, screen, _remarks).Select(group => Read(source, group, cancellation));
    }

    private PrecisionData Read(SampleSource source, RowGroup group, CancellationToken cancellation)
    {
        var (method, numbers, remarks) = (_columns.Method, source.Numbers, _remarks.Copy());
        var rows = method.OwnRows(_table, source.Screen, group.Rows, [], remarks);
        var arrangement = new Arrangement(_table, _columns, numbers, rows, remarks);
        var kind = arrangement.Decide();
        source = source with { Merges = source.Merges && kind == LevelsAre.Samples };
        var samples = new TableSamples(source, rows, [method], kind == LevelsAre.Samples ? 2 : 1, cancellation);
        if (kind == LevelsAre.Samples)
        {
            RowNotes.DescribeIds(source, samples, remarks);
        }

        bool HasRows(int sample) => samples.Methods[0].Rows(sample).Skip(1).Any();
        bool overRuns = _columns.Run is not null
            || (arrangement.RunsAreColumns && (kind == LevelsAre.One || samples.Kept.Any(HasRows)));
        if (overRuns)
        {
            remarks.Note($"{(_columns.Run is { } run ? $"{run.Quoted} gives the runs" : "Each column is a run")}, so each SD is "
                + "the within-laboratory SD, from an analysis of variance.");
        }

        source.Flags.Warn(samples.UsedRows, remarks);
        Column?[] accounted = [method.Instrument, _columns.Run, .. method.Readings];
        RowNotes.DoubtPooling(
            _table, samples.UsedRows, _table.Columns.Except(Column.Spread(accounted)).Where(_table.Kinds.NamesGroups), remarks);
        string? unit = RowNotes.Describe(_table, method, numbers, samples.UsedRows, remarks);
        PrecisionRow[] levels = [.. Parts(kind, samples).Select(part =>
        {
            var level = LevelReadings.Of(_table, part.Method, numbers, part.Rows, part.Id);
            return level.Df < 1 ? throw TooFew(part.Method, group)
                : overRuns ? level with { Runs = LevelReadings.Runs(_table, part.Method, numbers, part.Rows, _columns.Run) }
                : level;
        })];
        return PrecisionData.Of(group, levels, samples.Unused, (rows.Count, samples.UsedRows.Count), unit, remarks);
    }

    private InputException TooFew(MethodColumns method, RowGroup group) => new(
        $"In {_table.Source.Place}, {method.Source} has fewer than two readings"
        + $"{(group.Name is null ? "" : $" for {Wording.Quote(group.Name)}")}, which give no variance. Leave it out.");

    // The columns and rows of each level.
    private IEnumerable<(MethodColumns Method, IReadOnlyList<int> Rows, string? Id)> Parts(LevelsAre kind, TableSamples samples)
    {
        var method = _columns.Method;
        return kind switch
        {
            LevelsAre.One => [(method, samples.UsedRows, null)],
            LevelsAre.Columns => method.Readings.Select(column =>
                (method with { Readings = [column] }, (IReadOnlyList<int>)samples.UsedRows, (string?)column.Name)),
            _ => samples.Kept.Select(
                sample => (method, (IReadOnlyList<int>)[.. samples.Methods[0].Rows(sample)], samples.Id(sample))),
        };
    }
}
