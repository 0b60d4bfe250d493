using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Profiles;

/// <summary>From a precision study to its profiles.</summary>
internal static class ProfileRun
{
    private const int TabulatedLevels = 5;

    public static RunResult Run(StudyRequest asked, RunContext context)
    {
        StudyDefinition study = asked.Definition;
        IReadOnlyList<ProfileForm> forms = study.Precision.Model is not { } model ? ProfileNotation.Forms
            : [ProfileText.FormNamed(model) ?? throw Catalogue.Model.Refuse(
                model, $"one of {string.Join(", ", ProfileText.FormNames)}")];
        Catalogue.Value.Forbid(
            study.FurtherValues is [var more, ..] ? more : null, "names one column for a profile. Give it once.");
        InputFile file = asked.ReadData(context) is [var only]
            ? only
            : throw new InputException("A profile is fitted to one method's file. Name only one.");
        List<PrecisionData> groups = PrecisionReader.ReadGroups(file, study.Layout(), context.Cancellation);
        if (groups.TrueForAll(data => data.Levels.Count == 0))
        {
            throw new FitException(new(FailureReason.TooFewSamples, $"The file gives {NoLevel(groups[0])}"));
        }

        return study.By is null ? Fit(groups[0], forms, study, context) : new ProfileGroupsResult
        {
            Run = Record(study, context),
            Groups =
            [
                .. groups.Select(data => data.Levels.Count > 0
                    ? new ProfileGroup(data.Group!, Fit(data, forms, study, context), null, [])
                    : new(
                        data.Group!, null, new(Notices.Code(FailureReason.TooFewSamples), $"It has {NoLevel(data)}"),
                        Notices.From(data.Excluded))),
            ],
        };
    }

    public static PrecisionLevel[] Levels(PrecisionData data) =>
    [
        .. data.Levels.Select(level => Precision(level) is var (variance, df, _) && double.IsFinite(level.Mean + variance + df)
            ? PrecisionLevel.FromVariance(level.Mean, variance, df)
            : throw new InputException($"The numbers of row {level.Row} are too large to compute with. Use a larger unit.")),
    ];

    private static RunRecord Record(StudyDefinition study, RunContext context) =>
        context.Record(study, study.Report, (Catalogue.Model, "all"));

    private static string NoLevel(PrecisionData data) => "no level with a variance."
        + (data.Excluded is [var row, ..] ? $" Row {row.Row}, for one, was not used: {row.Reason}." : "");

    private static ProfileResult Fit(
        PrecisionData data, IReadOnlyList<ProfileForm> forms, StudyDefinition study, RunContext context)
    {
        ProfileRanking ranking = ProfileFit.Rank(Levels(data), forms, context.Work.Cancellation);
        string? unit = study.Unit;
        var range = new ValueRange(data.Levels.Min(level => level.Mean), data.Levels.Max(level => level.Mean));
        var result = new ProfileResult
        {
            Run = Record(study, context),
            Unit = Notices.UnitToShow(unit, data.Unit),
            Account = new(data.RowsRead, data.RowsUsed, data.Notes),
            Range = range,
            Profiles = [.. ranking.Fits.Select(fit => Describe(fit, range))],
            NotFitted =
            [
                .. ranking.Failures.OrderBy(pair => pair.Key).Select(pair =>
                    new UnfittedForm(ProfileNotation.Name(pair.Key), new(Notices.Code(pair.Value.Reason), pair.Value.Message))),
            ],
            Levels = [.. data.Levels.Select(Describe)],
            Excluded = Notices.From(data.Excluded),
            Warnings = [.. Notices.From(data.Warnings), .. Notices.UnitMismatch("The settings are", unit, data.Unit)],
        };
        return ProfileClaims.AddTo(result, data, study.Precision);
    }

    private static RunPrecision Precision(PrecisionRow level) =>
        level.Runs is { } runs ? RunPrecision.Of(runs) : new(level.Variance, level.Df, null);

    private static ObservedLevel Describe(PrecisionRow level)
    {
        var (variance, df, repeatability) = Precision(level);
        double? within = repeatability is { } square ? Math.Sqrt(square) : null;
        return new(level.Row, level.Id, level.Mean, Math.Sqrt(variance), PlotData.CvPercent(Math.Sqrt(variance), level.Mean), df)
        {
            Runs = level.Runs?.Count,
            RepeatabilitySd = within,
            RepeatabilityCvPercent = within is { } sd ? PlotData.CvPercent(sd, level.Mean) : null,
        };
    }

    private static ProfileFormResult Describe(ProfileFit fit, ValueRange range)
    {
        Concentrations spread = range.Min > 0
            ? Concentrations.Geometric(range.Min, range.Max)
            : Concentrations.Even(range.Min, range.Max);
        return new()
        {
            Model = ProfileNotation.Name(fit.Profile.Form.GetValueOrDefault()),
            Parameters = fit.Profile.Parameters,
            Formula = fit.Profile.ToString(),
            Deviance = fit.Deviance,
            Aic = fit.Aic,
            GoodnessOfFitP = fit.GoodnessOfFitP,
            Precision = PlotData.Points(
                fit.Profile, Enumerable.Range(0, TabulatedLevels).Select(i => spread.At(i, TabulatedLevels)).Distinct()),
            Curve = PlotData.Points(fit.Profile, PlotData.Levels(range.Min, range.Max)),
        };
    }
}
