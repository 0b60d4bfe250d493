namespace PrecisionDeming.Input;

/// <summary>Turns tables into paired samples.</summary>
internal static class PairReader
{
    /// <summary>
    /// One study for each column of values, sheet, group and candidate, in that order, however few samples it has.
    /// Of two files, X is in the first and Y in the second.
    /// </summary>
    public static IReadOnlyList<PairedData> Read(
        IReadOnlyList<InputFile> files, Layout layout, CancellationToken cancellation = default)
    {
        string?[] values = layout.Value is null && layout.FurtherValues.Count > 0
            ? [.. layout.FurtherValues]
            : [layout.Value, .. layout.FurtherValues];
        Check(files.Count, layout, values);
        var studies = new List<PairedData>();
        foreach (string? value in values)
        {
            var one = layout with { Value = value, FurtherValues = [] };
            var found = files is [var file]
                ? Within(Orient(file, one), one, cancellation)
                : TwoFiles.Read(files, one, cancellation);
            foreach (var (name, column, study) in found)
            {
                string? analyte = values.Length > 1 ? Suffixes.SplitHeader(column.Name).Name : null;
                studies.Add(study with
                {
                    Name = SourceGroup.Naming(analyte, name) is [_, ..] full ? full : study.Name,
                    Group = study.Group ?? analyte,
                });
            }
        }

        return studies;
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

    private static IEnumerable<(string Name, Column Results, PairedData Study)> Within(
        InputFile file, Layout layout, CancellationToken cancellation)
    {
        var direction = new Direction();
        var sheets = SheetChoice.Matching(file, (table, remarks) => PairColumns.Find(table, layout, remarks, direction));
        foreach (SourceGroup part in SourceGroup.Read([sheets], layout, cancellation))
        {
            foreach (MethodColumns y in part.Columns.Candidates)
            {
                string name = SourceGroup.Naming(part.Name, part.Columns.Candidates.Count > 1 ? y.Name : null);
                yield return (name, y.Readings[0], Pair(part, y, cancellation) with { Group = part.Group.Name });
            }
        }
    }

    private static PairedData Pair(SourceGroup part, MethodColumns y, CancellationToken cancellation)
    {
        var (source, table, x, remarks) = (part.Source, part.Source.Table, part.Columns.X, part.Remarks.Copy());
        remarks.Notes.Insert(0, $"X is {x.Description} and Y is {y.Description}"
            + (table.Sheet is null ? "." : $", in {table.Source.Place}."));
        var rows = x.OwnRows(table, source.Screen, part.Group.Rows, [y], remarks);
        var samples = new SampleSet(source, rows, [x, y], 1, cancellation);
        string?[] units = part.Describe(samples, samples.UsedRows, remarks);
        MethodSamples Side(int i, string name) => new(name, part, samples.Methods[i], samples.Kept, samples.Rows, units[i]);
        return Side(0, x.Name).Against(
            Side(1, y.Name), part.Runs(samples.Rows, remarks), samples.Flawed(),
            part.Group.WithStrays(samples.Unused), (rows.Count + part.Group.Strays.Count, samples.UsedRows.Count), remarks);
    }
}
