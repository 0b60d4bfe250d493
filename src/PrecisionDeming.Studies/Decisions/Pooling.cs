namespace PrecisionDeming.Studies.Decisions;

/// <summary>Adds an analysis of all the groups together.</summary>
internal static class Pooling
{
    /// <summary>The groups, then a pool for each sheet and method.</summary>
    public static IReadOnlyList<PairedData> AddTo(IReadOnlyList<PairedData> groups, StudyDefinition study)
    {
        if (!study.Pooled)
        {
            return groups;
        }

        string by = study.By
            ?? throw Catalogue.Pooled.Error($"{Catalogue.Pooled} needs groups to put together. Add {Catalogue.By}.");
        var series = groups.Select(each => each.Source).GroupBy(samples => samples.Name.Series);
        return [.. groups, .. series.Select(parts => Pool([.. parts], by))];
    }

    /// <summary>Refuses groups that their settings put on different scales, as the pool would not follow them.</summary>
    public static void Check(IReadOnlyList<PairedData> groups, SettingsInForce[] settings, StudyDefinition study)
    {
        static bool AreUnlike(IEnumerable<StudyDefinition> all) =>
            all.DistinctBy(own => (own.XFactor ?? 1, own.YFactor ?? 1)).Count() > 1 || Differ(all.Select(own => own.Unit));

        var series = groups.Zip(settings).GroupBy(each => each.First.Source.Name.Series, each => each.Second.Own);
        if (study.Pooled && series.Any(AreUnlike))
        {
            throw Catalogue.Pooled.Error(
                $"{Catalogue.Pooled} needs groups on one scale, but the settings give them different units or factors.");
        }
    }

    public static bool Differ(IEnumerable<string?> units) =>
        units.OfType<string>().Distinct().ToList() is [var first, .. var rest] && rest.Exists(unit => Units.Differ(first, unit));

    private static PairedData Pool(Samples[] parts, string by)
    {
        if (Differ(parts.Select(part => part.Methods[0].Unit)) || Differ(parts.Select(part => part.Methods[1].Unit)))
        {
            var units = parts.SelectMany(part => part.Methods).Select(method => method.Unit).OfType<string>().Distinct();
            throw Catalogue.Pooled.Error($"{Catalogue.Pooled} needs groups in one unit, but they are in {Wording.List(units)}.");
        }

        return new(Samples.Pooled(parts, by));
    }
}
