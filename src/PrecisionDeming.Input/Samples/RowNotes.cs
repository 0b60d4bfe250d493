namespace PrecisionDeming.Input;

/// <summary>Says what the rows used held besides numbers: ids, flags, units, and groups that were not told apart.</summary>
internal static class RowNotes
{
    /// <summary>Notes what names the samples, and warns of ids that repeat without being merged.</summary>
    public static void DescribeIds(SampleSource source, TableSamples samples, Remarks remarks)
    {
        if (source.Id is not { } id || (!source.Merges && NamesGroups(source.Table, id, samples)))
        {
            return;
        }

        remarks.Note(source.Merges && samples.UsedRows.Count > samples.Kept.Length
            ? $"Rows with the same {id.Quoted} are one sample."
            : $"{id.Quoted} names the samples.");
        SharedIds.WarnOfPlaceholders(source, samples, remarks);
        if (source.Merges || Ascend(source.Table, id, samples.FirstRows))
        {
            return;
        }

        var seen = new HashSet<int>(samples.FirstRows.Length, new SameCell(source.Table, id));
        foreach (int row in samples.FirstRows)
        {
            if (!source.Table.Cell(row, id).IsEmpty && !seen.Add(row) && !Names.IsPlaceholder(source.Table.Cell(row, id)))
            {
                remarks.Doubt(
                    "repeated-ids", $"Ids repeat in {id.Quoted}, first {Wording.Quote(source.Table.Cell(row, id))} in row "
                    + $"{source.Table.RowNumber(row)}, and each row was taken as a sample. If they are replicates, "
                    + $"give {Term.Id} {id.Quoted}. If another column tells them apart, give that to {Term.By} as well.");
                return;
            }
        }
    }

    /// <summary>Doubts rows that differ in one of these columns, which name analytes or methods.</summary>
    public static void DoubtPooling(Table table, List<int> rows, IEnumerable<Column> columns, Remarks remarks)
    {
        foreach (Column column in columns)
        {
            var values = rows.Select(row => table.Text(row, column)).Distinct(StringComparer.OrdinalIgnoreCase);
            remarks.Warnings.AddRange(values.Skip(1).Any() ? [Pooled(column.Name)] : []);
        }
    }

    public static InputWarning Pooled(string column) => new(
        "pooled-groups",
        $"The rows differ in {Wording.Quote(column)}, but were read as one. Give {Term.By.Set(Wording.Quote(column))} to "
        + "analyse them apart.")
    {
        IsDoubt = true,
        Column = column,
    };

    /// <summary>Notes what was stripped from a method's readings, and gives their unit if they have just one.</summary>
    public static string? Describe(
        Table table, MethodColumns method, Dictionary<Column, NumberColumn> numbers, List<int> rows, Remarks remarks)
    {
        var unitColumn = table.Columns.FirstOrDefault(column => HeaderWords.IsUnit(column.Name));
        List<string> units = [];
        HashSet<string> spellings = [];
        int flagged = 0, suffixed = 0, bare = 0;
        string? example = null, last = null;
        foreach (var column in method.Readings.Select(column => numbers[column]))
        {
            Add(column.Column.Unit);
            foreach (int row in rows)
            {
                if (double.IsNaN(column.Values[row]) || !method.Owns(table, row))
                {
                    continue;
                }

                if (column.IsFlagged(row) && flagged++ == 0)
                {
                    example = $"{Wording.Quote(table.Cell(row, column.Column))} in row {table.RowNumber(row)}";
                }

                suffixed += column.UnitAt(row) is null ? 0 : 1;
                bare += column.UnitAt(row) is null ? 1 : 0;
                bool asBefore = unitColumn is not null && table.Cell(row, unitColumn).SequenceEqual(last);
                Add(column.UnitAt(row) ?? (asBefore ? last : table.Text(row, unitColumn)));
            }
        }

        string name = Wording.Quote(method.Name);
        if (flagged > 0)
        {
            remarks.Note($"The flag on {Wording.Count(flagged, "result")} of {name} was set aside, as on {example}.");
        }

        if (units.Count > 1)
        {
            remarks.Doubt("mixed-units", $"The results of {name} are in different units ({Wording.List(units)}). "
                + "They were read as written, without conversion; put them in one unit.");
        }
        else if (suffixed > 0 && bare > 0 && units[0] == "%")
        {
            remarks.Doubt("mixed-units", $"Only some results of {name} have a percent sign. 5% was read as 5 and 0.05 as 0.05; "
                + "check that they are on one scale.");
        }
        else if (suffixed > 0)
        {
            remarks.Note(
                $"The number before {Wording.Quote(units[0])} was read in {Wording.Count(suffixed, "result")} of {name}.");
        }

        return units is [var only] ? only : null;

        void Add(string? unit)
        {
            const int MostListed = 10;
            if (unit is not null && unit != last && units.Count < MostListed && spellings.Add(unit)
                && units.TrueForAll(known => Units.Differ(known, unit)))
            {
                units.Add(unit);
            }

            last = unit;
        }
    }

    /// <summary>
    /// Whether a few values each stand for many unlike results, as the types of a tube do and replicates do not.
    /// </summary>
    private static bool NamesGroups(Table table, Column id, TableSamples samples)
    {
        const int Telling = 400;
        int count = Math.Min(samples.Kept.Length, Telling);
        string Name(int sample) => table.Text(samples.FirstRows[sample], id) ?? $"{sample}";
        var names = new HashSet<string>();
        for (int sample = 0; sample < count; sample++)
        {
            names.Add(Name(sample));
        }

        if (count == 0 || 4 * names.Count > count)
        {
            return false;
        }

        double Range(IEnumerable<int> some) =>
            some.Select(i => samples.Methods[0].Mean(samples.Kept[i])).Order().ToArray() is var sorted
                ? sorted[^(1 + sorted.Length / 4)] - sorted[sorted.Length / 4]
                : 0;
        return Enumerable.Range(0, count).GroupBy(Name).Average(Range) > Range(Enumerable.Range(0, count)) / 2;
    }

    // Ids in order cannot repeat, which spares a large file the search.
    private static bool Ascend(Table table, Column id, int[] rows)
    {
        for (int i = 1; i < rows.Length; i++)
        {
            var before = table.Cell(rows[i - 1], id);
            var after = table.Cell(rows[i], id);
            if (before.Length > after.Length || (before.Length == after.Length && before.SequenceCompareTo(after) >= 0))
            {
                return false;
            }
        }

        return true;
    }
}
