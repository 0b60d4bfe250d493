namespace PrecisionDeming.Input;

/// <summary>Reads a precision study: a summary table, or raw replicates in columns or rows.</summary>
internal static class PrecisionReader
{
    public const string Remedies = "Name a summary with --mean and --sd, replicate columns with --replicate, or rows of readings "
        + "with --id and --value.";

    public static PrecisionData Read(InputFile file, PrecisionLayout layout, CancellationToken cancellation = default)
    {
        bool summary = (layout.Mean ?? layout.Sd ?? layout.Variance ?? layout.Cv ?? layout.N ?? layout.Df) is not null;
        bool raw = layout.Replicates.Count > 0 || layout.Value is not null;
        if ((summary && raw) || (layout.Replicates.Count > 0 && layout.Value is not null))
        {
            throw new InputException(
                "Give the options of one layout: a summary table (--mean, --sd, --n and the like), --replicate, or --value.",
                layout.Value is null ? "--replicate" : "--value");
        }

        var (_, study, _) = SheetChoice.Single(file, IPrecisionTable (table, remarks) =>
            summary || (!raw && SummaryHeaders.HeadSummary(table))
                ? new SummaryTable(table, layout, remarks)
                : new ReplicateTable(table, layout, remarks));
        return study.Read(cancellation);
    }

    /// <summary>The method made of these columns, narrowed to one instrument where the layout asks for it.</summary>
    public static MethodColumns Method(Table table, PrecisionLayout layout, IReadOnlyList<Column> readings)
    {
        if (table.FindOptional(layout.Instrument, "--instrument") is not { } instrument)
        {
            return layout.X is null
                ? new(readings[0].Name, readings)
                : throw table.Lacks(
                    "--x names an instrument, so it needs --instrument, the column that holds it.", "--instrument");
        }

        var names = StudyColumns.Instruments(table, instrument, readings[0]);
        string name = layout.X is not null ? StudyColumns.FindInstrument(names, layout.X, instrument, "--x")
            : names is [var only] ? only
            : throw new InputException(
                $"Name one instrument with --x. Column {instrument.Quoted} has {Wording.List(names)}.", "--x");
        return new(name, readings, null, instrument);
    }
}

/// <summary>A table whose columns were found to be those of a precision study.</summary>
internal interface IPrecisionTable
{
    PrecisionData Read(CancellationToken cancellation);
}
