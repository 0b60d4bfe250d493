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

    public static IEnumerable<Samples> Read(IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation)
    {
        var (shared, left) = FileSamples.Match(files, file => OfFile(layout, file), layout, cancellation);
        string[] labels = FileSamples.Labels(files, withExtension: true), stems = FileSamples.Labels(files, withExtension: false);
        foreach (SourceGroup?[] same in shared)
        {
            var (x, y) = (same[0]!, same[1]!);
            foreach (var candidate in y.Columns.Methods)
            {
                FileSamples[] sides = [new(x, x.Columns.X, labels[0], cancellation), new(y, candidate, labels[1], cancellation)];
                Samples samples = Join(sides, stems, files[1].ReadAs);
                string? method = y.Columns.Candidates.Count > 0 ? candidate.Name : null;
                yield return samples with { Name = samples.Name with { Method = method }, NotCompared = left };
            }
        }
    }

    private static Samples Join(FileSamples[] sides, string[] files, string secondReadAs)
    {
        // A column that both files call "WBC" or "Result" names no method, so the files do.
        string[] names = [.. sides.Select(side => side.Readings.Name)];
        string header = Suffixes.SplitHeader(names[0]).Name;
        bool alike = Vocabulary.SameName(header, Suffixes.SplitHeader(names[1]).Name);
        Samples samples = SampleJoin.Of(
            sides, alike || Array.Exists(names, HeaderWords.IsResult) ? files : names,
            $"X is {sides[0].Description} and Y is {sides[1].Description}, which was read as {secondReadAs}.");
        return samples with { Name = samples.Name with { Header = alike && !HeaderWords.IsResult(header) ? header : null } };
    }
}
