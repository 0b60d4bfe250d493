namespace PrecisionDeming.Input;

/// <summary>Reads the results of several instruments: side by side, in a long table, or from a file for each.</summary>
internal static class InstrumentReader
{
    /// <summary>One study for each sheet and group, however few samples and instruments it has.</summary>
    public static IReadOnlyList<InstrumentData> Read(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation = default)
    {
        if (files is not [var file])
        {
            return [.. Joined(files, layout, cancellation)];
        }

        file = Orient(file, layout);
        var sheets = SheetChoice.Matching(file, (table, remarks) => InstrumentColumns.Find(table, layout, remarks));
        var parts = SourceGroup.Read([sheets], layout, cancellation);
        return [.. parts.Select(part => Within(part, cancellation))];
    }

    /// <summary>The file with a row for each sample. Samples that lie across are found only by the instruments' names.</summary>
    public static InputFile Orient(InputFile file, Layout layout) => layout.Columns.Count == 0
        ? file
        : SamplesAcross.Orient(file, isNamed: true, table => InstrumentColumns.Find(table, layout, new()));

    /// <summary>What the layout says of one of several files.</summary>
    public static FileLayout OfFile(Layout layout, int file) => new()
    {
        Terms = FileTerms.OfX with { Method = Term.Columns },
        Methods = layout.Columns.Count > 1 ? [layout.Columns[file]] : layout.Columns,
        Id = FileLayout.Key(layout.Id, layout.FurtherId),
        BorrowsId = file > 0,
        Instrument = FileLayout.Key(layout.Instrument, layout.FurtherInstrument),
        Value = layout.Value,
        By = FileLayout.Key(layout.By, layout.FurtherBy),
        Run = layout.RunColumn,
        Where = file == 0 ? layout.Where : layout.WhereWithPartners(),
    };

    private static InstrumentData Within(SourceGroup part, CancellationToken cancellation)
    {
        var (table, remarks) = (part.Source.Table, part.Remarks.Copy());
        MethodColumns[] methods = [.. part.Columns.Methods];
        remarks.Notes.Insert(0, (methods[0].Instrument is { } column
                ? $"The results are in column {methods[0].Readings[0].Quoted}, and {column.Quoted} names their instruments"
                : $"The instruments are columns {Wording.List(methods.Select(method => method.Name))}")
            + (table.Sheet is null ? "." : $", in {table.Source.Place}."));
        var rows = methods[0].OwnRows(table, part.Source.Screen, part.Group.Rows, methods[1..], remarks);
        var samples = new SampleSet(part.Source, rows, methods, 1, cancellation, mayLack: methods.Length - 2);
        string?[] units = part.Describe(samples, samples.UsedRows, remarks);
        var own = samples.Rows.All.ToLookup(each => each.Sample, each => each.Row);
        IEnumerable<int>[] rowsOf = [.. samples.Kept.Select((_, sample) => own[sample])];
        var sides = samples.Methods.Select((readings, i) =>
            new Side(methods[i].Name, part, readings, samples.Kept, rowsOf, units[i]));
        return Build(
            [.. sides],
            new(
                Array.ConvertAll(samples.FirstRows, table.RowNumber), samples.Rows, part.Runs(samples.Rows, remarks),
                RunColumns.Days(samples.Rows), samples.Flawed()),
            part.Group.WithStrays(samples.Unused), (rows.Count + part.Group.Strays.Count, samples.UsedRows.Count), remarks);
    }

    private static IEnumerable<InstrumentData> Joined(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation)
    {
        if (layout.Columns.Count > 1 && layout.Columns.Count != files.Count)
        {
            throw new InputException(
                $"Give {Term.Columns} once for all files, or once for each of the {files.Count}, in their order.", Term.Columns);
        }

        var sheets = files.Select((file, index) => SheetChoice.Matching(file, OfFile(layout, index).Find)).ToList();
        string[] labels = FileSamples.Labels(files, withExtension: true), names = FileSamples.Labels(files, withExtension: false);
        TwoFiles.RequireRuns(sheets, layout);
        var left = new List<LoneGroup>();
        var parts = SourceGroup.Read(sheets, layout, cancellation);
        foreach (SourceGroup?[] same in FileSamples.Match(parts, labels, layout, left))
        {
            FileSamples[] each = [.. same.OfType<SourceGroup>()
                .Select(part => new FileSamples(part, part.Columns.X, labels[part.File], cancellation))];
            var remarks = new Remarks();
            remarks.Note($"The results are {string.Join("; ", each.Select(file => file.Description))}.");
            var join = new SampleJoin(each, remarks);
            var sides = each.Select((file, i) => new Side(
                names[file.Part.File], file.Part, file.Readings,
                Array.ConvertAll(join.Places[i], place => place < 0 ? -1 : file.Samples.Kept[place]), join.RowsIn(i),
                join.Units[i]));
            var firsts = Enumerable.Range(0, join.Places[0].Length).Select(sample => each
                .Select((file, i) => (file.Rows, Place: join.Places[i][sample])).First(at => at.Place >= 0)).ToList();
            var samples = new Samples(
                [.. firsts.Select(at => at.Rows.Table.RowNumber(at.Rows.First[at.Place]))],
                [.. firsts.Select(at => at.Rows[at.Place])],
                RunColumns.Joined(each, join.Places, remarks),
                each.Max(file => RunColumns.Days(file.Rows)),
                join.Flawed());
            yield return Build([.. sides], samples, join.Unused, join.Rows, remarks) with { NotCompared = left };
        }
    }

