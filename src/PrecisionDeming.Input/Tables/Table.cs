namespace PrecisionDeming.Input;

/// <summary>
/// The columns and data rows of a text file or sheet. Rows count from 0 and leave out titles, header and blanks.
/// </summary>
internal sealed class Table(Grid grid, int firstRow, TableSource source)
{
    private const int SampleSize = 500;

    // For a column that was filled down, the row whose cell each row takes.
    private int[]?[] _sources = [];
    private ColumnKinds? _kinds;

    public TableSource Source => source;

    /// <summary>The sheet's name; null for a text file.</summary>
    public string? Sheet => source.Sheet;

    /// <summary>The columns that have a header or any content.</summary>
    public required IReadOnlyList<Column> Columns { get; init; }

    /// <summary>Those that the user has said to ignore, which are not among the <see cref="Columns"/>.</summary>
    public IReadOnlyList<Column> Ignored { get; private init; } = [];

    /// <summary>The header's row as a spreadsheet numbers it; null when there is no header.</summary>
    public required int? HeaderRow { get; init; }

    /// <summary>The rows whose cells cannot be matched to the columns, as there are too many or too few.</summary>
    public required IReadOnlySet<int> MisalignedRows { get; init; }

    /// <summary>The cells that a workbook merges over several rows.</summary>
    public required IReadOnlyList<MergedCells> Merged { get; init; }

    /// <summary>How the file was read; every study of the table repeats it.</summary>
    public required Remarks Remarks { get; init; }

    /// <summary>Its blocks, where the header comes again under other titles.</summary>
    public Blocks? Blocks { get; init; }

    /// <summary>All tables of its file.</summary>
    public IReadOnlyList<Table> Siblings { get; set; } = [];

    /// <summary>What each column holds.</summary>
    public ColumnKinds Kinds => _kinds ??= new(this);

    /// <summary>All of its cells, with the header and whatever stands above that.</summary>
    public Grid Grid => grid;

    public int RowCount => Blocks?.Rows.Length ?? grid.RowCount - firstRow;

    /// <summary>The row's place in <see cref="Grid"/>.</summary>
    public int GridRow(int row) => Blocks is null ? firstRow + row : Blocks.Rows[row];

    /// <summary>The row as a spreadsheet numbers it.</summary>
    public int RowNumber(int row) => grid.Number(GridRow(row));

    /// <summary>The data row that a spreadsheet gives this number; null when there is none.</summary>
    public int? RowWithNumber(int number)
    {
        int low = 0, high = RowCount;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = RowNumber(middle) < number ? (middle + 1, high) : (low, middle);
        }

