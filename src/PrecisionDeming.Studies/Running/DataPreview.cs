using PrecisionDeming.Input;

namespace PrecisionDeming.Studies.Running;

/// <summary><c>Key</c> names the column in a definition. <c>Role</c> is "X", "Y", "Sample", "Group" and the like, or null.</summary>
internal sealed record PreviewColumn(string Key, string Name, string? Role);

/// <summary>A row that is not <c>Used</c> has a <c>Reason</c>; so has one that lost a replicate.</summary>
internal sealed record PreviewRow(int Row, string? Id, string[] Cells, string? Reason, bool Used);

/// <summary><c>X</c> and <c>Y</c> are the values of their settings, given or found; null while unsettled.</summary>
internal sealed record PreviewTable(string? Sheet, string? X, string? Y, PreviewColumn[] Columns, PreviewRow[] Rows);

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
        InputFile file = request.ReadData(context);
        StudyLayout layout = request.Definition.Pairs();
        IReadOnlyList<Study> studies = Settled(() => StudyReader.Read(file, layout, context.Work.Cancellation)) ?? [];
        var direction = new Direction();
        var instruments = file.Tables.SelectMany(table => Settled(() => InstrumentsOf(table, layout)) ?? []);
        return new(
            file.ReadAs,
            [.. file.Tables.Select(table => Describe(table, layout, studies, direction))],
            [.. instruments.Distinct(StringComparer.OrdinalIgnoreCase).Take(MostInstruments)],
            [.. studies.Select(study => study.Sheet)]);
    }

    /// <summary>Null for what the settings do not settle yet. The analysis, which follows, reports the refusal.</summary>
    private static T? Settled<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<string> InstrumentsOf(Table table, StudyLayout layout) =>
        table.FindOptional(layout.Instrument, Term.Instrument) is { } instrument
        && (table.FindOptional(layout.Value, Term.Value)
            ?? new ColumnRoles(table).Results([instrument], 1).FirstOrDefault()) is { } value
            ? StudyColumns.Instruments(table, instrument, value)
            : [];

    private static PreviewTable Describe(Table table, StudyLayout layout, IReadOnlyList<Study> studies, Direction direction)
    {
        StudyColumns? chosen = table.RowCount == 0 ? null : Settled(() => StudyColumns.Find(table, layout, new(), direction));
        var unused = studies.Where(study => study.Sheet == table.Sheet).SelectMany(study => study.Excluded).ToLookup(e => e.Row);
        return new(
            table.Sheet,
            ValueOf(chosen?.X),
            ValueOf(chosen?.Candidates[0]),
            [.. table.Columns.Select(column => new PreviewColumn(Key(column), column.Name, RoleOf(column, chosen)))],
            [.. Enumerable.Range(0, table.RowCount).Select(Row)]);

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

    private static string? RoleOf(Column column, StudyColumns? chosen) => chosen is null ? null
        : column == chosen.X.Instrument ? "Instrument"
        : chosen.X.Readings.Contains(column) ? (chosen.X.Instrument is null ? "X" : "Result")
        : chosen.Candidates.Any(y => y.Readings.Contains(column)) ? "Y"
        : column == chosen.Id ? "Sample"
        : column == chosen.By ? "Group"
        : column == chosen.X.Sd || column == chosen.Candidates[0].Sd ? "SD"
        : null;
}