    private static InstrumentData Build(
        Side[] all, Samples samples, List<UnusedRow> unused, (int Read, int Used) counted, Remarks remarks)
    {
        var (part, rows) = (all[0].Part, samples.Rows);
        Side[] sides = Array.FindAll(all, side => side.Counts.Any(count => count > 0));
        if (sides.Length < all.Length)
        {
            remarks.Note($"No sample here has a reading from {Wording.List(all.Except(sides).Select(side => side.Name))}.");
        }

        InstrumentColumns.WarnOfUnused(
            [.. all.Except(sides).Where(side => side.Rows.Any(side.Readings.HasCells)).Select(side => side.Name)], remarks);
        Side[] stated = Array.FindAll(sides, side => side.Unit is not null);
        var other = Array.Find(stated, side => Units.Differ(stated[0].Unit, side.Unit));
        if (other is not null)
        {
            remarks.Warn("units-differ", $"{Wording.Quote(stated[0].Name)} is in {Wording.Cut(stated[0].Unit)} and "
                + $"{Wording.Quote(other.Name)} is in {Wording.Cut(other.Unit)}. Nothing was converted; put all in one unit.");
        }

        double[][] means = [.. sides.Select(side => side.Each(sample => side.Readings.Means[sample], double.NaN))];
        FlawedSample[] flawed = [.. samples.Flawed];
        FreeColumns[] free = Array.ConvertAll(sides, side => new FreeColumns(
            side.Part, side.Readings, side.Rows.SelectMany((own, sample) => own.Select(row => (sample, row))), rows.Length));
        ZeroRows.Warn(means, sample => rows[sample], remarks);
        return new()
        {
            Name = part.Name == "" ? string.Join(", ", all.Select(side => side.Name)) : part.Name,
            Group = part.Group.Name,
            Sheet = part.Source.Table.Sheet,
            Unit = other is null && stated.Length == sides.Length ? stated.FirstOrDefault()?.Unit : null,
            Instruments = [.. sides.Select(side => side.Name)],
            Rows = rows,
            Ids = samples.Ids,
            Runs = samples.Runs,
            Days = samples.Days,
            Means = means,
            Flawed = [.. flawed.Select(
                each => each with { Methods = [.. each.Methods.Where((_, i) => sides.Contains(all[i]))] })],
            Groups = (x, y) => FreeColumns.Between(free[x], free[y], means[x], means[y], samples.Runs),
            Counts = [.. sides.Select(side => side.Counts)],
            Singles = [.. sides.Select(side => Array.ConvertAll(side.Rows, own => side.Readings.In(own).ToArray()))],
            Cells = (instrument, sample) =>
                from row in sides[instrument].Rows[sample]
                from reading in sides[instrument].Readings.In([row])
                where reading.IsExact
                select (sides[instrument].Part == part ? part.Source.Table.RowNumber(row) : rows[sample], reading.Low),
            Excluded = unused,
            RowsRead = counted.Read,
            RowsUsed = counted.Used,
            Notes = remarks.Notes,
            Warnings = remarks.Warnings,
        };
    }

    private sealed record Samples(
        int[] Rows, IReadOnlyList<string?> Ids, RunLabels? Runs, int? Days, IEnumerable<FlawedSample> Flawed);

    /// <summary><c>Samples</c> are indices into <c>Readings</c>, or -1 where the instrument's file lacks the sample.</summary>
    private sealed record Side(
        string Name, SourceGroup Part, Replicates Readings, int[] Samples, IEnumerable<int>[] Rows, string? Unit)
    {
        public int[] Counts => Each(sample => Readings.Counts[sample], 0);

        public T[] Each<T>(Func<int, T> value, T missing) =>
            Array.ConvertAll(Samples, sample => sample >= 0 && Readings.Counts[sample] > 0 ? value(sample) : missing);
    }
}
