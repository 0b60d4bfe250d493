namespace PrecisionDeming.Studies.Decisions;

/// <summary>
/// Puts the groups' samples together as one more study. They are joined after reading, because two sites may each have a
/// sample 1, which one reading of the whole table would take for replicates.
/// </summary>
internal static class Pooling
{
    private const string Name = "All groups";

    /// <summary>The studies, then a pooled one for each sheet and method.</summary>
    public static IReadOnlyList<PairedData> AddTo(IReadOnlyList<PairedData> studies, StudyDefinition definition)
    {
        if (!definition.Pooled)
        {
            return studies;
        }

        Catalogue.Pooled.Forbid(definition.By is null ? definition : null, $"needs groups to put together. Add {Catalogue.By}.");
        return [.. studies, .. studies.GroupBy(Series).Select(series => Join(series.Key, [.. series], definition.By!))];
    }

    public static bool IsPooled(PairedData study, StudyDefinition definition) => definition.Pooled && study.Group is null;

    /// <summary>A study's name without its group: what the groups that belong together have in common.</summary>
    public static string Series(PairedData study)
    {
        string name = $" / {study.Name} / ", group = $" / {study.Group ?? Name} / ";
        int at = name.LastIndexOf(group, StringComparison.Ordinal);
        return (at < 0 ? name : name.Remove(at, group.Length - " / ".Length)).Trim(' ', '/');
    }

    /// <summary>Refuses groups that their settings put on different scales, as the pooled study would not follow them.</summary>
    public static void Check(IReadOnlyList<PairedData> studies, SettingsInForce[] settings, StudyDefinition definition)
    {
        if (definition.Pooled && studies.Zip(settings).GroupBy(each => Series(each.First), each => each.Second.Own).Any(series =>
            series.DistinctBy(own => (own.XFactor ?? 1, own.YFactor ?? 1)).Count() > 1 || Differ(series.Select(own => own.Unit))))
        {
            throw Catalogue.Pooled.Error(
                $"{Catalogue.Pooled} needs groups on one scale, but the settings give them different units or factors.");
        }
    }

    public static bool Differ(IEnumerable<string?> units) =>
        units.OfType<string>().Distinct().ToList() is [var first, .. var rest] && rest.Exists(unit => Units.Differ(first, unit));

    private static PairedData Join(string series, PairedData[] parts, string by)
    {
        if (Differ(parts.Select(part => part.Units.X)) || Differ(parts.Select(part => part.Units.Y)))
        {
            var units = parts.SelectMany(part => new[] { part.Units.X, part.Units.Y }).OfType<string>().Distinct();
            throw Catalogue.Pooled.Error($"{Catalogue.Pooled} needs groups in one unit, but they are in {Wording.List(units)}.");
        }

        // What only some groups have, such as replicates, the others get in the form that means none.
        T[]? All<T>(Func<PairedData, T[]?> of, Func<PairedData, int, T> otherwise) => parts.Any(part => of(part) is not null)
            ? [.. parts.SelectMany(part => of(part) ?? Enumerable.Range(0, part.X.Length).Select(i => otherwise(part, i)))]
            : null;
        SampleRows[] sources = [.. parts[0].Sources.Select((_, file) => Join([.. parts.Select(part => part.Sources[file])]))];
        return parts[0] with
        {
            Name = SourceGroup.Naming(series, Name),
            Group = null,
            Rows = [.. parts.SelectMany(part => part.Rows)],
            Ids = sources[0],
            X = [.. parts.SelectMany(part => part.X)],
            Y = [.. parts.SelectMany(part => part.Y)],
            XCounts = All(part => part.XCounts, (_, _) => 1),
            YCounts = All(part => part.YCounts, (_, _) => 1),
            XVariances = All(part => part.XVariances, (_, _) => 0),
            YVariances = All(part => part.YVariances, (_, _) => 0),
            XSd = All(part => part.XSd, (_, _) => 0),
            YSd = All(part => part.YSd, (_, _) => 0),
            XReadings = All(part => part.XReadings, (part, i) => [part.X[i]]),
            YReadings = All(part => part.YReadings, (part, i) => [part.Y[i]]),
            Runs = Runs(parts),
            Days = null,
            Groups = [.. Groups(parts, by)],
            Censored = [.. parts.SelectMany(part => part.Censored)],
            Sources = sources,
            Excluded = [.. parts.SelectMany(part => part.Excluded).OrderBy(row => (row.File, row.Row))],
            RowsRead = parts.Sum(part => part.RowsRead),
            RowsUsed = parts.Sum(part => part.RowsUsed),
            Notes = [.. parts[0].Notes.Where(note => parts.All(part => part.Notes.Contains(note)))],
            Warnings = [.. parts.SelectMany(part => part.Warnings).Distinct()],
        };
    }

    /// <summary>Each part's own analysis has tested its other columns. What is new here is that the parts may differ.</summary>
    private static IEnumerable<SampleGroups> Groups(PairedData[] parts, string by)
    {
        var pairs = parts.SelectMany((part, group) => part.X.Zip(part.Y, (x, y) => new GroupedPair(0, group, x, y)))
            .Select((pair, sample) => pair with { Sample = sample });
        yield return new SampleGroups(by, [.. parts.Select(part => part.Group ?? part.Name)], [], true).Renumbered([.. pairs]);
    }

    private static SampleRows Join(SampleRows[] parts)
    {
        var further = new List<(int Sample, int Row)>();
        int before = 0;
        foreach (SampleRows part in parts)
        {
            further.AddRange(part.Further.Select(row => (before + row.Sample, row.Row)));
            before += part.Count;
        }

        int[] first = [.. parts.SelectMany(part => part.First)];
        return parts[0] with { First = first, Further = [.. further.OrderBy(row => row.Row)] };
    }

    /// <summary>Runs of one name are taken as one run. If they are not, that only widens the limits.</summary>
    private static RunLabels? Runs(PairedData[] parts)
    {
        if (parts.Select(part => part.Runs).FirstOrDefault(runs => runs is not null) is not { } first)
        {
            return null;
        }

        string[] each = [.. parts.SelectMany(part =>
            part.Runs?.Of.Select(run => part.Runs.Names[run]) ?? Enumerable.Repeat(part.Name, part.X.Length))];
        return RunLabels.ByName(first, each)
            .Beside([.. parts.SelectMany((part, i) =>
                (part.Runs?.Crossing ?? part.Runs?.Of ?? new int[part.X.Length]).Select(run => run * parts.Length + i))]);
    }
}
