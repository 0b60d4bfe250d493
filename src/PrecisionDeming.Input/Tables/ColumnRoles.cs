namespace PrecisionDeming.Input;

/// <summary>Tells, from headers and a sample of rows, which columns hold results and which one names the samples.</summary>
internal sealed class ColumnRoles
{
    // For an export with a column of sample types or wards: text names samples only if this share of its cells differ.
    private const double VariedEnough = 0.3;

    // For replicates in rows, whose ids repeat: a header such as "Sample" outranks any share of different cells.
    private const double HeadedAsId = 2;

    // For a sheet with both row numbers and names, which tie otherwise.
    private const double TextOverNumbers = 0.01;

    // For a numbered list with a few gaps: this share of the cells count up, or are codes of one length.
    private const double MostlySerial = 0.8;

    private readonly List<Traits> _facts;

    public ColumnRoles(Table table)
    {
        int[] rows = [.. table.SampleRows().Where(row => !table.MisalignedRows.Contains(row))];
        _facts = [.. table.Columns.Select(column => Examine(table, column, rows))];
    }

    private enum Role
    {
        Other,
        Text,
        Id,

        /// <summary>A first column of row numbers or long serial numbers, whose header does not say so.</summary>
        Serial,
        Result,
    }

    /// <summary>
    /// The columns of results apart from those taken. Serial numbers count only where results would be too few.
    /// </summary>
    public List<Column> Results(IReadOnlyCollection<Column?> taken, int needed)
    {
        var free = Free(taken).ToList();
        bool tooFew = free.Count(fact => fact.Role == Role.Result) < needed;
        return [.. free.Where(fact => fact.Role == Role.Result || (tooFew && fact.Role == Role.Serial))
            .Select(fact => fact.Column)];
    }

    public bool HoldsResults(Column column) => _facts.Exists(fact => fact.Column == column && fact.Role == Role.Result);

    /// <summary>The column that best names the samples, apart from those taken.</summary>
    public Column? Label(IReadOnlyCollection<Column?> taken) => Free(taken)
        .Where(fact => fact.Role is Role.Id or Role.Serial || (fact.Role == Role.Text && fact.Distinct > VariedEnough))
        .MaxBy(fact => fact.Distinct + (Vocabulary.IsIdHeader(fact.Column.Name) ? HeadedAsId : 0)
            + (fact.Role == Role.Text ? TextOverNumbers : 0))
        ?.Column;

    /// <summary>
    /// Warns of a column that could be results or serial numbers, once the results were chosen without the user.
    /// </summary>
    public void WarnOfDoubt(IReadOnlyCollection<Column> chosen, IReadOnlyCollection<Column?> taken, Remarks remarks)
    {
        if (_facts.Find(fact => fact.Role == Role.Serial)?.Column is { } column && !Column.Spread(taken).Contains(column)
            && (column.IsNamed || chosen.Contains(column)))
        {
            remarks.Warn("column-guessed", $"{column.Quoted} could hold sample numbers or results, and was taken as "
                + $"{(chosen.Contains(column) ? "results" : "sample numbers")}. Name the columns to be sure.");
        }
        else if (chosen.FirstOrDefault(other => Vocabulary.IsDerivedHeader(other.Name)) is { } derived)
        {
            remarks.Warn("column-guessed", $"{derived.Quoted} was taken as a method's results, though its name suggests that it "
                + "was worked out from them. Name the columns to be sure.");
        }
    }

    /// <summary>The named column that would be passed over as serial numbers for one such as "Diff"; else null.</summary>
    public Column? Displaced(IReadOnlyCollection<Column> chosen, IReadOnlyCollection<Column?> taken) =>
        _facts.Find(fact => fact.Role == Role.Serial)?.Column is { IsNamed: true } column
        && !Column.Spread(taken).Concat(chosen).Contains(column) && chosen.Any(other => Vocabulary.IsDerivedHeader(other.Name))
            ? column
            : null;

    private IEnumerable<Traits> Free(IEnumerable<Column?> taken) => _facts.ExceptBy(Column.Spread(taken), fact => fact.Column);

    private static Traits Examine(Table table, Column column, int[] rows)
    {
        int numbers = 0, whole = 0, words = 0, dates = 0, counted = 0, serials = 0;
        var distinct = new HashSet<string>();
        foreach (int row in rows)
        {
            var cell = table.Cell(row, column);
            var reading = table.Read(row, column);
            distinct.Add(cell.ToString());
            if (reading.IsNumber)
            {
                numbers++;
                whole += reading.IsWhole ? 1 : 0;
                counted += reading.IsWhole && row > 0 && table.Read(row - 1, column).Value == reading.Value - 1 ? 1 : 0;
                bool code = cell is ['0', _, ..] || (cell.Length > 5 && cell.Length == table.Cell(0, column).Length);
                serials += reading.IsWhole && code ? 1 : 0;
                dates += cell is ['2', '0', _, _, '0' or '1', _, >= '0' and <= '3', not '.'] && reading.IsWhole ? 1 : 0;
            }
            else if (!Vocabulary.IsMissing(cell) && !Vocabulary.IsResultLike(cell))
            {
                words++;
                dates += Vocabulary.IsDate(cell) ? 1 : 0;
            }
        }

        bool measured = numbers > 0 && numbers >= words, fractions = measured && whole < numbers;
        bool named = Vocabulary.IsIdHeader(column.Name) || Vocabulary.IsCounterHeader(column.Name);
        bool headless = !column.IsNamed && table.HeaderRow is not null;
        bool serial = whole == numbers
            && (headless || (numbers > 2 && Math.Max(counted + 1, serials) >= MostlySerial * numbers));
        bool dated = 10 * dates > 9 * (numbers + words)
            || Vocabulary.Key(column.Name).Contains("datetime", StringComparison.Ordinal)
            || Vocabulary.Key(column.Name) is "date" or "datum";

        // "Test" and "Method" head results as often as they head names.
        bool counts = ReplicateHeaders.CountsReplicates(column) && Names.Of(column).Skip(1).All(Vocabulary.IsCounterHeader);
        bool design = (Vocabulary.IsDesignHeader(column.Name) || counts) && !fractions
            && !(measured && Vocabulary.Key(column.Name) is "test" or "method" or "assay" or "instrument" or "repeat");
        var role = dated || design || column.IsMade || Names.Of(column) is ["age", ..] || numbers + words == 0 ? Role.Other
            : named && (!fractions || Vocabulary.Key(column.Name) is "id" or "sampleid") ? Role.Id
            : !measured ? (3 * words > 2 * rows.Length ? Role.Text : Role.Other)
            : headless && 2 * numbers < rows.Length ? Role.Other
            : serial && column == table.Columns[0] ? Role.Serial
            : Role.Result;
        return new(column, role, (double)distinct.Count / Math.Max(1, rows.Length));
    }

    private sealed record Traits(Column Column, Role Role, double Distinct);
}
