using System.Text;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>
/// Several saved lot checks as one study: a table with a group for each change, and the settings of the last. <c>Names</c> are
/// their files, earliest first. That order follows the lots if <c>IsByLots</c>, and is otherwise the one that was given.
/// </summary>
internal sealed record SavedChain(StudyDefinition Definition, byte[] Table, SavedStudy Last, string[] Names, bool IsByLots)
{
    private const string Change = "Change", Sample = "Sample", Run = "Day", Old = "Old lot", New = "New lot";

    public static SavedChain Of(IReadOnlyList<StudyFile> files, RunContext context) => context.Host.Run(() =>
    {
        List<LotCheck> checks = [.. files.Select(file => LotCheck.Open(file, context))];
        RequireOneAssay(checks);
        bool isByLots = checks.TrueForAll(check => check.Lots is ({ }, { }));
        checks = isByLots ? Linked(checks) : checks;
        string Title(LotCheck check) => isByLots ? check.Change : Path.GetFileNameWithoutExtension(check.Name);
        var lines = checks.SelectMany(check => check.Lines().Select(line => (Change: Title(check), Line: line))).ToList();
        string[] x = Headers(Old, lines.Max(each => each.Line.X.Length)), y = Headers(New, lines.Max(each => each.Line.Y.Length));
        bool hasRuns = checks.TrueForAll(check => check.Whole.Runs is { IsNamed: true });
        var text = new StringBuilder();
        Write(Change, Sample, Run, x, y);
        lines.ForEach(each => Write(each.Change, each.Line.Id, each.Line.Run, each.Line.X, each.Line.Y));

        LotCheck last = checks[^1];
        StudyDefinition study = WithoutReading(last.Own) with
        {
            X = x[0],
            XReplicates = x[1..],
            Y = y[0],
            YReplicates = y[1..],
            By = Change,
            RunColumn = hasRuns ? Run : null,
            Chain = true,
            Unit = checks.Select(check => check.Unit).LastOrDefault(unit => unit is not null),
            Exclusions =
            [
                .. lines.Index().Where(each => each.Item.Line.Excluded is not null)
                    .Select(each => Exclusion.OfRow(each.Index + 2, each.Item.Line.Excluded!)),
            ],
            Report = last.Own.Report with
            {
                Analyte = checks.Select(check => check.Analyte).LastOrDefault(name => name is not null),
                XLot = isByLots ? checks[0].Lots.X : null,
                YLot = last.Lots.Y,
                Dates = null,
                Comments = $"From the saved lot checks {string.Join(", ", checks.Select(check => check.Name))}."
                    + string.Concat(checks.SelectMany(check => check.Corrections)),
            },
        };
        byte[] table = Encoding.UTF8.GetBytes(text.ToString());
        return new SavedChain(study, table, last.Saved, [.. checks.Select(check => check.Name)], isByLots);

        void Write(string change, string? id, string? run, string[] olds, string[] news)
        {
            static IEnumerable<string?> Padded(string[] cells, string[] to) => to.Select((_, i) => cells.ElementAtOrDefault(i));
            string?[] cells = [change, id, .. hasRuns ? [run] : Array.Empty<string?>(), .. Padded(olds, x), .. Padded(news, y)];
            text.AppendJoin('\t', cells.Select(cell => cell?.AsSpan().ContainsAny("\t\r\n\"") == true
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell)).Append('\n');
        }
    });

    private static string[] Headers(string name, int count) =>
        count == 1 ? [name] : [.. Enumerable.Range(1, count).Select(number => $"{name} {number}")];

    private static StudyDefinition WithoutReading(StudyDefinition study) => Catalogue.All
        .Where(setting => setting.GivenIn(study) is not null
            && (setting.ChangesReading || setting.IsOfOneStudy || setting.Kind.Value == SettingKind.Column.Value))
        .Aggregate(study, (rest, setting) => rest.With(setting, null)) with
    { XFactor = null, YFactor = null, SettingsFile = null, Pooled = false };

    private static void RequireOneAssay(List<LotCheck> checks)
    {
        string[] analytes = [.. checks.Select(check => check.Analyte).OfType<string>()];
        string[] units = [.. checks.Select(check => check.Unit).OfType<string>()];
        if ((analytes.Any(name => !Vocabulary.SameName(name, analytes[0])) ? analytes : Pooling.Differ(units) ? units : null)
            is { } differing)
        {
            throw new InputException(
                "Several saved studies are taken as successive lot checks of one assay, but these have "
                + $"{Wording.List(differing.Distinct())}. Open those of one analyte and unit.");
        }

        if (checks.GroupBy(check => string.Join(' ', check.Whole.X.Concat(check.Whole.Y)))
            .FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw new InputException(
                $"{Wording.List(twins.Select(check => check.Name))} hold the same results, so one change would count twice. "
                + "Leave out all but one.");
        }
    }

    /// <summary>Each change begins with the lot that the one before brought in. A gap would hide the drift across it.</summary>
    private static List<LotCheck> Linked(List<LotCheck> checks)
    {
        static bool Follows(LotCheck later, LotCheck earlier) => Vocabulary.SameName(later.Lots.X!, earlier.Lots.Y!);
        List<LotCheck> chain = [.. checks.Where(check => !checks.Exists(other => Follows(check, other))).Take(1)];
        while (chain is [.., var end] && checks.Except(chain).Where(check => Follows(check, end)).ToList() is [var next])
        {
            chain.Add(next);
        }

        return chain.Count == checks.Count ? chain : throw new InputException(
            $"The lots of these checks do not follow one another: {Wording.List(checks.Select(check => check.Change))}. "
            + "Add any check that is missing, or correct the reagent lots in the saved studies.");
    }
}
