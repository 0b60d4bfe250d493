namespace PrecisionDeming.Input;

/// <summary>A table whose ids come again for each value of another column, so that a row holds one method's result.</summary>
/// <param name="Id">The columns that together name a sample.</param>
/// <param name="Instrument">The column that names the methods.</param>
/// <param name="Values">The columns of results.</param>
/// <param name="By">The column of analytes, if each sample has several.</param>
internal sealed record LongTable(List<Column> Id, Column Instrument, List<Column> Values, Column? By)
{
    /// <summary>Two columns that go together this well are two methods' results, whatever else the table holds.</summary>
    public const double PlainlyPaired = 0.9;

    /// <summary>The correlation between the samples' results by the first two methods.</summary>
    public required double Agreement { get; init; }

    /// <summary>0 for a column that is headed as methods, 1 for one of other names, 2 for numbers, runs and the like.</summary>
    public required int Rank { get; init; }

    /// <summary>Columns of numbers that differ between the methods, where one that is headed as results was preferred.</summary>
    public required List<Column> Others { get; init; }

    /// <summary>Whether a host can suggest these roles, and need not ask.</summary>
    public bool IsPlain => Values.Count == 1 && (Rank == 0 || (Rank == 1 && Others.Count == 0 && Agreement > 0.5));

    /// <summary>Refuses columns that were taken for methods side by side, where the table is a long one.</summary>
    /// <param name="table">The table.</param>
    /// <param name="guessed">The columns of results that the user did not name.</param>
    /// <param name="wouldDo">They are as many as are needed.</param>
    /// <param name="isPair">Two methods are compared, and not all.</param>
    public static void RefuseGuess(Table table, List<Column> guessed, bool wouldDo, bool isPair)
    {
        double together = guessed is [var first, .., var last] ? LongTableSearch.Together(table, first, last) : 0;
        bool isPaired = together > PlainlyPaired && guessed.TrueForAll(table.Kinds.HasFractions);
        if (!isPaired && new LongTableSearch(table).Find() is { } found
            && (found.Values is [var only]
                ? (!wouldDo && (found.Others.Count == 0 || found.Rank == 0))
                    || (wouldDo && guessed.Exists(column => column != only && !found.Others.Contains(column)))
                : isPair && wouldDo && found.Rank == 0 && guessed.Count == 2
                    && found.Agreement > Math.Max(PlainlyPaired, 2 * together)))
        {
            throw found.Refusal(table, isPair, "");
        }
    }

    /// <summary>Refuses a method that is named as if it were a column, where it is a value of a long table's column.</summary>
    public static void RefuseNamedMethod(Table table, string? name)
    {
        if (name is not null && table.TryFind(name, Term.X) is null && new LongTableSearch(table).Find() is { } found
            && found.Methods(table).Exists(method => Vocabulary.SameName(method, name)))
        {
            throw found.Refusal(table, isPair: false, $"There is no column {Wording.Quote(name)} in {table.Source.Place}. ");
        }
    }

    private List<string> Methods(Table table) => PairColumns.Instruments(table, Instrument, Values[0]);

    private InputException Refusal(Table table, bool isPair, string start)
    {
        List<string> methods = Methods(table);
        string[] settings =
        [
            .. Id.Select(column => $"{Term.Id} {column.Quoted}"), $"{Term.Instrument} {Instrument.Quoted}",
            .. Values.Select(column => $"{Term.Value} {column.Quoted}"), .. By is null ? [] : new[] { $"{Term.By} {By.Quoted}" },
        ];
        string otherwise = start != "" ? ""
            : HeaderWords.IsAnalyte(Instrument.Name)
                ? $" If they are analytes, add each other method's file and give {Term.By} {Instrument.Quoted}." : isPair
            ? $" Otherwise name the columns of results with {Term.X} and {Term.Y}."
            : $" Otherwise name the columns of results with {Term.Columns}.";
        return table.Lacks(
            $"{start}The rows of {table.Source.Place} look like a long table: each {Id[0].Quoted} comes again for each value of "
            + $"{Instrument.Quoted} ({Wording.List(methods)}). If those are the methods to compare, give "
            + $"{string.Join(' ', settings)}{(isPair && methods.Count > 2 ? $", and name two with {Term.X} and {Term.Y}" : "")}."
            + otherwise,
            Rank < 2 ? Term.Instrument : Term.X);
    }
}
