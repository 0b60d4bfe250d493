using PrecisionDeming.Input;
using static PrecisionDeming.Studies.Running.Layouts;

namespace PrecisionDeming.Studies.Running;

/// <summary>
/// <c>Key</c> names the column in a definition. <c>Role</c> is "X", "Y", "Sample", "Group" and the like, or null.
/// </summary>
internal sealed record PreviewColumn(string Key, string Name, string? Role);

/// <summary>A row that is not <c>Used</c> has a <c>Reason</c>; so has one that lost a replicate.</summary>
internal sealed record PreviewRow(int Row, string? Id, string[] Cells, string? Reason, bool Used);

/// <summary><c>X</c> and <c>Y</c> are the values of their settings, given or found; null while unsettled.</summary>
internal sealed record PreviewTable(string? Sheet, string? X, string? Y, PreviewColumn[] Columns, PreviewRow[] Rows)
{
    /// <summary>Which file it is in, from 0. Of two, the first has only <c>X</c> and the second <c>Y</c>.</summary>
    public int File { get; init; }
}

/// <summary>
/// How the data were read. It exists as soon as the file splits into cells, because the user needs it to choose the columns.
/// <c>StudySheets</c> has the sheet of each study, in the order of the report; it is empty while the studies cannot be read.
/// </summary>
internal sealed record DataPreview(string ReadAs, PreviewTable[] Tables, string[] Instruments, string?[] StudySheets)
{
    private const int MostInstruments = 200;

    public static DataPreview Of(StudyRequest request, RunContext context) => context.Host.Run(() => Read(request, context));

    private static DataPreview Read(StudyRequest request, RunContext context)
    {
        InputFile[] files = request.ReadData(context);
        PairLayout layout = request.Definition.Pairs();
        IReadOnlyList<PairedData> studies = Settled(() => PairReader.Read(files, layout, context.Work.Cancellation)) ?? [];
        var direction = new Direction();
        var tables = files.Index().SelectMany(
            file => (files.Length == 1 ? PairReader.Orient(file.Item, layout) : file.Item).Tables,
            (file, table) => (File: file.Index, Table: table)).ToList();
        var instruments = tables.SelectMany(each => Settled(() => InstrumentsOf(each.Table, layout, each.File)) ?? []);
        return new(
            string.Join("; ", files.Select(file => file.ReadAs)),
            [.. tables.Select(each => Describe(each.Table, each.File))],
            [.. instruments.Distinct(StringComparer.OrdinalIgnoreCase).Take(MostInstruments)],
            [.. studies.Select(study => study.Sheet)]);

        PreviewTable Describe(Table table, int file)
        {
            PairColumns? chosen = table.RowCount == 0 ? null : Settled(() => files.Length == 1
                ? PairColumns.Find(table, layout, new(), direction)
                : TwoFiles.Layout(layout, file).Find(table, new()));
            var unused = studies.Where(study => study.Sources[file].Table.Sheet == table.Sheet)
                .SelectMany(study => study.Excluded).Where(entry => entry.File == file);
            return DataPreview.Describe(table, chosen, file, unused.ToLookup(entry => entry.Row));
        }
    }

    private static List<string> InstrumentsOf(Table table, PairLayout layout, int file) =>
        TwoFiles.Layout(layout, file) is var own && table.FindOptional(own.Instrument, Term.Instrument) is { } instrument
        && (table.FindOptional(own.Value, Term.Value)
            ?? new ColumnRoles(table).Results([instrument], 1).FirstOrDefault()) is { } value
            ? PairColumns.Instruments(table, instrument, value)
            : [];

    private static PreviewTable Describe(Table table, PairColumns? chosen, int file, ILookup<int, UnusedRow> unused)
    {
        return new(
            table.Sheet,
            ValueOf(file == 0 ? chosen?.X : null),
            ValueOf(chosen?.Methods.ElementAtOrDefault(file == 0 ? 1 : 0)),
            [.. table.Columns.Select(column => new PreviewColumn(Key(column), column.Name, RoleOf(column, chosen, file)))],
            [.. Enumerable.Range(0, table.RowCount).Select(Row)])
        {
            File = file,
        };

        string Key(Column column) =>
            table.Columns.Count(other => other.Name == column.Name) == 1 ? column.Name : $"{column.Index + 1}";

        string? ValueOf(MethodColumns? method) => method is { Instrument: null } ? Key(method.Readings[0]) : method?.Name;

        PreviewRow Row(int row)
        {
            int number = table.RowNumber(row);
            UnusedRow? entry = unused[number].FirstOrDefault();
            string[] cells = [.. table.Columns.Select(column => table.Shown(row, column))];
            return new(number, table.Text(row, chosen?.Id), cells, entry?.Reason, entry?.RowUsed ?? true);
        }
    }

    private static string? RoleOf(Column column, PairColumns? chosen, int file) => chosen is null ? null
        : column == chosen.X.Instrument ? "Instrument"
        : chosen.X.Readings.Contains(column) ? (chosen.X.Instrument is not null ? "Result" : file == 0 ? "X" : "Y")
        : chosen.Candidates.Any(y => y.Readings.Contains(column)) ? "Y"
        : column == chosen.Id ? "Sample"
        : column == chosen.By ? "Group"
        : column == chosen.Run ? "Run"
        : chosen.Methods.Any(method => method.Sd == column) ? "SD"
        : null;
}
