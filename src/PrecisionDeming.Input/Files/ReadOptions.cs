namespace PrecisionDeming.Input;

/// <summary>Overrides for what is otherwise detected. A null member is detected.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary>
    /// A name such as <c>utf-8</c> or <c>windows-1250</c>, or a code page number. A byte-order mark outranks it.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>The character between cells. A space stands for any run of blanks.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Takes the delimiter from the header, where other delimiters may stand inside the cells below it.</summary>
    public bool HeaderShowsDelimiter { get; init; }

    public DecimalMark? Decimal { get; init; }

    /// <summary>A sheet's name or else its number. Null reads every visible sheet.</summary>
    public string? Sheet { get; init; }

    /// <summary><see cref="Sheet"/> may be meant for another file, so a text file is not refused for it.</summary>
    public bool MayLackSheets { get; init; }

    /// <summary>The block to read of each sheet; null for all of it.</summary>
    public CellRange? Cells { get; init; }

    /// <summary>The setting that gives this file's block.</summary>
    public Term CellsTerm { get; init; } = Term.Cells;

    /// <summary>Reads a table that continues on further sheets as one.</summary>
    public bool JoinsSheets { get; init; }

    /// <summary>The columns that the user named in this file, which tell the section to read where it has several.</summary>
    public IReadOnlyList<string> Named { get; init; } = [];

    public ReadCaps Caps { get; init; } = new();

    public TableSource Source(string file, string? sheet, Delimiter? delimiter) =>
        new(file, sheet, delimiter, Decimal) { Cells = Cells, CellsTerm = CellsTerm };

    public Grid Crop(Grid grid, GridBuilder builder, bool isDelimited, Remarks remarks) =>
        Cells?.Crop(grid, builder.Fresh(), isDelimited, CellsTerm, remarks) ?? grid;
}

/// <summary>The largest input that is read. Rows and cells count over all sheets.</summary>
internal sealed record ReadCaps
{
    public int Bytes { get; init; } = 500_000_000;

    /// <summary>The size of a workbook once unpacked.</summary>
    public long UnpackedBytes { get; init; } = 500_000_000;

    public int Rows { get; init; } = 10_000_000;

    public int Columns { get; init; } = 2_000;

    public long Cells { get; init; } = 200_000_000;

    public int CellLength { get; init; } = 32_767;

    /// <summary>How deep the elements of a workbook, or the tables of a web page, may lie within each other.</summary>
    public int Depth { get; init; } = 100;

    public static InputException Exceeded(string name, long limit, string things) =>
        new($"{Wording.File(name)} has more than {limit} {things}, which is the limit. Export only the results to compare.");
}
