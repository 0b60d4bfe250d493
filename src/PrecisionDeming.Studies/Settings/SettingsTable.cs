using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Settings;

/// <summary>
/// Reads the settings file, whose columns are the settings that each analyte may have of its own. A verdict rests on it, so any
/// doubt is a refusal and no row is left out.
/// </summary>
internal static class SettingsTable
{
    private static readonly HashSet<string> Names = Vocabulary.Words("name analyte analysis test group assay measurand sheet");
    private static readonly HashSet<string> Remarks = Vocabulary.Words("comment comments note notes remark remarks");

    public static List<AnalysisSettings> Read(StudyFile file, RunContext context)
    {
        InputFile input = context.ReadTable(file, new() { HeaderShowsDelimiter = true });
        try
        {
            var (table, columns, _) = SheetChoice.Single(input, (table, _) => FindColumns(table));
            return ReadRows(table, columns, file);
        }
        catch (InputException error)
        {
            throw Catalogue.SettingsFile.Error(error.Message);
        }
    }

    private static string Header(Setting setting) => setting.Option[2..].Replace('-', ' ');

    private static ILookup<Setting, Column> FindColumns(Table table)
    {
        var columns = table.Columns.ToLookup(column => Vocabulary.Key(column.Name).TrimEnd("0123456789".ToCharArray()) switch
        {
            var key when Names.Contains(key) => Catalogue.Name,
            var key when Remarks.Contains(key) => Catalogue.Comments,
            var key => Catalogue.OfAnalytes.FirstOrDefault(setting => key == Vocabulary.Key(Header(setting))
                || (key != "" && setting.Headers!.Split(' ').Contains(key))) ?? throw Unknown(table, column),
        });
        if (columns.FirstOrDefault(same => same.Count() > 1 && !same.Key.Repeats && same.Key != Catalogue.Comments) is { } twice)
        {
            string names = Wording.List(twice.Select(column => column.Name));
            throw new InputException($"In {table.Source.Place}, {names} mean the same. Keep one.");
        }

        return columns.Contains(Catalogue.Name)
            ? columns
            : throw table.Lacks($"The settings in {table.Source.Place} need a column \"name\".", null);
    }

    private static InputException Unknown(Table table, Column column)
    {
        string[] known = ["name", .. Catalogue.OfAnalytes.Select(Header), "comment"];
        return new($"Column {column.Quoted} of {table.Source.Place} is not a setting.{Wording.Suggest(column.Name, known)} "
            + $"The header may name {Wording.List(known)}.")
        { LacksColumns = true };
    }

    private static List<AnalysisSettings> ReadRows(Table table, ILookup<Setting, Column> columns, StudyFile file)
    {
        Column[] Of(params string[] kinds) =>
            [.. columns.Where(same => kinds.Contains(same.Key.Kind.Field)).SelectMany(all => all)];
        var numbers = new SettingsNumbers(table, Of("numbers", "limit", "range"), Of("positive", "percent"), Of("range"));
        var names = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var rows = new List<AnalysisSettings>();
        for (int row = 0; row < table.RowCount; row++)
        {
            string place = $"Row {table.RowNumber(row)} of {table.Source.Place}";
            string name = Text(Catalogue.Name) ?? throw new InputException($"{place} has no name. Say which analysis it is for.");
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

            double[] levels = [.. columns[Catalogue.Levels].SelectMany(column => numbers.Read(row, column).Select(level =>
                level.Unit != "%" || Text(Catalogue.Unit) == "%"
                    ? level.Value
                    : throw numbers.Bad(row, column, "a level is not a percentage")))];
            rows.Add(Catalogue.OfAnalytes.Where(columns.Contains).Aggregate(
                new AnalysisSettings { Name = name },
                (own, setting) => own.With(setting, Value(setting, columns[setting].First()))));

            object? Value(Setting setting, Column column) => setting.Kind.Field switch
            {
                _ when setting == Catalogue.Same => Text(setting)?.Split(';', StringSplitOptions.RemoveEmptyEntries)
                    .Select(other => new SameAnalyte(name, other[(other.IndexOf('=') + 1)..].Trim())).ToArray(),
                "numbers" => levels,
                "limit" => ReadLimit(table, numbers, row, setting, LimitColumns(table, row, columns, setting, levels.Length)),
                "percent" => numbers.Within(row, column),
                "range" => numbers.Range(row, column),
                "tick" => numbers.YesOrNo(row, column),
                "positive" => numbers.Read(row, column) switch
                {
                    [] => null,
                    [{ Value: > 0, Unit: null } one] when setting != Catalogue.Lambda => one.Value,
                    [{ Unit: null } one] when InferenceSettings.Lambda(one.Value) is { } lambda => lambda,
                    _ => throw numbers.Bad(row, column, "give one number above 0"),
                },
                _ => Text(setting) is { } text ? setting.Kind.Read(new(setting, [text], file.Beside)) : null,
            };

            string? Text(Setting setting) => table.Text(row, columns[setting].FirstOrDefault());
        }

        return rows;
    }

    // Limits that are numbered, or stand each beside a level, are meant one for each level, which pooling would loosen.
    private static Column[] LimitColumns(Table table, int row, ILookup<Setting, Column> columns, Setting limit, int levels)
    {
        Column[] all = [.. columns[limit]], filled = [.. all.Where(column => !table.Cell(row, column).IsEmpty)];
        bool perLevel = all.Any(column => Input.Names.HasDigit(column.Name))
            || (all.Length > 1
                && columns[Catalogue.Levels].Any(level => level.Index > all[0].Index && level.Index < all[^1].Index));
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

        static string? Number(Column column) => Input.Names.Of(column).Find(word => Input.Names.HasDigit(word));
    }

    private static bool InPercent(Column column) =>
        column.Unit == "%" || column.Name.Contains('%') || column.Name.Contains("percent", StringComparison.OrdinalIgnoreCase);

    private static AllowableBias? ReadLimit(Table table, SettingsNumbers numbers, int row, Setting setting, Column[] columns)
    {
        const string Remedy = "give one amount, one percentage or both, above 0, as in 1.5; 10%";
        var parts = new List<AllowableBias>();
        foreach (var column in columns)
        {
            parts.AddRange(table.Text(row, column) is { } text && LimitText.NamesSource(text)
                ? [LimitText.Read(setting, text, wanted => numbers.Bad(row, column, $"give {wanted}"))]
                : numbers.Read(row, column).Select(
                    AllowableBias (limit) => limit.Value <= 0 ? throw numbers.Bad(row, column, Remedy)
                    : InPercent(column) || limit.Unit == "%" ? new(percent: limit.Value)
                    : new(limit.Value)));
            if (parts.Count > 1 && LimitText.Together(parts) is null)
            {
                throw numbers.Bad(row, column, Remedy);
            }
        }

        return LimitText.Together(parts);
    }
}
