namespace PrecisionDeming.Input;

/// <summary>Finds the roles of a long table from its structure, on the rows of some of its samples.</summary>
internal sealed class LongTableSearch(Table table)
{
    private const int MostMethods = 12, FewestSamples = 4, TellingSamples = 60, TellingRows = 20_000, MostTries = 4;

    // The share of the samples for which a rule must hold, as some rows are always missing.
    private const double Mostly = 0.8;

    private readonly int[] _rows = table.SampleRows();

    /// <summary>The size of the correlation between two columns.</summary>
    public static double Together(Table table, Column one, Column other)
    {
        int[] rows = table.SampleRows();
        double[] x = new double[rows.Length], y = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            (x[i], y[i]) = (table.Read(rows[i], one).Value, table.Read(rows[i], other).Value);
        }

        return Math.Abs(Correlation(x, y));
    }

    public LongTable? Find()
    {
        var variety = table.Columns.Where(column => !HeaderWords.IsUnit(column.Name))
            .Where(column => !table.Kinds.HasFractions(column) || !table.Kinds.IsMeasured(column))
            .ToDictionary(column => column, column => table.Kinds.Variety(column));
        Column[] few =
            [.. variety.Keys.Where(column => variety[column] is > 1 and <= MostMethods).OrderBy(Rank).Take(2 * MostTries)];
        var ids = variety.Keys.Where(column => few.Length > 0 && variety[column] >= FewestSamples && Rank(column) > 0)
            .Where(column => Names.Of(column) is not ["age", ..] && !HeaderWords.IsRun(column))
            .Where(column => !HeaderWords.IsAnalyte(column.Name) || table.Read(0, column).IsNumber)
            .OrderByDescending(column => (HeaderWords.IsId(column.Name), !table.Kinds.IsMeasured(column), variety[column]));
        foreach (var id in ids.Take(MostTries))
        {
            List<int[]> samples = Gather(id);
            var found = few.Where(column => column != id && (variety[column] < variety[id] || Rank(column) == 0))
                .Select(column => Try(id, column, samples)).OfType<LongTable>()
                .MinBy(each => (each.Rank, !HasNamesThatAgree(each), -each.Agreement));
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    // Only a guess at a layout rests on it; 0 where there is none.
    public static double Correlation(IEnumerable<(double X, double Y)> pairs) =>
        Correlation([.. pairs.Select(pair => pair.X)], [.. pairs.Select(pair => pair.Y)]);

    private static double Correlation(double[] x, double[] y)
    {
        double count = 0, xMean = 0, yMean = 0, xx = 0, yy = 0, xy = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (double.IsFinite(x[i] + y[i]))
            {
                double dx = x[i] - xMean, dy = y[i] - yMean;
                count++;
                (xMean, yMean) = (xMean + dx / count, yMean + dy / count);
                (xx, yy, xy) = (xx + dx * (x[i] - xMean), yy + dy * (y[i] - yMean), xy + dx * (y[i] - yMean));
            }
        }

        return xx * yy > 0 ? xy / Math.Sqrt(xx * yy) : 0;
    }

    private int Rank(Column column) => HeaderWords.IsMethod(column) && table.Kinds.Variety(column) <= MostMethods ? 0
        : HeaderWords.IsKnown(column.Name) || HeaderWords.IsAnalyte(column.Name) || ReplicateHeaders.CountsReplicates(column)
            || table.Read(0, column).IsNumber || Vocabulary.IsDate(table.Cell(0, column)) ? 2
        : 1;

    // Replicates agree better than methods do, so agreement alone would prefer their counter.
    private bool HasNamesThatAgree(LongTable found) =>
        found.Agreement > LongTable.PlainlyPaired && !table.Read(0, found.Instrument).IsNumber;

    private HashSet<string> Cells(IEnumerable<int> rows, Column column) =>
        new(rows.Select(row => table.Text(row, column)).OfType<string>(), StringComparer.OrdinalIgnoreCase);

    private List<int[]> Gather(Column id)
    {
        var samples = Cells(_rows, id).Take(TellingSamples)
            .ToDictionary(name => name, _ => new List<int>(), StringComparer.OrdinalIgnoreCase);
        var lookup = samples.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int row = 0, count = 0; row < table.RowCount && count < TellingRows; row++)
        {
            if (lookup.TryGetValue(table.Cell(row, id), out var rows))
            {
                rows.Add(row);
                count++;
            }
        }

        return [.. samples.Values.Select(rows => rows.ToArray())];
    }

    private LongTable? Try(Column id, Column instrument, List<int[]> samples)
    {
        string[] methods = [.. samples.SelectMany(rows => Cells(rows, instrument))
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase).OrderByDescending(pair => pair.Value)
            .Select(pair => pair.Key)];
        int[] Own(int[] rows, int method) => Array.FindAll(rows, row =>
            table.Cell(row, instrument).Equals(methods.ElementAtOrDefault(method), StringComparison.OrdinalIgnoreCase));
        List<Sides> pairs = [.. samples.Select(rows => new Sides(Own(rows, 0), Own(rows, 1))).Where(pair => pair.IsWhole)];
        if (methods.Length < 2 || pairs.Count < FewestSamples || 2 * pairs.Count < samples.Count
            || (!HeaderWords.IsId(id.Name) && table.Kinds.IsMeasured(id) && !NumbersSamples(id, samples)))
        {
            return null;
        }

        // An age or a replicate's number is the same whichever method the row is of, and a result is not.
        List<Column> numeric = table.Kinds.Results([id, instrument], 1),
            values = numeric.FindAll(column => !IsShared(pairs, column));
        List<Column> chosen = values.FindAll(column => HeaderWords.IsResult(column.Name)) is [_] headed ? headed : values;

        // So is the comparative result, where each row has it beside that of a lot or a replicate.
        if (values.Count == 0 || numeric.Except(values).Any(column => !Varies(pairs, column)
            && (ReplicateHeaders.IsTarget(column) || Together(table, column, chosen[0]) > Mostly)))
        {
            return null;
        }

        List<Column> key = [id];
        Column? by = null;
        foreach (var column in table.Columns.Except([id, instrument, .. values])
            .OrderByDescending(each => HeaderWords.IsAnalyte(each.Name)))
        {
            if (Varies(pairs, column) && IsShared(pairs, column)
                && (HeaderWords.IsAnalyte(column.Name) || PartsSamples(pairs, column, chosen[0])))
            {
                by ??= HeaderWords.IsAnalyte(column.Name) ? column : null;
                key.AddRange(by == column ? [] : [column]);
                pairs = [.. pairs.SelectMany(pair => Split(pair, column))];
            }
        }

        return new(key, instrument, chosen, by)
        {
            Agreement = Correlation(pairs.Select(pair => (Mean(pair.One, chosen[0]), Mean(pair.Other, chosen[0])))),
            Rank = Rank(instrument),
            Others = [.. values.Except(chosen)],
        };
    }

    // Numbers that name samples have as many rows each, and count them or are codes; a column of targets does neither.
    private bool NumbersSamples(Column id, List<int[]> samples) =>
        samples.CountBy(rows => rows.Length).Max(pair => pair.Value) >= Mostly * samples.Count
        && (AreConsecutive(Enumerable.Range(0, table.RowCount), id, gaps: samples.Count / 4)
            || table.Kinds.Results([id], 1).TrueForAll(column => Together(table, id, column) < Mostly));

    private bool AreConsecutive(IEnumerable<int> rows, Column column, int gaps = 0) =>
        rows.Select(row => table.Read(row, column).Value).Where(double.IsFinite).ToHashSet() is var numbers
        && (numbers.Count == 0 || numbers.Max() - numbers.Min() < numbers.Count + gaps);

    private bool IsShared(List<Sides> pairs, Column column) => pairs
        .Select(pair => (One: Cells(pair.One, column), Other: Cells(pair.Other, column)))
        .Where(cells => cells.One.Count > 0 && cells.Other.Count > 0).ToList() is [_, ..] both
        && both.Count(cells => cells.One.IsSubsetOf(cells.Other) || cells.Other.IsSubsetOf(cells.One)) >= Mostly * both.Count;

    private bool Varies(List<Sides> pairs, Column column) =>
        2 * pairs.Count(pair => Cells(pair.One, column).Count > 1) > pairs.Count;

    // Times and visits part a patient's rows into samples, whose results rise and fall together in both methods.
    private bool PartsSamples(List<Sides> pairs, Column column, Column value) => !ReplicateHeaders.CountsReplicates(column)
        && (!AreConsecutive(pairs.SelectMany(pair => pair.One), column) || 0.5 < Correlation(
            from pair in pairs
            let centre = (One: Mean(pair.One, value), Other: Mean(pair.Other, value))
            from part in Split(pair, column)
            select (Mean(part.One, value) - centre.One, Mean(part.Other, value) - centre.Other)));

    private IEnumerable<Sides> Split(Sides pair, Column column)
    {
        var others = pair.Other.ToLookup(row => table.Text(row, column));
        return pair.One.GroupBy(row => table.Text(row, column)).Select(same => new Sides([.. same], [.. others[same.Key]]))
            .Where(part => part.IsWhole);
    }

    private double Mean(int[] rows, Column column) =>
        rows.Select(row => table.Read(row, column).Value).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    /// <summary>One sample's rows of the two commonest methods.</summary>
    private sealed record Sides(int[] One, int[] Other)
    {
        public bool IsWhole => One.Length > 0 && Other.Length > 0;
    }
}
