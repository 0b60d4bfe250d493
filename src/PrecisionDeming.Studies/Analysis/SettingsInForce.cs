using PrecisionDeming.Input;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The names by which settings may be addressed to a study, and its results, which show its range.</summary>
internal sealed record AnalysisNames(string Name, string? Group, string? Sheet, string? YName, double[] Values)
{
    public static AnalysisNames Of(PairedData study) => new(study.Name, study.Group, study.Sheet, study.YName, study.X);
}

/// <summary>What differs from one analyte to the next. </summary>
internal sealed record SettingsInForce(
    string? Unit, IReadOnlyList<double> Levels, AllowableBias? Allowable, VarianceRatio? Lambda, ProfileSource? XProfile,
    ProfileSource? YProfile)
{
    /// <summary>Groups whose median and highest results both differ by this factor are probably different analytes.</summary>
    private const double DifferentRange = 8;

    public IReadOnlyList<Notice> Warnings { get; private init; } = [];

    public AllowableBias? AllowableError { get; init; }

    public double? WithinPercent
    {
        get;
        init => field = Terms.WithinPercent.Checked(value, "a percentage from 1 to 100", p => p is >= 1 and <= 100);
    }

    public ValueRange? Between
    {
        get;
        init => field = value is not var (low, high) || (low < high && double.IsFinite(high - low))
            ? value
            : throw Terms.Between.Refuse($"{low}:{high}", "two rising numbers, such as 10:100");
    }

    public bool Log { get; init; }

    public double RequiredPercent => WithinPercent ?? TotalError.DefaultPercent;

    /// <summary>The allowable bias on the scale of the analysis.</summary>
    public AllowableBias? BiasLimit => Log ? Allowable?.InLogs() : Allowable;

    /// <summary>The allowable total error on the scale of the analysis.</summary>
    public AllowableBias? ErrorLimit => Log ? AllowableError?.InLogs() : AllowableError;

    public double? XFactor { get; private init; }

    public double? YFactor { get; private init; }

    private bool IsNamed { get; init; }

    /// <summary>
    /// Each study's settings: its own, then its row of the settings file, then the definition's for whatever is still blank.
    /// </summary>
    public static SettingsInForce[] Assign(IReadOnlyList<AnalysisNames> studies, StudyDefinition definition, RunContext context)
    {
        var shared = new SettingsInForce(
            definition.Unit, Terms.Levels.Finite(definition.Levels), definition.AllowableBias, definition.Lambda,
            definition.XProfile, definition.YProfile)
        {
            AllowableError = definition.AllowableError,
            WithinPercent = definition.WithinPercent,
            Between = definition.Between,
            Log = definition.Log,
            XFactor = Term.XFactor.Factor(definition.XFactor),
            YFactor = Term.YFactor.Factor(definition.YFactor),
        };
        var settings = new SettingsInForce[studies.Count];
        Array.Fill(settings, shared);
        string? analyte = studies.Count == 1 ? definition.Report.Analyte : null;
        if (definition.SettingsFile is { } file)
        {
            var rows = SettingsReader.Read(context.ReadTable(file, SettingsReader.Reading));
            Apply([.. rows.Select(row => FromRow(row, file))], Term.SettingsFile, Wording.Quote(file.Name));
            var unnamed = new Notice(
                "no-settings", "No row of the settings file names this analysis, so only the study's own settings apply.");
            settings = [.. settings.Select(own => own.IsNamed ? own : own with { Warnings = [unnamed, .. own.Warnings] })];
        }

        if (definition.Analyses.Count > 0)
        {
            Apply(definition.Analyses, Terms.Analyses, $"{Terms.Analyses}");
        }

        foreach (double level in settings.Where(own => own.Log).SelectMany(own => own.Levels))
        {
            Terms.Levels.Checked(level, $"above 0 with {Terms.Log}, and in the unit of the results", value => value > 0);
        }

        return studies.Count > 1 && shared.Levels.Count > 0 ? WarnOfSharedLevels(studies, settings, shared.Levels) : settings;

        void Apply(IReadOnlyList<AnalysisSettings> rows, Term setting, string source)
        {
            AnalysisSettings?[] matched = [.. studies.Select(study => Match(rows, study, analyte))];
            if (Array.TrueForAll(matched, row => row is null))
            {
                throw setting.Error(
                    $"No row of {source} names an analysis of this run. It names {Wording.List(rows.Select(row => row.Name))}; "
                    + $"the analyses are {Wording.List(studies.Select(study => study.Name))}.");
            }

            settings = [.. settings.Zip(matched, (own, row) => row is null ? own : own.With(row))];
            if (rows.Except(matched).Select(row => row?.Name ?? "").ToList() is [_, ..] absent)
            {
                var unused = new Notice(
                    "unused-settings", $"The settings name {Wording.List(absent)}, but this run has no such analysis.");
                settings[0] = settings[0] with { Warnings = [.. settings[0].Warnings, unused] };
            }
        }
    }

    /// <summary>Where a level lies on the scale of the analysis.</summary>
    public double Position(double level) => Log ? Math.Log10(level) : level;

    /// <summary>The level at a position, to the digits that survive the way there and back.</summary>
    public double Level(double position) =>
        Log ? Spelling.Number(FormattableString.Invariant($"{Math.Pow(10, position):G13}")) ?? Math.Pow(10, position) : position;

    private static AnalysisSettings? Match(IReadOnlyList<AnalysisSettings> rows, AnalysisNames study, string? analyte) =>
        new[] { study.Name, study.Group, study.Sheet, analyte, study.YName }
            .Select(name => rows.FirstOrDefault(row => name is not null && Vocabulary.SameName(row.Name, name)))
            .FirstOrDefault(row => row is not null);

    private static SettingsInForce[] WarnOfSharedLevels(
        IReadOnlyList<AnalysisNames> studies, SettingsInForce[] settings, IReadOnlyList<double> levels)
    {
        bool Shares(SettingsInForce own) => ReferenceEquals(own.Levels, levels);
        double[][] sharing = [.. studies.Zip(settings).Where(each => Shares(each.Second) && each.First.Values.Length > 0)
            .Select(each => Statistics.Sorted([.. each.First.Values.Select(value => value * (each.Second.XFactor ?? 1))]))];
        bool Differ(double quantile)
        {
            double[] sizes = [.. sharing.Select(sorted => Math.Abs(Statistics.Quantile(sorted, quantile)))];
            return sizes.Max() > DifferentRange * sizes.Min();
        }

        bool differ = sharing.Length > 1
            && ((Differ(0.5) && Differ(1)) || sharing.Max(sorted => sorted[0]) > sharing.Min(sorted => sorted[^1]));
        var warning = new Notice(
            "shared-levels",
            $"One set of decision levels serves groups of very different range. Give each its own with {Term.SettingsFile}.");
        return [.. settings.Select(own => differ && Shares(own) ? own with { Warnings = [.. own.Warnings, warning] } : own)];
    }

    private static AnalysisSettings FromRow(SettingsRow row, StudyFile file) => new()
    {
        Name = row.Name,
        Unit = row.Unit,
        Levels = row.Levels,
        AllowableError = row.AllowableError is (null, null) ? null : new(row.AllowableError.Absolute, row.AllowableError.Percent),
        WithinPercent = row.WithinPercent,
        Between = row.Between is var (low, high) ? new(low, high) : null,
        Log = row.Log,
        AllowableBias = (row.AllowableAbsolute ?? row.AllowablePercent) is null
            ? null
            : new(row.AllowableAbsolute, row.AllowablePercent),
        Lambda = row.Lambda is not { } lambda ? null : InferenceSettings.Lambda(lambda) ?? throw Term.SettingsFile.Error(
            $"Row {row.Row} of {Wording.Quote(file.Name)} gives λ as {lambda}. Give a ratio of variances."),
        XFactor = row.XFactor,
        YFactor = row.YFactor,
        XProfile = row.XProfile is null ? null : ProfileSource.Written(row.XProfile, file.Beside),
        YProfile = row.YProfile is null ? null : ProfileSource.Written(row.YProfile, file.Beside),
    };

    private SettingsInForce With(AnalysisSettings own) => this with
    {
        Unit = own.Unit ?? Unit,
        Levels = own.Levels.Count > 0 ? Terms.Levels.Finite(own.Levels) : Levels,
        Allowable = own.AllowableBias ?? Allowable,
        Lambda = own.Lambda ?? Lambda,
        XFactor = Term.XFactor.Factor(own.XFactor) ?? XFactor,
        YFactor = Term.YFactor.Factor(own.YFactor) ?? YFactor,
        XProfile = own.XProfile ?? XProfile,
        YProfile = own.YProfile ?? YProfile,
        AllowableError = own.AllowableError ?? AllowableError,
        WithinPercent = own.WithinPercent ?? WithinPercent,
        Between = own.Between ?? Between,
        Log = own.Log ?? Log,
        IsNamed = true,
    };
}
