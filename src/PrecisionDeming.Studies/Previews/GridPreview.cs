using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Decisions;
using static PrecisionDeming.Studies.Running.Layouts;

namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// <c>Index</c> counts from 0. <c>Key</c> names the column in a definition. See <see cref="ColumnUses"/> for roles.
/// <c>Part</c> is its place among the columns that share its role.
/// </summary>
internal sealed record GridColumn(int Index, string Key, string Name, string? Role, bool HoldsResults, int Part);

/// <summary>A row that is not <c>Used</c> has a <c>Reason</c>; so has one that lost a replicate.</summary>
internal sealed record PreviewRow(int Row, string? Id, string[] Cells, string? Reason, bool Used);

/// <summary>
/// <c>Methods</c> names the table's methods, X first: by all their columns, or by their instruments. <c>Keys</c> names them as a
/// definition would.
/// </summary>
internal sealed record GridTable(
    int File, string? Sheet, int? HeaderRow, bool IsTurned, GridColumn[] Columns, PreviewRow[] Rows, string[] Methods,
    string[] Instruments, string[] Keys);

/// <summary><c>Aliases</c> are the other names under which settings reach it, in the order in which they are tried.</summary>
internal sealed record GridAnalysis(string Name, string? Sheet, string[] Aliases);

/// <summary>
/// The data of any task as they were read, with each column's role. It exists as soon as the files split into cells.
/// <c>Analyses</c> is in the order of the report, and empty while they cannot be read.
/// </summary>
internal sealed record GridPreview(
    string[] ReadAs, GridTable[] Tables, [property: JsonPropertyName("studies")] GridAnalysis[] Analyses,
    [property: JsonPropertyName("doubts")] Question[] Questions)
{
    private const int MostInstruments = 200;

    /// <summary>The cells that were corrected, with what the files have there.</summary>
    public IReadOnlyList<CorrectedCell> Corrected { get; init; } = [];

    /// <summary>Also gives the definition that it used, which has the suggested columns if those were asked for.</summary>
    public static (GridPreview Preview, StudyDefinition Definition) Of(StudyRequest request, bool suggests, RunContext context) =>
        context.Host.Run(() =>
        {
            if (request.IsChain)
            {
                return (OfChain(request, context), request.Definition);
            }

            InputFile[] files = request.ReadData(context);
            StudyDefinition study = suggests ? ColumnSuggestion.For(request, files) : request.Definition;
            GridPreview preview = Read(request with { Definition = study }, files, context.Cancellation);
            return (preview with { Corrected = context.Corrections }, study);
        });

    /// <summary>Each saved lot check stands for a file.</summary>
    private static GridPreview OfChain(StudyRequest chain, RunContext context)
    {
        GridPreview[] links =
            [.. new SavedChain(chain.Files, context).Requests(chain.Definition).Select(link => Of(link, false, context).Preview)];
        return new(
            [.. links.Select(link => link.ReadAs[0])],
            [.. links.SelectMany((link, i) => link.Tables.Select(own => own with { File = i }))],
            [.. links.SelectMany(link => link.Analyses)], []);
    }

    private static GridPreview Read(StudyRequest request, InputFile[] files, CancellationToken cancellation)
    {
        List<Part> parts = Settled(() => Parts(request, files, cancellation)) ?? [];
        var (tables, questions, direction) = (new List<GridTable>(), new List<Question>(), new Direction());
        foreach (var (file, input) in request.Oriented(files).Index())
        {
            foreach (Table table in input.Tables)
            {
                PairColumns? found = table.RowCount == 0 ? null : Settled(() => Find(request, table, file, direction));
                OrderedDictionary<Column, string> roles = ColumnUses.Of(table, file, request, found);
                List<Part> own = parts.FindAll(part => input.Tables.Count == 1 || part.SheetOf(file) == table.Sheet);
                var unused = own.SelectMany(part => part.Unused).Where(entry => entry.File == file).ToLookup(entry => entry.Row);
                GridTable grid = Describe(table, file, found, roles, unused);
                tables.Add(grid);
                if (found is not null && own.Count > 0)
                {
                    int[] used = [.. Enumerable.Range(0, table.RowCount).Where(row => grid.Rows[row].Used)];
                    questions.AddRange(Question.Of(table, file, found, table.Columns.Except(roles.Keys), used));
                }
            }
        }

        return new(
            Array.ConvertAll(files, file => file.ReadAs), [.. tables.GroupBy(table => table.File).SelectMany(KeyedAlike)],
            [.. parts.Select(part => new GridAnalysis(part.Name, part.SheetOf(0), [.. part.Aliases.OfType<string>()]))],
            [.. questions]);
    }

    /// <summary>
    /// Where the sheets in use have a method in one place under different headers, only its number names it on all of them.
    /// </summary>
    private static IEnumerable<GridTable> KeyedAlike(IEnumerable<GridTable> sheets)
    {
        List<GridTable> used = [.. sheets.Where(sheet => sheet.Methods.Length > 0)];
        var byPlace = used.SelectMany(sheet => sheet.Columns).Where(column => column is { Role: not null, HoldsResults: true })
            .GroupBy(column => (column.Index, column.Role), column => column.Key)
            .Where(keys => keys.Count() == used.Count && keys.Distinct().Count() > 1).Select(keys => keys.Key.Index).ToHashSet();
        GridColumn Keyed(GridColumn column) =>
            byPlace.Contains(column.Index) ? column with { Key = $"{column.Index + 1}" } : column;
        return sheets.Select(
            sheet => used.Contains(sheet) ? sheet with { Columns = Array.ConvertAll(sheet.Columns, Keyed) } : sheet);
    }

    private static List<Part> Parts(StudyRequest request, InputFile[] files, CancellationToken stop) => request.Task switch
    {
        StudyTask.Profile =>
        [
            .. PrecisionReader.ReadGroups(files[0], request.Definition.Layout(), stop)
                .Select(data => new Part(data.Group ?? "", _ => null, data.Excluded)),
        ],
        StudyTask.Instruments =>
        [
            .. InstrumentReader.Read(files, request.Definition.Layout(), stop)
                .Select(data => new Part(data.Name, _ => data.Sheet, data.Excluded, data.Group, data.Sheet)),
        ],
        _ =>
        [
            .. PairReader.Read(files, request.Definition.Layout(), stop)
                .Select(data => new Part(
                    data.Name, file => data.Methods[file].Table.Sheet, data.Excluded, data.Group, data.Sheet, data.YName)),
        ],
    };

    private static PairColumns? Find(StudyRequest request, Table table, int file, Direction direction)
    {
        StudyDefinition study = request.Definition;
        return (request.Task, request.Files.Count) switch
        {
            (StudyTask.Profile, _) => null,
            (StudyTask.Instruments, 1) => InstrumentColumns.Find(table, study.Layout(), new()),
            (StudyTask.Instruments, var count) => study.Columns.Count > 1 && study.Columns.Count != count
                ? null
                : InstrumentReader.OfFile(study.Layout(), file).Find(table, new()),
            (_, 1) => PairColumns.Find(table, study.Layout(), new(), direction),
            _ => TwoFiles.OfFile(study.Layout(), file).Find(table, new()),
        };
    }

    private static GridTable Describe(
        Table table, int file, PairColumns? found, OrderedDictionary<Column, string> roles, ILookup<int, UnusedRow> unused)
    {
        ColumnKinds kinds = table.Kinds;
        Column[] columns = [.. table.Columns.Concat(table.Ignored).OrderBy(column => column.Index)];
        Column[] All(string? role) => [.. roles.Where(each => each.Value == role).Select(each => each.Key)];
        Column? Having(Term role) => Column.Key(All(role.Key));
        Column? id = Having(Term.Id);
        return new(
            file, table.Sheet, table.HeaderRow, table.Source.IsTurned,
            [
                .. columns.Select(column => new GridColumn(
                    column.Index, table.KeyOf(column), column.Name, roles.GetValueOrDefault(column), kinds.IsMeasured(column),
                    Math.Max(0, Array.IndexOf(All(roles.GetValueOrDefault(column)), column)))),
            ],
            [.. Enumerable.Range(0, table.RowCount).Select(Row)],
            [.. (found?.Methods ?? []).Select(method => method.Instrument is null
                ? string.Join(" & ", method.Readings.Select(column => column.Name))
                : method.Name)],
            Having(Term.Instrument) is { } instrument
                && (All(Term.Value.Key).FirstOrDefault() ?? kinds.Results([instrument], 1).FirstOrDefault()) is { } value
                ? [.. PairColumns.Instruments(table, instrument, value).Take(MostInstruments)]
                : [],
            [.. (found?.Methods ?? []).Select(method =>
                method.Instrument is null ? table.KeyOf(method.Readings[0]) : method.Name)]);

        PreviewRow Row(int row)
        {
            UnusedRow? entry = unused[table.RowNumber(row)].FirstOrDefault();
            string[] cells = [.. columns.Select(column => table.Shown(row, column))];
            return new(table.RowNumber(row), table.Text(row, id), cells, entry?.Reason, entry?.RowUsed ?? true);
        }
    }

    private sealed record Part(
        string Name, Func<int, string?> SheetOf, IReadOnlyList<UnusedRow> Unused, params string?[] Aliases);
}
