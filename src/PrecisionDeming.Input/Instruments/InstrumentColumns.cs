namespace PrecisionDeming.Input;

/// <summary>Finds the instruments of one table: columns side by side, or the values of a long table's column.</summary>
internal static class InstrumentColumns
{
    private const int MostInstruments = 200;

    public static PairColumns Find(Table table, Layout layout, Remarks remarks)
    {
        var (id, by) = (layout.IdIn(table), layout.ByIn(table));
        var where = new RowConditions(table, layout.Where);
        var run = table.FindOptional(layout.RunColumn, Term.RunColumn);
        List<Column?> taken = [id, by, run, .. where.Fixed.Where(table.Kinds.IsMeasured)];
        bool isLong = layout.Instrument is not null || layout.Value is not null;
        var methods = isLong ? Long(table, layout, taken) : Wide(table, layout, taken, remarks);
        if (methods.DistinctBy(method => (method.Name, method.Readings[0])).Count() < methods.Count)
        {
            throw new InputException($"An instrument is named twice. Give each {Term.Columns} a different one.", Term.Columns);
        }

        if (methods.Count is < 2 or > MostInstruments)
        {
            throw table.Lacks($"{Wording.Count(methods.Count, "instrument")} with results were found in {table.Source.Place}, "
                + $"and 2 to {MostInstruments} can be read. Name their columns with {Term.Columns} or, for a long table, give "
                + $"{Term.Instrument} and {Term.Value}.", isLong ? Term.Instrument : Term.Columns);
        }

        id ??= table.Kinds.Label([.. taken, .. methods.Select(method => method.Readings[0])]);
        by = Blocks.Groups(table, by, id, [methods[0].Instrument, run], where, remarks);
        return isLong && id is null
            ? throw PairColumns.NeedsId(table)
            : new(methods[0], methods[1..], id, isLong || layout.Id is not null, by, where) { Run = run };
    }

    public static void WarnOfUnused(string[] instruments, Remarks remarks)
    {
        if (instruments.Length > 0)
        {
            remarks.Doubt("instrument-unused", $"The results of {Wording.List(instruments)} are not numbers, so they are not "
                + $"compared. Mend them, or name the instruments to compare with {Term.Columns}.");
        }
    }

    private static bool IsFailed(ReadOnlySpan<char> cell) =>
        cell is ['<' or '>' or '≤' or '≥', _, ..] || new StatusColumn(StatusKind.Remarks, HoldsCodes: false).Voids(cell);

    private static List<MethodColumns> Wide(
        Table table, Layout layout, List<Column?> taken, Remarks remarks)
    {
        List<Column> columns = [.. layout.Columns.Select(name => table.Find(name, Term.Columns))];
        if (columns.Count == 0)
        {
            columns = table.Kinds.Results(taken, 2).FindAll(
                each => !HeaderWords.IsDerived(each) && !Vocabulary.IsSummary(each.Name) && !ReplicateHeaders.IsTarget(each));
            List<Column> derived = [.. table.Kinds.Measured.Except([.. columns, .. Column.Spread(taken)])];
            LongTable.RefuseGuess(table, columns, columns.Count > 2, isPair: false);
            table.Kinds.DoubtGuess(columns, taken, remarks);
            var failed = table.Columns.Except([.. columns, .. derived, .. Column.Spread(taken)])
                .Where(
                    column => 2 * table.SampleRows().Count(row => IsFailed(table.Cell(row, column))) > table.SampleRows().Length);
            WarnOfUnused([.. failed.Select(column => column.Name)], remarks);
            remarks.Note("Every column of results was taken as an instrument"
                + (derived.Count == 0 ? "." : $", apart from {Wording.List(derived.Select(column => column.Name))}."));
        }

        // Columns that share a header are told apart by their numbers.
        return columns.ConvertAll(column => new MethodColumns(
            columns.Distinct().Count(other => other.Name == column.Name) > 1
                ? $"{column.Name} (column {column.Index + 1})"
                : column.Name,
            [column]));
    }

    private static List<MethodColumns> Long(Table table, Layout layout, List<Column?> taken)
    {
        var (instrument, value) = PairColumns.FindLong(table, layout, taken);
        var names = PairColumns.Instruments(table, instrument, value);
        var chosen = layout.Columns.Select(name => PairColumns.FindInstrument(names, name, instrument, Term.Columns));
        chosen = layout.Columns.Count > 0 ? chosen : names;
        return [.. chosen.Select(name => new MethodColumns(name, [value], null, instrument))];
    }
}
