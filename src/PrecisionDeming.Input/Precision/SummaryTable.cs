namespace PrecisionDeming.Input;

/// <summary>A precision table with one level in a row: a mean, a spread and a size.</summary>
internal sealed class SummaryTable : IPrecisionTable
{
    private readonly Table table;
    private readonly Remarks remarks;
    private readonly Column mean;
    private readonly (Statistic Kind, Column Column) spread;
    private readonly (Statistic Kind, Column? Column, double Fixed) size;
    private readonly Column? id;
    private readonly MethodColumns method;

    public SummaryTable(Table table, PrecisionLayout layout, Remarks remarks)
    {
        (this.table, this.remarks) = (table, remarks);
        mean = table.FindOptional(layout.Mean, Term.Mean) ?? Headed(Statistic.Mean)
            ?? throw table.Lacks($"No column of means was found. {PrecisionReader.Remedies}", Term.Mean);
        spread = FindSpread(layout);
        size = FindSize(layout);
        method = PrecisionReader.Method(table, layout, [mean]);
        id = table.FindOptional(layout.Id, Term.Id)
            ?? new ColumnRoles(table).Label([mean, spread.Column, size.Column, method.Instrument]);
        this.table = FillDown.Apply(table, null, [method.Instrument], remarks);
    }

    public PrecisionData Read(CancellationToken cancellation)
    {
        Column[] columns = size.Column is null ? [mean, spread.Column] : [mean, spread.Column, size.Column];
        var screen = new RowScreen(table, [mean, spread.Column], id, remarks);
        var numbers = NumberColumn.Read(table, columns, screen, remarks, cancellation);
        var rows = method.OwnRows(table, screen, [.. Enumerable.Range(0, table.RowCount)], [], remarks);
        var levels = new List<PrecisionRow>();
        var excluded = new List<UnusedRow>();
        var used = new List<int>();
        foreach (int row in rows)
        {
            double level = numbers[mean].Values[row], stated = numbers[spread.Column].Values[row];
            double count = size.Column is null ? size.Fixed : numbers[size.Column].Values[row];
            double df = size.Kind == Statistic.N ? count - 1 : count;
            double variance = Variance(spread.Kind, stated, level);
            var unread = Array.Find(columns, column => double.IsNaN(numbers[column].Values[row]));
            (Column? Cell, string? Reason) fault = screen.Reason(row) is { } reason ? (null, reason)
                : !method.Owns(table, row) ? (null, "no instrument is named")
                : unread is not null ? (unread, numbers[unread].Fault(row))
                : stated < 0 || !double.IsFinite(variance) ? (spread.Column, "the spread is negative or too large")
                : spread.Kind == Statistic.Cv && level == 0 ? (mean, "a CV gives no SD at a mean of 0")
                : df <= 0 ? (size.Column, "too few readings to give a variance")
                : default;
            if (fault.Reason is null)
            {
                levels.Add(new(table.RowNumber(row), table.Text(row, id), level, variance, df));
                used.Add(row);
            }
            else
            {
                string text = fault.Cell is null ? table.RowText(row) : table.Shown(row, fault.Cell);
                excluded.Add(new(table.RowNumber(row), table.Text(row, id), text, fault.Reason));
            }
        }

        string? unit = ReadingNotes.Describe(table, method, numbers, used, remarks);
        ReadingNotes.WarnOfPooling(table, used, [method.Instrument], "Keep one of them in the table.", remarks);
        Describe(numbers[spread.Column], used, unit);
        return new(levels, excluded, rows.Count, used.Count, unit, remarks.Notes, remarks.Warnings);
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

    private void Describe(NumberColumn spreads, List<int> used, string? unit)
    {
        string? spreadUnit = spread.Column.Unit ?? used.Select(spreads.UnitAt).FirstOrDefault(stated => stated is not null);
        if (spread.Kind == Statistic.Sd && spreadUnit != "%" && Units.Differ(unit, spreadUnit))
        {
            throw new InputException($"In {table.Source.Place}, {mean.Quoted} is in {Wording.Cut(unit)} but "
                + $"{spread.Column.Quoted} is in {Wording.Cut(spreadUnit)}. Units are not converted: put both in one unit.");
        }

        string kind = spread.Kind switch { Statistic.Sd => "SD", Statistic.Cv => "CV in percent", _ => "variance" };
        string counted = size.Kind == Statistic.N ? "number of readings" : "degrees of freedom";
        remarks.Notes.Insert(0, $"The mean is column {mean.Quoted} and the {kind} is column {spread.Column.Quoted}; "
            + $"{size.Column?.Quoted ?? Option(size.Kind).ToString()} gives the {counted}.");
        if (size.Kind == Statistic.N)
        {
            remarks.Warn("df-from-n", "The degrees of freedom were taken as N − 1. That overstates them for a total SD over runs "
                + $"and days; give {Term.DegreesOfFreedom} if the study reports them.");
        }

        bool percent = spread.Column.Name.Contains('%') || spread.Column.Unit == "%"
            || used.Exists(row => spreads.UnitAt(row) == "%");
        if (spread.Kind == Statistic.Cv && !percent && used.Count > 0 && used.TrueForAll(row => spreads.Values[row] < 0.5))
        {
            remarks.Warn("cv-scale", $"{spread.Column.Quoted} was read as percent, but every value is below 0.5. "
                + "If these are fractions, multiply them by 100.");
        }
        else if (spread.Kind == Statistic.Sd && percent && unit != "%")
        {
            remarks.Warn(
                "cv-scale", $"{spread.Column.Quoted} is marked as percent, but was read as an SD in the unit of the mean. "
                + $"If it is a CV, name it with {Term.Cv}.");
        }
    }

    private InputException Several(IEnumerable<Column> columns, string options, Term option) => new(
        $"Several columns of {table.Source.Place} could be meant: "
        + $"{string.Join(", ", columns.Take(10).Select(column => $"{column.Quoted} (column {column.Index + 1})"))}. "
        + $"Name one with {options}.", option);

    private Column? Headed(Statistic statistic)
    {
        List<Column> found = [.. table.Columns.Where(column => SummaryHeaders.Of(column) == statistic)];
        return found.Count <= 1 ? found.FirstOrDefault() : throw Several(found, $"{Option(statistic)}", Option(statistic));
    }

    private (Statistic, Column) FindSpread(PrecisionLayout layout)
    {
        (Statistic Kind, string? Name)[] kinds =
            [(Statistic.Sd, layout.Sd), (Statistic.Variance, layout.Variance), (Statistic.Cv, layout.Cv)];
        var named = Array.FindAll(kinds, kind => kind.Name is not null);
        if (named.Length > 0)
        {
            return named is [var (kind, name)]
                ? (kind, table.Find(name!, Option(kind)))
                : throw new InputException($"Give only one of {Term.Sd}, {Term.Variance} and {Term.Cv}.", Option(named[1].Kind));
        }

        List<Column> found = [.. kinds.Select(kind => Headed(kind.Kind)).OfType<Column>()];
        if (found.Count == 0)
        {
            throw table.Lacks(table.Columns.FirstOrDefault(c => SummaryHeaders.Of(c) == Statistic.OtherSpread) is { } other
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
        double[] ratios = [.. table.SampleRows().Select(row => Sd(row, one) / Sd(row, other)).Where(double.IsFinite)];
        return a == b || ((a == "" || b == "") && 2 * ratios.Count(ratio => Math.Abs(ratio - 1) < 0.05) >= ratios.Length);

        double Sd(int row, Column column) =>
            Math.Sqrt(Variance(SummaryHeaders.Of(column), table.Read(row, column).Value, table.Read(row, mean).Value));
    }

    private (Statistic, Column?, double) FindSize(PrecisionLayout layout)
    {
        if (layout.N is not null && layout.Df is not null)
        {
            throw new InputException($"Give only one of {Term.ReadingCount} and {Term.DegreesOfFreedom}.", Term.DegreesOfFreedom);
        }

        if ((layout.Df ?? layout.N) is not { } given)
        {
            var column = Headed(Statistic.Df) ?? Headed(Statistic.N) ?? throw table.Lacks(
                $"The table does not say how many readings each level has. Give {Term.ReadingCount} or {Term.DegreesOfFreedom}, as a column or one number for all "
                + $"levels, or name raw readings with {Term.Replicates}.", Term.ReadingCount);
            return (SummaryHeaders.Of(column), column, 0);
        }

        var kind = layout.Df is null ? Statistic.N : Statistic.Df;
        if (NumberText.Parse(given.Trim()) is not { IsNumber: true } number)
        {
            return (kind, table.Find(given, Option(kind)), 0);
        }

        return (kind == Statistic.N ? number.IsWhole && number.Value >= 2 : number.Value > 0) ? (kind, null, number.Value)
            : throw new InputException($"{Option(kind)} {Wording.Quote(given)} gives no variance: {Term.ReadingCount} must be a whole number "
                + $"from 2, and {Term.DegreesOfFreedom} above 0.", Option(kind));
    }
}
