namespace PrecisionDeming.Input;

/// <summary>Reads a precision study: a summary table, or raw replicates in columns or rows.</summary>
internal static class PrecisionReader
{
    public static string Remedies =>
        $"Name a summary with {Term.Mean} and {Term.Sd}, replicate columns with {Term.Replicates}, or rows of readings "
        + $"with {Term.Id} and {Term.Value}.";

    public static PrecisionData Read(InputFile file, PrecisionLayout layout, CancellationToken cancellation = default)
    {
        bool summary = (layout.Mean ?? layout.Sd ?? layout.Variance ?? layout.Cv ?? layout.N ?? layout.Df) is not null;
        bool raw = layout.Replicates.Count > 0 || layout.Value is not null;
        if ((summary && raw) || (layout.Replicates.Count > 0 && layout.Value is not null))
        {
            throw new InputException(
                $"Give the options of one layout: a summary table ({Term.Mean}, {Term.Sd}, {Term.ReadingCount} and the like), "
                + $"{Term.Replicates}, or {Term.Value}.",
                layout.Value is null ? Term.Replicates : Term.Value);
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
        if (table.FindOptional(layout.Instrument, Term.Instrument) is not { } instrument)
        {
            return layout.X is null
                ? new(readings[0].Name, readings)
                : throw table.Lacks(
                    $"{Term.X} names an instrument, so it needs {Term.Instrument}, the column that holds it.", Term.Instrument);
        }

        var names = StudyColumns.Instruments(table, instrument, readings[0]);
        string name = layout.X is not null ? StudyColumns.FindInstrument(names, layout.X, instrument, Term.X)
            : names is [var only] ? only
            : throw new InputException(
                $"Name one instrument with {Term.X}. Column {instrument.Quoted} has {Wording.List(names)}.", Term.X);
        return new(name, readings, null, instrument);
    }
}

/// <summary>A table whose columns were found to be those of a precision study.</summary>
internal interface IPrecisionTable
{
    PrecisionData Read(CancellationToken cancellation);
}
