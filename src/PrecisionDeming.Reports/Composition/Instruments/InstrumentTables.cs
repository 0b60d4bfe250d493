using PrecisionDeming.Reports.Composition.Comparison;

namespace PrecisionDeming.Reports.Composition.Instruments;

/// <summary>The tables of a comparison of instruments.</summary>
internal static class InstrumentTables
{
    /// <summary>Beyond this many columns a matrix is set in parts, so that it fits a page.</summary>
    private const int MostColumns = 6;

    /// <summary>For each level, what the instrument of a column reads less what that of a row reads.</summary>
    public static IEnumerable<Block> Matrices(InstrumentComparison each)
    {
        string[] rows = [.. each.Pairs.Select(pair => pair.X).Distinct()];
        string[] columns = [.. each.Pairs.Select(pair => pair.Y).Distinct()];
        var pairs = each.Pairs.ToLookup(pair => (pair.X, pair.Y));
        ReportCell At(string x, string y, int level) =>
            pairs[(x, y)].FirstOrDefault()?.DecisionLevels[level] is not { } at ? ReportCell.Empty
            : Cells.Of(at.JudgedBias, 2, at.Level) with
            {
                Estimate = null,
                Limits = at.Verdict is { } verdict ? $"({Captions.Of(verdict)})" : null,
                Tone = Cells.Of(at.Verdict, each.Standing).Tone,
            };
        return
            from level in (each.Pairs is [var first, ..] ? first.DecisionLevels : []).Index()
            let allowed = level.Item.Allowable is { } size ? $"; ±{Digits.Plain(size, 4)} is allowed" : ""
            from part in columns.Chunk(MostColumns)
            let cells = rows.Select(ReportCell[] (x) => [new(x), .. part.Select(y => At(x, y, level.Index))])
            select new ReportTable([ReportColumn.Text(""), .. part.Select(ReportColumn.Number)],
                [.. cells.Where(row => row.Skip(1).Any(cell => cell.Text != ""))])
            {
                Caption = $"Bias at {Captions.WithUnit(Digits.Plain(level.Item.Level), each.Unit)}, column less row{allowed}",
            };
    }

    public static IEnumerable<Block> Lines(InstrumentComparison each)
    {
        string limits = Captions.Limits(each.Confidence);
        double size = each.Range?.Max ?? 0;
        ReportColumn[] columns =
        [
            ReportColumn.Text("Instrument"), ReportColumn.Number("n"), ReportColumn.Estimate($"Intercept ({limits})"),
            ReportColumn.Estimate($"Slope ({limits})"),
            ReportColumn.Number("SD near 0"), ReportColumn.Number("CV at the top, %"),
        ];
        var rows = each.Instruments.Select(ReportCell[] (one) =>
        [
            new(one.Name), Cells.Whole(one.N), Cells.Of(one.Intercept, beside: size), Cells.Of(one.Slope),
            Cells.Significant(one.Profile.Sigma, 2), Cells.Significant(one.TopCvPercent, 2),
        ]);
        return each.Instruments.Count == 0
            ? []
            : [new ReportTable(columns, [.. rows]) { Caption = "Each instrument against the consensus" }];
    }

    public static Block[] Biases(InstrumentComparison each) => Listing(
        [ReportColumn.Text("Instrument"), .. LevelColumns(each)],
        each.Instruments.SelectMany(
            one => one.DecisionLevels,
            ReportCell[] (one, at) => [new(one.Name), .. LevelCells(at.Level, at.Bias, at.PercentBias)]));

    public static Block[] Pairs(InstrumentComparison each) => Listing(
        [
            ReportColumn.Text("Y"), ReportColumn.Text("X"), .. LevelColumns(each), ReportColumn.Number(LineBlocks.ByLine),
            ReportColumn.Number("Allowed"),
            ReportColumn.Text("Verdict"),
        ],
        each.Pairs.SelectMany(pair => pair.DecisionLevels, ReportCell[] (pair, at) =>
        [
            new(pair.Y), new(pair.X), .. LevelCells(at.Level, at.JudgedBias, at.JudgedPercentBias),
            Cells.Of(at.Basis == "local" ? at.Bias : null, beside: at.Level) with { Limits = null, Estimate = null },
            Cells.Allowed(at.Allowable),
            Cells.Of(at.Verdict, each.Standing),
        ]));

    public static List<Block> Data(InstrumentComparison each, Scope scope)
    {
        if (each.Samples is not { Row.Count: > 0 } samples)
        {
            return [];
        }

        ReportCell Reading(double value, int digits) => double.IsFinite(value) ? Cells.Plain(value, digits) : ReportCell.Empty;
        var marks = Marks(each);
        return
        [
            .. Enumerable.Range(0, samples.Names.Count).Chunk(MostColumns).SelectMany(part => RunSections.Capped(
                new ReportTable(
                    [ReportColumn.Number("Row"), ReportColumn.Text("Sample"), ReportColumn.Number("Consensus"),
                        .. part.Select(i => ReportColumn.Number(samples.Names[i])), ReportColumn.Text("Mark")],
                    Enumerable.Range(0, samples.Row.Count).Select(ReportCell[] (j) =>
                    [
                        Cells.Whole(samples.Row[j]), Cells.Text(samples.Id[j]),
                        samples.Consensus.Count == 0 ? ReportCell.Empty : Reading(samples.Consensus[j], 4),
                        .. part.Select(i => Reading(samples.Readings[i][j], 7)),
                        Cells.Text(string.Join(", ", marks[(samples.Row[j], samples.Id[j])]), Tone.Caution),
                    ]))
                { IsListing = true },
                samples.Row.Count, scope.DataRows, scope)),
        ];
    }

    /// <summary>By row and id, as several files may each have that row.</summary>
    public static ILookup<(int Row, string? Id), string> Marks(InstrumentComparison each) =>
        (each.TotalError?.AllOutside() ?? [])
            .Select(one => ((one.Sample.Row, one.Sample.Id), one.Instrument is { } name ? $"{name} is outside" : "outside"))
            .Concat(each.WildReadings.Select(wild => ((wild.Row, wild.Id), $"{wild.Instrument} is wild")))
            .ToLookup(mark => mark.Item1, mark => mark.Item2);

    private static ReportColumn[] LevelColumns(InstrumentComparison each) =>
        [ReportColumn.Number("Level"), ReportColumn.Estimate($"Bias ({Captions.Limits(each.Confidence)})"),
            ReportColumn.Estimate("Bias, %")];

    private static ReportCell[] LevelCells(double level, Estimate bias, Estimate? percent) =>
        [Cells.Plain(level), Cells.Of(bias, beside: level), Cells.Percent(percent)];

    private static Block[] Listing(ReportColumn[] columns, IEnumerable<ReportCell[]> rows) =>
        rows.ToList() is [_, ..] all ? [new ReportTable(columns, all) { IsListing = true }.WithoutEmptyColumns()] : [];
}
