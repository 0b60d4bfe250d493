namespace PrecisionDeming.Input;

/// <summary>A precision study given as raw readings: side by side, in rows that share an id, or both.</summary>
internal sealed class ReplicateTable : IPrecisionTable
{
    private readonly Table table;
    private readonly Remarks remarks;
    private readonly MethodColumns method;
    private readonly Column? id;
    private readonly bool merges;
    private readonly bool guessed;

    public ReplicateTable(Table table, PrecisionLayout layout, Remarks remarks)
    {
        (this.table, this.remarks) = (table, remarks);
        var roles = new ColumnRoles(table);
        id = table.FindOptional(layout.Id, "--id");
        List<Column?> taken = [id, table.FindOptional(layout.Instrument, "--instrument")];
        List<Column> readings = layout.Value is null
            ? [.. layout.Replicates.Select(name => table.Find(name, "--replicate"))]
            : [table.Find(layout.Value, "--value")];
        if (readings.Distinct().Count() < readings.Count)
        {
            throw new InputException("A column is named twice. Give each --replicate a column of its own.", "--replicate");
        }

        guessed = readings.Count == 0;
        if (guessed)
        {
            readings = roles.Results([.. taken, .. table.Columns.Where(column => SummaryHeaders.Of(column) != Statistic.None)], 1);
            roles.WarnOfDoubt(readings, taken, remarks);
            remarks.Note("No header names an SD, variance or CV, so the results were taken as raw replicates.");
        }

        id ??= roles.Label([.. taken, .. readings]) ?? table.Columns.FirstOrDefault(column => Vocabulary.Key(column.Name) == "level");
        merges = layout.Id is not null || readings.Count == 1;
        method = readings.Count > 0 && (id is not null || !merges) ? PrecisionReader.Method(table, layout, readings) : throw table.Lacks(
            $"No precision study was found in {table.Source.Place}. Name a summary with --mean and --sd, replicate columns with "
            + "--replicate, or rows of readings with --id and --value.", readings.Count > 0 ? "--id" : "--replicate");
    }

    public PrecisionData Read(CancellationToken cancellation)
    {
        var screen = new RowScreen(table, method.Readings, id, remarks);
        var numbers = NumberColumn.Read(table, method.Readings, screen, remarks, cancellation);
        if (guessed)
        {
            RefuseUnlikeColumns(numbers);
        }

        remarks.Notes.Insert(0, $"The replicates are in {method.Source}.");
        var rows = method.OwnRows(table, screen, [.. Enumerable.Range(0, table.RowCount)], [], remarks);
        var source = new SampleSource(table, id, merges, screen, numbers, []);
        var samples = new SampleSet(source, rows, [method], 2, cancellation);
        ReadingNotes.DescribeIds(source, samples, remarks);
        ReadingNotes.WarnOfPooling(table, samples.UsedRows, [method.Instrument], "Choose one with --instrument and --x.", remarks);
        string? unit = ReadingNotes.Describe(table, method, numbers, samples.UsedRows, remarks);
        var readings = samples.Methods[0];
        PrecisionRow[] levels = [.. samples.Kept.Zip(samples.FirstRows, (sample, row) => new PrecisionRow(
            table.RowNumber(row), table.Text(row, id), readings.Means[sample], readings.Variance(sample), readings.Counts[sample] - 1))];
        return new(levels, samples.Unused, rows.Count, samples.UsedRows.Count, unit, remarks.Notes, remarks.Warnings);
    }

    // Replicates scatter about each other. A column that is far higher in nearly every row is another level, or no result.
    private void RefuseUnlikeColumns(Dictionary<Column, NumberColumn> numbers)
    {
        const double FarApart = 1.25;
        double[] first = numbers[method.Readings[0]].Values;
        foreach (var column in method.Readings.Skip(1))
        {
            double[] ratios = [.. numbers[column].Values.Zip(first, (a, b) => Math.Abs(a / b)).Where(ratio => !double.IsNaN(ratio))];
            int apart = Math.Max(ratios.Count(ratio => ratio > FarApart), ratios.Count(ratio => ratio < 1 / FarApart));
            if (ratios.Length > 2 && apart > 0.8 * ratios.Length)
            {
                throw new InputException($"Columns {method.Readings[0].Quoted} and {column.Quoted} differ too much to be replicates. "
                    + "Give each level a row, not a column, and name the replicate columns with --replicate.", "--replicate");
            }
        }
    }
}
