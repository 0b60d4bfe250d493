namespace PrecisionDeming.Input;

/// <summary>Reads a precision study: a summary table, or raw replicates in columns or rows.</summary>
internal static class PrecisionReader
{
    public static string Remedies =>
        $"Name a summary with {Term.Mean} and {Term.Sd}, a column for each level with {Term.LevelColumns}, columns that repeat "
        + $"one sample with {Term.Replicates}, or rows of readings with {Term.Id} and {Term.Value}.";

    /// <summary>The one study of a layout without groups.</summary>
    public static PrecisionData Read(InputFile file, Layout layout, CancellationToken cancellation = default) =>
        ReadGroups(file, layout, cancellation).Single();

    public static List<PrecisionData> ReadGroups(InputFile file, Layout layout, CancellationToken cancellation = default)
    {
        bool summary = (layout.Mean ?? layout.Sd ?? layout.Variance ?? layout.Cv ?? layout.ReadingCount
            ?? layout.DegreesOfFreedom) is not null;
        bool[] layouts = [summary, layout.Replicates.Count > 0, layout.LevelColumns.Count > 0, layout.Value is not null];
        if (layouts.Count(given => given) > 1)
        {
            throw new InputException(
                $"Give the options of one layout: a summary table ({Term.Mean}, {Term.Sd}, {Term.ReadingCount} and the like), "
                + $"{Term.Replicates}, {Term.LevelColumns}, or {Term.Value}.",
                layout.Value is null ? Term.Replicates : Term.Value);
        }

        if (summary && layout.RunColumn is not null)
        {
            throw new InputException($"{Term.RunColumn} needs single readings, not a summary. Leave it out.", Term.RunColumn);
        }

        bool raw = !summary && (layouts.Contains(true) || layout.RunColumn is not null);
        var (_, study, _) = SheetChoice.Single(file, IPrecisionTable (table, remarks) =>
            summary || (!raw && SummaryHeaders.HeadSummary(table))
                ? new SummaryTable(table, layout, remarks)
                : new ReplicateTable(table, layout, remarks));
        return [.. study.Read(cancellation)];
    }

    /// <summary>The table with its merged cells filled, and the user's conditions on it, which are checked.</summary>
    public static (Table Table, RowConditions Where) Prepare(
        Table table, Layout layout, Column? id, Column?[] keys, Remarks remarks)
    {
        var where = new RowConditions(table, layout.Where);
        table = FillDown.Apply(FillDown.Apply(table, id, keys, remarks), null, [.. where.Fixed.Except(keys)], remarks);
        RowConditions.Check(layout.Where, [(table, where)], remarks);
        return (table, where);
    }

    /// <summary>The method made of these columns, narrowed to one instrument where the layout asks for it.</summary>
    public static MethodColumns Method(Table table, Layout layout, IReadOnlyList<Column> readings)
    {
        if (layout.InstrumentIn(table) is not { } instrument)
        {
            return layout.X is null
                ? new(readings[0].Name, readings)
                : throw table.Lacks(
                    $"{Term.X} names an instrument, so it needs {Term.Instrument}, the column that holds it.", Term.Instrument);
        }

        var names = PairColumns.Instruments(table, instrument, readings[0]);
        string name = layout.X is not null ? PairColumns.FindInstrument(names, layout.X, instrument, Term.X)
            : names is [var only] ? only
            : throw new InputException(
                $"Name one instrument with {Term.X}. Column {instrument.Quoted} has {Wording.List(names)}.", Term.X);
        return new(name, readings, null, instrument);
    }
}

/// <summary>A table whose columns were found to be those of a precision study.</summary>
internal interface IPrecisionTable
{
    /// <summary>One for each group.</summary>
    IEnumerable<PrecisionData> Read(CancellationToken cancellation);
}
