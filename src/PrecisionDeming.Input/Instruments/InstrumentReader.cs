namespace PrecisionDeming.Input;

/// <summary>Reads the results of several instruments: side by side, in a long table, or from a file for each.</summary>
internal static class InstrumentReader
{
    /// <summary>One analysis for each sheet and group, however few samples and instruments it has.</summary>
    public static IReadOnlyList<InstrumentData> Read(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation = default)
    {
        if (files is not [var file])
        {
            return [.. Joined(files, layout, cancellation).Select(Checked)];
        }

        file = Orient(file, layout);
        var sheets = SheetChoice.Matching(file, (table, remarks) => InstrumentColumns.Find(table, layout, remarks));
        var parts = SourceGroup.Read([sheets], layout, cancellation);
        return [.. parts.Select(part => Checked(Within(part, cancellation)))];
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

    private static Samples Within(SourceGroup part, CancellationToken cancellation)
    {
        MethodColumns[] methods = [.. part.Columns.Methods];
        string lead = methods[0].Instrument is { } column
            ? $"The results are in column {methods[0].Readings[0].Quoted}, and {column.Quoted} names their instruments"
            : $"The instruments are columns {Wording.List(methods.Select(method => method.Name))}";
        return part.Read(methods, lead, cancellation);
    }

    private static IEnumerable<Samples> Joined(IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation)
    {
        if (layout.Columns.Count > 1 && layout.Columns.Count != files.Count)
        {
            throw new InputException(
                $"Give {Term.Columns} once for all files, or once for each of the {files.Count}, in their order.", Term.Columns);
        }

        var (shared, left) = FileSamples.Match(files, file => OfFile(layout, file), layout, cancellation);
        string[] labels = FileSamples.Labels(files, withExtension: true), names = FileSamples.Labels(files, withExtension: false);
        foreach (SourceGroup?[] same in shared)
        {
            FileSamples[] each = [.. same.OfType<SourceGroup>()
                .Select(part => new FileSamples(part, part.Columns.X, labels[part.File], cancellation))];
            string lead = $"The results are {string.Join("; ", each.Select(file => file.Description))}.";
            yield return SampleJoin.Of(each, [.. each.Select(file => names[file.Part.File])], lead) with { NotCompared = left };
        }
    }

    /// <summary>Without the instruments that have no number, and with what shows only when the rest stand side by side.</summary>
    private static InstrumentData Checked(Samples samples)
    {
        string title = string.Join(", ", samples.Methods.Select(method => method.Name));
        var (all, remarks) = (new InstrumentData(samples, title), new Remarks());
        RunColumns.Check(all.Methods, remarks);
        var hasNumbers = Enumerable.Range(0, all.Methods.Count).ToLookup(i => all.Means[i].Any(double.IsFinite));
        MethodReadings[] kept = [.. hasNumbers[true].Select(i => samples.Methods[i])];
        MethodReadings[] empty = [.. hasNumbers[false].Select(i => all.Methods[i])];
        if (empty.Length > 0)
        {
            remarks.Note($"No sample here has a reading from {Wording.List(empty.Select(method => method.Name))}.");
        }

        InstrumentColumns.WarnOfUnused([.. empty.Where(HasCells).Select(method => method.Name)], remarks);
        MethodReadings[] stated = Array.FindAll(kept, method => method.Unit is not null);
        if (Array.Find(stated, method => Units.Differ(stated[0].Unit, method.Unit)) is { } other)
        {
            remarks.Doubt("units-differ", $"{Wording.Quote(stated[0].Name)} is in {Wording.Cut(stated[0].Unit)} and "
                + $"{Wording.Quote(other.Name)} is in {Wording.Cut(other.Unit)}. Nothing was converted; put all in one unit.");
        }

        ZeroRows.Warn(all.Means, sample => all.Rows[sample], remarks);
        return new(samples.With(remarks) with { Methods = kept, Unit = Samples.UnitOf(kept) }, title);
    }

    private static bool HasCells(MethodReadings method) => Enumerable.Range(0, method.Samples).SelectMany(method.Rows)
        .Any(row => !method.Table.Cell(row, method.Columns.Readings[0]).IsEmpty);
}
