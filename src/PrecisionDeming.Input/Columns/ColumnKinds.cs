namespace PrecisionDeming.Input;

/// <summary>What a column holds.</summary>
internal enum ColumnKind
{
    /// <summary>Names of wards, sites, analytes and the like; also a column that is blank.</summary>
    Label,

    Id,
    Result,

    /// <summary>Numbers that are no results, such as an age or a rack.</summary>
    Number,

    Date,

    /// <summary>Numbers that were worked out from two other columns, such as their difference.</summary>
    Derived,
}

/// <summary>Tells once, from headers and a sample of rows, what each column of a table holds. Every reader asks it.</summary>
internal sealed class ColumnKinds
{
    // For an export with a column of sample types or wards: text names samples only if this share of its cells differ.
    private const double VariedEnough = 0.3;

    // For replicates in rows, whose ids repeat: a header such as "Sample" outranks any share of different cells.
    private const double HeadedAsId = 2;

    // For a sheet with both row numbers and names, which tie otherwise.
    private const double TextOverNumbers = 0.01;

    // For a numbered list with a few gaps: this share of the cells count up, or are codes of one length.
    private const double MostlySerial = 0.8;

    private readonly OrderedDictionary<Column, Traits> _traits = [];

    public ColumnKinds(Table table)
    {
        int[] rows = [.. table.SampleRows().Where(row => !table.MisalignedRows.Contains(row))];
        foreach (Column column in table.Columns)
        {
            _traits[column] = Examine(table, column, rows);
        }

        List<Column> numeric = [.. _traits.Keys.Where(column => IsMeasured(column) || _traits[column].IsSerial)];
        foreach (Column column in DerivedColumns.Among(table, numeric, rows).Where(IsMeasured))
        {
            _traits[column] = _traits[column] with { Kind = ColumnKind.Derived };
        }
    }

    /// <summary>The columns of results, and of what was worked out from them.</summary>
    public List<Column> Measured => [.. _traits.Keys.Where(IsMeasured)];

    /// <summary>A first column of row numbers or long serial numbers, whose header does not say so.</summary>
    private Column? Serial => _traits.Keys.FirstOrDefault(column => _traits[column].IsSerial);

    public ColumnKind this[Column column] => _traits.GetValueOrDefault(column)?.Kind ?? ColumnKind.Label;

    public bool IsMeasured(Column column) => this[column] is ColumnKind.Result or ColumnKind.Derived;

    /// <summary>Whether some of its numbers are not whole.</summary>
    public bool HasFractions(Column column) => _traits[column].HasFractions;

    /// <summary>How many different values it has, letter case aside.</summary>
    public int Variety(Column column) => _traits[column].Variety;

    public bool NamesAnalytes(Column column) => HeaderWords.IsAnalyte(column.Name) && !IsMeasured(column);

    public bool NamesMethods(Column column) => HeaderWords.IsMethod(column) && !IsMeasured(column);

    /// <summary>Whether rows that differ in this column are unlikely to belong in one analysis.</summary>
    public bool NamesGroups(Column column) => NamesAnalytes(column) || NamesMethods(column);

    /// <summary>The columns of results apart from those taken. Where they would be too few, serial numbers count too.</summary>
    public List<Column> Results(IReadOnlyCollection<Column?> taken, int needed)
    {
        List<Column> free = [.. _traits.Keys.Except(Column.Spread(taken))];
        List<Column> plain = free.FindAll(column => this[column] == ColumnKind.Result);
        return plain.Count >= needed ? plain : free.FindAll(column => plain.Contains(column) || _traits[column].IsSerial);
    }

    /// <summary>The column that best names the samples, apart from those taken.</summary>
    public Column? Label(IReadOnlyCollection<Column?> taken) => _traits.Keys.Except(Column.Spread(taken))
        .Where(column => this[column] == ColumnKind.Id || _traits[column] is { IsText: true, Distinct: > VariedEnough })
        .MaxBy(column => _traits[column].Distinct + (HeaderWords.IsId(column.Name) ? HeadedAsId : 0)
            + (_traits[column].IsText ? TextOverNumbers : 0));

