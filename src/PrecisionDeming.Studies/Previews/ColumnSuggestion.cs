namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// Suggests what the columns hold from their headers and structure, for a host that shows the suggestion on the data. What the
/// reader finds by itself is left to it, so that its warnings about a guess stay in the report.
/// </summary>
internal static class ColumnSuggestion
{
    // In a long table each id comes once for each instrument, so at most this share of the ids differ.
    private const double RepeatedIds = 0.75;

    public static StudyDefinition For(StudyRequest request, InputFile[] files)
    {
        StudyDefinition study = request.Definition;
        Table[] tables = Array.ConvertAll(files, file => file.Tables.FirstOrDefault(each => each.RowCount > 0) ?? file.Tables[0]);
        if (request.Task == StudyTask.Profile)
        {
            return WithRuns(files[0], tables[0], study);
        }

        string?[] analytes = Array.ConvertAll(
            tables, table => Naming(table, table.Kinds.NamesAnalytes) is { } by ? table.KeyOf(by) : null);
        if (Array.TrueForAll(analytes, name => name is not null))
        {
            bool differs = analytes is [var first, var second] && first != second && request.Task != StudyTask.Instruments;
            study = study with { By = analytes[0], YBy = differs ? analytes[1] : null };
        }

        return tables is not [var only] ? study
            : Long(only, study, request.Task) ?? (request.Task == StudyTask.Instruments ? study : Wide(only, study));
    }

    /// <summary>A precision study's column of days, if the reader leaves it unused and it parts the readings.</summary>
    private static StudyDefinition WithRuns(InputFile file, Table table, StudyDefinition study)
    {
        bool HasRuns(StudyDefinition tried) => Layouts.Settled(() => PrecisionReader.ReadGroups(file, tried.Layout()))
            ?.Exists(data => data.Levels.Any(row => row.Runs is not null)) == true;
        return table.Columns.FirstOrDefault(HeaderWords.IsRun) is { } run && !HasRuns(study)
            && study with { RunColumn = table.KeyOf(run) } is var parted && HasRuns(parted) ? parted : study;
    }

    /// <summary>The first such column that holds several names.</summary>
    private static Column? Naming(Table table, Func<Column, bool> isOfKind) =>
        table.Columns.FirstOrDefault(column => isOfKind(column) && Variety(table, column) > 1);

    private static int Variety(Table table, Column column) => Enumerable.Range(0, table.RowCount)
        .Select(row => table.Text(row, column)).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).Count();

    private static StudyDefinition? Long(Table table, StudyDefinition study, StudyTask task)
    {
        if (new LongTableSearch(table).Find() is { IsPlain: true } found)
        {
            // Times and visits are numbered. Names may be analytes, which a key would pool, so those are left to a question.
            var numbered = found.Id.Skip(1).Where(
                part => table.SampleRows().All(row => table.Cell(row, part).IsEmpty || Names.HasDigit(table.Cell(row, part))));
            study = study with { Id = table.KeyOf(found.Id[0]), FurtherId = [.. numbered.Select(table.KeyOf)] };
            return Directed(table, study, task, found.Instrument, found.Values[0]);
        }

        // Where the structure leaves a doubt, the headers may still tell.
        if (Naming(table, table.Kinds.NamesMethods) is not { } instrument || table.Kinds.Label([instrument]) is not { } id
            || Variety(table, id) > RepeatedIds * table.RowCount)
        {
            return null;
        }

        List<Column> results = table.Kinds.Results([instrument, id], 1);
        results = results.FindAll(column => HeaderWords.IsResult(column.Name)) is [_] headed ? headed : results;
        study = study with { Instrument = table.KeyOf(instrument), Id = table.KeyOf(id) };
        return results is [var value] ? Directed(table, study, task, instrument, value) : study;
    }

    private static StudyDefinition Directed(Table table, StudyDefinition study, StudyTask task, Column instrument, Column value)
    {
        study = study with { Instrument = table.KeyOf(instrument), Value = table.KeyOf(value) };
        return task != StudyTask.Instruments && PairColumns.Instruments(table, instrument, value) is [var first, var second]
            && IsReversed(first, second)
                ? study with { X = second, Y = first }
                : study;
    }

    private static StudyDefinition Wide(Table table, StudyDefinition study)
    {
        List<Column> results = table.Kinds.Results([], 2);

        // Two series of one length are replicates. "Lot 1", "Lot 2" and "Reference" are not, and are left to the user.
        List<Column[]> methods = results.Count == 2
            ? results.ConvertAll(column => new[] { column })
            : [.. results.GroupBy(ReplicateHeaders.Stem).Select(series => series.ToArray())];
        if (methods is not [var x, var y] || x.Length != y.Length)
        {
            return study;
        }

        bool isReversed = IsReversed(x[0].Name, y[0].Name);
        (x, y) = isReversed ? (y, x) : (x, y);
        return results.Count == 2 && !isReversed ? study : study with
        {
            X = table.KeyOf(x[0]),
            Y = table.KeyOf(y[0]),
            XReplicates = [.. x.Skip(1).Select(table.KeyOf)],
            YReplicates = [.. y.Skip(1).Select(table.KeyOf)],
        };
    }

    /// <summary>Whether the names say that the second is the established method, of which the reader would warn.</summary>
    private static bool IsReversed(string first, string second)
    {
        var remarks = new Remarks();
        new Direction().Reverses(first, second, "", remarks);
        return remarks.Warnings.Count > 0;
    }
}
