namespace PrecisionDeming.Input;

/// <summary>Counts what cells say about the decimal mark, and settles cells such as 1,060 or refuses to.</summary>
internal sealed class DecimalEvidence
{
    private bool _hundreds;
    private int _ambiguous;

    public int Points { get; private set; }

    public int Commas { get; private set; }

    /// <summary>The mark of the cells that can be read in one way only, if they agree.</summary>
    public DecimalMark? Unanimous => (Points, Commas) switch
    {
        ( > 0, 0) => DecimalMark.Point,
        (0, > 0) => DecimalMark.Comma,
        _ => null,
    };

    /// <summary>The mark that most numbers of the table have, for describing it.</summary>
    public static DecimalMark Prevailing(Table table)
    {
        var evidence = new DecimalEvidence();
        foreach (int row in table.SampleRows())
        {
            foreach (var column in table.Columns)
            {
                evidence.Add(table.Read(row, column));
            }
        }

        return table.Source.Decimal ?? (evidence.Commas > evidence.Points ? DecimalMark.Comma : DecimalMark.Point);
    }

    public static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    public static InputException Unsettled(Table table, int row, Column column) => new(
        $"In {table.Source.Place}, row {table.RowNumber(row)}, column {column.Quoted}: {Wording.Quote(table.Cell(row, column))} "
        + "could hold a decimal mark or a thousands separator, and the other results do not settle it. "
        + $"Give {Term.DecimalMark.Set("point")} or {Term.DecimalMark.Set("comma")}.", Term.DecimalMark);

    public void Add(ParsedNumber parsed)
    {
        _ambiguous += parsed.IsAmbiguous ? 1 : 0;
        if (!parsed.IsAmbiguous)
        {
            Points += parsed.Mark == DecimalMark.Point ? 1 : 0;
            Commas += parsed.Mark == DecimalMark.Comma ? 1 : 0;
            _hundreds |= parsed.Mark is null && parsed.Value is >= 100 and < 1000;
        }
    }

    /// <summary>The mark under which to read an ambiguous cell; null when only the user can tell.</summary>
    /// <param name="written">The separator in the cell.</param>
    /// <param name="source">The table's source.</param>
    /// <param name="others">Gives the evidence of all result columns, which counts when this column has none.</param>
    public DecimalMark? Settle(DecimalMark written, TableSource source, Func<DecimalEvidence> others)
    {
        if (source.Decimal is not null)
        {
            return source.Decimal;
        }

        // A cell or two typed with the other mark must not multiply a whole column by a thousand.
        var evidence = Points + Commas > 0 ? this : others();
        if (evidence.Unanimous is { } mark)
        {
            return mark == written || evidence.Points + evidence.Commas >= Math.Min(3, _ambiguous / 2) ? mark : null;
        }

        // Points group thousands only where commas mark decimals: there files have semicolons, and 850 stands beside 1.060.
        bool plainPoint = source.Delimiter?.Character switch
        {
            ',' => evidence.Points >= evidence.Commas,
            ';' => false,
            _ => evidence.Commas == 0 && !_hundreds,
        };
        return written == DecimalMark.Point && plainPoint ? DecimalMark.Point : null;
    }
}
