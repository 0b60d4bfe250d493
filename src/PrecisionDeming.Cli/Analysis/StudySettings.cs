using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Numerics;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Analysis;

/// <summary>What differs from one analyte to the next. The profiles are as <c>--x-profile</c> takes them.</summary>
internal sealed record StudySettings(
    string? Unit, IReadOnlyList<double> Levels, AllowableBias? Allowable, VarianceRatio? Lambda, string? XProfile,
    string? YProfile)
{
    /// <summary>Groups whose median and highest results both differ by this factor are probably different analytes.</summary>
    private const double DifferentRange = 8;

    public IReadOnlyList<Notice> Warnings { get; private init; } = [];

    /// <summary>
    /// Each study's settings: its row of the settings file, with the command line's for whatever the row leaves blank.
    /// </summary>
    public static StudySettings[] Assign(IReadOnlyList<Study> studies, StudySettings shared, RunContext context)
    {
        string? file = context.Arguments.Text(AnalysisOptions.Settings);
        var settings = new StudySettings[studies.Count];
        Array.Fill(settings, shared);
        if (file is not null)
        {
            IReadOnlyList<SettingsRow> rows = SettingsReader.Read(context.ReadTable(file, SettingsReader.Reading));
            string? analyte = studies.Count == 1 ? context.Arguments.Text(OutputOptions.Analyte) : null;
            SettingsRow?[] matched = [.. studies.Select(study => Match(rows, study, analyte))];
            if (Array.TrueForAll(matched, row => row is null))
            {
                throw AnalysisOptions.Settings.Error(
                    $"No row of {Wording.Quote(file)} names an analysis of this run. "
                    + $"It names {Wording.List(rows.Select(row => row.Name))}; "
                    + $"the analyses are {Wording.List(studies.Select(study => study.Name))}.");
            }

            var unnamed = new Notice(
                "no-settings", "No row of the settings file names this analysis, so only the command's own settings apply.");
            settings = [.. matched.Select(row => row is null ? shared with { Warnings = [unnamed] } : shared.With(row, file))];
            if (rows.Except(matched).Select(row => row?.Name ?? "").ToList() is [_, ..] absent)
            {
                var unused = new Notice(
                    "unused-settings", $"The settings name {Wording.List(absent)}, but this run has no such analysis.");
                settings[0] = settings[0] with { Warnings = [.. settings[0].Warnings, unused] };
            }
        }

        return studies.Count > 1 && shared.Levels.Count > 0 ? WarnOfSharedLevels(studies, settings, shared.Levels) : settings;
    }

    private static SettingsRow? Match(IReadOnlyList<SettingsRow> rows, Study study, string? analyte) =>
        new[] { study.Name, study.Group, study.Sheet, analyte, study.YName }
            .Select(name => rows.FirstOrDefault(row => name is not null && Vocabulary.SameName(row.Name, name)))
            .FirstOrDefault(row => row is not null);

    private static StudySettings[] WarnOfSharedLevels(
        IReadOnlyList<Study> studies, StudySettings[] settings, IReadOnlyList<double> levels)
    {
        bool Shares(StudySettings own) => ReferenceEquals(own.Levels, levels);
        double[][] sharing = [.. studies.Where((study, i) => Shares(settings[i]) && study.X.Length > 0)
            .Select(study => Statistics.Sorted(study.X))];
        bool Differ(double quantile)
        {
            double[] sizes = [.. sharing.Select(sorted => Math.Abs(Statistics.Quantile(sorted, quantile)))];
            return sizes.Max() > DifferentRange * sizes.Min();
        }

        bool differ = sharing.Length > 1
            && ((Differ(0.5) && Differ(1)) || sharing.Max(sorted => sorted[0]) > sharing.Min(sorted => sorted[^1]));
        var warning = new Notice(
            "shared-levels",
            "One set of decision levels serves groups of very different range. Give each its own with --settings.");
        return [.. settings.Select(own => differ && Shares(own) ? own with { Warnings = [.. own.Warnings, warning] } : own)];
    }

    private StudySettings With(SettingsRow row, string file) => new(
        row.Unit ?? Unit,
        row.Levels.Count > 0 ? row.Levels : Levels,
        (row.AllowableAbsolute ?? row.AllowablePercent) is null ? Allowable : new(row.AllowableAbsolute, row.AllowablePercent),
        row.Lambda is not { } lambda ? Lambda
            : VarianceRatio.IsValid(lambda) ? VarianceRatio.FromVariances(lambda, 1)
            : throw AnalysisOptions.Settings.Error(
                $"Row {row.Row} of {Wording.Quote(file)} gives λ as {lambda}. Give a ratio of variances."),
        Profiles.ProfileSource.Beside(file, row.XProfile) ?? XProfile,
        Profiles.ProfileSource.Beside(file, row.YProfile) ?? YProfile);
}
