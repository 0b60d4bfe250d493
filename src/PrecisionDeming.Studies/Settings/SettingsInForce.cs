using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Settings;

/// <summary>The study as one analyte has it: with whatever that has of its own laid over the rest.</summary>
internal sealed record SettingsInForce(StudyDefinition Own)
{
    /// <summary>Groups whose median and highest results both differ by this factor are probably different analytes.</summary>
    private const double DifferentRange = 8;

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The names in the settings that no analysis of the run has. The first analysis carries them.</summary>
    public IReadOnlyList<string> Unmatched { get; init; } = [];

    /// <summary>The CLIA limit as it was asked for, where <see cref="Own"/> now has its figures or goes without.</summary>
    public AllowableBias? AskedError { get; init; }

    /// <summary>The CLIA limit that was found.</summary>
    public LimitSource? Published { get; init; }

    /// <summary>Why none was found.</summary>
    public string? LacksLimit { get; init; }

    /// <summary>Levels from the range of the samples, where an allowable bias has none. They are never judged.</summary>
    public IReadOnlyList<double>? OfferedLevels { get; init; }

    public IReadOnlyList<double> Levels => Own.Levels;

    public bool Log => Own.Log;

    public double RequiredPercent => Own.WithinPercent ?? TotalError.DefaultPercent;

    /// <summary>The allowable bias on the scale of the analysis.</summary>
    public AllowableBias? BiasLimit => Log ? Own.AllowableBias?.InLogs() : Own.AllowableBias;

    /// <summary>The allowable total error on the scale of the analysis.</summary>
    public AllowableBias? ErrorLimit => Log ? Own.AllowableError?.InLogs() : Own.AllowableError;

    private bool IsNamed { get; init; }

    /// <summary>
    /// Each analysis's settings: its own, then its row of the settings file, then the definition's for whatever is still blank.
    /// </summary>
    public static SettingsInForce[] Assign(IReadOnlyList<SampleView> analyses, StudyDefinition definition, RunContext context)
    {
        SettingsInForce[] settings = LimitLookup.Complete(analyses, AsGiven(analyses, definition, context), definition);
        return analyses.Count > 1 && definition.Levels.Count > 0
            ? WarnOfSharedLevels(analyses, settings, definition.Levels)
            : settings;
    }

    /// <summary>The same, before any limit is looked up.</summary>
    public static SettingsInForce[] AsGiven(IReadOnlyList<SampleView> analyses, StudyDefinition definition, RunContext context)
    {
        var shared = new SettingsInForce(Checked(definition));
        var settings = new SettingsInForce[analyses.Count];
        Array.Fill(settings, shared);
        string? analyte = analyses.Count == 1 ? definition.Report.Analyte : null;
        if (definition.SettingsFile is { } file)
        {
            Apply(SettingsTable.Read(file, context), Catalogue.SettingsFile, Wording.Quote(file.Name));
            var unnamed = new Notice(
                "no-settings", "No row of the settings file names this analysis, so only the study's own settings apply.");
            settings = [.. settings.Select(own => own.IsNamed ? own : own with { Warnings = [unnamed, .. own.Warnings] })];
        }

        if (definition.Analyses.Count > 0)
        {
            Apply(definition.Analyses, Catalogue.Analyses, $"{Catalogue.Analyses}");
        }

        foreach (double level in settings.Where(own => own.Log).SelectMany(own => own.Levels))
        {
            Catalogue.Levels.Checked(level, $"above 0 with {Catalogue.Log}, and in the unit of the results", value => value > 0);
        }

        foreach (StudyDefinition own in settings.Select(each => each.Own).Where(own => own.Log))
        {
            Catalogue.ReferenceInterval.Checked(own.ReferenceInterval?.Min, $"above 0 with {Catalogue.Log}", value => value > 0);
        }

        return settings;

        void Apply(IReadOnlyList<AnalysisSettings> rows, Setting setting, string source)
        {
            AnalysisSettings?[] matched = [.. analyses.Select(view => Match(rows, view, analyte))];
            if (Array.TrueForAll(matched, row => row is null))
            {
                throw setting.Error(
                    $"No row of {source} names an analysis of this run. It names {Wording.List(rows.Select(row => row.Name))}; "
                    + $"the analyses are {Wording.List(analyses.Select(view => view.Name))}.");
            }

            settings = [.. settings.Zip(matched, (own, row) => row is null ? own : own.With(row))];
            if (rows.Except(matched).Select(row => row?.Name ?? "").ToList() is [_, ..] absent)
            {
                var unused = new Notice(
                    "unused-settings", $"The settings name {Wording.List(absent)}, but this run has no such analysis.")
                { IsOfRun = true };
                settings[0] = settings[0] with
                {
                    Warnings = [.. settings[0].Warnings, unused],
                    Unmatched = [.. settings[0].Unmatched, .. absent],
                };
            }
        }
    }

    /// <summary>Where a level lies on the scale of the analysis.</summary>
    public double Position(double level) => Log ? Math.Log10(level) : level;

    /// <summary>The level at a position, to the digits that survive the way there and back.</summary>
    public double Level(double position) =>
        Log ? Spelling.Number(FormattableString.Invariant($"{Math.Pow(10, position):G13}")) ?? Math.Pow(10, position) : position;

    private static AnalysisSettings? Match(IReadOnlyList<AnalysisSettings> rows, SampleView view, string? analyte) =>
        new[] { view.Name, view.Group, view.Sheet, analyte, (view as PairedData)?.YName }
            .Select(name => rows.FirstOrDefault(row => name is not null && Vocabulary.SameName(row.Name, name)))
            .FirstOrDefault(row => row is not null);

    private static SettingsInForce[] WarnOfSharedLevels(
        IReadOnlyList<SampleView> analyses, SettingsInForce[] settings, IReadOnlyList<double> levels)
    {
        bool Shares(SettingsInForce own) => ReferenceEquals(own.Levels, levels);
        double[][] sharing = [.. analyses.Zip(settings).Where(each => Shares(each.Second) && each.First.OnLevelScale.Length > 0)
            .Select(
                each => Statistics.Sorted([.. each.First.OnLevelScale.Select(value => value * (each.Second.Own.XFactor ?? 1))]))];
        bool Differ(double quantile)
        {
            double[] sizes = [.. sharing.Select(sorted => Math.Abs(Statistics.Quantile(sorted, quantile)))];
            return sizes.Max() > DifferentRange * sizes.Min();
        }

        bool differ = sharing.Length > 1
            && ((Differ(0.5) && Differ(1)) || sharing.Max(sorted => sorted[0]) > sharing.Min(sorted => sorted[^1]));
        var warning = new Notice(
            "shared-levels",
            "One set of decision levels serves groups of very different range. Give each its own with "
                + $"{Catalogue.SettingsFile}.");
        return [.. settings.Select(own => differ && Shares(own) ? own with { Warnings = [.. own.Warnings, warning] } : own)];
    }

    private static StudyDefinition Checked(StudyDefinition study)
    {
        Catalogue.Levels.Finite(study.Levels);
        Catalogue.WithinPercent.Checked(study.WithinPercent, "a percentage from 1 to 100", p => p is >= 1 and <= 100);
        Catalogue.XFactor.Factor(study.XFactor);
        Catalogue.YFactor.Factor(study.YFactor);
        Catalogue.Between.Rising(study.Between);
        Catalogue.ReferenceInterval.Rising(study.ReferenceInterval);
        return study;
    }

    private SettingsInForce With(AnalysisSettings row) => this with
    {
        Own = Checked(Own.With(Catalogue.OfAnalytes, row)),
        IsNamed = true,
    };
}
