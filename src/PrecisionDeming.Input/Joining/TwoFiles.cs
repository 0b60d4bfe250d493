namespace PrecisionDeming.Input;

/// <summary>Pairs one export from each analyser: X from the first file and Y from the second, joined on the sample id.</summary>
internal static class TwoFiles
{
    /// <summary>What the layout says of one of the two files.</summary>
    public static FileLayout OfFile(Layout layout, int file)
    {
        var x = new FileLayout
        {
            Terms = FileTerms.OfX,
            Methods = layout.X is null ? [] : [layout.X],
            Likely = layout.Y is [var only] ? only : null,
            Replicates = layout.XReplicates,
            Id = FileLayout.Key(layout.Id, layout.FurtherId),
            Instrument = FileLayout.Key(layout.Instrument, layout.FurtherInstrument),
            Value = layout.Value,
            By = FileLayout.Key(layout.By, layout.FurtherBy),
            Sd = layout.XSd,
            Run = layout.RunColumn,
            Where = layout.Where,
        };
        string? instrument = layout.YInstrument ?? layout.Instrument;
        return file == 0 ? x : x with
        {
            Terms = FileTerms.OfY,
            Methods = layout.Y,
            Likely = layout.X,
            Replicates = layout.YReplicates,
            Id = FileLayout.Key(layout.YId, layout.FurtherYId) ?? x.Id,
            BorrowsId = layout.YId is null,
            Instrument = FileLayout.Key(layout.YInstrument, layout.FurtherYInstrument) ?? x.Instrument,
            Value = layout.YValue
                ?? (instrument is null && layout.Y.Count > 0 && layout.X is null ? null : layout.Partner(layout.Value)),
            Where = layout.WhereWithPartners(),
            By = FileLayout.Key(layout.YBy, layout.FurtherYBy) ?? x.By,
            Sd = layout.YSd,
        };
    }

    public static IEnumerable<(string Name, Column Results, PairedData Study)> Read(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation)
    {
        var sheets = files.Select((file, index) => SheetChoice.Matching(file, OfFile(layout, index).Find)).ToList();
        RequireRuns(sheets, layout);

        var left = new List<LoneGroup>();
        string[] labels = FileSamples.Labels(files, withExtension: true), stems = FileSamples.Labels(files, withExtension: false);
        var parts = SourceGroup.Read(sheets, layout, cancellation);
        foreach (SourceGroup?[] same in FileSamples.Match(parts, labels, layout, left))
        {
            var (x, y) = (same[0]!, same[1]!);
            foreach (var candidate in y.Columns.Methods)
            {
                FileSamples[] sides = [new(x, x.Columns.X, labels[0], cancellation), new(y, candidate, labels[1], cancellation)];
                var remarks = new Remarks();
                remarks.Note(
                    $"X is {sides[0].Description} and Y is {sides[1].Description}, which was read as {files[1].ReadAs}.");
                string name = SourceGroup.Naming(x.Name, y.Columns.Candidates.Count > 0 ? candidate.Name : null);
                yield return (name, x.Columns.X.Readings[0],
                    Pair(sides, stems, remarks) with { Group = x.Group.Name, NotCompared = left });
            }
        }
    }

    public static void RequireRuns(List<List<(Table Table, PairColumns Columns, Remarks Remarks)>> files, Layout layout)
    {
        if (layout.RunColumn is { } run && !files.Exists(file => file.TrueForAll(sheet => sheet.Columns.Run is not null)))
        {
            throw files[0][0].Table.Lacks(
                $"{(files.Count == 2 ? "Neither" : "No")} file has a column {Wording.Quote(run)}.", Term.RunColumn);
        }
    }

    private static PairedData Pair(FileSamples[] sides, string[] files, Remarks remarks)
    {
        var join = new SampleJoin(sides, remarks);

        // A column that both files call "WBC" or "Result" names no method, so the files do.
        string[] names = [.. sides.Select(side => side.Readings.Method.Name)];
        string analyte = Suffixes.SplitHeader(names[0]).Name;
        bool alike = Vocabulary.SameName(analyte, Suffixes.SplitHeader(names[1]).Name);
        names = alike || Array.Exists(names, Vocabulary.IsResultHeader) ? files : names;
        MethodSamples[] methods = [.. sides.Select((side, i) => new MethodSamples(
            names[i], side.Part, side.Readings, Array.ConvertAll(join.Places[i], place => side.Samples.Kept[place]),
            side.Rows.Only(join.Places[i]), join.Units[i]))];
        int dated = sides[0].Part.Columns.Run is null && sides[1].Part.Columns.Run is not null ? 1 : 0;
        RunLabels? RunsOf(int side) => sides[side].Part.Runs(methods[side].Rows, side == dated ? remarks : new());
        var runs = RunsOf(dated)?.Beside(RunsOf(1 - dated)?.Of) ?? RunsOf(1);
        var study = methods[0].Against(methods[1], runs, join.Flawed(), join.Unused, join.Rows, remarks);
        return alike && !Vocabulary.IsResultHeader(analyte) ? study with { Name = analyte } : study;
    }
}
