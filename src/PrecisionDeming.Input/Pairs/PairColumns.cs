namespace PrecisionDeming.Input;

/// <summary>A layout resolved against one table. <c>Merges</c> says that rows which share an id are one sample.</summary>
internal sealed record PairColumns(
    MethodColumns X, IReadOnlyList<MethodColumns> Candidates, Column? Id, bool Merges, Column? By, RowConditions Where)
{
    public IEnumerable<MethodColumns> Methods => Candidates.Prepend(X);

    /// <summary>The column of runs, if the user named one.</summary>
    public Column? Run { get; init; }

    /// <summary>The sheets of one run share a <paramref name="direction"/>; a lone table needs none.</summary>
    public static PairColumns Find(Table table, Layout layout, Remarks remarks, Direction? direction = null)
    {
        direction ??= new();
        if (layout.Y.Count > 1 && (layout.YReplicates.Count > 0 || (layout.YSd is not null && layout.Instrument is null)))
        {
            throw new InputException($"{Term.YReplicates} and {Term.YSd} belong to one candidate. Give {Term.Y} once.", Term.Y);
        }

        var id = layout.IdIn(table);
        var by = layout.ByIn(table);
        var xSd = table.FindOptional(layout.XSd, Term.XSd);
        var ySd = table.FindOptional(layout.YSd, Term.YSd);
        var run = table.FindOptional(layout.RunColumn, Term.RunColumn);
        var where = new RowConditions(table, layout.Where);
        List<Column?> taken = [id, by, xSd, ySd, run, .. where.Fixed.Where(table.Kinds.IsMeasured)];
        var (x, candidates) = layout.Instrument is null && layout.Value is null
            ? Wide(table, layout, taken, direction, remarks)
            : Long(table, layout, taken, direction, remarks);
        bool paired = x.Instrument is not null;
        id ??= table.Kinds.Label(taken);
        if (paired && id is null)
        {
            throw NeedsId(table);
        }

        if (run is not null && candidates.Append(x).Any(method => method.Readings.Contains(run)))
        {
            throw new InputException(
                $"Column {run.Quoted} is named for both results and runs. Give {Term.RunColumn} another.", Term.RunColumn);
        }

        by = Blocks.Groups(table, by, id, [x.Instrument, run], where, remarks);
        bool merges = paired || layout.Id is not null;
        return new(x with { Sd = xSd }, [.. candidates.Select(y => y with { Sd = ySd })], id, merges, by, where) { Run = run };
    }

    public static InputException NeedsId(Table table) =>
        table.Lacks($"A long table is paired by sample. Name the sample column with {Term.Id}.", Term.Id);

    /// <summary>The two columns that make a long table, which are added to those <paramref name="taken"/>.</summary>
    public static (Column Instrument, Column Value) FindLong(
        Table table, Layout layout, List<Column?> taken)
    {
        var instrument = layout.InstrumentIn(table) ?? throw table.Lacks(
            $"{Term.Value} needs {Term.Instrument}, the column that names each row's instrument.", Term.Instrument);
        taken.Add(instrument);
        var value = table.FindOptional(layout.Value, Term.Value) ?? (table.Kinds.Results(taken, 1) is [var only]
            ? only
            : throw table.Lacks($"Name the column of results with {Term.Value}.", Term.Value));
        taken.Add(value);
        return (instrument, value);
    }

    /// <summary>The instruments of a long table, in order of appearance.</summary>
    public static List<string> Instruments(Table table, Column instrument, Column value)
    {
        var names = new List<string>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.Cell(row, instrument) is [_, ..] name && !seen.Contains(name) && !table.MisalignedRows.Contains(row)
                && Vocabulary.IsResultLike(table.Cell(row, value)) && seen.Add(name))
            {
                names.Add(name.ToString());
            }
        }

        return names;
    }

    public static string FindInstrument(List<string> names, string wanted, Column instrument, Term option) =>
        names.Find(name => Vocabulary.SameName(name, wanted)) ?? throw new InputException(
            $"Column {instrument.Quoted} has no results for {Wording.Quote(wanted)}.{Wording.Suggest(wanted, names)} "
            + (names.Count == 0 ? "It names none that has a result." : $"Its instruments are {Wording.List(names)}."), option)
        { LacksColumns = true };

    private static (MethodColumns, List<MethodColumns>) Wide(
        Table table, Layout layout, List<Column?> taken, Direction direction, Remarks remarks)
    {
        LongTable.RefuseNamedMethod(table, layout.X);
        var x = table.FindOptional(layout.X, Term.X);
        List<Column> ys = [.. layout.Y.Select(name => table.Find(name, Term.Y))];
        List<Column> xMore = [.. layout.XReplicates.Select(name => table.Find(name, Term.XReplicates))];
        List<Column> yMore = [.. layout.YReplicates.Select(name => table.Find(name, Term.YReplicates))];
        List<Column?> named = [x, .. ys, .. xMore, .. yMore];
        if (named.OfType<Column>().CountBy(column => column).FirstOrDefault(pair => pair.Value > 1).Key is { } twice)
        {
            throw new InputException($"Column {twice.Quoted} is named twice. Give each reading a column of its own.", Term.Y);
        }

        taken.AddRange(named);
        int needed = (x is null ? 1 : 0) + (ys.Count == 0 ? 1 : 0);
        if (needed > 0)
        {
            var free = table.Kinds.Results(taken, needed);
            LongTable.RefuseGuess(table, free, free.Count == needed, isPair: true);
            if (free.Count != needed)
            {
                string found = free.Count > needed
                    ? $"Several columns of {table.Source.Place} could hold the results: {Wording.List(free.Select(c => c.Name))}."
                    : $"Two columns of results were not found in {table.Source.Place}.";
                throw table.Lacks(
                    $"{found} Name them with {Term.X} and {Term.Y} or, for a long table, "
                    + $"give {Term.Instrument} and {Term.Value}.",
                    x is null ? Term.X : Term.Y);
            }

            table.Kinds.DoubtGuess(free, taken, remarks);
            if (needed == 1)
            {
                remarks.Note($"{free[0].Quoted} is the only other column of results.");
            }
            else if (direction.Reverses(
                free[0].Name, free[1].Name, "The table has two columns of results, and the first was taken as X.", remarks))
            {
                free.Reverse();
            }

            taken.AddRange(free);
            x ??= free[0];
            ys = ys.Count > 0 ? ys : [free[^1]];
        }

        return (new(x!.Name, [x, .. xMore]), [.. ys.Select(y => new MethodColumns(y.Name, [y, .. yMore]))]);
    }

    private static (MethodColumns, List<MethodColumns>) Long(
        Table table, Layout layout, List<Column?> taken, Direction direction, Remarks remarks)
    {
        if (layout.XReplicates.Count + layout.YReplicates.Count > 0)
        {
            throw new InputException($"In a long table replicates are rows that share an id. Leave out {Term.XReplicates} and "
                + $"{Term.YReplicates}.", layout.XReplicates.Count > 0 ? Term.XReplicates : Term.YReplicates);
        }

        var (instrument, value) = FindLong(table, layout, taken);
        var names = Instruments(table, instrument, value);
        List<string> chosen = [.. layout.Y.Select(name => FindInstrument(names, name, instrument, Term.Y))];
        string? x = layout.X is null ? null : FindInstrument(names, layout.X, instrument, Term.X);
        if (chosen.Append(x).Distinct().Count() <= chosen.Count)
        {
            throw new InputException($"One instrument is named twice. Give {Term.X} and each {Term.Y} a different one.", Term.Y);
        }

        int needed = (x is null ? 1 : 0) + (chosen.Count == 0 ? 1 : 0);
        if (needed > 0)
        {
            List<string> free = [.. names.Where(name => name != x && !chosen.Contains(name))];
            if (free.Count != needed)
            {
                throw new InputException(
                    $"Column {instrument.Quoted} holds {Wording.Count(names.Count, "instrument")} with results "
                    + $"({Wording.List(names)}). Name two with {Term.X} and {Term.Y}.", x is null ? Term.X : Term.Y)
                { LacksColumns = true };
            }

            const string Note = "The instruments that were not named were taken in order of appearance.";
            if (needed == 1)
            {
                remarks.Note(Note);
            }
            else if (direction.Reverses(free[0], free[1], Note, remarks))
            {
                free.Reverse();
            }

            x ??= free[0];
            chosen = chosen.Count > 0 ? chosen : [free[^1]];
        }

        return (new(x!, [value], null, instrument), [.. chosen.Select(y => new MethodColumns(y, [value], null, instrument))]);
    }
}
