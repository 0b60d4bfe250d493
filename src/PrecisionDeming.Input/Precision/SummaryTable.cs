namespace PrecisionDeming.Input;

/// <summary>A precision table with one level in a row: a mean, a spread and a size.</summary>
internal sealed class SummaryTable : IPrecisionTable
{
    private readonly Table _table;
    private readonly Remarks _remarks;
    private readonly Column _mean;
    private readonly (Statistic Kind, Column Column) _spread;
    private readonly (Statistic Kind, Column? Column, double Fixed) _size;
    private readonly Column? _id;
    private readonly Column? _by;
    private readonly RowConditions _where;
    private readonly MethodColumns _method;

    public SummaryTable(Table table, Layout layout, Remarks remarks)
    {
        (_table, _remarks) = (table, remarks);
        _mean = table.FindOptional(layout.Mean, Term.Mean) ?? Headed(Statistic.Mean)
            ?? throw table.Lacks($"No column of means was found. {PrecisionReader.Remedies}", Term.Mean);
        _spread = FindSpread(layout);
        _size = FindSize(layout);
        _method = PrecisionReader.Method(table, layout, [_mean]);
        _by = layout.ByIn(table);
        _id = layout.IdIn(table)
            ?? table.Kinds.Label([_mean, _spread.Column, _size.Column, _method.Instrument, _by]);
        (_table, _where) = PrecisionReader.Prepare(table, layout, null, [_method.Instrument, _by], remarks);
        _by = Blocks.Groups(_table, _by, _id, [_method.Instrument], _where, remarks);
    }

    public IEnumerable<PrecisionData> Read(CancellationToken cancellation)
    {
        Column[] columns = _size.Column is null ? [_mean, _spread.Column] : [_mean, _spread.Column, _size.Column];
        var screen = new RowScreen(_table, [_mean, _spread.Column], _id, _by, _where, _remarks);
        var numbers = NumberColumn.Read(_table, columns, screen, _remarks, cancellation);
        return RowGroup.Split(_table, _by, _id, screen, _remarks).Select(group => Read(group, columns, screen, numbers));
    }

    private PrecisionData Read(RowGroup group, Column[] columns, RowScreen screen, Dictionary<Column, NumberColumn> numbers)
    {
        var remarks = _remarks.Copy();
        var rows = _method.OwnRows(_table, screen, group.Rows, [], remarks);
        var levels = new List<PrecisionRow>();
        var excluded = new List<UnusedRow>();
        var used = new List<int>();
        foreach (int row in rows)
        {
            double level = numbers[_mean].Values[row], stated = numbers[_spread.Column].Values[row];
            double count = _size.Column is null ? _size.Fixed : numbers[_size.Column].Values[row];
            double df = _size.Kind == Statistic.N ? count - 1 : count;
            double variance = Variance(_spread.Kind, stated, level);
            var unread = Array.Find(columns, column => double.IsNaN(numbers[column].Values[row]));
            (Column? Cell, string? Reason) fault = screen.Reason(row) is { } reason ? (null, reason)
                : !_method.Owns(_table, row) ? (null, "no instrument is named")
                : unread is not null ? (unread, numbers[unread].Fault(row))
                : stated < 0 || !double.IsFinite(variance) ? (_spread.Column, "the spread is negative or too large")
                : _spread.Kind == Statistic.Cv && level == 0 ? (_mean, "a CV gives no SD at a mean of 0")
                : df <= 0 ? (_size.Column, "too few readings to give a variance")
                : default;
            if (fault.Reason is null)
            {
                levels.Add(new(_table.RowNumber(row), _table.Text(row, _id), level, variance, df));
                used.Add(row);
            }
            else
            {
                string text = fault.Cell is null ? _table.RowText(row) : _table.Shown(row, fault.Cell);
                excluded.Add(new(_table.RowNumber(row), _table.Text(row, _id), text, fault.Reason));
            }
        }

        string? unit = RowNotes.Describe(_table, _method, numbers, used, remarks);
        RowNotes.DoubtPooling(
            _table, used, _table.Columns.Except(Column.Spread([_method.Instrument])).Where(_table.Kinds.NamesGroups), remarks);
        Describe(numbers[_spread.Column], used, unit, remarks);
        return PrecisionData.Of(group, levels, excluded, (rows.Count, used.Count), unit, remarks);
    }

    private static double Variance(Statistic kind, double stated, double level)
    {
        double sd = kind == Statistic.Cv ? stated / 100 * level : stated;
        return kind == Statistic.Variance ? stated : sd * sd;
    }

    private static Term Option(Statistic statistic) => statistic switch
    {
        Statistic.N => Term.ReadingCount,
        Statistic.Df => Term.DegreesOfFreedom,
        _ => new(statistic.ToString()),
    };

