namespace PrecisionDeming.Input;

/// <summary>What makes a level of raw readings.</summary>
internal enum LevelsAre
{
    /// <summary>A row, or the rows that share an id.</summary>
    Samples,

    Columns,

    /// <summary>All readings are of one material.</summary>
    One,
}

/// <summary>Decides what the rows and columns of one group of raw readings are, and says so.</summary>
internal sealed class Arrangement(
    Table table, RawColumns columns, Dictionary<Column, NumberColumn> numbers, List<int> rows, Remarks remarks)
{
    private const int FewestReadings = 3;

    private readonly ColumnShapes _shapes = new(table, columns.Method, numbers, rows);
    private readonly Column[] _others = [.. table.Columns.Except([.. numbers.Keys, .. Column.Spread([columns.By])])];

    private IReadOnlyList<Column> Readings => columns.Method.Readings;

    /// <summary>Whether each column of readings is a run. Beside a column for the day, they are only replicates.</summary>
    public bool RunsAreColumns => columns is { IsGuessed: true, Run: null } && Readings.Count > 1
        && Readings.All(ReplicateHeaders.NamesRun) && _shapes.AreClose && !Array.Exists(_others, HeaderWords.IsRun);

    public LevelsAre Decide()
    {
        var levels = columns.NamesLevels ? LevelsAre.Columns : Guess();
        if (levels == LevelsAre.Samples && columns is { Run: not null, Merges: false } && Read().Skip(1).Any())
        {
            levels = _shapes.AreTight(1) ? LevelsAre.One : throw new InputException(
                $"The rows of {table.Source.Place} differ too much to be one material. Name the column that tells the materials "
                + $"apart with {Term.Id}.", Term.Id);
        }

        if (levels != LevelsAre.Columns)
        {
            CheckReplicates();
        }

        string source = columns.Method.Source;
        remarks.Notes.Insert(0, levels switch
        {
            LevelsAre.Samples => $"The replicates are in {source}.",
            LevelsAre.One => $"All readings in {source} were taken as one level.",
            _ => $"Each of the {source} was taken as a level and its rows as replicates"
                + (columns.NamesLevels ? "." : _shapes.AreApart ? ", being tight and far apart." : ", as the headers say."),
        });
        return levels;
    }

    private LevelsAre Guess()
    {
        if (!columns.IsGuessed || columns.NamesId || Readings.Count == 1)
        {
            return LevelsAre.Samples;
        }

        // A column that names materials makes each row one of them, unless it names only one or merely counts the rows.
        Column[] materials = Array.FindAll(_others, column => RawColumns.IsMean(column)
            || ((ReplicateHeaders.NamesMaterials(column) || ReplicateHeaders.IsTarget(column)) && !IsConstant(column)));
        bool isPlain = materials.Length == 0, isCounted = Array.TrueForAll(materials, CountsRows);
        bool isCertain = isPlain && Array.Exists(_others, ReplicateHeaders.CountsReplicates);
        bool hasNames = columns.Id is { } id && !CountsRows(id) && !IsConstant(id) && !ReplicateHeaders.CountsReplicates(id);
        if (RunsAreColumns && isCounted && !hasNames && _shapes.AreTight(2)
            && (isCertain || (Readings.Count > 2 && !_shapes.RowsDiffer)))
        {
            if (!isCertain)
            {
                remarks.Doubt("column-guessed", "The columns were taken as runs of one material, as their rows are alike. "
                    + $"If each row is a sample of its own, name the columns with {Term.Replicates}.");
            }

            return LevelsAre.One;
        }

        bool areNamed = Readings.All(ReplicateHeaders.NamesLevel);
        if (_shapes.AreTight(FewestReadings) && isCounted && (areNamed || (_shapes.AreApart && (isPlain || !_shapes.RowsDiffer))))
        {
            return LevelsAre.Columns;
        }

        if (isPlain && !hasNames && columns.Run is null && _shapes.AreTight(FewestReadings)
            && Array.Find(_others, HeaderWords.IsRun) is { } run)
        {
            remarks.Doubt("runs-as-levels", "Each row was taken as a level, so the SDs hold nothing that differs between runs. "
                + $"If the rows are runs of one material, give {Term.RunColumn} {run.Quoted}.");
        }

        return LevelsAre.Samples;
    }

    private IEnumerable<int> Read() => rows.Where(row => Readings.Any(column => !double.IsNaN(numbers[column].Values[row])));

    private bool IsConstant(Column column) => Read().Distinct(new SameCell(table, column)).Take(2).Count() == 1;

    // 1, 2, 3 and so on, with a few gaps, or starting again for each run.
    private bool CountsRows(Column column)
    {
        double[] counts =
            [.. Read().Select(row => table.Read(row, column) is { IsWhole: true } count ? count.Value : double.NaN)];
        int steps =
            counts.Skip(1).Zip(counts).Count(pair => pair.First == pair.Second + 1 || (pair.First == 1 && pair.Second > 1));
        return !RawColumns.IsMean(column) && !counts.Contains(double.NaN) && 5 * steps >= 4 * (counts.Length - 1);
    }

    private void CheckReplicates()
    {
        var (first, mean) = (Readings[0], table.Columns.FirstOrDefault(RawColumns.IsMean));
        IEnumerable<double> Values(Column column) => rows.Select(row => numbers[column].Values[row]);
        foreach (var column in Readings)
        {
            if (columns.IsGuessed && mean is not null
                && ColumnShapes.AreFarApart(Values(column), rows.Select(row => table.Read(row, mean).Value), 1))
            {
                throw new InputException($"Column {column.Quoted} is too unlike {mean.Quoted} to hold readings, and its header "
                    + $"names no SD, variance or CV. {PrecisionReader.Remedies}", Term.Sd);
            }

            string both = $"Columns {first.Quoted} and {column.Quoted}";
            if (column != first && ColumnShapes.AreFarApart(Values(column), Values(first), FewestReadings))
            {
                string fault = $"{both} differ too much to be replicates. If each is a level, name them with {Term.LevelColumns}";
                remarks.Doubt("replicates-differ", !columns.IsGuessed ? $"{fault}." : throw new InputException(
                    $"{fault}; if one is another method's, name this method's with {Term.Replicates}.", Term.Replicates));
                return;
            }

            if (columns.IsGuessed && ReplicateHeaders.Stem(column) != ReplicateHeaders.Stem(first))
            {
                throw new InputException(
                    $"{both} are not named like replicates of one method. {PrecisionReader.Remedies}", Term.Replicates);
            }
        }
    }
}
