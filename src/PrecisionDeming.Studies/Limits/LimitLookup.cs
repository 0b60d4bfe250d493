using PrecisionDeming.Decisions;

namespace PrecisionDeming.Studies.Limits;

/// <summary>Supplies what an analysis's settings leave to its data: the CLIA limit of its analyte, and levels to offer.</summary>
internal static class LimitLookup
{
    private const int MostNamed = 3;

    /// <summary>
    /// In a panel, an analyte that CLIA does not list goes without a limit, so that the others can have theirs.
    /// </summary>
    public static SettingsInForce[] Complete(
        IReadOnlyList<SampleView> analyses, SettingsInForce[] settings, StudyDefinition study)
    {
        Catalogue.AllowableBias.Forbid(
            settings.FirstOrDefault(own => own.Own.AllowableBias is { IsPending: true }),
            $"cannot be a CLIA limit, as those are on total error. Give it as {Catalogue.AllowableError}.");
        SettingsInForce[] found = [.. analyses.Zip(settings, (view, own) => WithOffer(
            view, own.Own.AllowableError is { IsPending: true } asked ? WithClia(view, own, asked, analyses.Count) : own))];
        if (Array.TrueForAll(found, own => own.LacksLimit is not null))
        {
            throw Catalogue.AllowableError.Error(found[0].LacksLimit!);
        }

        if (study is { SettingsFile: null, Analyses.Count: 0, Levels.Count: 0 })
        {
            IEnumerable<string> offers = analyses.Zip(found, (view, own) => Offer(own, analyses.Count > 1 ? view.Name : null));
            Catalogue.AllowableBias.Forbid(
                study.AllowableBias,
                $"needs a decision level to judge the bias at. Add {Catalogue.Levels}.{string.Concat(offers.Take(MostNamed))}");
        }

        return found;
    }

    /// <summary>A sentence with a space before it, or nothing.</summary>
    public static string Offer(SettingsInForce own, string? name = null) => own.OfferedLevels is not [_, ..] levels ? ""
        : $" If {(name is null ? "the analyte" : Wording.Quote(name))} has no medical decision levels, these are from the range "
            + $"of the samples: {string.Join(", ", levels)}.";

    public static LimitSources? Sources(SettingsInForce settings)
    {
        static LimitSource? Of(AllowableBias? limit) =>
            LimitText.Cvs(limit?.Source) is var (within, between)
                ? new("biological-variation") { Cvi = within, Cvg = between }
                : null;
        var (bias, error) = (Of(settings.Own.AllowableBias), settings.Published ?? Of(settings.Own.AllowableError));
        return (bias ?? error) is null ? null : new(bias, error);
    }

    /// <summary>Levels from the range of the samples that are used.</summary>
    public static double[] LevelsOf(SampleView view, StudyDefinition own)
    {
        bool IsUsed(double x) => (!own.Log || x > 0) && (own.Between is not var (low, high) || (x >= low && x <= high));
        return OfferedLevels.For([.. view.OnLevelScale.Select(x => x * (own.XFactor ?? 1)).Where(IsUsed)]);
    }

    /// <summary>The unit that the file states, unless the results were converted.</summary>
    public static string? UnitOfData(SampleView view, StudyDefinition own) =>
        (own.XFactor is null or 1 ? view.StatedUnits.X : null) ?? (own.YFactor is null or 1 ? view.StatedUnits.Y : null);

    /// <summary>The names under which the CLIA limit is looked for, in a run of <paramref name="count"/> analyses.</summary>
    public static string[] Sought(SampleView view, StudyDefinition own, AllowableBias asked, int count) =>
        Named(own, asked, count) is { } named ? [named] : [.. Candidates(view, own.Report.Analyte)];

    private static string? Named(StudyDefinition own, AllowableBias asked, int count) =>
        LimitText.Analyte(asked) ?? (count == 1 ? own.Report.Analyte : null);

    private static SettingsInForce WithOffer(SampleView view, SettingsInForce settings) =>
        settings.Own is { AllowableBias: not null, Levels.Count: 0 }
            ? settings with { OfferedLevels = LevelsOf(view, settings.Own) }
            : settings;

    private static SettingsInForce WithClia(SampleView view, SettingsInForce settings, AllowableBias asked, int count)
    {
        StudyDefinition own = settings.Own;
        string? ofData = UnitOfData(view, own), unit = ofData ?? own.Unit, named = Named(own, asked, count);
        string[] candidates = Sought(view, own, asked, count);
        if (candidates.Length == 0)
        {
            throw Catalogue.Analyte.Error($"A CLIA limit needs the name of the analyte. Give {Catalogue.Analyte}.");
        }

        string byName = Catalogue.AllowableError.Set($"{CliaLimits.Word}:NAME");
        CliaAnswer[] answers = Array.ConvertAll(candidates, name => CliaLimits.Find(name, unit));
        switch (answers.Where(answer => answer.Entry is not null).DistinctBy(answer => answer.Entry).ToList())
        {
            case [{ Entry: { } one }, { Entry: { } other }, ..]:
                throw Catalogue.AllowableError.Error(
                    $"{Wording.List(candidates)} could mean {one.Analyte} or {other.Analyte}. Say which with {byName}.");
            case [{ Entry.Unit: not null }] when Units.Differ(own.Unit, ofData):
                throw Catalogue.Unit.Error(
                    $"{Catalogue.Unit} is {Wording.Quote(own.Unit)}, but the file says {Wording.Quote(ofData)}, so the unit for "
                    + "the CLIA limit is in doubt. Correct one of them.");
            case [{ Entry: { } entry, Limit: { } limit }]:
                Catalogue.Log.Forbid(
                    own.Log ? limit.Absolute : null,
                    $"cannot take the CLIA limit of {entry.Published}, as an amount has no one ratio.");
                return settings with
                {
                    Own = own with { AllowableError = limit },
                    AskedError = asked,
                    Published = new(CliaLimits.Word)
                    {
                        Analyte = entry.Analyte,
                        Section = entry.Section,
                        Published = entry.Published,
                        Caution = entry.Caution,
                    },
                };
            case [var unfit]:
                string where = count > 1 ? $" Each analyte can have its own in {Catalogue.SettingsFile}." : "";
                throw Catalogue.Unit.Error(
                    $"{unfit.Reason} {(unit is null ? "Give" : "Check")} {Catalogue.Unit}, or give the limit in figures.{where}");
            default:
                string lack = $"{answers[0].Reason} Give the limit in figures, or CLIA's own name for the analyte with "
                    + (count > 1 ? $"{CliaLimits.Word}:NAME in {Catalogue.SettingsFile}." : $"{Catalogue.Analyte}.");
                return named is not null ? throw Catalogue.AllowableError.Error(lack) : settings with
                {
                    Own = own with { AllowableError = null },
                    AskedError = asked,
                    LacksLimit = lack,
                    Warnings = [.. settings.Warnings, new(Standings.NoPublishedLimit, $"Single results are not judged. {lack}")],
                };
        }
    }

    /// <summary>Whatever may name the analyte.</summary>
    private static IEnumerable<string> Candidates(SampleView view, string? analyte) =>
        new[] { analyte, view.Group }.Concat(view.Source.Name.Subjects).Append(view.Sheet).OfType<string>().Distinct();
}
