namespace PrecisionDeming.Input;

/// <summary>The settings of one analysis. What its row leaves blank is null or empty.</summary>
/// <param name="Row">The row as a spreadsheet numbers it.</param>
/// <param name="Name">The analysis it is for; no two rows have the same, letter case aside.</param>
/// <param name="Unit">The unit of the results.</param>
/// <param name="Levels">The decision levels.</param>
/// <param name="AllowableAbsolute">The allowable bias in the unit of the results.</param>
/// <param name="AllowablePercent">The allowable bias in percent: 10 for 10%.</param>
/// <param name="Lambda">The variance of X over the variance of Y.</param>
/// <param name="XProfile">X's profile, as written.</param>
/// <param name="YProfile">Y's profile, as written.</param>
internal sealed record SettingsRow(
    int Row, string Name, string? Unit, IReadOnlyList<double> Levels, double? AllowableAbsolute, double? AllowablePercent,
    double? Lambda, string? XProfile, string? YProfile)
{
    /// <summary>What multiplies the results of X.</summary>
    public double? XFactor { get; init; }

    public double? YFactor { get; init; }

    /// <summary>The allowable total error, as an amount and in percent.</summary>
    public (double? Absolute, double? Percent) AllowableError { get; init; }

    public double? WithinPercent { get; init; }

    public (double Low, double High)? Between { get; init; }

    public bool? Log { get; init; }
}

/// <summary>
/// Reads the settings file. A verdict rests on it, so any doubt is a refusal and no row is left out.
/// </summary>
internal static class SettingsReader
{
    private static Term Option => Term.SettingsFile;

    private static readonly Dictionary<Field, HashSet<string>> Spellings = new()
    {
        [Field.Name] = Vocabulary.Words("name analyte analysis test group assay measurand sheet"),
        [Field.Unit] = Vocabulary.Words("unit units"),
        [Field.Levels] = Vocabulary.Words(
            "level levels decisionlevel decisionlevels medicaldecisionlevel medicaldecisionlevels mdl"),
        [Field.Bias] = Vocabulary.Words(
            "allowablebias allowable allowedbias bias biaslimit allowablebiasabsolute allowablebiaspercent"),
        [Field.Error] = Vocabulary.Words(
            "allowableerror allowableerrorpercent allowableerrorabsolute totalerror totalerrorpercent allowabletotalerror "
            + "totalallowableerror ate tae te tea teapercent"),
        [Field.Within] = Vocabulary.Words("within withinpercent"),
        [Field.Between] = Vocabulary.Words("between"),
        [Field.Log] = Vocabulary.Words("log"),
        [Field.Lambda] = Vocabulary.Words("lambda λ varianceratio"),
        [Field.XProfile] = Vocabulary.Words("xprofile profilex"),
        [Field.YProfile] = Vocabulary.Words("yprofile profiley"),
        [Field.XFactor] = Vocabulary.Words("xfactor factorx"),
        [Field.YFactor] = Vocabulary.Words("yfactor factory"),
        [Field.Comment] = Vocabulary.Words("comment comments note notes remark remarks"),
    };

    public static ReadOptions Reading { get; } = new() { HeaderShowsDelimiter = true };

    private enum Field
    {
        Name,
        Unit,
        Levels,
        Bias,
        Error,
        Within,
        Between,
        Log,
        Lambda,
        XProfile,
        YProfile,
        XFactor,
        YFactor,
        Comment,
    }

    public static IReadOnlyList<SettingsRow> Read(InputFile file)
    {
        try
        {
            var (table, columns, _) = SheetChoice.Single(file, (table, _) => FindColumns(table));
            return ReadRows(table, columns);
        }
        catch (InputException error)
        {
            throw new InputException(error.Message, Option);
        }
    }

    private static ILookup<Field, Column> FindColumns(Table table)
    {
        var columns = table.Columns.ToLookup(column => Spellings
            .Where(spelling => spelling.Value.Contains(Vocabulary.Key(column.Name).TrimEnd("0123456789".ToCharArray())))
            .Select(spelling => (Field?)spelling.Key).FirstOrDefault() ?? throw Unknown(table, column));
        var singles = columns.Where(field => field.Key is not (Field.Levels or Field.Bias or Field.Error or Field.Comment));
        if (singles.FirstOrDefault(field => field.Count() > 1) is { } repeated)
        {
            string names = Wording.List(repeated.Select(column => column.Name));
            throw new InputException($"In {table.Source.Place}, {names} mean the same. Keep one.");
        }

        return columns.Contains(Field.Name)
            ? columns
            : throw table.Lacks($"The settings in {table.Source.Place} need a column \"name\".", null);
    }

    private static InputException Unknown(Table table, Column column)
    {
        string[] known =
        [
            "name", "unit", "levels", "allowable bias", "allowable error", "within", "between", "log", "lambda", "x profile",
            "y profile", "x factor", "y factor", "comment",
        ];
        return new($"Column {column.Quoted} of {table.Source.Place} is not a setting.{Wording.Suggest(column.Name, known)} "
            + $"The header may name {Wording.List(known)}.")
        { LacksColumns = true };
    }

