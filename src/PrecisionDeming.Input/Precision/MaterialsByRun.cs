namespace PrecisionDeming.Input;

/// <summary>Finds a table that has a row for each material and day, with the replicates side by side.</summary>
/// <remarks>Read as a level in each row, it would give the repeatability in place of the within-laboratory SD.</remarks>
internal static class MaterialsByRun
{
    private const int TellingRows = 2000;

    // One material varies less than this from day to day, where a patient's samples may vary more.
    private const double LargestChange = 1.5;
    private const double FarApart = 1.25;

    public static (Column Material, Column Run)? Find(Table table, Column?[] keys)
    {
        Column[] free = [.. table.Columns.Except(Column.Spread(keys))];
        if (Array.Find(free, column => HeaderWords.IsRun(column) && !HeaderWords.IsLot(column)) is not { } run)
        {
            return null;
        }

        foreach (var column in free.Where(column => column != run && MayNameMaterials(table, column))
            .OrderByDescending(column => IsHeaded(table, column)))
        {
            var readings = table.Kinds.Results([.. keys, run, column], 2).FindAll(
                reading => !ReplicateHeaders.IsTarget(reading) && SummaryHeaders.Of(reading) == Statistic.None);
            if (readings.Count > 1 && readings.DistinctBy(ReplicateHeaders.Stem).Count() == 1
                && Divides(table, column, run, readings[0], Column.Key([.. keys, column.IsMade ? null : table.Blocks?.Column])))
            {
                return (column, run);
            }
        }

        return null;
    }

    private static bool MayNameMaterials(Table table, Column column) => column.IsMade
        ? IsHeaded(table, column)
        : !table.Kinds.NamesGroups(column) && !HeaderWords.IsRun(column) && Names.Of(column) is not ["patient", ..];

    private static bool IsHeaded(Table table, Column column) => column.IsMade
        ? table.Blocks!.Titles.Distinct().All(title => ReplicateHeaders.NamesLevel(column with { Name = title }))
        : ReplicateHeaders.IsTarget(column) || (ReplicateHeaders.NamesLevel(column) && !Names.HasDigit(column.Name));

    // Most of its values come in several runs. Unless they are headed as levels, their readings must show that they are.
    private static bool Divides(Table table, Column column, Column run, Column reading, Column? group)
    {
        // A material or a run may be written on its first row only.
        var rows = new List<(string? Group, string? Material, string? Run, double Value)>();
        for (int row = 0; row < Math.Min(table.RowCount, TellingRows); row++)
        {
            if (table.Read(row, reading) is { IsNumber: true, Value: var value })
            {
                var last = rows.LastOrDefault();
                rows.Add((table.Text(row, group) ?? last.Group, table.Text(row, column) ?? last.Material,
                    table.Text(row, run) ?? last.Run, Math.Abs(value)));
            }
        }

        var materials = rows.Where(row => row.Material is not null).GroupBy(row => (row.Group, row.Material)).ToList();
        var repeated = materials.FindAll(same => same.DistinctBy(row => row.Run).Skip(1).Any());
        int tight = repeated.Count(same => same.Max(row => row.Value) <= LargestChange * same.Min(row => row.Value));
        double[] means = [.. materials.Select(same => same.Average(row => row.Value))];
        bool isLevel = IsHeaded(table, column);
        return 2 * repeated.Count > materials.Count
            && ((isLevel && !HeaderWords.IsId(column.Name))
                || (2 * tight > repeated.Count && (isLevel || means.Max() > FarApart * means.Min())));
    }
}
