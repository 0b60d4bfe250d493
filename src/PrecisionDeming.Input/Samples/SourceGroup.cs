namespace PrecisionDeming.Input;

/// <summary>One group of one table, ready to be made into samples.</summary>
/// <param name="File">Which of the study's files it is in, from 0.</param>
/// <param name="Sheet">Its sheet, where its file has several in use.</param>
/// <param name="Source">The table and its numbers.</param>
/// <param name="Columns">What the columns hold.</param>
/// <param name="Group">The rows.</param>
/// <param name="Remarks">What is said of the whole table. Copy it to add more.</param>
internal sealed record SourceGroup(
    int File, string? Sheet, SampleSource Source, PairColumns Columns, RowGroup Group, Remarks Remarks)
{
    /// <summary>Sheet and group, as far as they tell analyses apart; empty where neither does.</summary>
    public string Title => $"{Name}";

    public AnalysisName Name => new(Sheet, Group.Name)
    {
        GroupCells = [.. Column.Spread([Columns.By]).Select(column => Source.Table.Text(Group.Rows[0], column)).OfType<string>()],
    };

    /// <summary>The groups of each file's sheets. A sheet's numbers are read when its first group is asked for.</summary>
    public static IEnumerable<SourceGroup> Read(
        IReadOnlyList<List<(Table Table, PairColumns Columns, Remarks Remarks)>> files,
        Layout layout, CancellationToken cancellation)
    {
        var sheets = new List<FilledSheet>();
        for (int file = 0; file < files.Count; file++)
        {
            foreach (var (table, columns, remarks) in files[file])
            {
                sheets.Add(new(file, Fill(table, columns, remarks), columns, remarks));
            }
        }

        var unmatched = new Remarks();
        RowConditions.Check(layout.Where, sheets.ConvertAll(sheet => (sheet.Table, sheet.Columns.Where)), unmatched);
        var exclusions = Exclusions.Find(
            layout.Exclusions, sheets.ConvertAll(sheet => (sheet.Table, sheet.Columns.Id)), files[0].Count);
        for (int index = 0; index < sheets.Count; index++)
        {
            var (file, table, columns, remarks) = sheets[index];
            remarks.Warnings.AddRange(file == 0 ? unmatched.Warnings : []);
            Column[] results = [.. columns.Methods.SelectMany(method => method.Readings).Distinct()];
            var screen = new RowScreen(table, results, columns.Id, columns.By, columns.Where, remarks);
            var numbers = NumberColumn.Read(
                table, columns.Methods.SelectMany(method => method.All), screen, remarks, cancellation,
                new(layout.Missing, layout.Below));
            var flags = new FlagColumns(table, numbers, results, [columns.Id, columns.By, columns.X.Instrument]);
            var source = new SampleSource(table, columns.Id, columns.Merges, screen, numbers, flags, exclusions[index]);
            foreach (var group in RowGroup.Split(table, columns.By, columns.Id, screen, remarks))
            {
                yield return new(file, files[file].Count > 1 ? table.Sheet : null, source, columns, group, remarks);
            }
        }
    }

    /// <summary>Says what the rows used held besides numbers, and gives each method's readings with it.</summary>
    public MethodReadings[] Describe(TableSamples samples, List<int> used, Remarks remarks)
    {
        MethodColumns[] methods = [.. samples.Methods.Select(method => method.Columns)];
        RowNotes.DescribeIds(Source, samples, remarks);
        SharedIds.WarnOfUnlikeRows(Source, samples, remarks);
        Source.Flags.Warn(used, remarks);
        Column?[] accounted = [.. Source.Numbers.Keys, Columns.X.Instrument, Columns.Run];
        Column[] analytes = [.. Source.Table.Columns.Except(Column.Spread(accounted)).Where(Source.Table.Kinds.NamesAnalytes)];

        // A column of analytes is a doubt even where they agree. One that has a value for each method only restates it.
        var pooled = new Remarks();
        foreach (MethodColumns method in Columns.X.Instrument is null ? methods[..1] : methods)
        {
            List<int> own = method.Instrument is null ? used : used.FindAll(row => method.Owns(Source.Table, row));
            RowNotes.DoubtPooling(Source.Table, own, analytes, pooled);
        }

        remarks.Warnings.AddRange(pooled.Warnings.Distinct());
        Column?[] taken = [.. Source.Numbers.Keys, Columns.Run, Source.Merges ? Source.Id : null, .. Column.Spread([Columns.By])];
        return Array.ConvertAll(samples.Methods, method => method with
        {
            Unit = RowNotes.Describe(Source.Table, method.Columns, Source.Numbers, used, remarks),
            Id = Source.Id,
            Run = Columns.Run,
            Others = [.. Source.Table.Columns.Where(column => !taken.Contains(column))],
        });
    }

    /// <summary>The samples of these methods, where all are in this table. <paramref name="lead"/> is the first note.</summary>
    public Samples Read(MethodColumns[] methods, string lead, CancellationToken cancellation)
    {
        var (table, remarks) = (Source.Table, Remarks.Copy());
        remarks.Notes.Insert(0, lead + (table.Sheet is null ? "." : $", in {table.Source.Place}."));
        var rows = methods[0].OwnRows(table, Source.Screen, Group.Rows, methods[1..], remarks);
        var found = new TableSamples(Source, rows, methods, 1, cancellation, mayLack: methods.Length - 2);
        MethodReadings[] readings = Describe(found, found.UsedRows, remarks);
        var samples = new Samples(Name, readings, rows.Count + Group.Strays.Count, Group.WithStrays(found.Unused));
        return samples.With(remarks) with { Excluded = found.Excluded.Keys.ToHashSet() };
    }

    /// <summary>The same part under the first file's name for it.</summary>
    public SourceGroup Renamed(IReadOnlyList<NamePair> same)
    {
        string? First(string? name) =>
            same.FirstOrDefault(names => name is not null && Vocabulary.SameName(names.Y, name))?.X ?? name;
        return File == 0 || same.Count == 0
            ? this
            : this with { Sheet = First(Sheet), Group = Group with { Name = First(Group.Name) } };
    }

    private static Table Fill(Table table, PairColumns columns, Remarks remarks)
    {
        Column?[] keys = [columns.By, columns.X.Instrument];
        table = FillDown.Apply(table, columns.Merges ? columns.Id : null, keys, remarks);
        var tested = columns.Where.Columns.Except([.. keys, .. columns.Methods.SelectMany(method => method.All)]);
        table = FillDown.Apply(table, null, [.. tested], remarks);
        return FillDown.Runs(table, columns.Run, [columns.Id, .. keys], remarks);
    }

    // Not a tuple: queries over tuples are compiled at every start of the program, and those over classes are not.
    private sealed record FilledSheet(int File, Table Table, PairColumns Columns, Remarks Remarks);
}