    private void Describe(NumberColumn spreads, List<int> used, string? unit, Remarks remarks)
    {
        string? spreadUnit = _spread.Column.Unit ?? used.Select(spreads.UnitAt).FirstOrDefault(stated => stated is not null);
        if (_spread.Kind == Statistic.Sd && spreadUnit != "%" && Units.Differ(unit, spreadUnit))
        {
            throw new InputException($"In {_table.Source.Place}, {_mean.Quoted} is in {Wording.Cut(unit)} but "
                + $"{_spread.Column.Quoted} is in {Wording.Cut(spreadUnit)}. Units are not converted: put both in one unit.");
        }

        string kind = _spread.Kind switch { Statistic.Sd => "SD", Statistic.Cv => "CV in percent", _ => "variance" };
        string counted = _size.Kind == Statistic.N ? "number of readings" : "degrees of freedom";
        remarks.Notes.Insert(0, $"The mean is column {_mean.Quoted} and the {kind} is column {_spread.Column.Quoted}; "
            + $"{_size.Column?.Quoted ?? Option(_size.Kind).ToString()} gives the {counted}.");
        if (_size.Kind == Statistic.N)
        {
            remarks.Warn(
                "df-from-n", "The degrees of freedom were taken as N − 1. That overstates them for a total SD over runs "
                + $"and days; give {Term.DegreesOfFreedom} if the study reports them.");
        }

        bool percent = _spread.Column.Name.Contains('%') || _spread.Column.Unit == "%"
            || used.Exists(row => spreads.UnitAt(row) == "%");
        if (_spread.Kind == Statistic.Cv && !percent && used.Count > 0 && used.TrueForAll(row => spreads.Values[row] < 0.5))
        {
            remarks.Warn("cv-scale", $"{_spread.Column.Quoted} was read as percent, but every value is below 0.5. "
                + "If these are fractions, multiply them by 100.");
        }
        else if (_spread.Kind == Statistic.Sd && percent && unit != "%")
        {
            remarks.Warn(
                "cv-scale", $"{_spread.Column.Quoted} is marked as percent, but was read as an SD in the unit of the mean. "
                + $"If it is a CV, name it with {Term.Cv}.");
        }
    }

    private InputException Several(IEnumerable<Column> columns, string options, Term option) => new(
        $"Several columns of {_table.Source.Place} could be meant: "
        + $"{string.Join(", ", columns.Take(10).Select(column => $"{column.Quoted} (column {column.Index + 1})"))}. "
        + $"Name one with {options}.", option);

    private Column? Headed(Statistic statistic)
    {
        List<Column> found = [.. _table.Columns.Where(column => SummaryHeaders.Of(column) == statistic)];
        return found.Count <= 1 ? found.FirstOrDefault() : throw Several(found, $"{Option(statistic)}", Option(statistic));
    }

    private (Statistic, Column) FindSpread(Layout layout)
    {
        (Statistic Kind, string? Name)[] kinds =
            [(Statistic.Sd, layout.Sd), (Statistic.Variance, layout.Variance), (Statistic.Cv, layout.Cv)];
        var named = Array.FindAll(kinds, kind => kind.Name is not null);
        if (named.Length > 0)
        {
            return named is [var (kind, name)]
                ? (kind, _table.Find(name!, Option(kind)))
                : throw new InputException($"Give only one of {Term.Sd}, {Term.Variance} and {Term.Cv}.", Option(named[1].Kind));
        }

        List<Column> found = [.. kinds.Select(kind => Headed(kind.Kind)).OfType<Column>()];
        if (found.Count == 0)
        {
            throw _table.Lacks(_table.Columns.FirstOrDefault(c => SummaryHeaders.Of(c) == Statistic.OtherSpread) is { } other
                ? $"{other.Quoted} does not seem to be the SD of one reading. Add a column that is, or name it with {Term.Sd} if "
                    + $"it is; name raw readings with {Term.Replicates}."
                : $"No spread was found. Name it with {Term.Sd}, {Term.Variance} or {Term.Cv}.", Term.Sd);
        }

        return found.Skip(1).All(other => AreOneQuantity(found[0], other))
            ? (SummaryHeaders.Of(found[0]), found[0])
            : throw Several(found, $"{Term.Sd}, {Term.Variance} or {Term.Cv}", Term.Sd);
    }

    // "Total SD" and "Total CV" are; "Total SD" and a bare "CV" are if their numbers agree, rounding aside.
    private bool AreOneQuantity(Column one, Column other)
    {
        var (a, b) = (SummaryHeaders.Subject(one), SummaryHeaders.Subject(other));
        double[] ratios = [.. _table.SampleRows().Select(row => Sd(row, one) / Sd(row, other)).Where(double.IsFinite)];
        return a == b || ((a == "" || b == "") && 2 * ratios.Count(ratio => Math.Abs(ratio - 1) < 0.05) >= ratios.Length);

        double Sd(int row, Column column) =>
            Math.Sqrt(Variance(SummaryHeaders.Of(column), _table.Read(row, column).Value, _table.Read(row, _mean).Value));
    }

    private (Statistic, Column?, double) FindSize(Layout layout)
    {
        if (layout.ReadingCount is not null && layout.DegreesOfFreedom is not null)
        {
            throw new InputException($"Give only one of {Term.ReadingCount} and {Term.DegreesOfFreedom}.", Term.DegreesOfFreedom);
        }

        if ((layout.DegreesOfFreedom ?? layout.ReadingCount) is not { } given)
        {
            var column = Headed(Statistic.Df) ?? Headed(Statistic.N) ?? throw _table.Lacks(
                $"The table does not say how many readings each level has. Give {Term.ReadingCount} or "
                + $"{Term.DegreesOfFreedom}, as a column or one number for all levels, or name raw readings with "
                + $"{Term.Replicates}.", Term.ReadingCount);
            return (SummaryHeaders.Of(column), column, 0);
        }

        var kind = layout.DegreesOfFreedom is null ? Statistic.N : Statistic.Df;
        if (NumberText.Parse(given.Trim()) is not { IsNumber: true } number)
        {
            return (kind, _table.Find(given, Option(kind)), 0);
        }

        return (kind == Statistic.N ? number.IsWhole && number.Value >= 2 : number.Value > 0) ? (kind, null, number.Value)
            : throw new InputException(
                $"{Option(kind)} {Wording.Quote(given)} gives no variance: {Term.ReadingCount} must be a whole number "
                + $"from 2, and {Term.DegreesOfFreedom} above 0.", Option(kind));
    }
}
