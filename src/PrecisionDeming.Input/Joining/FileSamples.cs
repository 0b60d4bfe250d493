namespace PrecisionDeming.Input;

/// <summary>One method's samples in one group of one file, before they are joined to those of other files.</summary>
internal sealed class FileSamples
{
    public FileSamples(SourceGroup part, MethodColumns method, string fileName, CancellationToken cancellation)
    {
        (Part, FileName, Remarks) = (part, fileName, part.Remarks.Copy());
        var rows = method.OwnRows(part.Source.Table, part.Source.Screen, part.Group.Rows, [], Remarks);
        Samples = new(part.Source, rows, [method], 1, cancellation);
        RowsRead = rows.Count + part.Group.Strays.Count;
    }

    public SourceGroup Part { get; }

    public string FileName { get; }

    public Remarks Remarks { get; }

    public TableSamples Samples { get; }

    public MethodReadings Readings => Samples.Methods[0];

    public int RowsRead { get; }

    /// <summary>A phrase that says where the readings are.</summary>
    public string Description => $"{Readings.Columns.Description} of {Wording.Quote(FileName)}"
        + (Readings.Table.Sheet is null ? "" : $", {Readings.Table.Source.Place}");

    /// <summary>Short names that tell the files apart, with or without their extensions.</summary>
    public static string[] Labels(IReadOnlyList<InputFile> files, bool withExtension)
    {
        string Short(InputFile file)
        {
            string name = file.Name[(file.Name.LastIndexOfAny(['/', '\\']) + 1)..];
            return withExtension || name.LastIndexOf('.') <= 0 ? name : name[..name.LastIndexOf('.')];
        }

        Func<InputFile, int, string>[] ways =
        [
            (file, _) => Short(file), (file, _) => file.Name, (file, _) => file.Tables[0].Sheet ?? "",
            (file, index) => $"{Short(file)} {index + 1}",
        ];
        return ways.Select(way => files.Select(way).ToArray()).First(names => names.Distinct().Count() == names.Length);
    }

    /// <summary>
    /// The groups that two files or more have, each with its part of every file or null, and the groups that are left. The rows
    /// of those are added to the strays of the first that is returned for their file.
    /// </summary>
    public static (List<SourceGroup?[]> Shared, List<LonePart> Left) Match(
        IReadOnlyList<InputFile> inputs, Func<int, FileLayout> layoutOf, Layout layout, CancellationToken cancellation)
    {
        var sheets = inputs.Select((file, index) => SheetChoice.Matching(file, layoutOf(index).Find)).ToList();
        if (layout.RunColumn is { } run && !sheets.Exists(file => file.TrueForAll(sheet => sheet.Columns.Run is not null)))
        {
            throw sheets[0][0].Table.Lacks(
                $"{(inputs.Count == 2 ? "Neither" : "No")} file has a column {Wording.Quote(run)}.", Term.RunColumn);
        }

        var (files, left) = (Labels(inputs, withExtension: true), new List<LonePart>());
        var all = SourceGroup.Read(sheets, layout, cancellation).Select(part => part.Renamed(layout.Same))
            .GroupBy(part => Names.Tidy(part.Title), StringComparer.OrdinalIgnoreCase).ToList();
        if (all.SelectMany(same => same.GroupBy(part => part.File)).FirstOrDefault(own => own.Count() > 1) is { } twice)
        {
            throw new InputException(
                $"{Wording.Quote(files[twice.Key])} would have two groups called {Wording.Quote(twice.First().Title)}. Give each "
                + $"name of the first file one partner in {Term.Same}, and leave the other out with {Term.Where}.",
                Term.Same);
        }
        List<SourceGroup?[]> shared = [.. all.Where(same => same.Count() > 1)
            .Select(same => files.Select((_, file) => same.FirstOrDefault(part => part.File == file)).ToArray())];
        foreach (var (file, name) in files.Index())
        {
            SourceGroup[] lone =
                [.. all.Where(same => same.Count() == 1 && same.First().File == file).Select(same => same.First())];
            left.AddRange(lone.Select(part => new LonePart(PartKind.Analyte, part.Title, name) { File = file }));
            var home = shared.Select(same => same[file]).OfType<SourceGroup>().FirstOrDefault() ?? throw Unshared(all, files);
            foreach (var part in lone)
            {
                // Rows of another sheet would share their numbers with those of this one.
                var table = part.Source.Table;
                var rows = part.Group.Rows.Select(row => UnusedRow.Whole(
                    table, row, part.Source.Id,
                    part.Source.Screen.Reason(row) ?? $"no other file has {Wording.Cut(part.Title)}"));
                home.Group.Strays.AddRange(table == home.Source.Table ? part.Group.Strays.Concat(rows) : []);
            }
        }

        return (shared, left);
    }

    private static InputException Unshared(List<IGrouping<string, SourceGroup>> all, string[] files)
    {
        var parts = all.SelectMany(same => same).ToLookup(part => part.File);
        var each = parts.Select(file => $"{Wording.Quote(files[file.Key])} has "
            + (file.First().Title == "" ? "one table" : Wording.List(file.Select(part => part.Title))));
        if (parts.Select(file => file.First().Source.Table).FirstOrDefault(table => table.Blocks is not null) is { } blocked)
        {
            return new($"The files do not share a group: {string.Join("; ", each)}. Choose one block with {Term.Where} "
                + $"\"{blocked.Blocks!.Column.Name}=TITLE\", or name the other file's column of analytes with {Term.By}.",
                Term.Where);
        }

        var setting = parts.Any(file => file.First().Sheet is not null) ? Term.Sheet : Term.By;
        return new($"The files do not share a sheet or group: {string.Join("; ", each)}. Pair their names with {Term.Same}, "
            + $"or choose one of each: a sheet with {Term.Sheet}, or a long table's analyte with {Term.Instrument} in place of "
            + $"{Term.By}.",
            setting);
    }
}