    /// <summary>Doubts a column that could be results or something else, once the results were chosen without the user.</summary>
    public void DoubtGuess(IReadOnlyCollection<Column> chosen, IReadOnlyCollection<Column?> taken, Remarks remarks)
    {
        if (Serial is { } column && !Column.Spread(taken).Contains(column) && (column.IsNamed || chosen.Contains(column)))
        {
            remarks.Doubt("column-guessed", $"{column.Quoted} could hold sample numbers or results, and was taken as "
                + $"{(chosen.Contains(column) ? "results" : "sample numbers")}. Name the columns to be sure.");
        }
        else if (chosen.FirstOrDefault(HeaderWords.IsDerived) is { } derived)
        {
            remarks.Doubt("column-guessed", $"{derived.Quoted} was taken as a method's results, though its name suggests that it "
                + "was worked out from them. Name the columns to be sure.");
        }
    }

    private static Traits Examine(Table table, Column column, int[] rows)
    {
        int numbers = 0, whole = 0, words = 0, dates = 0, counted = 0, serials = 0;
        var distinct = new HashSet<string>();
        foreach (int row in rows)
        {
            var cell = table.Cell(row, column);
            var parsed = table.Read(row, column);
            distinct.Add(cell.ToString());
            if (parsed.IsNumber)
            {
                numbers++;
                whole += parsed.IsWhole ? 1 : 0;
                counted += parsed.IsWhole && row > 0 && table.Read(row - 1, column).Value == parsed.Value - 1 ? 1 : 0;
                bool code = cell is ['0', _, ..] || (cell.Length > 5 && cell.Length == table.Cell(0, column).Length);
                serials += parsed.IsWhole && code ? 1 : 0;
                dates += cell is ['2', '0', _, _, '0' or '1', _, >= '0' and <= '3', not '.'] && parsed.IsWhole ? 1 : 0;
            }
            else if (!Vocabulary.IsNoNumber(cell) && !Vocabulary.IsResultLike(cell))
            {
                words++;
                dates += Vocabulary.IsDate(cell) ? 1 : 0;
            }
        }

        string key = Vocabulary.Key(column.Name);
        bool numeric = numbers > 0 && numbers >= words, fractions = numeric && whole < numbers;
        bool named = HeaderWords.IsId(column.Name) || HeaderWords.IsCounter(column.Name);
        bool headless = !column.IsNamed && table.HeaderRow is not null;
        bool serial = column == table.Columns[0] && whole == numbers
            && (headless || (numbers > 2 && Math.Max(counted + 1, serials) >= MostlySerial * numbers));
        bool dated = 10 * dates > 9 * (numbers + words) || key.Contains("datetime", StringComparison.Ordinal)
            || key is "date" or "datum";

        // "Test" and "Method" head results as often as they head names.
        bool counts = ReplicateHeaders.CountsReplicates(column) && Names.Of(column).Skip(1).All(HeaderWords.IsCounter);
        bool design = (HeaderWords.IsDesign(column.Name) || HeaderWords.IsAnalyte(column.Name) || counts) && !fractions
            && !(numeric && key is "test" or "method" or "assay" or "instrument" or "repeat");
        bool isAside = design || column.IsMade || Names.Of(column) is ["age", ..] || numbers + words == 0;
        bool isId = named && (!fractions || key is "id" or "sampleid");
        var kind = dated ? ColumnKind.Date
            : isId && !isAside ? ColumnKind.Id
            : !numeric ? ColumnKind.Label
            : isAside || (headless && 2 * numbers < rows.Length) ? ColumnKind.Number
            : serial ? ColumnKind.Id
            : ColumnKind.Result;
        bool isText = kind == ColumnKind.Label && !isAside && 3 * words > 2 * rows.Length;
        return new(
            kind, IsSerial: kind == ColumnKind.Id && !isId, isText, whole < numbers,
            (double)distinct.Count / Math.Max(1, rows.Length),
            distinct.Where(cell => cell != "").Distinct(StringComparer.OrdinalIgnoreCase).Count());
    }

    /// <summary><c>Distinct</c> is the share of its cells that differ.</summary>
    private sealed record Traits(ColumnKind Kind, bool IsSerial, bool IsText, bool HasFractions, double Distinct, int Variety);
}
