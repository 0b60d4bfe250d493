using static PrecisionDeming.Studies.Running.Layouts;

namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// Says what each column of a table is used for. A role is named as its setting is, for the first of the files.
/// </summary>
internal static class ColumnUses
{
    /// <summary>
    /// What names the column in a definition: its header, less the unit if other sheets have it in another, or its number where
    /// the header repeats.
    /// </summary>
    public static string KeyOf(this Table table, Column column)
    {
        string bare = Suffixes.SplitHeader(column.Name).Name;
        bool IsOwn(string name) => !table.Columns.Any(other => other != column && other.AnswersTo(name));
        bool isInOtherUnits = bare != column.Name && IsOwn(bare) && table.Siblings.Any(sheet =>
            sheet.Columns.Any(other => other.AnswersTo(bare)) && !sheet.Columns.Any(other => other.AnswersTo(column.Name)));
        bool repeats = table.Columns.Any(other => other != column && Vocabulary.SameName(other.Name, column.Name));
        return isInOtherUnits ? bare : repeats ? $"{column.Index + 1}" : column.Name;
    }

    /// <summary>
    /// The roles that the definition gives, and those that the reader has <paramref name="found"/> if it could. The parts
    /// of a key come in their order.
    /// </summary>
    public static OrderedDictionary<Column, string> Of(Table table, int file, StudyRequest request, PairColumns? found)
    {
        var roles = new OrderedDictionary<Column, string>();
        foreach (var (role, names) in Named(request, file))
        {
            foreach (string? name in names)
            {
                Give(Settled(() => table.TryFind(name, role)), role);
            }
        }

        foreach (var (index, method) in (found?.Methods ?? []).Index())
        {
            Term role = method.Instrument is not null ? Term.Value
                : request.Task == StudyTask.Instruments ? Term.Columns
                : index + file == 0 ? Term.X
                : Term.Y;
            Give(method.Instrument, Term.Instrument);
            foreach (Column column in method.Readings)
            {
                Give(column, role);
            }
        }

        Give(found?.By, Term.By);
        if (request.Task != StudyTask.Profile && !roles.ContainsValue(Term.Id.Key))
        {
            Give(found is null ? table.Kinds.Label([.. roles.Keys]) : found.Id, Term.Id);
        }

        return roles;

        void Give(Column? column, Term role)
        {
            foreach (Column part in Column.Spread([column]))
            {
                roles.TryAdd(part, role.Key);
            }
        }
    }

    private static IEnumerable<(Term Role, IEnumerable<string?> Names)> Named(StudyRequest request, int file)
    {
        StudyDefinition study = request.Definition;
        PrecisionTable levels = study.Precision;
        string? Own(string? first, string? second) => file == 1 ? second ?? first : first;
        string?[] Key(string?[] first, string?[] second) => file == 1 && second[0] is not null ? second : first;
        bool isWide = Own(study.Instrument, study.YInstrument) is null;
        bool hasX = isWide && file == 0, hasY = isWide && file == request.Files.Count - 1;
        return
        [
            (Term.X, hasX ? [study.X, .. study.XReplicates] : []),
            (Term.Y, hasY ? [study.Y, .. study.YReplicates] : []),
            (new(nameof(study.FurtherY)), hasY ? study.FurtherY : []),
            (Term.Columns, !isWide ? [] : request.Files.Count > 1 && study.Columns.Count > 1
                ? study.Columns.Skip(file).Take(1)
                : study.Columns),
            (Term.Id, Key([study.Id, .. study.FurtherId], [study.YId, .. study.FurtherYId])),
            (Term.Instrument,
                Key([study.Instrument, .. study.FurtherInstrument], [study.YInstrument, .. study.FurtherYInstrument])),
            (Term.Value, [Own(study.Value, study.YValue), .. study.FurtherValues]),
            (Term.By, Key([study.By, .. study.FurtherBy], [study.YBy, .. study.FurtherYBy])),
            (Term.RunColumn, [study.RunColumn]),
            (Term.XSd, file == 0 ? [study.XSd] : []),
            (Term.YSd, file == request.Files.Count - 1 ? [study.YSd] : []),
            (Term.Mean, [levels.Mean]), (Term.Sd, [levels.Sd]), (Term.Variance, [levels.Variance]), (Term.Cv, [levels.Cv]),
            (Term.ReadingCount, [Header(levels.ReadingCount)]), (Term.DegreesOfFreedom, [Header(levels.DegreesOfFreedom)]),
            (Term.Replicates, levels.Replicates), (Term.LevelColumns, levels.LevelColumns),
        ];

        // A number there is a count for all levels, and not a column's.
        static string? Header(string? text) => text is null || Spelling.Number(text) is not null ? null : text;
    }
}
