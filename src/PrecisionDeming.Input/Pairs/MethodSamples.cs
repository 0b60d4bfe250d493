namespace PrecisionDeming.Input;

/// <summary>One method's side of a study.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Part">Its table, and the roles of that table's columns.</param>
/// <param name="Readings">Its readings.</param>
/// <param name="Samples">The study's samples, as indices into <paramref name="Readings"/>.</param>
/// <param name="Rows">Their rows.</param>
/// <param name="Unit">The unit that its file states.</param>
internal sealed record MethodSamples(
    string Name, SourceGroup Part, Replicates Readings, int[] Samples, SampleRows Rows, string? Unit)
{
    /// <summary>Fewer samples than this can agree in every digit by chance.</summary>
    private const int FewestIdentical = 20;

    private bool IsReplicated => Readings.HasReplicates(Samples);

    private FreeColumns Free => new(Part, Readings, Rows.All, Rows.Count);

    private string[] FurtherColumns => [.. Readings.Method.Readings.Skip(1).Select(column => column.Name)];

    private double[] Means => Array.ConvertAll(Samples, sample => Readings.Means[sample]);

    private int[]? Counts => IsReplicated ? Array.ConvertAll(Samples, sample => Readings.Counts[sample]) : null;

    private double[]? Variances => IsReplicated ? Array.ConvertAll(Samples, Readings.Variance) : null;

    private double[][]? Singles => IsReplicated ? Readings.Singles(Samples, Rows) : null;

    private double[]? Sds => Readings.Method.Sd is null ? null : Array.ConvertAll(Samples, Readings.Sd);

    /// <summary>The study of <paramref name="y"/> against this method.</summary>
    public PairedData Against(
        MethodSamples y, RunLabels? runs, IEnumerable<FlawedSample> flawed, List<UnusedRow> excluded, (int Read, int Used) rows,
        Remarks remarks)
    {
        if (Units.Differ(Unit, y.Unit))
        {
            remarks.Warn("units-differ", $"X is in {Wording.Cut(Unit)} and Y is in {Wording.Cut(y.Unit)}. Neither was converted, "
                + $"so slope and bias include the change of unit; give {Term.YFactor} to judge agreement in one unit.");
        }

        var (xMeans, yMeans) = (Means, y.Means);
        if (xMeans.Length >= FewestIdentical && xMeans.SequenceEqual(yMeans))
        {
            remarks.Warn("identical-results", "Every result of Y equals that of X. Check that one is not a copy of the other.");
        }

        ZeroRows.Warn([xMeans, yMeans], sample => Rows.Table.RowNumber(Rows.First[sample]), remarks);

        return new()
        {
            Name = $"{y.Name} against {Name}",
            Group = null,
            Sheet = Rows.Table.Sheet,
            XName = Name,
            YName = y.Name,
            FurtherColumns = (FurtherColumns, y.FurtherColumns),
            Unit = y.Unit is not null && !Units.Differ(Unit, y.Unit) ? Unit : null,
            Units = (Unit, y.Unit),
            Rows = Array.ConvertAll(Rows.First, Rows.Table.RowNumber),
            Ids = Rows,
            X = xMeans,
            Y = yMeans,
            XCounts = Counts,
            YCounts = y.Counts,
            XVariances = Variances,
            YVariances = y.Variances,
            XSd = Sds,
            YSd = y.Sds,
            XReadings = Singles,
            YReadings = y.Singles,
            Runs = runs,
            Days = RunColumns.Days(Rows) ?? RunColumns.Days(y.Rows),
            Censored = [.. flawed.SelectMany(sample => sample.Between(0, 1))],
            Groups = FreeColumns.Between(Free, y.Free, xMeans, yMeans, runs),
            Sources = Rows.File == y.Rows.File ? [Rows] : [Rows, y.Rows],
            Excluded = excluded,
            RowsRead = rows.Read,
            RowsUsed = rows.Used,
            Notes = remarks.Notes,
            Warnings = remarks.Warnings,
        };
    }
}
