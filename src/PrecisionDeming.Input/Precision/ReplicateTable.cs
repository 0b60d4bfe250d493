namespace PrecisionDeming.Input;

/// <summary>A precision study given as raw readings: side by side, in rows that share an id, or both.</summary>
internal sealed class ReplicateTable : IPrecisionTable
{
    private readonly Table _table;
    private readonly Remarks _remarks;
    private readonly MethodColumns _method;
    private readonly Column? _id;
    private readonly bool _merges;
    private readonly bool _guessed;

    public ReplicateTable(Table table, PrecisionLayout layout, Remarks remarks)
    {
        (_table, _remarks) = (table, remarks);
        var roles = new ColumnRoles(table);
        _id = table.FindOptional(layout.Id, Term.Id);
        List<Column?> taken = [_id, table.FindOptional(layout.Instrument, Term.Instrument)];
        List<Column> readings = layout.Value is null
            ? [.. layout.Replicates.Select(name => table.Find(name, Term.Replicates))]
            : [table.Find(layout.Value, Term.Value)];
        if (readings.Distinct().Count() < readings.Count)
        {
            throw new InputException(
                $"A column is named twice. Give each {Term.Replicates} a column of its own.", Term.Replicates);
        }

        _guessed = readings.Count == 0;
        Column[] targets =
            [.. table.Columns.Except(readings).Where(column => column != _id && ReplicateHeaders.IsTarget(column))];
        if (_guessed)
        {
            var statistics = table.Columns.Where(column => SummaryHeaders.Of(column) != Statistic.None);
            readings = roles.Results([.. taken, .. statistics, .. targets], 1);
            roles.WarnOfDoubt(readings, taken, remarks);
            remarks.Note("No header names an SD, variance or CV, so the results were taken as raw replicates.");
            if (targets.Length > 0)
            {
                remarks.Note($"{Wording.List(targets.Select(column => column.Name))} was taken as a target, not as readings.");
            }
        }

        _id ??= FindId(roles.Label([.. taken, .. readings]), readings.Count == 1 ? targets.FirstOrDefault() : null);
        _merges = layout.Id is not null || readings.Count == 1;
        if (readings.Count == 0 || (_merges && _id is null))
        {
            throw table.Lacks($"No precision study was found in {table.Source.Place}. {PrecisionReader.Remedies}",
                table.Columns.Any(IsMean) ? Term.Sd : readings.Count > 0 ? Term.Id : Term.Replicates);
        }

        _method = PrecisionReader.Method(table, layout, readings);
        _table = FillDown.Apply(table, _merges ? _id : null, [_method.Instrument], remarks);
    }

    public PrecisionData Read(CancellationToken cancellation)
    {
        var screen = new RowScreen(_table, _method.Readings, _id, _remarks);
        var numbers = NumberColumn.Read(_table, _method.Readings, screen, _remarks, cancellation);
        var flags = new FlagColumns(_table, numbers, _method.Readings, [_id, _method.Instrument]);
        var rows = _method.OwnRows(_table, screen, [.. Enumerable.Range(0, _table.RowCount)], [], _remarks);
        bool mayBeLevels = _guessed && !_merges && !_table.Columns.Except(_method.Readings)
            .Any(column => ReplicateHeaders.NamesMaterials(column) || ReplicateHeaders.IsTarget(column) || IsMean(column));
        var levels = mayBeLevels ? LevelColumns.Read(_table, _method, numbers, rows) : null;
        if (_guessed && levels is null)
        {
            RefuseUnlikeColumns(numbers);
        }

        _remarks.Notes.Insert(0, levels is null
            ? $"The replicates are in {_method.Source}."
            : $"Each of the {_method.Source} was taken as a level and its rows as replicates, being tight and far apart.");
        var source = new SampleSource(_table, _id, _merges, screen, numbers, flags, []);
        var samples = new SampleSet(source, rows, [_method], levels is null ? 2 : 1, cancellation);
        if (levels is null)
        {
            ReadingNotes.DescribeIds(source, samples, _remarks);
        }

        flags.Warn(samples.UsedRows, _remarks);
        ReadingNotes.WarnOfPooling(
            _table, samples.UsedRows, [_method.Instrument], $"Choose one with {Term.Instrument} and {Term.X}.", _remarks);
        string? unit = ReadingNotes.Describe(_table, _method, numbers, samples.UsedRows, _remarks);
        var readings = samples.Methods[0];
        levels ??= [.. samples.Kept.Zip(samples.FirstRows, (sample, row) => new PrecisionRow(
            _table.RowNumber(row), _table.Text(row, _id),
            readings.Means[sample], readings.Variance(sample), readings.Counts[sample] - 1))];
        return new(levels, samples.Unused, rows.Count, samples.UsedRows.Count, unit, _remarks.Notes, _remarks.Warnings);
    }

    private static bool IsMean(Column column) => SummaryHeaders.Of(column) == Statistic.Mean;

    // Replicates scatter about each other. A column that is far higher in nearly every row is another level, or no result.
    private static bool AreFarApart(IEnumerable<double> one, IEnumerable<double> other, int fewest)
    {
        const double FarApart = 1.25;
        double[] ratios = [.. one.Zip(other, (a, b) => Math.Abs(a / b)).Where(ratio => !double.IsNaN(ratio))];
        int apart = Math.Max(ratios.Count(ratio => ratio > FarApart), ratios.Count(ratio => ratio < 1 / FarApart));
        return ratios.Length >= fewest && apart > 0.8 * ratios.Length;
    }

    // An id that never repeats names readings and not materials, so the target groups them in its place.
    private Column? FindId(Column? label, Column? target)
    {
        label ??= _table.Columns.FirstOrDefault(column => Vocabulary.Key(column.Name) is "level" or "nivel" or "niveau");
        bool repeats = target is not null && label is not null
            && !Enumerable.Range(0, _table.RowCount).All(new HashSet<int>(new SameCell(_table, label)).Add);
        return repeats ? label : target ?? label;
    }

    private void RefuseUnlikeColumns(Dictionary<Column, NumberColumn> numbers)
    {
        var first = _method.Readings[0];
        var mean = _table.Columns.FirstOrDefault(IsMean);
        foreach (var column in _method.Readings)
        {
            if (mean is not null && AreFarApart(
                numbers[column].Values, Enumerable.Range(0, _table.RowCount).Select(row => _table.Read(row, mean).Value), 1))
            {
                throw new InputException($"Column {column.Quoted} is too unlike {mean.Quoted} to hold readings, and its header "
                    + $"names no SD, variance or CV. {PrecisionReader.Remedies}", Term.Sd);
            }

            string? fault = column == first ? null
                : AreFarApart(numbers[column].Values, numbers[first].Values, 3) ? "differ too much to be replicates"
                : ReplicateHeaders.Stem(column) != ReplicateHeaders.Stem(first) ? "are not named like replicates of one method"
                : null;
            if (fault is not null)
            {
                throw new InputException(
                    $"Columns {first.Quoted} and {column.Quoted} {fault}. {PrecisionReader.Remedies}", Term.Replicates);
            }
        }
    }
}
