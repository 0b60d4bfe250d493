namespace PrecisionDeming.Input;

/// <summary>Which columns hold what in a file that is one instrument's export.</summary>
internal sealed record FileLayout
{
    /// <summary>Its columns of results or, in a long table, its values in <see cref="Instrument"/>.</summary>
    public IReadOnlyList<string> Methods { get; init; } = [];

    /// <summary>The column to take if none is named and the file has it, as another file's results have this name.</summary>
    public string? Likely { get; init; }

    public IReadOnlyList<string> Replicates { get; init; } = [];

    /// <summary>This, <see cref="Instrument"/> and <see cref="By"/> each name the columns of one key.</summary>
    public string[]? Id { get; init; }

    /// <summary>The id column's name is another file's, so one that is headed as ids may stand in for it.</summary>
    public bool BorrowsId { get; init; }

    public string[]? Instrument { get; init; }

    public string? Value { get; init; }

    public string[]? By { get; init; }

    public string? Sd { get; init; }

    /// <summary>This and <see cref="Where"/> apply where the file has the column.</summary>
    public string? Run { get; init; }

    public IReadOnlyList<RowCondition> Where { get; init; } = [];

    /// <summary>The settings that name these for this file.</summary>
    public required FileTerms Terms { get; init; }

    public static string[]? Key(string? name, IEnumerable<string> further) =>
        further.Prepend(name).OfType<string>().ToArray() is [_, ..] names ? names : null;

    public PairColumns Find(Table table, Remarks remarks)
    {
        var (by, sd) = (FindBy(table, remarks), table.FindOptional(Sd, Terms.Sd));
        var (run, where) = (table.TryFind(Run, Term.RunColumn), new RowConditions(table, Where, optional: true));
        var id = FindId(table, [by, run], remarks);
        List<Column> more = [.. Replicates.Select(name => table.Find(name, Terms.Replicates))];
        var methods = FindMethods(table, () => table.Kinds.Results([id, by, sd, run, .. more, .. where.Fixed], 1));
        if (methods.Count > 1 && (more.Count > 0 || sd is not null))
        {
            throw new InputException(
                $"{Terms.Replicates} and {Terms.Sd} belong to one method. Give {Terms.Method} once.", Terms.Method);
        }

        Column[] named =
        [
            .. Column.Spread([id]), .. more,
            .. methods.Where((method, i) => i == 0 || method.Instrument is null).Select(method => method.Readings[0]),
        ];
        if (named.Distinct().Count() < named.Length)
        {
            throw new InputException(
                $"A column of {table.Source.Place} is named twice. Give the ids and each reading a column of its own.",
                Terms.Method);
        }

        methods = methods.ConvertAll(method => method with { Readings = [.. method.Readings, .. more], Sd = sd });
        by = Blocks.Groups(table, by, id, [methods[0].Instrument, run], where, remarks);
        return new(methods[0], methods[1..], id, true, by, where) { Run = run };
    }

    private static Column? Required(Table table, string? name, Term setting) => name is null ? null
        : table.TryFind(name, setting) ?? throw table.Lacks(
            $"There is no column {Wording.Quote(name)} in {Wording.File(table.Source.File)}. Name it with {setting}.", setting);

    private static Column? RequiredKey(Table table, string[]? names, Term setting) =>
        Column.Key((names ?? []).Select(name => Required(table, name, setting)));

    // Null where the table has none of the key's columns. Some of them alone would join what the others keep apart.
    private static Column? OptionalKey(Table table, string[]? names, Term setting) =>
        names?.Any(name => table.TryFind(name, setting) is not null) == true ? RequiredKey(table, names, setting) : null;

    // What one file has as a column of analytes, another may have as the titles of its blocks.
    private Column? FindBy(Table table, Remarks remarks)
    {
        if (By is not [var name] || table.Blocks is null || table.TryFind(name, Terms.By) is not null)
        {
            return RequiredKey(table, By, Terms.By);
        }

        remarks.Note($"There is no column {Wording.Quote(name)} here, so the blocks are the groups.");
        return table.Blocks.Column;
    }

    // Row numbers would join the files by their order, so only a header that names ids is taken for them.
    private Column FindId(Table table, Column?[] taken, Remarks remarks)
    {
        if (OptionalKey(table, Id, Terms.Id) is { } named)
        {
            return named;
        }

        if ((Id is null || (BorrowsId && Id.Length == 1)) && table.Kinds.Label(taken) is { } found
            && HeaderWords.IsId(found.Name))
        {
            if (Id is not null || table.Columns.Count(column => HeaderWords.IsId(column.Name)) > 1)
            {
                remarks.Doubt(
                    "column-guessed", $"{found.Quoted} was taken as the sample id. Name it with {Terms.Id} to be sure.");
            }

            return found;
        }

        return RequiredKey(table, Id, Terms.Id) ?? throw table.Lacks(
            $"Files are joined by sample. Name the sample column of {Wording.File(table.Source.File)} with {Terms.Id}.",
            Terms.Id);
    }

    private List<MethodColumns> FindMethods(Table table, Func<List<Column>> results)
    {
        Column Only(Term setting) => table.TryFind(Likely, setting) is { } likely && likely.AnswersTo(Likely!) ? likely
            : results() is [var only] ? only
            : throw table.Lacks($"Name the column of results of {Wording.File(table.Source.File)} with {setting}.", setting);

        // One export may be a long table and the other have a column for each analyte.
        bool hasColumns = Methods.Count > 0 && Methods.All(name => table.Columns.Any(column => column.AnswersTo(name)));
        var instrument = hasColumns
            ? OptionalKey(table, Instrument, Terms.Instrument)
            : RequiredKey(table, Instrument, Terms.Instrument);
        if (instrument is null)
        {
            if (Methods.Count > 0 && Value is not null && Instrument is null)
            {
                throw new InputException(
                    $"{Terms.Method} and {Terms.Value} both name the results of {Wording.File(table.Source.File)}. "
                    + "Give one of them.", Terms.Value);
            }

            IEnumerable<Column> columns = Methods.Count > 0
                ? Methods.Select(name => table.Find(name, Terms.Method))
                : [Required(table, Value, Terms.Value) ?? Only(Terms.Method)];
            return [.. columns.Select(column => new MethodColumns(column.Name, [column]))];
        }

        var value = Required(table, Value, Terms.Value) ?? Only(Terms.Value);
        var names = PairColumns.Instruments(table, instrument, value);
        IEnumerable<string> chosen = Methods.Count > 0
            ? Methods.Select(name => PairColumns.FindInstrument(names, name, instrument, Terms.Method))
            : names.Count == 1 ? names
            : throw table.Lacks(
                $"Column {instrument.Quoted} has {Wording.List(names)}. Name one with {Terms.Method}.", Terms.Method);
        return [.. chosen.Select(name => new MethodColumns(name, [value], null, instrument))];
    }
}

internal sealed record FileTerms(Term Method, Term Replicates, Term Id, Term Instrument, Term Value, Term By, Term Sd)
{
    public static FileTerms OfX => new(Term.X, Term.XReplicates, Term.Id, Term.Instrument, Term.Value, Term.By, Term.XSd);

    public static FileTerms OfY => new(Term.Y, Term.YReplicates, Term.YId, Term.YInstrument, Term.YValue, Term.YBy, Term.YSd);
}