    private static List<SettingsRow> ReadRows(Table table, ILookup<Field, Column> columns)
    {
        var numbers = new SettingsNumbers(
            table, [.. columns[Field.Levels], .. columns[Field.Bias], .. columns[Field.Error], .. columns[Field.Between]],
            [.. columns[Field.Lambda], .. columns[Field.XFactor], .. columns[Field.YFactor], .. columns[Field.Within]],
            columns[Field.Between].FirstOrDefault());
        var names = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var rows = new List<SettingsRow>();
        for (int row = 0; row < table.RowCount; row++)
        {
            string place = $"Row {table.RowNumber(row)} of {table.Source.Place}";
            string name = Text(Field.Name) ?? throw new InputException($"{place} has no name. Say which analysis it is for.");
            if (table.MisalignedRows.Contains(row))
            {
                throw new InputException(
                    $"{place} has more cells than the header. Put a cell that holds the delimiter in quotes.");
            }

            if (!names.TryAdd(name, table.RowNumber(row)))
            {
                throw new InputException(
                    $"{place} repeats the name {Wording.Quote(name)} of row {names[name]}. Keep one row for each.");
            }

            double[] levels = [.. columns[Field.Levels].SelectMany(column => numbers.Read(row, column).Select(level =>
                level.Unit != "%" || Text(Field.Unit) == "%"
                    ? level.Value
                    : throw numbers.Bad(row, column, "a level is not a percentage")))];
            var (absolute, percent) = ReadLimit(numbers, row, LimitColumns(table, row, columns, Field.Bias, levels.Length));
            rows.Add(new(
                table.RowNumber(row), name, Text(Field.Unit), levels, absolute, percent, Positive(Field.Lambda, "lambda"),
                Text(Field.XProfile), Text(Field.YProfile))
            {
                XFactor = Positive(Field.XFactor, "a factor"),
                YFactor = Positive(Field.YFactor, "a factor"),
                AllowableError = ReadLimit(numbers, row, LimitColumns(table, row, columns, Field.Error, levels.Length)),
                WithinPercent = columns[Field.Within].Select(column => numbers.Within(row, column)).FirstOrDefault(),
                Between = columns[Field.Between].Select(column => numbers.Range(row, column)).FirstOrDefault(),
                Log = columns[Field.Log].Select(column => numbers.YesOrNo(row, column)).FirstOrDefault(),
            });

            double? Positive(Field field, string what) => columns[field].Select(column => numbers.Read(row, column) switch
            {
                [] => (double?)null,
                [{ Value: > 0, Unit: null } ratio] => ratio.Value,
                _ => throw numbers.Bad(row, column, $"{what} must be one number above 0"),
            }).FirstOrDefault();

            string? Text(Field field) => table.Text(row, columns[field].FirstOrDefault());
        }

        return rows;
    }

    // Limits that are numbered, or stand each beside a level, are meant one for each level, which pooling would loosen.
    private static Column[] LimitColumns(Table table, int row, ILookup<Field, Column> columns, Field field, int levels)
    {
        Column[] all = [.. columns[field]], filled = [.. all.Where(column => !table.Cell(row, column).IsEmpty)];
        bool perLevel = all.Any(column => Names.HasDigit(column.Name))
            || (all.Length > 1 && columns[Field.Levels].Any(level => level.Index > all[0].Index && level.Index < all[^1].Index));
        if (!perLevel || filled.Length == 0 || (levels <= 1 && filled.DistinctBy(Number).Count() == 1))
        {
            return filled;
        }

        bool alike = filled.Length >= levels
            && filled.DistinctBy(column => (table.Text(row, column), InPercent(column))).Count() == 1;
        return alike ? filled[..1] : throw new InputException(
            $"Row {table.RowNumber(row)} of {table.Source.Place} gives limits level by level, in "
            + $"{Wording.List(filled.Select(column => column.Name))}, but one amount and one percentage hold for all levels of "
            + "an analysis. Give them in one column, as in 1.5; 10%, or run each level by itself.");

        static string? Number(Column column) => Names.Of(column).Find(word => Names.HasDigit(word));
    }

    private static bool InPercent(Column column) =>
        column.Unit == "%" || column.Name.Contains('%') || column.Name.Contains("percent", StringComparison.OrdinalIgnoreCase);

    private static (double? Absolute, double? Percent) ReadLimit(SettingsNumbers numbers, int row, IEnumerable<Column> columns)
    {
        double? absolute = null, percent = null;
        foreach (var column in columns)
        {
            foreach (var limit in numbers.Read(row, column))
            {
                ref double? slot = ref InPercent(column) || limit.Unit == "%" ? ref percent : ref absolute;
                slot = slot is null && limit.Value > 0
                    ? limit.Value
                    : throw numbers.Bad(row, column, "give one amount, one percentage or both, above 0, as in 1.5; 10%");
            }
        }

        return (absolute, percent);
    }
}