        return low < RowCount && RowNumber(low) == number ? low : null;
    }

    /// <summary>The cell's text, trimmed.</summary>
    public ReadOnlySpan<char> Cell(int row, Column column) => column.IsMade ? Made(row, column) : grid.Cell(
        GridRow(column.Index < _sources.Length && _sources[column.Index] is { } rows ? rows[row] : row), column.Index);

    /// <summary>The cell for a message.</summary>
    public string Shown(int row, Column column) =>
        Wording.Cut(column.IsMade ? Made(row, column) : grid.Shown(GridRow(row), column.Index));

    public bool IsStoredNumber(int row, Column column) => grid.IsStoredNumber(GridRow(row), column.Index);

    /// <summary>Whether a blank row parts this row from the one before, in a table that is not double-spaced.</summary>
    public bool IsSetApart(int row) =>
        row > 0 && RowNumber(row) - RowNumber(row - 1) > 1 && (row < 2 || RowNumber(row - 1) - RowNumber(row - 2) == 1);

    /// <summary>A copy in which each row of one column takes the cell of the row that <paramref name="rows"/> gives it.</summary>
    public Table Filled(Column column, int[] rows)
    {
        var copy = (Table)MemberwiseClone();
        copy._kinds = null;
        copy._sources = new int[Math.Max(_sources.Length, column.Index + 1)][];
        _sources.CopyTo(copy._sources, 0);
        copy._sources[column.Index] =
            copy._sources[column.Index] is { } before ? Array.ConvertAll(rows, row => before[row]) : rows;
        return copy;
    }

    /// <summary>A copy in which one cell holds other text.</summary>
    public Table Corrected(int row, Column column, string text) => Copy(grid.With(GridRow(row), column.Index, text), [], Remarks);

    /// <summary>A copy that no reader finds these columns in.</summary>
    public Table Without(IReadOnlyList<Column> columns, Remarks remarks) => Copy(grid, columns, remarks);

    /// <summary>The cell's text; null when it is blank or there is no such column.</summary>
    public string? Text(int row, Column? column) =>
        column is not null && Cell(row, column) is [_, ..] cell ? cell.ToString() : null;

    /// <summary>The whole row, for a message.</summary>
    public string RowText(int row) => TableBuilder.RowText(grid, GridRow(row));

    public ParsedNumber Read(int row, Column column)
    {
        var parsed = NumberText.Parse(Cell(row, column));
        return IsStoredNumber(row, column) ? parsed with { Mark = null, IsAmbiguous = false } : parsed;
    }

    /// <summary>Rows spread evenly over the table, enough to tell what a column holds.</summary>
    public int[] SampleRows()
    {
        int[] rows = new int[Math.Min(RowCount, SampleSize)];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = (int)((long)i * RowCount / rows.Length);
        }

        return rows;
    }

    /// <summary>The column with this name, or else this number or letter. <paramref name="option"/> is what named it.</summary>
    public Column Find(string name, Term option)
    {
        var found = Columns.Where(column => column.Name == name.Trim()).ToList();
        found = found.Count > 0 ? found : [.. Columns.Where(column => Vocabulary.SameName(column.Name, name))];
        found = found.Count > 0 ? found : [.. Columns.Where(column => column.Index == Vocabulary.Position(name, int.MaxValue))];
        found = found.Count > 0 ? found : [.. Columns.Where(column => column.AnswersTo(name))];

        if (found.Count == 0 && Ignored.FirstOrDefault(column => column.AnswersTo(name)) is { } ignored)
        {
            throw new InputException(
                $"Column {ignored.Quoted} is named by both {option} and {Term.Ignore}. Choose one.", Term.Ignore);
        }

        if (found.Count == 0 && Letter(name.Trim()) is { } index)
        {
            found = [.. Columns.Where(column => column.Index == index)];
        }

        if (found.Count > 1)
        {
            string numbers = string.Join(" and ", found.Take(10).Select(column => column.Index + 1));
            throw new InputException(
                $"In {source.Place}, columns {numbers} are all called {Wording.Quote(name)}. "
                + $"Give the number of the one you mean, as in {option} {found[0].Index + 1}.", option);
        }

        return found.Count == 1
            ? found[0]
            : throw Lacks($"There is no column {Wording.Quote(name)} in {source.Place}.{Suggest(name, option)}", option);
    }

    /// <summary>The key that a setting names, once or several times.</summary>
    public Column? FindKey(string? name, IEnumerable<string> further, Term option) =>
        Column.Key(further.Prepend(name).Select(each => FindOptional(each, option)));

    public Column? FindOptional(string? name, Term option) => name is null ? null : Find(name, option);

    /// <summary>The same, but null where the table has no such column.</summary>
    public Column? TryFind(string? name, Term option)
    {
        try
        {
            return FindOptional(name, option);
        }
        catch (InputException error) when (error.LacksColumns)
        {
            return null;
        }
    }

    /// <summary>A refusal for want of the right columns, which goes on to list those there are.</summary>
    public InputException Lacks(string message, Term? option)
    {
        string hint = Columns.Count == 1 && Sheet is null ? $" If the cells were not split rightly, give {Term.Delimiter}." : "";
        string names = Wording.List(Columns.Select(column => column.Name));
        return new($"{message} The columns are {names}.{hint}", option) { LacksColumns = true };
    }

    private Table Copy(Grid cells, IReadOnlyList<Column> ignored, Remarks remarks) => new(cells, firstRow, source)
    {
        Columns = [.. Columns.Except(ignored)],
        Ignored = [.. Ignored, .. ignored],
        HeaderRow = HeaderRow,
        MisalignedRows = MisalignedRows,
        Merged = Merged,
        Blocks = Blocks,
        Remarks = remarks,
    };

    // A key with a blank part would join rows that have only the other parts in common, so it is blank too.
    private string Made(int row, Column column) => column.Parts is not { } parts ? Blocks!.Titles[row]
        : parts.Select(part => Text(row, part)).ToArray() is var cells && Array.IndexOf(cells, null) < 0
            ? string.Join(Column.Joint, cells)
            : "";

    // Where results are wanted, a column of flags is no help, however near its name is.
    private string Suggest(string name, Term option)
    {
        const int TellingRows = 50;
        Term[] forResults = [Term.X, Term.Y, Term.XReplicates, Term.YReplicates, Term.Value, Term.YValue, Term.Columns];
        return Wording.Suggest(name, Columns
            .Where(column => !forResults.Contains(option)
                || SampleRows().Take(TellingRows).Any(row => Vocabulary.IsResultLike(Cell(row, column))))
            .Select(column => column.Name));
    }

    // Capitals are no letter where they are a header on any sheet, an instrument, or a method whose samples lie across.
    private int? Letter(string name) =>
        source.IsTurned || !name.All(char.IsAsciiLetterUpper) || CellRange.ColumnOf(name) is not { } index
        || Siblings.Any(table => table.Columns.Any(column => column.AnswersTo(name)))
        || Columns.Where((column, i) => Kinds.NamesGroups(column) || (i == 0 && Columns.Count > RowCount))
            .Any(column => SampleRows().Any(row => Cell(row, column).Equals(name, StringComparison.OrdinalIgnoreCase)))
            ? null
            : index;
}
