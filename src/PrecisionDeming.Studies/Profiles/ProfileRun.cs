using PrecisionDeming.Input;
using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Analysis;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Studies.Profiles;

/// <summary>From a precision study to its profiles.</summary>
internal static class ProfileRun
{
    private const int TabulatedLevels = 5;

    public static ProfileResult Run(StudyRequest asked, RunContext context)
    {
        StudyDefinition study = asked.Definition;
        IReadOnlyList<ProfileForm> forms = study.Precision.Model is not { } model ? ProfileNotation.Forms
            : [ProfileText.FormNamed(model) ?? throw Terms.Model.Refuse(model, $"one of {string.Join(", ", ProfileText.FormNames)}")];
        PrecisionData data = PrecisionReader.Read(asked.ReadData(context), study.Levels(), context.Cancellation);
        if (data.Levels.Count == 0)
        {
            string first = data.Excluded is [var row, ..] ? $" Row {row.Row}, for one, was not used: {row.Reason}." : "";
            throw new FitException(new(FailureReason.TooFewSamples, $"The file gives no level with a variance.{first}"));
        }

        ProfileRanking ranking = ProfileFit.Rank(Levels(data), forms, context.Work.Cancellation);
        string? unit = study.Unit;
        var range = new ValueRange(data.Levels.Min(level => level.Mean), data.Levels.Max(level => level.Mean));
        return new()
        {
            Run = context.Record(study, study.Report, (Terms.Model, "all")),
            Unit = Notices.UnitToShow(unit, data.Unit),
            Reading = new(data.RowsRead, data.RowsUsed, data.Notes),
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
    }

    public static PrecisionLevel[] Levels(PrecisionData data) =>
    [
        .. data.Levels.Select(level => double.IsFinite(level.Mean + level.Variance + level.Df)
            ? PrecisionLevel.FromVariance(level.Mean, level.Variance, level.Df)
            : throw new InputException($"The numbers of row {level.Row} are too large to compute with. Use a larger unit.")),
    ];

    private static ObservedLevel Describe(PrecisionRow level) =>
        new(
            level.Row, level.Id, level.Mean, Math.Sqrt(level.Variance), PlotData.CvPercent(Math.Sqrt(level.Variance), level.Mean),
            level.Df);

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
