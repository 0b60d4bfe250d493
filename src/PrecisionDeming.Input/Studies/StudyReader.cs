namespace PrecisionDeming.Input;

/// <summary>Turns tables into paired samples.</summary>
internal static class StudyReader
{
    private const int MostGroups = 10_000;

    /// <summary>One study for each sheet, group and candidate, in that order, however few samples it has.</summary>
    public static IReadOnlyList<Study> Read(InputFile file, StudyLayout layout, CancellationToken cancellation = default)
    {
        var direction = new Direction();
        var sheets = SheetChoice.Matching(file, (table, remarks) => StudyColumns.Find(table, layout, remarks, direction));
        foreach (int index in Enumerable.Range(0, sheets.Count))
        {
            var (table, columns, remarks) = sheets[index];
            table = FillDown.Apply(table, columns.Merges ? columns.Id : null, [columns.By, columns.X.Instrument], remarks);
            table = FillDown.Runs(table, columns.Run, [columns.Id, columns.By, columns.X.Instrument], remarks);
            sheets[index] = (table, columns, remarks);
        }

        var exclusions = Exclusions.Find(layout.Exclusions, [.. sheets.Select(sheet => (sheet.Table, sheet.Columns.Id))]);
        var studies = new List<Study>();
        foreach (var (index, (table, columns, remarks)) in sheets.Index())
        {
            MethodColumns[] methods = [columns.X, .. columns.Candidates];
            Column[] results = [.. methods.SelectMany(method => method.Readings).Distinct()];
            var screen = new RowScreen(table, results, columns.Id, remarks);
            var numbers = NumberColumn.Read(table, methods.SelectMany(method => method.All), screen, remarks, cancellation);
            var flags = new FlagColumns(table, numbers, results, [columns.Id, columns.By, columns.X.Instrument]);
            var source = new SampleSource(table, columns.Id, columns.Merges, screen, numbers, flags, exclusions[index]);
            var (groups, strays) = Group(source, columns, remarks);
            foreach (var (group, rows) in groups)
            {
                foreach (var y in columns.Candidates)
                {
                    string?[] parts = [sheets.Count > 1 ? table.Sheet : null, group, methods.Length > 2 ? y.Name : null];
                    string name = string.Join(" / ", parts.OfType<string>());
                    var study = Pair(source, rows, columns, y, remarks.Copy(), cancellation);
                    study = study with { Name = name == "" ? study.Name : name, Group = group };
                    studies.Add(rows == groups[0].Rows && strays.Count > 0 ? WithStrays(study, strays) : study);
                }
            }
        }

        return studies;
    }

    private static Study WithStrays(Study study, List<UnusedRow> strays) => study with
    {
        Excluded = [.. study.Excluded.Concat(strays).OrderBy(entry => entry.Row)],
        RowsRead = study.RowsRead + strays.Count,
    };

    // Rows that belong to no group are listed with the first one, so that each is accounted for once.
    private static (List<(string? Name, List<int> Rows)> Groups, List<UnusedRow> Strays) Group(
        SampleSource source, StudyColumns columns, Remarks remarks)
    {
        var table = source.Table;
        if (columns.By is not { } by)
        {
            return ([(null, [.. Enumerable.Range(0, table.RowCount)])], []);
        }

        var groups = new List<(string? Name, List<int> Rows)>();
        var known = new Dictionary<string, List<int>>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        var strays = new List<UnusedRow>();
        int blank = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            var name = table.Cell(row, by);
            string? reason = source.Screen.Reason(row);
            if (known.TryGetValue(name, out var rows))
            {
                rows.Add(row);
            }
            else if (!name.IsEmpty && known.TryGetValue(Names.Tidy(name.ToString()), out rows))
            {
                (known[name] = rows).Add(row);
            }
            else if (reason is not null || name.IsEmpty)
            {
                blank += reason is null ? 1 : 0;
                reason ??= $"{Wording.Cut(by.Name)} is blank, so the row is in no group";
                strays.Add(new(table.RowNumber(row), table.Text(row, source.Id), table.RowText(row), reason));
            }
            else
            {
                groups.Add((name.ToString(), known[name] = known[Names.Tidy(name.ToString())] = [row]));
            }

            if (groups.Count > MostGroups)
            {
                throw new InputException(
                    $"Column {by.Quoted} has more than {MostGroups} values, the limit for {Term.By}.", Term.By);
            }
        }

