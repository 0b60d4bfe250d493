namespace PrecisionDeming.Input;

/// <summary>Turns tables into paired samples.</summary>
internal static class PairReader
{
    /// <summary>Fewer samples than this can agree in every digit by chance.</summary>
    private const int FewestIdentical = 20;

    /// <summary>
    /// One analysis for each column of values, sheet, group and candidate, in that order, however few samples it has.
    /// Of two files, X is in the first and Y in the second.
    /// </summary>
    public static IReadOnlyList<PairedData> Read(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation = default)
    {
        string?[] values = layout.Value is null && layout.FurtherValues.Count > 0
            ? [.. layout.FurtherValues]
            : [layout.Value, .. layout.FurtherValues];
        Check(files.Count, layout, values);
        var all = new List<PairedData>();
        foreach (string? value in values)
        {
            var one = layout with { Value = value, FurtherValues = [] };
            var found = files is [var file]
                ? Within(Orient(file, one), one, cancellation)
                : TwoFiles.Read(files, one, cancellation);
            foreach (Samples samples in found)
            {
                string? analyte = values.Length > 1
                    ? Suffixes.SplitHeader(samples.Methods[0].Columns.Readings[0].Name).Name
                    : null;
                all.Add(Checked(samples with { Name = samples.Name with { Analyte = analyte } }));
            }
        }

        return all;
    }

    /// <summary>The file with a row for each sample, also where its samples lie across.</summary>
    public static InputFile Orient(InputFile file, Layout layout) => SamplesAcross.Orient(
        file, layout.X is not null || layout.Y.Count > 0, table => PairColumns.Find(table, layout, new()));

    private static void Check(int files, Layout layout, string?[] values)
    {
        if (files > 2)
        {
            throw new InputException($"A comparison takes one file, or one for X and one for Y, but {files} are named.");
        }

        if (values.Distinct(StringComparer.OrdinalIgnoreCase).Count() < values.Length)
        {
            throw new InputException($"A column is named twice. Give each {Term.Value} a column of its own.", Term.Value);
        }

        if (values.Length > 1 && (layout.YValue ?? layout.XSd ?? layout.YSd) is not null)
        {
            throw new InputException(
                $"{Term.YValue}, {Term.XSd} and {Term.YSd} belong to one column of results. Give {Term.Value} once.", Term.Value);
        }

        (Term Setting, string? Name)[] second =
        [
            (Term.YId, layout.YId), (Term.YValue, layout.YValue), (Term.YInstrument, layout.YInstrument), (Term.YBy, layout.YBy),
        ];
        if (files == 1 && Array.Find(second, each => each.Name is not null) is (var setting, not null))
        {
            throw new InputException($"{setting} is for a second file, and there is only one. Leave it out.", setting);
        }
    }

    private static IEnumerable<Samples> Within(InputFile file, Layout layout, CancellationToken cancellation)
    {
        var direction = new Direction();
        var sheets = SheetChoice.Matching(file, (table, remarks) => PairColumns.Find(table, layout, remarks, direction));
        return
            from part in SourceGroup.Read([sheets], layout, cancellation)
            let x = part.Columns.X
            from y in part.Columns.Candidates
            select part.Read([x, y], $"X is {x.Description} and Y is {y.Description}", cancellation) with
            {
                Name = part.Name with { Method = part.Columns.Candidates.Count > 1 ? y.Name : null },
            };
    }

    /// <summary>With what shows only when the two methods stand side by side.</summary>
    private static PairedData Checked(Samples samples)
    {
        var (pairs, remarks) = (new PairedData(samples), new Remarks());
        RunColumns.Check(pairs.Methods, remarks);
        if ((pairs.OfX.Unit, pairs.OfY.Unit) is var (x, y) && Units.Differ(x, y))
        {
            remarks.Doubt("units-differ", $"X is in {Wording.Cut(x)} and Y is in {Wording.Cut(y)}. Neither was converted, "
                + $"so slope and bias include the change of unit; give {Term.YFactor} to judge agreement in one unit.");
        }

        if (pairs.X.Length >= FewestIdentical && pairs.X.SequenceEqual(pairs.Y))
        {
            remarks.Doubt("identical-results", "Every result of Y equals that of X. Check that one is not a copy of the other.");
        }

        ZeroRows.Warn([pairs.X, pairs.Y], sample => pairs.Rows[sample], remarks);
        return remarks is { Notes: [], Warnings: [] } ? pairs : new(samples.With(remarks));
    }
}
