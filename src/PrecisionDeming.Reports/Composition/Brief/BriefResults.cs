using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Instruments;

namespace PrecisionDeming.Reports.Composition.Brief;

/// <summary>The results in compact columns, with a sign for each sample that a reader must know of.</summary>
internal static class BriefResults
{
    /// <summary>Beyond this many samples, one analysis of several lists only the readings, to keep to its page.</summary>
    private const int MostWithDifferences = 60;
    private const int MostInstruments = 6;

    private static readonly (string Word, string Sign, string Meaning)[] Signs =
    [
        ("outside", "*", "Outside the allowable total error."), ("outlier", "†", "Outlier."),
        ("suspect", "‡", "Possible outlier."), ("wild", "†", "Has an outlier."),
    ];

    public static Section Of(AnalysisResult analysis, Scope scope)
    {
        if (analysis.SampleValues is not { Row.Count: > 0 } samples)
        {
            return new(null, []);
        }

        var (differences, percents) = (samples.Difference, samples.PercentOfX ?? samples.PercentDifference);
        if (scope.Sets > 1)
        {
            // One analysis of several lists only the difference that it plots.
            bool hasRoom = samples.Row.Count <= MostWithDifferences;
            percents = hasRoom && DifferenceFigures.SuitsPercent(analysis) ? percents : null;
            differences = hasRoom && percents is null ? differences : null;
        }

        var marks = analysis.Marks();

        // Means of replicates and logarithms have more digits than anyone reads.
        int digits = analysis.Log || (samples.XReplicates ?? []).Concat(samples.YReplicates ?? []).Any(n => n > 1) ? 5 : 7;
        List<(string, Func<int, ReportCell>)> columns =
        [
            ("X", i => Cells.Plain(samples.X[i], digits)), ("Y", i => Cells.Plain(samples.Y[i], digits)),
            ("Y - X", i => Cells.Plain(differences?[i], 4)), ("%", i => Cells.Fixed(percents?[i], 1)),
        ];
        string?[] notes =
        [
            analysis.Log ? "Results are in log10." : null,
            percents is null ? null : $"% is Y - X in percent of {(samples.PercentOfX is null ? "the mean of X and Y" : "X")}.",
        ];
        return Listing(
            analysis.ScaleUnit, samples.Row, samples.Id, [columns], i => marks.GetValueOrDefault(samples.Row[i], "").Split(", "),
            notes, scope);
    }

    public static Section Of(InstrumentComparison each, Scope scope)
    {
        if (each.Samples is not { Row.Count: > 0 } samples)
        {
            return new(null, []);
        }

        var marks = InstrumentTables.Marks(each);
        var columns = samples.Names.Zip(samples.Readings, (string, Func<int, ReportCell>) (name, readings) =>
            (name, i => Cells.Plain(double.IsFinite(readings[i]) ? readings[i] : null)));
        return Listing(
            each.Unit, samples.Row, samples.Id, columns.Chunk(MostInstruments),
            i => marks[(samples.Row[i], samples.Id[i])], [], scope);
    }

    private static Section Listing(
        string? unit, IReadOnlyList<int> rows, IReadOnlyList<string?> ids,
        IEnumerable<IReadOnlyList<(string Heading, Func<int, ReportCell> Cell)>> tables, Func<int, IEnumerable<string>> marks,
        string?[] notes, Scope scope)
    {
        int count = Math.Min(rows.Count, scope.DataRows);
        var signs = Enumerable.Range(0, count)
            .Select(i => Signs.Where(sign => marks(i).Any(mark => mark.EndsWith(sign.Word, StringComparison.Ordinal))).ToArray())
            .ToArray();
        bool idsSuffice = ids.Take(count).OfType<string>().Distinct().Count() == count;
        CompactTable Table(IReadOnlyList<(string Heading, Func<int, ReportCell> Cell)> columns)
        {
            ReportCell[] Row(int i) =>
            [
                Cells.Whole(idsSuffice ? null : rows[i]), Cells.Text(ids[i]), .. columns.Select(column => column.Cell(i)),
                new(string.Concat(signs[i].Select(sign => sign.Sign))),
            ];
            var table = new ReportTable(
                [
                    ReportColumn.Number("Row"), ReportColumn.Text("Sample"),
                    .. columns.Select(column => ReportColumn.Number(column.Heading)), ReportColumn.Text(""),
                ],
                Enumerable.Range(0, count).Select(
                    i => signs[i] is [] ? Row(i) : Array.ConvertAll(Row(i), cell => cell with { Tone = Tone.Caution })).ToList())
                .WithoutEmptyColumns();
            return new(table with { Rows = table.Rows.ToList() });
        }

        string key = string.Join(
            ' ',
            signs.SelectMany(own => own).Distinct().Select(sign => $"{sign.Sign} {sign.Meaning}").Concat(notes.OfType<string>()));
        List<Block> blocks =
        [
            .. tables.Select(Table), .. key == "" ? [] : new[] { new Paragraph(key, Tone.Note) },
            .. RunSections.Cut(rows.Count, count, scope),
        ];
        return new(Captions.Titled("Results", unit), blocks) { IsSmallPrint = true };
    }
}