        if (blank > 0)
        {
            remarks.Warn("blank-group", $"{by.Quoted} is blank in {Wording.Count(blank, "row")}, left out and listed with the "
                + "first group. Fill in the group on every row.");
        }

        return groups.Count > 0 ? (groups, strays) : throw new InputException($"Column {by.Quoted} names no groups.", Term.By);
    }

    private static Study Pair(
        SampleSource source, List<int> rows, StudyColumns columns, MethodColumns y, Remarks remarks,
        CancellationToken cancellation)
    {
        var (table, x) = (source.Table, columns.X);
        remarks.Notes.Insert(0, $"X is {x.Description} and Y is {y.Description}"
            + (table.Sheet is null ? "." : $", in {table.Source.Place}."));
        rows = x.OwnRows(table, source.Screen, rows, [y], remarks);
        var samples = new SampleSet(source, rows, [x, y], 1, cancellation);
        var (xs, ys) = (samples.Methods[0], samples.Methods[1]);
        ReadingNotes.DescribeIds(source, samples, remarks);
        SharedIds.WarnOfUnlikeRows(source, samples, remarks);
        source.Flags.Warn(samples.UsedRows, remarks);
        ReadingNotes.WarnOfPooling(
            table, samples.UsedRows, [x.Instrument, columns.Run, .. x.Readings, .. y.Readings],
            $"Give {Term.By} to analyse them apart.", remarks);
        string? xUnit = ReadingNotes.Describe(table, x, source.Numbers, samples.UsedRows, remarks);
        string? yUnit = ReadingNotes.Describe(table, y, source.Numbers, samples.UsedRows, remarks);
        if (Units.Differ(xUnit, yUnit))
        {
            remarks.Warn("units-differ", $"X is in {Wording.Cut(xUnit)} and Y is in {Wording.Cut(yUnit)}. Neither was converted, "
                + "so slope and bias include the change of unit; put both in one unit to judge agreement.");
        }

        int[] kept = samples.Kept;
        bool xReplicated = xs.HasReplicates(kept), yReplicated = ys.HasReplicates(kept);
        return new()
        {
            Name = $"{y.Name} against {x.Name}",
            Group = null,
            Sheet = table.Sheet,
            XName = x.Name,
            YName = y.Name,
            Unit = yUnit is not null && !Units.Differ(xUnit, yUnit) ? xUnit : null,
            Rows = Array.ConvertAll(samples.FirstRows, table.RowNumber),
            Ids = samples.Rows,
            X = Array.ConvertAll(kept, sample => xs.Means[sample]),
            Y = Array.ConvertAll(kept, sample => ys.Means[sample]),
            XCounts = xReplicated ? Array.ConvertAll(kept, sample => xs.Counts[sample]) : null,
            YCounts = yReplicated ? Array.ConvertAll(kept, sample => ys.Counts[sample]) : null,
            XVariances = xReplicated ? Array.ConvertAll(kept, xs.Variance) : null,
            YVariances = yReplicated ? Array.ConvertAll(kept, ys.Variance) : null,
            XSd = x.Sd is null ? null : Array.ConvertAll(kept, xs.Sd),
            YSd = y.Sd is null ? null : Array.ConvertAll(kept, ys.Sd),
            YReadings = yReplicated ? ys.Singles(samples.Rows) : null,
            Runs = RunColumns.Read(samples.Rows, columns.Run, [source.Id, columns.By, .. source.Numbers.Keys], remarks),
            Censored = [.. Censored(source, samples)],
            Sources = [samples.Rows],
            Excluded = samples.Unused,
            RowsRead = rows.Count,
            RowsUsed = samples.UsedRows.Count,
            Notes = remarks.Notes,
            Warnings = remarks.Warnings,
        };
    }

    private static IEnumerable<CensoredSample> Censored(SampleSource source, SampleSet samples)
    {
        foreach (var rows in samples.Incomplete)
        {
            if (samples.Methods[0].BoundsOf(rows.Key, rows) is { } x && samples.Methods[1].BoundsOf(rows.Key, rows) is { } y)
            {
                yield return new(source.Table.RowNumber(rows.First()), source.Table.Text(rows.First(), source.Id), x, y);
            }
        }
    }
}
